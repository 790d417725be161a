/* The verdicts of accuracy studies, on limits that are drawn at random about a known truth. */
#include "tests/support/accuracy.h"
#include "tests/support/support.h"

#include <gsl/gsl_cdf.h>

enum { Y23 = SHS_NLL_FIRST_SHAPE, DRAWS = 2000 };

/* The truth is `deviation` at λ = −0.5, and falls as λ², as antenna recoil's does in √y₂₃. */
static ShsLimit draw_limit(int test, double deviation, double error, ShsRandom *random)
{
    ShsLimit limit = {test, {SHS_NLL_POINTS}};
    for (int n = 0; n < SHS_NLL_POINTS; n++) {
        double lambda = (n - 10) / 20.0, noise = gsl_cdf_ugaussian_Pinv(shs_random_uniform(random));
        limit.ratios.at[n] =
            (ShsSample){lambda, 1 + deviation * 4 * lambda * lambda + error * noise, error};
    }
    return limit;
}

static int count_outcomes(ShsNllOutcome outcome, int test, double deviation, double error)
{
    ShsRandom random = shs_random(5, 0);
    int count = 0;
    for (int n = 0; n < DRAWS; n++) {
        ShsLimit limit = draw_limit(test, deviation, error, &random);
        count += shs_limit_verdict(&limit).outcome == outcome;
    }
    return count;
}

static void a_known_failure_agrees_at_no_size_of_run(void)
{
    for (int n = 0; n < 30; n++) {
        double error = 0.05 * pow(0.85, n);
        g_assert_cmpint(count_outcomes(SHS_NLL_AGREES, Y23, -0.027, error), ==, 0);
        g_assert_cmpint(count_outcomes(SHS_NLL_AGREES, SHS_NLL_THRUST, -0.08, 3 * error), ==, 0);
    }
    g_assert_cmpint(count_outcomes(SHS_NLL_DIFFERS, Y23, -0.027, 0.002), ==, DRAWS);
}

/* In gluon jets, antenna recoil is only half as far off. */
static void gluon_jets_are_held_to_a_finer_standard(void)
{
    ShsRandom random = shs_random(5, 0);
    for (int n = 0; n < 30 * DRAWS; n++) {
        ShsLimit limit = draw_limit(Y23, -0.015, 0.05 * pow(0.85, n % 30), &random);
        limit.has_gluon_jets = true;
        g_assert_cmpint(shs_limit_verdict(&limit).outcome, !=, SHS_NLL_AGREES);
    }
}

static void a_right_shower_waits_and_then_agrees(void)
{
    g_assert_cmpint(count_outcomes(SHS_NLL_UNDECIDED, Y23, 0, 0.01), ==, DRAWS);
    g_assert_cmpint(count_outcomes(SHS_NLL_AGREES, Y23, 0, 0.003), >, 0.99 * DRAWS);
    g_assert_cmpint(count_outcomes(SHS_NLL_DIFFERS, Y23, 0, 0.003), ==, 0);
}

static void the_words_state_what_the_run_has_excluded(void)
{
    ShsPlan plan = plan_for("shower=apollo", "cambridge_y23", NULL);
    ShsLimit limit = {Y23, {2, {{-0.5, 0.9949, 0.004}, {-0.45, 1.002, 0.003}}}};
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    g_autofree char *agreement = shs_verdict_words(&verdict, &plan, Y23);
    g_assert_cmpint(verdict.outcome, ==, SHS_NLL_AGREES);
    assert_contains(agreement, "excludes a deviation of more than 1.4\u00A0%");

    limit.ratios.at[0] = (ShsSample){-0.5, 0.9735, 0.01};
    verdict = shs_limit_verdict(&limit);
    g_autofree char *waiting = shs_verdict_words(&verdict, &plan, Y23);
    g_assert_cmpint(verdict.outcome, ==, SHS_NLL_UNDECIDED);
    assert_contains(waiting, "up to 4.7\u00A0% is still possible");
}

/* At αs = 0.001 the deepest λ are out of reach, and those are where antenna recoil fails. */
static void a_limit_with_missing_points_does_not_agree(void)
{
    ShsPlan plan = plan_for("shower=vincia", "cambridge_y23", NULL);
    ShsLimit limit = {Y23, {2, {{-0.5, NAN, NAN}, {-0.2, 1.002, 0.003}}}};
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    g_autofree char *words = shs_verdict_words(&verdict, &plan, Y23);
    g_assert_cmpint(verdict.outcome, ==, SHS_NLL_UNDECIDED);
    assert_contains(words, "1 of them has none");
    limit.ratios.at[1].y = 0.95;
    g_assert_cmpint(shs_limit_verdict(&limit).outcome, ==, SHS_NLL_DIFFERS);
}

/* Seven copies of one fluctuation are no more evidence than the one. */
static void the_multiplicitys_points_count_as_one(void)
{
    ShsLimit limit = {SHS_NLL_MULTIPLICITY, {SHS_NLL_POINTS}};
    for (int n = 0; n < SHS_NLL_POINTS; n++)
        limit.ratios.at[n] = (ShsSample){shs_plan_xi(n), 1.18, 0.05};
    g_assert_cmpint(shs_limit_verdict(&limit).outcome, ==, SHS_NLL_UNDECIDED);
    limit.test = SHS_NLL_THRUST;
    g_assert_cmpint(shs_limit_verdict(&limit).outcome, ==, SHS_NLL_DIFFERS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_known_failure_agrees_at_no_size_of_run);
    TEST(gluon_jets_are_held_to_a_finer_standard);
    TEST(a_right_shower_waits_and_then_agrees);
    TEST(the_words_state_what_the_run_has_excluded);
    TEST(a_limit_with_missing_points_does_not_agree);
    TEST(the_multiplicitys_points_count_as_one);
    return g_test_run();
}
