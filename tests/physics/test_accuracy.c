/* Short runs of the accuracy studies. Tolerances are in standard errors. */
#include "studies/weighted_events.h"
#include "tests/support/accuracy.h"
#include "tests/support/support.h"

#define SIGMAS 3.5

static ShsAccuracy *run(ShsPlan plan, int events)
{
    return run_study(plan, events, NULL);
}

static void assert_alike(ShsRatios a, ShsRatios b)
{
    for (int n = 0; n < a.count; n++)
        assert_near(a.at[n].y, b.at[n].y, SIGMAS * hypot(a.at[n].error, b.at[n].error));
}

/* An independent prototype gave these, with errors of 0.007, to two decimals. */
static void dpsi_has_the_reference_shapes(void)
{
    static const double table[2][2][SHS_DPSI_BINS] = {
        {{1.04, 1.03, 0.99, 0.98, 0.96}, {1.00, 1.01, 1.00, 1.00, 0.99}},
        {{0.80, 0.85, 0.95, 1.10, 1.30}, {0.76, 0.81, 0.92, 1.13, 1.39}},
    };
    ShsSample rates[2];
    for (int shower = 0; shower < 2; shower++) {
        g_autoptr(ShsAccuracy) accuracy =
            run(plan_for(shower ? "shower=vincia" : "shower=apollo", NULL, "0.02,0.0025"), 200000);
        for (int coupling = 0; coupling < 2; coupling++) {
            ShsRatios ratios = shs_accuracy_ratios(accuracy, SHS_NLL_DPSI, coupling);
            for (int bin = 0; bin < SHS_DPSI_BINS; bin++)
                assert_near(ratios.at[bin].y, table[shower][coupling][bin],
                            SIGMAS * hypot(ratios.at[bin].error, 0.0076));
        }
        rates[shower] = shs_accuracy_pair_rate(accuracy, 1);
    }
    assert_near(rates[0].y, 1, SIGMAS * rates[0].error);
    assert_near(rates[1].y / rates[0].y, 1.10, SIGMAS * hypot(rates[0].error, rates[1].error));
}

static void local_recoil_alone_spoils_dpsi(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        g_autoptr(ShsAccuracy) accuracy = run(plan_for(*mode, NULL, "0.01,0.0025"), 40000);
        int recoil = accuracy->plan.recoil;
        ShsNllVerdict verdict = verdict_of(accuracy, SHS_NLL_DPSI);
        if (recoil == SHS_RECOIL_ANTENNA || recoil == SHS_RECOIL_DIPOLE)
            g_assert_cmpfloat(verdict.sigmas, >, SIGMAS);
        else
            g_assert_cmpfloat(verdict.sigmas, <, SIGMAS);
    }
}

static void apollo_has_the_nll_limit_for_all_shapes(void)
{
    ShsPlan plan = plan_for("shower=apollo", "all", NULL);
    plan.population = 0;
    g_autoptr(ShsAccuracy) accuracy = run(plan, 4000);
    for (int test = SHS_NLL_FIRST_SHAPE; shs_nll_is_shape(test); test++) {
        ShsNllVerdict verdict = verdict_of(accuracy, test);
        g_assert_cmpfloat(verdict.error, <, 0.04);
        g_assert_cmpfloat(verdict.sigmas, <, SIGMAS);
        g_assert_cmpint(verdict.outcome, !=, SHS_NLL_DIFFERS);
    }
}

static double without_hard_collinear(const ShsInvariants *s)
{
    return 2 * s->ik / (s->jk + s->ij * s->partition) / s->ij;
}

static void drop_hard_collinear_term(ShsModel *model)
{
    static const ShsKernel wrong = {"", without_hard_collinear, 4, 0};
    model->kernels = (ShsKernelSet){{{&wrong, &wrong}, {&wrong, &wrong}}, &wrong, {&wrong}};
}

static void raise_colour_factor(ShsModel *model)
{
    model->colours[0] *= 1.01;
}

static void a_wrong_kernel_moves_the_limit(void)
{
    ShsPlan plan = plan_for("shower=apollo", "cambridge_y23", "0.02,0.005");
    g_autoptr(ShsAccuracy) collinear = run_study(plan, 3000, drop_hard_collinear_term);
    g_autoptr(ShsAccuracy) colour = run_study(plan, 3000, raise_colour_factor);
    g_assert_cmpint(verdict_of(collinear, SHS_NLL_FIRST_SHAPE).outcome, ==, SHS_NLL_DIFFERS);
    g_assert_cmpint(verdict_of(colour, SHS_NLL_FIRST_SHAPE).outcome, ==, SHS_NLL_DIFFERS);
}

static void a_wider_strip_changes_nothing(void)
{
    for (int shower = 0; shower < 2; shower++) {
        ShsPlan plan = plan_for(shower ? "shower=vincia" : "shower=apollo", "all", "0.005");
        plan.population = 0;
        g_autoptr(ShsAccuracy) usual = run(plan, 4000);
        plan.above = 3;
        plan.below = 9;
        plan.seed = 2;
        g_autoptr(ShsAccuracy) wide = run(plan, 4000);
        for (int test = SHS_NLL_FIRST_SHAPE; shs_nll_is_shape(test); test++)
            assert_alike(shs_accuracy_ratios(usual, test, 0), shs_accuracy_ratios(wide, test, 0));
    }
}

/* Plain events, with plain counting: no gate and no weight. */
static ShsSample count_plainly(const ShsPlan *plan, int test, int point, int events)
{
    double alphas = plan->couplings[0], logarithm = -shs_plan_lambda(plan, point) / alphas,
           passed = 0;
    ShsSettings settings = shs_plan_settings(plan, alphas);
    settings.cutoff = settings.energy * exp(-logarithm - plan->below);
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    for (int number = 0; number < events; number++) {
        g_assert_true(shs_shower_run(shower, number, NULL, NULL));
        const ShsState *state = shs_shower_state(shower);
        ShsMomentum momenta[SHS_MAX_PARTONS];
        for (int at = 0; at < state->count; at++)
            momenta[at] = shs_spinor_to_momentum(state->partons[at].spinor, 1);
        ShsPencil event = shs_pencil(momenta, state->count);
        passed += shs_nll_tests[test].measure(&event) < exp(-logarithm);
    }
    ShsTheory theory = shs_plan_theory(plan, alphas);
    double scale = exp(-shs_nll_log_fraction(&shs_nll_tests[test], &theory, logarithm)) / events;
    return (ShsSample){0, scale * passed, scale * sqrt(passed)};
}

static void weights_and_populations_agree_with_plain_events(void)
{
    enum { POINT = 5 };
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsPlan plan = plan_for(*mode, "one_minus_thrust", "0.02");
        ShsSample plain = count_plainly(&plan, SHS_NLL_THRUST, POINT, 12000);
        for (plan.population = 0; plan.population <= 100; plan.population += 100) {
            g_autoptr(ShsAccuracy) accuracy = run(plan, 6000);
            ShsSample ours = shs_accuracy_ratios(accuracy, SHS_NLL_THRUST, 0).at[POINT];
            assert_near(ours.y, plain.y, SIGMAS * hypot(ours.error, plain.error));
        }
    }
}

/* Three showers whose first branching is right, and whose later dipoles are not. */

static double with_wrong_partition(const ShsInvariants *s, double collinear)
{
    return (2 * s->ik / (s->jk + 4 * s->ij * s->partition) + collinear) / s->ij;
}

static double wrong_quark(const ShsInvariants *s)
{
    return with_wrong_partition(s, s->jk / s->ijk);
}

static double wrong_gluon(const ShsInvariants *s)
{
    return with_wrong_partition(s, (s->jk / s->ijk) * (s->ik / s->ijk));
}

static void break_partition(ShsModel *model)
{
    static const ShsKernel quark = {"", wrong_quark, 4, 0}, gluon = {"", wrong_gluon, 4, 0};
    model->kernels.emission[0][0] = model->kernels.emission[0][1] = &quark;
    model->kernels.emission[1][0] = model->kernels.emission[1][1] = &gluon;
}

static void restart_lower(ShsModel *model)
{
    model->restart = 0.5;
}

static void strengthen_gluons(ShsModel *model)
{
    model->colours[1] *= 9.0 / 8;
}

static void populations_see_broken_later_dipoles(void)
{
    void (*const faults[])(ShsModel *) = {NULL, break_partition, restart_lower, strengthen_gluons};
    ShsPlan plan = plan_for("shower=apollo", "one_minus_thrust", "0.02,0.005");
    for (size_t n = 0; n < G_N_ELEMENTS(faults); n++) {
        g_autoptr(ShsAccuracy) accuracy = run_study(plan, 10000, faults[n]);
        ShsSample at = shs_accuracy_ratios(accuracy, SHS_NLL_THRUST, 1).at[4];
        g_test_message("fault %zu: %.3f ± %.3f at λ = %g", n, at.y, at.error, at.x);
        g_assert_cmpint(verdict_of(accuracy, SHS_NLL_THRUST).outcome == SHS_NLL_DIFFERS, ==, n > 0);
    }
}

static void the_errors_of_populations_match_their_scatter(void)
{
    enum { RUNS = 40 };
    ShsPlan plan = plan_for("shower=apollo", "one_minus_thrust", "0.02");
    double sums[SHS_NLL_POINTS] = {0}, squares[SHS_NLL_POINTS] = {0}, stated[SHS_NLL_POINTS] = {0},
           ratio = 0;
    for (plan.seed = 0; plan.seed < RUNS; plan.seed++) {
        g_autoptr(ShsAccuracy) accuracy = run(plan, 1000);
        ShsRatios ratios = shs_accuracy_ratios(accuracy, SHS_NLL_THRUST, 0);
        for (int n = 0; n < SHS_NLL_POINTS; n++) {
            sums[n] += ratios.at[n].y;
            squares[n] += pow(ratios.at[n].y, 2);
            stated[n] += pow(ratios.at[n].error, 2) / RUNS;
        }
    }
    for (int n = 0; n < SHS_NLL_POINTS; n++)
        ratio += (squares[n] - sums[n] * sums[n] / RUNS) / (RUNS - 1) / stated[n] / SHS_NLL_POINTS;
    g_test_message("the scatter's variance is %.2f of the stated one", ratio);
    assert_near(ratio, 1, SIGMAS * sqrt(2.0 / (RUNS * SHS_NLL_POINTS)));
}

static void full_colour_mends_thrust_with_either_coupling(void)
{
    for (int n = 0; n < 4; n++) {
        ShsPlan plan = plan_for("shower=apollo", "one_minus_thrust", "0.02,0.005");
        plan.colour = n % 2 ? SHS_COLOUR_FULL : SHS_COLOUR_STANDARD;
        plan.runs = n / 2;
        g_autoptr(ShsAccuracy) accuracy = run(plan, 6000);
        ShsNllVerdict verdict = verdict_of(accuracy, SHS_NLL_THRUST);
        if (plan.colour == SHS_COLOUR_FULL)
            g_assert_cmpfloat(verdict.sigmas, <, SIGMAS);
        else
            g_assert_cmpint(verdict.outcome, ==, SHS_NLL_DIFFERS);
    }
}

static void drop_cmw(ShsModel *model)
{
    model->coupling.cmw = false;
}

static void a_running_coupling_needs_cmw(void)
{
    ShsPlan plan = plan_for("shower=apollo", "cambridge_y23", "0.02,0.005");
    plan.runs = true;
    g_autoptr(ShsAccuracy) right = run(plan, 20000);
    g_autoptr(ShsAccuracy) wrong = run_study(plan, 20000, drop_cmw);
    g_assert_cmpfloat(verdict_of(right, SHS_NLL_FIRST_SHAPE).sigmas, <, SIGMAS);
    g_assert_cmpint(verdict_of(wrong, SHS_NLL_FIRST_SHAPE).outcome, ==, SHS_NLL_DIFFERS);
}

/* For the antenna, ∫ A over y_ij y_jk > t is ln²t + 3 ln t + 6 − π²/3 as t goes to 0. */
static void the_weight_is_the_integral_of_the_kernel(void)
{
    ShsPlan plan = plan_for("shower=vincia", NULL, NULL);
    ShsSettings settings = shs_plan_settings(&plan, 0.0025);
    ShsModel model = shs_model(&settings);
    double logarithm = -400, exact = 0.0025 * 1.5 / (2 * SHS_PI) *
                                     (logarithm * (logarithm + 3) + 6 - SHS_PI * SHS_PI / 3);
    assert_near(shs_strip_log_weight(&(ShsStrip){.top = exp(logarithm / 2)}, &model), -exact, 2e-5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_weight_is_the_integral_of_the_kernel);
    TEST(dpsi_has_the_reference_shapes);
    TEST(local_recoil_alone_spoils_dpsi);
    TEST(apollo_has_the_nll_limit_for_all_shapes);
    TEST(a_wrong_kernel_moves_the_limit);
    TEST(a_wider_strip_changes_nothing);
    TEST(weights_and_populations_agree_with_plain_events);
    TEST(populations_see_broken_later_dipoles);
    TEST(the_errors_of_populations_match_their_scatter);
    TEST(full_colour_mends_thrust_with_either_coupling);
    TEST(a_running_coupling_needs_cmw);
    return g_test_run();
}
