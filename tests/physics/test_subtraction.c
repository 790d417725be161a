#include "qcd/nlo.h"
#include "studies/subtraction.h"
#include "tests/support/support.h"

static void the_parts_add_up_to_the_matrix_element(void)
{
    for (int n = 0; n < 30; n++) {
        ShsRandom random = shs_random(2, (uint64_t)n);
        ShsLegs legs = shs_legs_draw(3 + n % 3, &random);
        ShsAmplitudes amplitudes;
        shs_amplitudes(&legs, NULL, &amplitudes);
        ShsProjectors projectors;
        shs_projectors(&legs, true, &projectors);
        double sectors = 0, layers[SHS_MOST_LAYERS] = {0}, reals[2] = {0};
        for (int pair = 0; pair < legs.count * legs.count; pair++) {
            int i = pair / legs.count, j = pair % legs.count;
            if (i == j)
                continue;
            sectors += shs_sector_function(&legs, i, j);
            for (int layer = 0; layer < SHS_MOST_LAYERS; layer++) {
                g_assert_cmpfloat(shs_projector(&projectors, layer, i, j), >=, 0);
                layers[layer] += shs_projector(&projectors, layer, i, j);
            }
            for (ShsSubtraction scheme = 0; scheme < 2; scheme++)
                reals[scheme] += shs_subtract(scheme, &legs, i, j, true).real;
        }
        assert_near(sectors, 1, 1e-14);
        for (int layer = 0; layer < amplitudes.gluons; layer++)
            assert_near(layers[layer], 1, 1e-14);
        for (ShsSubtraction scheme = 0; scheme < 2; scheme++)
            assert_relative(reals[scheme], shs_colour_full(&amplitudes), 1e-12);
    }
}

/* Its samples go from the smallest x up. */
static const ShsCurve *converge(ShsStudy *study, guint index)
{
    const ShsCurve *curve = shs_study_curve(study, index);
    for (guint n = 0; n + 3 < curve->samples->len; n++)
        assert_near(shs_curve_sample(curve, n + 1).y - shs_curve_sample(curve, n).y, 1.1, 0.3);
    return curve;
}

static void every_counterterm_gains_a_digit_a_decade(void)
{
    for (int n = 0; n < 16; n++) {
        ShsApproach approach = {n & 1, 2 + (n >> 1 & 1), n >> 2 & 1, n >> 3, true};
        g_autoptr(ShsStudy) study = shs_subtraction_study(&approach, 40, 1);
        g_assert_cmpfloat(shs_curve_sample(converge(study, 0), 0).y, <, -6);
        g_assert_cmpfloat(shs_curve_sample(converge(study, 1), 0).y, <, -5);
    }
}

static void two_gluons_need_spin_correlations(void)
{
    for (int n = 0; n < 4; n++) {
        ShsApproach approach = {n & 1, 2 + n / 2, SHS_LIMIT_COLLINEAR, SHS_PARTNER_GLUON, false};
        g_autoptr(ShsStudy) study = shs_subtraction_study(&approach, 40, 1);
        g_assert_cmpfloat(shs_curve_sample(shs_study_curve(study, 0), 0).y, >, -2.5);
    }
}

static void poles_cancel_and_leave_the_known_coefficients(void)
{
    for (int n = 0; n < 2 * SHS_PROCESS_COUNT * 6; n++) {
        ShsNloOrder order = {n / 2 % SHS_PROCESS_COUNT, n % 2, n / 6, SHS_CF};
        ShsNlo nlo = shs_nlo(&order);
        const double known[] = {1, 17.0 / 3, 95.0 / 4 - 7.0 * order.flavours / 6};
        g_assert_cmpfloat(nlo.virtual_term.double_pole, <, -1);
        assert_near(nlo.virtual_term.double_pole + nlo.counterterms.double_pole, 0, 1e-12);
        assert_near(nlo.virtual_term.single_pole + nlo.counterterms.single_pole, 0, 1e-12);
        assert_relative(shs_nlo_coefficient(&nlo), known[order.process], 1e-10);
    }
}

/* The NLO weight has its own three-parton forms, with αs/π in place of g_s². */
static void the_weight_subtracts_the_same_counterterms(void)
{
    for (int n = 0; n < 20; n++) {
        ShsRandom random = shs_random(3, (uint64_t)n);
        ShsLegs legs = shs_legs_draw(3, &random);
        double sum = 0,
               y[] = {shs_legs_s(&legs, 1, 2), shs_legs_s(&legs, 0, 2), shs_legs_s(&legs, 0, 1)};
        for (int pair = 0; pair < 9; pair++) {
            ShsSubtracted terms = pair % 4 ? shs_subtract(n % 2, &legs, pair / 3, pair % 3, true)
                                           : (ShsSubtracted){0};
            sum += terms.real - terms.counterterm;
        }
        assert_near(shs_nlo_subtracted_real(&(ShsNloOrder){SHS_PROCESS_Z, n % 2, 5, SHS_CF}, y),
                    sum / 4, 1e-10);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_parts_add_up_to_the_matrix_element);
    TEST(every_counterterm_gains_a_digit_a_decade);
    TEST(two_gluons_need_spin_correlations);
    TEST(poles_cancel_and_leave_the_known_coefficients);
    TEST(the_weight_subtracts_the_same_counterterms);
    return g_test_run();
}
