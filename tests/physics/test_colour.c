/* Full colour against the amplitudes, for a soft gluon in any direction. */
#include "qcd/colour.h"
#include "shower/density.h"
#include "shower/full_colour.h"
#include "tests/support/soak.h"
#include "tests/support/soft_gluon.h"
#include "tests/support/support.h"

/* q, gluons, q̄, and perhaps one more gluon. */
static double square(const ShsState *state, const ShsSpinor *more)
{
    ShsLegs legs = {2, {state->partons[0].spinor, state->partons[state->count - 1].spinor}};
    for (int at = 1; at < state->count - 1; at++)
        legs.p[legs.count++] = state->partons[at].spinor;
    if (more)
        legs.p[legs.count++] = *more;
    ShsAmplitudes amplitudes;
    shs_amplitudes(&legs, NULL, &amplitudes);
    return shs_colour_full(&amplitudes);
}

static double mismatch(const ShsModel *model, const ShsState *state, ShsSpinor gluon)
{
    return fabs(shower_density(model, state, gluon) /
                    (square(state, &gluon) / square(state, NULL) / 2) -
                1);
}

static void branch(const ShsModel *model, ShsState *state, ShsTrial trial)
{
    g_autoptr(ShsState) next = shs_state_new();
    g_assert_cmpint(shs_density_at(model, 1, state, next, &trial), ==, SHS_ACCEPTED);
    shs_state_copy(state, next);
}

static double worst_second_gluon(const char *mode, const char *colour)
{
    ShsSettings settings = settings_from("%s colour=%s", mode, colour);
    ShsModel model = shs_model(&settings);
    g_autoptr(ShsState) state = shs_state_new();
    ShsRandom random = shs_random(3, 0);
    double worst = 0;
    for (int n = 0; n < sample_size(2000); n++) {
        double share = pow(0.05, shs_random_uniform(&random)) * 0.6;
        shs_born_fill(1, state);
        branch(
            &model, state,
            (ShsTrial){{0, +1},
                       0,
                       {0.2 * share * share * pow(1e-3, shs_random_uniform(&random)), share, 1}});
        ShsSpinor gluon = soft_gluon_near(state->partons[n % 3].spinor,
                                          pow(1e-3, shs_random_uniform(&random)), n);
        worst = fmax(worst, mismatch(&model, state, gluon));
    }
    return worst;
}

static void a_soft_second_gluon_follows_the_amplitude_at_any_angle(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        double full = worst_second_gluon(*mode, "full"),
               standard = worst_second_gluon(*mode, "standard");
        g_test_message("%s: off by %.1g at most, and by %.2g with standard colour", *mode, full,
                       standard);
        g_assert_cmpfloat(full, <, 2e-3);
        g_assert_cmpfloat(standard, >, 0.05);
    }
}

/* Gluon 1 is at about 10⁻² from the quark, and gluon 2 at 10⁻⁴ from gluon 1. */
static void a_soft_third_gluon_follows_it_where_angles_are_ordered(void)
{
    g_autoptr(ShsState) state = shs_state_new();
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s colour=full", *mode);
        ShsModel model = shs_model(&settings);
        shs_born_fill(1, state);
        branch(&model, state, (ShsTrial){{0, +1}, 0, {2e-6, 0.3, 1}});
        branch(&model, state, (ShsTrial){{1, +1}, 0, {2e-11, 0.3, 2}});
        const double slopes[] = {0.5, 5e-4, 2e-6};
        for (int n = 0; n < 12; n++)
            g_assert_cmpfloat(
                mismatch(&model, state,
                         soft_gluon_near(state->partons[n % 4].spinor, slopes[n / 4], n)),
                <, 0.01);
    }
}

static double share_near(const ShsState *state, int at, double slope)
{
    g_autoptr(ShsState) more = shs_state_new();
    insert_gluon(state, 0, soft_gluon_near(state->partons[at].spinor, slope, 1), more);
    return shs_full_colour_share(more, 1, SOFT * slope);
}

static void a_pair_of_quarks_has_a_gluons_charge_from_afar(void)
{
    ShsSettings settings = settings_from("colour=full");
    ShsModel model = shs_model(&settings);
    g_autoptr(ShsState) state = shs_state_new();
    shs_born_fill(1, state);
    branch(&model, state, (ShsTrial){{0, +1}, 0, {1e-3, 0.3, 1}});
    branch(&model, state, (ShsTrial){{1, +1}, 2, {1e-14, 0.3, 2}});
    assert_near(share_near(state, 1, 1e-3), 1, 1e-3);
    assert_near(share_near(state, 1, 1e-9), 8.0 / 9, 1e-3);
}

static double eikonal(ShsMomentum a, ShsMomentum b, ShsMomentum j)
{
    return -shs_momentum_mass2(shs_momentum_sub(shs_momentum_scale(a, 1 / invariant(a, j)),
                                                shs_momentum_scale(b, 1 / invariant(b, j))));
}

static void massive_quarks_have_their_massive_eikonals(void)
{
    g_autoptr(ShsState) more = shs_state_new();
    int count = 0;
    for (int event = 0; event < 200; event++) {
        g_autoptr(ShsHistory) history =
            history_from("masses=on quark=b bottom-mass=20 event=%d", event);
        if (shs_history_branchings(history) == 0)
            continue;
        g_autoptr(ShsState) state = shs_history_state(history, 1);
        insert_gluon(state, 0, soft_gluon_near(state->partons[event % 3].spinor, 0.3, event), more);
        ShsMomentum p[4];
        for (int at = 0; at < 4; at++)
            p[at] = shs_massive_to_momentum(more->partons[at].spinor, more->partons[at].mass, 1);
        double dipoles = eikonal(p[0], p[2], p[1]) + eikonal(p[2], p[3], p[1]);
        assert_near(shs_full_colour_share(more, 1, SOFT),
                    1 - eikonal(p[0], p[3], p[1]) / (9 * dipoles), 1e-9);
        count++;
    }
    g_assert_cmpint(count, >, 100);
}

static void showers_with_full_colour_and_spin_are_sound(void)
{
    const char *const *const lists[] = {all_modes, massive_modes};
    for (size_t list = 0; list < G_N_ELEMENTS(lists); list++) {
        for (const char *const *mode = lists[list]; *mode; mode++) {
            for (const char *const *process = all_processes; *process; process++) {
                ShsSettings settings = settings_from("%s %s colour=full spin=on", *mode, *process);
                Soak result = soak(&settings, sample_size(5000));
                g_assert_true(soak_is_clean(&result));
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_soft_second_gluon_follows_the_amplitude_at_any_angle);
    TEST(a_soft_third_gluon_follows_it_where_angles_are_ordered);
    TEST(a_pair_of_quarks_has_a_gluons_charge_from_afar);
    TEST(massive_quarks_have_their_massive_eikonals);
    TEST(showers_with_full_colour_and_spin_are_sound);
    return g_test_run();
}
