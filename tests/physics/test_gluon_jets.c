/* The accuracy studies that see how a gluon branches: the shapes of H → gg, and the Lund subjet
 * multiplicity. Tolerances are in standard errors. */
#include "analysis/lund.h"
#include "analysis/lund_multiplicity.h"
#include "studies/ndl.h"
#include "tests/support/accuracy.h"
#include "tests/support/support.h"

#define SIGMAS 3.5

/* Solves the cascade's own equation on a grid in the depth l = ln Q/k_t. A parton made at l has
 *
 *     n(l) = 1 + ∫ dl′ (2αs/π) C [(l′ − l + B) n_g(l′) + B_gq (2 n_q(l′) − n_g(l′))]
 *
 * subjets, where only a gluon has the second term. `hard` is 1, or 0 to leave the Bs out. */
static double cascade(const ShsTheory *theory, double xi, double hard)
{
    enum { STEPS = 1000 };
    double pitch = sqrt(xi / theory->alphas) / STEPS, gluon[STEPS + 1], quark[STEPS + 1];
    for (int n = STEPS; n >= 0; n--) {
        gluon[n] = quark[n] = 1;
        for (int m = n + 1; m <= STEPS; m++) {
            double left = 1 - theory->runs * 23 / (6 * SHS_PI) * theory->alphas * m * pitch;
            double rate = 2 * theory->alphas / left / SHS_PI * pitch * (m < STEPS ? 1 : 0.5),
                   range = (m - n) * pitch;
            quark[n] += rate * theory->colour * (range - hard * 3 / 4) * gluon[m];
            gluon[n] += rate * 3 * (range - hard * 11 / 12) * gluon[m] +
                        rate * hard * 5 * SHS_TR / 3 * (2 * quark[m] - gluon[m]);
        }
    }
    return 2 * (theory->has_gluon_jets ? gluon[0] : quark[0]);
}

static void the_ndl_formula_solves_the_cascade(void)
{
    for (int n = 0; n < 4; n++) {
        ShsTheory fixed = {1e-8, SHS_CF, false, n % 2}, running = fixed;
        running.runs = true;
        double xi = n / 2 ? 5 : 2, plain = cascade(&fixed, xi, 0);
        ShsNdlMultiplicity ndl = shs_ndl_multiplicity(&running, xi);
        assert_relative(plain, ndl.double_log, 1e-4);
        assert_relative(cascade(&fixed, xi, 1) - plain, ndl.hard_collinear, 5e-3);
        assert_relative(cascade(&running, xi, 0) - plain, ndl.running, 5e-3);
    }
}

/* The subjets of the Lund plane's own declustering, which adds four-momenta. */
static int subjets_by_declustering(const ShsState *state, double cut)
{
    ShsMomentum momenta[SHS_MAX_PARTONS];
    for (int at = 0; at < state->count; at++)
        momenta[at] = shs_spinor_to_momentum(state->partons[at].spinor, 1);
    g_autoptr(GArray) steps = shs_lund_decluster(momenta, state->count, (ShsVector){.z = 1});
    bool counts[SHS_MAX_PARTONS];
    int subjets = 2;
    for (guint n = 0; n < steps->len; n++) {
        const ShsDeclustering *step = &g_array_index(steps, ShsDeclustering, n);
        counts[n] = step->point.kt > cut && (step->parent < 0 || counts[step->parent]);
        subjets += counts[n];
    }
    return subjets;
}

/* The two differ only where two branchings are alike in angle and one of them is hard. */
static void the_count_is_that_of_the_lund_plane_in_most_events(void)
{
    enum { EVENTS = 2000 };
    const double cut = 1e-5;
    ShsSettings settings = settings_from("process=hgg running=0 alphas=0.02 cutoff=1e-4");
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    double same = 0, sum = 0, plane_sum = 0;
    for (int event = 0; event < EVENTS; event++) {
        g_assert_true(shs_shower_run(shower, event, NULL, NULL));
        int count, plane_count = subjets_by_declustering(shs_shower_state(shower), cut);
        shs_lund_multiplicities(shs_shower_state(shower), &cut, 1, &count);
        same += count == plane_count;
        sum += count;
        plane_sum += plane_count;
    }
    g_test_message("%.3f subjets against %.3f; the same in %.1f %%", sum / EVENTS,
                   plane_sum / EVENTS, 100 * same / EVENTS);
    g_assert_cmpfloat(same / EVENTS, >, 0.9);
    assert_relative(sum, plane_sum, 0.005);
}

/* Apollo's limit is 1, and the same study finds it out once its gluons cannot branch hard. */
static void assert_tells_them_apart(ShsPlan plan, int events)
{
    int test = shs_plan_first_test(&plan);
    g_autoptr(ShsAccuracy) right = run_study(plan, events, NULL);
    g_autoptr(ShsAccuracy) broken = run_study(plan, events, drop_hard_gluon_branchings);
    ShsNllVerdict good = verdict_of(right, test), bad = verdict_of(broken, test);
    g_test_message("right: %+.3f, %.1f standard errors; broken: %+.3f, %.1f", good.deviation,
                   good.sigmas, bad.deviation, bad.sigmas);
    g_assert_cmpfloat(good.sigmas, <, SIGMAS);
    g_assert_cmpint(bad.outcome, ==, SHS_NLL_DIFFERS);
}

static void the_shapes_of_gluon_jets_need_hard_gluon_branchings(void)
{
    assert_tells_them_apart(plan_for("process=hgg", "cambridge_y23", "0.01,0.0025"), 4000);
    ShsPlan thrust = plan_for("process=hgg", "one_minus_thrust", "0.01,0.0025");
    thrust.population = 0; /* which would take ten times as long to see it */
    assert_tells_them_apart(thrust, 4000);
}

static void the_multiplicity_needs_hard_gluon_branchings(void)
{
    assert_tells_them_apart(plan_for("process=hgg", "lund_multiplicity", "0.01,0.0025"), 25000);
}

/* Without a fit, since so few events show a term only at the larger couplings. */
static void the_multiplicity_of_quark_jets_follows_ndl(void)
{
    ShsPlan plan = plan_for("process=z", "lund_multiplicity", "0.0008");
    g_autoptr(ShsAccuracy) accuracy = run_study(plan, 30000, NULL);
    ShsSample last = shs_accuracy_ratios(accuracy, SHS_NLL_MULTIPLICITY, 0).at[SHS_NLL_POINTS - 1];
    g_assert_cmpfloat(last.error, <, 0.06);
    assert_near(last.y, 1, SIGMAS * last.error);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_ndl_formula_solves_the_cascade);
    TEST(the_count_is_that_of_the_lund_plane_in_most_events);
    TEST(the_shapes_of_gluon_jets_need_hard_gluon_branchings);
    TEST(the_multiplicity_needs_hard_gluon_branchings);
    TEST(the_multiplicity_of_quark_jets_follows_ndl);
    return g_test_run();
}
