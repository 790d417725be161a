/* Spin correlations against the splitting functions and the amplitudes. */
#include "history/history_spin.h"
#include "qcd/colour.h"
#include "shower/density.h"
#include "studies/spin_study.h"
#include "tests/support/support.h"

enum { AZIMUTHS = 12 };

/* A chain of chosen branchings. */
typedef struct {
    ShsModel model;
    ShsState *state, *next;
    ShsSpins *spins;
} Chain;

static Chain chain_new(const char *mode, int flavour)
{
    ShsSettings settings = settings_from("%s process=%s", mode, flavour ? "z" : "hgg");
    settings.sectors = false;
    Chain chain = {shs_model(&settings), shs_state_new(), shs_state_new(), shs_spins_new()};
    shs_born_fill(flavour, chain.state);
    shs_spins_start(chain.spins, chain.state);
    return chain;
}

static void chain_clear(Chain *chain)
{
    g_free(chain->state);
    g_free(chain->next);
    g_free(chain->spins);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chain, chain_clear)

/* Returns the branching's weight, and leaves its state in `next`. */
static double try(Chain *chain, ShsTrial trial, bool is_kept)
{
    g_assert_cmpint(shs_density_at(&chain->model, 1, chain->state, chain->next, &trial), ==,
                    SHS_ACCEPTED);
    ShsSpinBranching branching = {trial.end, shs_trial_kind(&trial), &trial.branched.partons,
                                  shs_trial_energy_share(&chain->model, &trial)};
    ShsSpinWeight weight = shs_spins_weigh(chain->spins, chain->state, &branching);
    if (is_kept) {
        shs_spins_branch(chain->spins, chain->state, &branching);
        shs_state_copy(chain->state, chain->next);
    }
    return 1 + creal(weight.stokes) * weight.power;
}

static ShsTrial at(const Chain *chain, int id, int side, int flavour, ShsPoint point)
{
    return (ShsTrial){{shs_state_find(chain->state, id), side}, flavour, point};
}

static ShsVector direction_of(const ShsState *state, int id)
{
    return shs_vector_unit(
        shs_spinor_to_momentum(state->partons[shs_state_find(state, id)].spinor, 1).p);
}

static ShsVector normal_of(const ShsState *state, int a, int b)
{
    return shs_vector_cross(direction_of(state, a), direction_of(state, b));
}

static double analysing_power(int flavour, double z)
{
    double w = z * (1 - z);
    return flavour ? -2 * w / (1 - 2 * w) : pow(w / (1 - w), 2);
}

static void two_branchings_follow_a_times_b_in_all_four_channels(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int n = 0; n < 4 * 20; n++) {
            int born = n % 2, flavour = n / 2 % 2;
            double z1 = 0.05 + 0.011 * n, z2 = 0.1 + 0.1 * (n / 4 % 7);
            double a = born ? 2 * (1 - z1) / (1 + (1 - z1) * (1 - z1))
                            : pow((1 - z1) / (1 - z1 * (1 - z1)), 2);
            g_auto(Chain) chain = chain_new(*mode, born);
            try(&chain, at(&chain, 0, +1, 0, (ShsPoint){1e-9, z1, 0.07 * n}), true);
            double weight =
                try(&chain,
                    at(&chain, 2, n % 3 ? +1 : -1, flavour, (ShsPoint){1e-19, z2, 6 - 0.05 * n}),
                    false);
            double dpsi =
                shs_vector_angle(normal_of(chain.state, 0, 2), normal_of(chain.next, 2, 3));
            assert_near(weight, 1 + a * analysing_power(flavour, z2) * cos(2 * dpsi), 2e-3);
        }
    }
}

static double square(const ShsState *state)
{
    ShsLegs legs = {state->count};
    for (const ShsParton *parton = state->partons; parton < state->partons + state->count; parton++)
        legs.p[parton->id] = parton->spinor;
    if (state->partons[shs_state_find(state, 3)].pdg != SHS_GLUON)
        return shs_four_quarks(&legs, false).first;
    ShsAmplitudes amplitudes;
    shs_amplitudes(&legs, NULL, &amplitudes);
    return shs_colour_full(&amplitudes);
}

/* Against the amplitude's dependence on the trial's azimuth. Returns how far that is from flat. */
static double assert_follows_amplitude(Chain *chain, ShsTrial trial, double tolerance)
{
    double weights[AZIMUTHS], squares[AZIMUTHS], mean = 0, swing = 0;
    for (int n = 0; n < AZIMUTHS; n++) {
        trial.point.phi = 2 * SHS_PI * n / AZIMUTHS;
        weights[n] = try(chain, trial, false);
        squares[n] = square(chain->next);
        mean += squares[n] / AZIMUTHS;
    }
    for (int n = 0; n < AZIMUTHS;
         n++) { /* opposite azimuths together, which cancels a power correction */
        double even = (squares[n] + squares[(n + AZIMUTHS / 2) % AZIMUTHS]) / (2 * mean);
        assert_near(weights[n], even, tolerance);
        swing = fmax(swing, fabs(even - 1));
    }
    return swing;
}

/* The quarks are not back to back as the gluon sees them, so its plane is no collinear one. */
static void a_soft_gluon_at_a_wide_angle_splits_as_the_amplitudes_say(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int n = 0; n < 8; n++) {
            g_auto(Chain) chain = chain_new(*mode, 1);
            try(&chain, at(&chain, 0, +1, 0, (ShsPoint){1e-9 * (1 + n), 1e-4, 0.7 * n}), true);
            double swing = assert_follows_amplitude(
                &chain, at(&chain, 2, n < 4 ? +1 : -1, n % 2, (ShsPoint){1e-15, 0.4}), 2e-3);
            g_assert_cmpfloat(swing, >, n % 2 ? 0.8 : 0.08);
        }
    }
}

/* After a hard gluon the dipole is bent. Its soft gluon is polarised along the dipole's current. */
static void a_soft_gluon_is_polarised_along_its_dipoles_current(void)
{
    for (int n = 0; n < 12; n++) {
        g_auto(Chain) chain = chain_new(all_modes[n % 6], 1);
        try(&chain, at(&chain, 0, +1, 0, (ShsPoint){0.03, 0.4, 1}), true);
        try(&chain, at(&chain, 0, +1, 0, (ShsPoint){1e-12, 1e-5, 0.5 * n}), true);
        ShsMomentum p[3];
        for (int place = 0; place < 3; place++)
            p[place] = shs_spinor_to_momentum(chain.state->partons[place].spinor, 1);
        ShsVector current = shs_vector_sub(shs_vector_scale(p[0].p, 1 / invariant(p[0], p[1])),
                                           shs_vector_scale(p[2].p, 1 / invariant(p[2], p[1])));
        ShsSpinor field;
        assert_near(shs_spins_polarisation(chain.spins, &chain.state->partons[1], &field), 1, 1e-6);
        ShsVector normal = shs_vector_unit(shs_vector_cross(current, p[1].p));
        assert_near(shs_vector_dot(normal, shs_vector_unit(shs_spinor_to_momentum(field, 1).p)), 0,
                    1e-6);
    }
}

static void three_branchings_follow_the_five_parton_amplitude(void)
{
    for (int n = 0; n < 24; n++) {
        g_auto(Chain) chain = chain_new(all_modes[n % 6], 1);
        try(&chain, at(&chain, 0, +1, 0, (ShsPoint){1e-4, 0.3, 1}), true);
        try(&chain, at(&chain, 2, +1, 0, (ShsPoint){1e-10, 0.35, 0.26 * n}), true);
        assert_follows_amplitude(&chain, at(&chain, 2 + n / 6 % 2, +1, 0, (ShsPoint){1e-16, 0.45}),
                                 1.5e-3);
    }
}

/* Two gluons split, in either order. Each tells the other what it did. */
static double weight_of_both(int born, const int ids[2], const double phis[2], int first)
{
    g_auto(Chain) chain = chain_new("shower=apollo", born);
    if (born) {
        try(&chain, at(&chain, 0, +1, 0, (ShsPoint){1e-6, 0.3, 1}), true);
        try(&chain, at(&chain, 2, +1, 0, (ShsPoint){1e-14, 0.4, 0.6}), true);
    }
    double weight = 1;
    for (int n = first; n < first + 2; n++)
        weight *= try(&chain,
                      at(&chain, ids[n % 2], born && n % 2 == 0 ? -1 : +1, 1,
                         (ShsPoint){1e-24, 0.4, phis[n % 2]}),
                      true);
    if (!born)
        assert_near(weight,
                    1 + pow(analysing_power(1, 0.4), 2) *
                            cos(2 * shs_vector_angle(normal_of(chain.state, first, 2),
                                                     normal_of(chain.state, !first, 3))),
                    1e-3);
    return weight;
}

static void siblings_are_entangled_whichever_splits_first(void)
{
    for (int n = 0; n < 10; n++) {
        const double phis[] = {0.6 * n, 0.25 * n};
        weight_of_both(0, (int[]){0, 1}, phis, n % 2);
        assert_near(weight_of_both(1, (int[]){2, 3}, phis, 0),
                    weight_of_both(1, (int[]){2, 3}, phis, 1), 1e-3);
    }
}

static ShsSpinStudy studied(const char *mode, bool spin)
{
    ShsSettings settings = settings_from("%s", mode);
    ShsSpinStudy study = {shs_plan(&settings, 1U << SHS_NLL_SPIN), sample_size(20000)};
    study.plan.couplings[0] = 0.005;
    study.plan.spin = spin;
    g_assert_true(shs_spin_study_fill(&study, &(ShsThreads){2}, NULL));
    return study;
}

static void showers_give_the_predicted_terms_and_only_with_spin(void)
{
    for (int n = 0; n < 3; n++) {
        ShsSpinStudy study = studied(n == 1 ? "shower=vincia" : "shower=apollo", n < 2);
        for (int channel = 0; channel < SHS_SPIN_CHANNELS; channel++) {
            for (int order = 0; order < SHS_SPIN_ORDERS; order++) {
                ShsEstimate a = shs_planes_coefficient(&study.tallies[order][channel]);
                assert_near(a.value,
                            n < 2 ? shs_spin_prediction(order, (ShsSpinChannel)channel) : 0,
                            4 * a.error);
            }
        }
    }
}

/* Σ A B cos 2Δψ over Σ (A B)²/2 for g → qq̄ at small angles, which is 1 if the shower drew them so.
 * The history finds its planes from four-vectors, with other phases than the shower's. */
static ShsEstimate modulation(const char *mode, const char *spin)
{
    ShsSettings settings = settings_from("%s spin=%s quark=b energy=2000", mode, spin);
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    double sum = 0, norm = 0;
    for (int event = 0; event < sample_size(2000); event++) {
        g_autoptr(ShsHistory) history = shs_history_record_number(shower, event, NULL);
        for (int number = 2; number <= shs_history_branchings(history); number++) {
            const ShsBranching *b = &shs_history_step(history, number)->branching;
            const ShsParticle *partons = shs_history_step(history, number)->partons;
            ShsVector i = partons[b->emitter].p.p, j = partons[b->emitted].p.p,
                      k = partons[b->spectator].p.p;
            if (b->kind != SHS_SPLITTING ||
                shs_vector_angle(i, j) > 0.3 * shs_vector_angle(shs_vector_add(i, j), k))
                continue;
            ShsSpinWeight weight;
            g_free(shs_history_polarisations(history, number, &weight));
            sum += creal(weight.stokes) * weight.power;
            norm += shs_abs2(weight.stokes) * weight.power * weight.power / 2;
        }
    }
    return (ShsEstimate){sum / norm, 1 / sqrt(norm)};
}

static void whole_events_have_the_polarisations_that_their_histories_show(void)
{
    static const char *const modes[] = {"shower=apollo", "shower=vincia",
                                        "shower=vincia recoil=panglobal", "shower=vincia masses=on",
                                        "shower=apollo sectors=on masses=on"};
    for (size_t n = 0; n < G_N_ELEMENTS(modes); n++) {
        ShsEstimate on = modulation(modes[n], "on"), off = modulation(modes[n], "off");
        g_test_message("%s: %.2f ± %.2f with spin, and %.2f without", modes[n], on.value, on.error,
                       off.value);
        assert_near(on.value, 1, 4 * on.error);
        assert_near(off.value, 0, 4 * off.error);
    }
}

enum { LOG_T, SHARE, SPLITTINGS, MOMENTS };

static void add_moments(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    double *sums = data;
    if (trial->verdict != SHS_ACCEPTED ||
        shs_shower_state(shower)->partons[trial->end.at].pdg != SHS_GLUON)
        return;
    sums[LOG_T] += log(shs_model_in_gev2(shs_shower_model(shower), trial->point.t));
    sums[SHARE] += trial->point.share;
    sums[SPLITTINGS] += trial->flavour != 0;
}

static void spin_leaves_the_distributions_of_z_and_t(void)
{
    int events = sample_size(100000);
    for (const char *const *mode = all_modes; *mode && mode < all_modes + 3; mode++) {
        double means[2][MOMENTS] = {0}, squares[MOMENTS] = {0};
        for (int spin = 0; spin < 2; spin++) {
            ShsSettings settings = settings_from("%s spin=%d seed=%d", *mode, spin, spin);
            g_autoptr(ShsShower) shower = shs_shower_new(&settings);
            for (int event = 0; event < events; event++) {
                double sums[MOMENTS] = {0};
                shs_shower_run(shower, event, &(ShsObserver){add_moments, sums}, NULL);
                for (int n = 0; n < MOMENTS; n++) {
                    means[spin][n] += sums[n] / events;
                    squares[n] += sums[n] * sums[n] / (2 * events);
                }
            }
        }
        for (int n = 0; n < MOMENTS; n++)
            assert_near(means[1][n], means[0][n],
                        4 * sqrt(2 * (squares[n] - means[0][n] * means[1][n]) / events));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(two_branchings_follow_a_times_b_in_all_four_channels);
    TEST(a_soft_gluon_at_a_wide_angle_splits_as_the_amplitudes_say);
    TEST(a_soft_gluon_is_polarised_along_its_dipoles_current);
    TEST(three_branchings_follow_the_five_parton_amplitude);
    TEST(siblings_are_entangled_whichever_splits_first);
    TEST(showers_give_the_predicted_terms_and_only_with_spin);
    TEST(whole_events_have_the_polarisations_that_their_histories_show);
    TEST(spin_leaves_the_distributions_of_z_and_t);
    return g_test_run();
}
