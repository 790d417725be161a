/* The second branching with mec 2. Densities are in units of (αs/2π)². */
#include "qcd/colour.h"
#include "shower/density.h"
#include "studies/matching.h"
#include "studies/subtraction.h"
#include "tests/support/support.h"

#define RESOLVED 0.02 /* every s_ij */
#define LOWEST_T 4e-4
#define SIGMAS 3.5
enum { BORN_FLAVOUR = 1 };

static const char *const modes[] = {"shower=apollo", "sectors=on", "shower=vincia",
                                    "shower=vincia sectors=on", NULL};

typedef struct {
    ShsModel model;
    ShsState *born, *three, *four;
    ShsTrial first, second;
} Chain;

static Chain chain_new(const char *mode)
{
    ShsSettings settings = settings_from("%s mec=2", mode);
    Chain chain = {shs_model(&settings), shs_state_new(), shs_state_new(), shs_state_new()};
    shs_born_fill(BORN_FLAVOUR, chain.born);
    return chain;
}

static void chain_clear(Chain *chain)
{
    g_free(chain->born);
    g_free(chain->three);
    g_free(chain->four);
}

/* One branching below t, uniform in ln t, the end, φ, and ln share or share. Returns its density
 * times the volume. */
static double branch(const Chain *chain, const ShsState *state, ShsState *next, double t,
                     int flavour, ShsRandom *random, ShsTrial *trial)
{
    int end = (int)(shs_random_uniform(random) * 2 * state->count);
    double depth = log(t / LOWEST_T), u = shs_random_uniform(random);
    *trial = (ShsTrial){
        {end / 2, end % 2 ? +1 : -1}, flavour, {t * exp(-depth * shs_random_uniform(random))}};
    double width = flavour ? 1 : -log(trial->point.t) / 2;
    trial->point.share = flavour ? u : exp(-width * u);
    trial->point.phi = 2 * SHS_PI * shs_random_uniform(random);
    bool is_possible =
        shs_state_is_dipole(state, trial->end) &&
        (!flavour || state->partons[trial->end.at].pdg == SHS_GLUON) &&
        shs_density_at(&chain->model, BORN_FLAVOUR, state, next, trial) == SHS_ACCEPTED;
    return is_possible ? trial->weight * 2 * state->count * depth * width : 0;
}

static double branch_twice(Chain *chain, int flavour, ShsRandom *random)
{
    double first = branch(chain, chain->born, chain->three, 1, 0, random, &chain->first);
    return first > 0 ? first * branch(chain, chain->three, chain->four, chain->first.point.t,
                                      flavour, random, &chain->second)
                     : 0;
}

static double whole_square(const ShsState *four, int flavour)
{
    const ShsParton *p = four->partons;
    if (flavour) {
        ShsFourQuarks parts =
            shs_four_quarks(&(ShsLegs){4, {p[0].spinor, p[3].spinor, p[2].spinor, p[1].spinor}},
                            flavour == BORN_FLAVOUR);
        parts.singlet = parts.exchanged_singlet = 0;
        return shs_four_quarks_square(&parts, 1, flavour == BORN_FLAVOUR) / 4;
    }
    ShsAmplitudes amplitudes;
    shs_amplitudes(&(ShsLegs){4, {p[0].spinor, p[3].spinor, p[1].spinor, p[2].spinor}}, NULL,
                   &amplitudes);
    return shs_colour_full(&amplitudes) / 4;
}

static void assert_is_listed(const Chain *chain, const ShsCorrection *correction)
{
    double made = chain->first.colour_factor * chain->first.kernel_value *
                  chain->second.colour_factor * chain->second.kernel_value;
    int found = 0;
    for (const ShsPath *path = correction->paths; path < correction->paths + correction->count;
         path++)
        found += path->is_ordered && fabs(path->density / made - 1) < 1e-8 &&
                 fabs(path->first_t / chain->first.point.t - 1) < 1e-8;
    g_assert_cmpint(found, ==, 1);
}

static bool has_capped_order(const ShsModel *model, const ShsState *four)
{
    static ShsState order;
    shs_state_copy(&order, four);
    for (int turn = 0; turn < 2; turn++) {
        ShsCorrection correction;
        shs_correction(model, BORN_FLAVOUR, &order, 3, &correction);
        if (correction.factor == shs_model_correction_cap(model))
            return true;
        order.partons[1].spinor = four->partons[2].spinor;
        order.partons[2].spinor = four->partons[1].spinor;
        for (int at = 0; at < 4; at++)
            order.partons[at].link =
                shs_spinor_bracket(order.partons[at].spinor, order.partons[(at + 1) % 4].spinor);
    }
    return false;
}

static void every_history_is_in_the_sum_and_the_sum_is_the_matrix_element(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        Chain chain = chain_new(*mode);
        ShsRandom random = shs_random(1, 0);
        int whole = 0;
        for (int n = 0; n < sample_size(30000); n++) {
            int flavour = n % 3;
            if (branch_twice(&chain, flavour, &random) == 0)
                continue;
            ShsCorrection correction;
            shs_correction(&chain.model, BORN_FLAVOUR, chain.four, 3, &correction);
            assert_is_listed(&chain, &correction);
            assert_relative(correction.whole, whole_square(chain.four, flavour), 1e-10);
            double cap = shs_model_correction_cap(&chain.model);
            assert_relative(chain.second.correction * correction.shower,
                            fmin(correction.share, cap * correction.shower), 1e-12);
            const ShsParton *p = chain.four->partons;
            ShsLegs legs = {4, {p[0].spinor, p[3].spinor, p[1].spinor, p[2].spinor}};
            double both = flavour ? 1 : shs_matching_at(&chain.model, &legs, chain.three).corrected;
            bool is_capped = !flavour && has_capped_order(&chain.model, chain.four);
            g_assert_true(is_capped
                              ? both < 1
                              : fabs(both - 1) < 1e-10 ||
                                    fabs(both * correction.whole / correction.share - 1) < 1e-10);
            whole += !flavour && fabs(both - 1) < 1e-10;
        }
        g_assert_cmpint(whole, >, sample_size(200));
        chain_clear(&chain);
    }
}

/* A smooth function of the point, which is 0 unless all is resolved. */
static double probe(const ShsState *four)
{
    double product = 1;
    for (int a = 0; a < 4; a++)
        for (int b = 0; b < a; b++)
            product *= tanh(fmax(
                shs_abs2(shs_spinor_bracket(four->partons[a].spinor, four->partons[b].spinor)) /
                        RESOLVED -
                    1,
                0));
    return product;
}

/* The matrix element as far as it is reached, times the volume of phase space and the symmetry
 * factor.
 */
static double flat_density(Chain *chain, int flavour, ShsRandom *random)
{
    ShsLegs legs = shs_legs_draw(4, random);
    ShsState *four = chain->four;
    const int pdg[] = {BORN_FLAVOUR, flavour ? -flavour : SHS_GLUON, flavour ? flavour : SHS_GLUON,
                       -BORN_FLAVOUR};
    four->count = 4;
    for (int at = 0; at < 4; at++)
        four->partons[at] =
            (ShsParton){legs.p[at], shs_spinor_bracket(legs.p[at], legs.p[(at + 1) % 4]), at,
                        pdg[at], pdg[at] < 0 ? 0 : SHS_FIRST_COLOUR + at};
    if (probe(four) == 0)
        return 0;
    ShsCorrection correction;
    shs_correction(&chain->model, BORN_FLAVOUR, four, 1, &correction);
    /* With one flavour and sectors, one history stands for both pairs. */
    return fmin(correction.share, shs_model_correction_cap(&chain->model) * correction.shower) /
           12 / (flavour == BORN_FLAVOUR && chain->model.settings.sectors ? 2 : 1);
}

/* This holds only if the sum lacks no history, has none too many, and needs no Jacobian. */
static void the_shower_integrates_to_the_matrix_element(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        Chain chain = chain_new(*mode);
        ShsRandom random = shs_random(2, 0);
        for (int flavour = 0; flavour < 3; flavour++) {
            double means[2] = {0}, variance = 0;
            for (int is_flat = 0; is_flat < 2; is_flat++) {
                int count = sample_size(is_flat ? 30000 : 600000);
                for (int n = 0; n < count; n++) {
                    double value =
                        (is_flat ? flat_density : branch_twice)(&chain, flavour, &random);
                    value = value > 0 ? value * probe(chain.four) / count : 0;
                    means[is_flat] += value;
                    variance += value * value;
                }
            }
            assert_near(means[0], means[1], SIGMAS * sqrt(variance));
            g_assert_true(sample_size(1000) < 1000 || sqrt(variance) < 0.04 * means[1]);
        }
        chain_clear(&chain);
    }
}

typedef struct {
    double expected, seen; /* sums of a function of the correction */
    double variance;
} Balance;

/* Each trial is accepted with probability weight/bound, if the two draws work as one. */
static void weigh_trial(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    Balance *balance = data;
    static ShsState next;
    ShsTrial whole = *trial;
    const ShsModel *model = shs_shower_model(shower);
    if (shs_shower_state(shower)->count != 3 ||
        shs_density_at(model, shs_shower_born(shower)->flavour, shs_shower_state(shower), &next,
                       &whole) != SHS_ACCEPTED)
        return;
    double chance = whole.weight / trial->bound, value = whole.correction - 0.7;
    g_assert_cmpfloat(chance, <=, 1);
    balance->expected += chance * value;
    balance->seen += trial->verdict == SHS_ACCEPTED ? value : 0;
    balance->variance += chance * value * value;
}

static void the_veto_algorithm_draws_that_density(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s mec=2 running=0 cutoff=3", *mode);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        Balance balance = {0};
        for (int event = 0; event < sample_size(10000); event++)
            g_assert_true(
                shs_shower_run(shower, event, &(ShsObserver){weigh_trial, &balance}, NULL));
        assert_near(balance.seen, balance.expected, SIGMAS * sqrt(balance.variance));
        g_assert_cmpfloat(balance.expected, >, 0);
        g_assert_cmpuint(shs_shower_tally(shower)->exceeded, ==, 0);
    }
}

static ShsTally tally_of(const ShsModel *model, int events)
{
    g_autoptr(ShsShower) shower = shs_shower_new_from_model(model);
    for (int event = 0; event < events; event++)
        g_assert_true(shs_shower_run(shower, event, NULL, NULL));
    return *shs_shower_tally(shower);
}

static const ShsKernel *honest;
static double excess;

static double shrunk_first_kernel(const ShsInvariants *s)
{
    return honest->value(s) / excess;
}

/* No trial can be above its bound here, so the count of capped ones has to show a wrong factor. A
 * first kernel a tenth as large makes w what a matrix element ten times too large would. Apollo's
 * sectors have a cap of 16, which takes a larger error to reach. */
static void capped_trials_are_rare_unless_the_factor_is_wrong(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s mec=2", *mode);
        ShsModel model = shs_model(&settings);
        ShsTally right = tally_of(&model, sample_size(10000));
        g_assert_cmpuint(right.corrected, >, sample_size(10000));
        g_assert_cmpuint(1000 * right.capped, <, right.corrected);

        honest = model.kernels.exact_emission[SHS_PROCESS_Z];
        excess = shs_model_correction_cap(&model) < 10 ? 10 : 30;
        ShsKernel shrunk = *honest;
        shrunk.value = shrunk_first_kernel;
        model.kernels.exact_emission[SHS_PROCESS_Z] = &shrunk;
        ShsTally wrong = tally_of(&model, sample_size(10000));
        g_assert_cmpuint(2 * wrong.capped, >, wrong.corrected);
    }
}

/* With a hard gluon and a very soft one, only subleading colour is left to correct. */
static void the_correction_is_one_in_the_soft_limit_at_leading_colour(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s mec=2 colour=leading", *mode);
        ShsModel model = shs_model(&settings);
        g_autoptr(ShsState) scratch = shs_state_new();
        for (int eta = -3; eta <= 3; eta++) {
            ShsLegs legs;
            g_assert_true(shs_matching_legs(&(ShsGluonPair){{0.2, 1e-7}, {0.5, eta}, 2}, &legs));
            assert_near(shs_matching_at(&model, &legs, scratch).plain, 1, 1e-4);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(every_history_is_in_the_sum_and_the_sum_is_the_matrix_element);
    TEST(the_shower_integrates_to_the_matrix_element);
    TEST(the_veto_algorithm_draws_that_density);
    TEST(capped_trials_are_rare_unless_the_factor_is_wrong);
    TEST(the_correction_is_one_in_the_soft_limit_at_leading_colour);
    return g_test_run();
}
