/* The plateaus and edges of the two-gluon test. Corrections fall as e^(−distance in η) from gluon
 * 1, and as e^(−2 distance) from the antenna's edges, and the tolerances follow them. */
#include "studies/recoil.h"
#include "tests/support/support.h"

static double expected_ratio(const ShsRecoilTest *test, int recoil, double *tolerance)
{
    double low = (test->eta1 + log(test->kt1)) / 2, high = (test->eta1 - log(test->kt1)) / 2;
    double from_edge = fmin(fabs(test->eta2 - low), fabs(test->eta2 - high));
    *tolerance = 1e-9 + 20 * test->kt1 + 2 * exp(-fabs(test->eta2 - test->eta1));
    if (recoil == SHS_RECOIL_GLOBAL || recoil == SHS_RECOIL_PANGLOBAL)
        return 1;
    *tolerance += recoil == SHS_RECOIL_ANTENNA
                      ? exp(-2 * from_edge)
                      : from_edge < 1e-9 + 3 * exp(-fabs(test->eta2 - test->eta1));
    return test->eta2 > low && test->eta2 < high ? cabs(1 - test->ratio * shs_turn(test->dphi)) : 1;
}

static void check_scan(ShsRecoilTest test)
{
    g_autoptr(ShsStudy) study = shs_recoil_study(&test, 0.1);
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        const ShsCurve *curve = shs_study_curve(study, recoil);
        g_assert_cmpuint(curve->samples->len, ==,
                         1 + 2 * (int)(10 * shs_recoil_reach(test.ratio * test.kt1)));
        for (guint n = 0; n < curve->samples->len; n++) {
            double tolerance;
            test.eta2 = shs_curve_sample(curve, n).x;
            double expected = expected_ratio(&test, recoil, &tolerance);
            assert_near(shs_curve_sample(curve, n).y, expected, tolerance);
        }
    }
}

static void plateaus_hold_down_to_1e_minus_30(void)
{
    static const double azimuths[] = {0, SHS_PI, 1, -2};
    for (int power = 4; power <= 30; power += 2)
        for (size_t n = 0; n < G_N_ELEMENTS(azimuths); n++)
            check_scan((ShsRecoilTest){pow(10, -power), n == 3 ? -1 : 2.3, 0.5, azimuths[n]});
}

static void edges_are_half_way_to_the_quarks(void)
{
    double low, high;
    shs_recoil_edges(&SHS_RECOIL_TEST_DEFAULT, &low, &high);
    assert_near(low, -5.8, 0.05);
    assert_near(high, 8.1, 0.05);
    shs_recoil_edges(&(ShsRecoilTest){1e-30, 2.3, 0.5}, &low, &high);
    assert_near(low, (2.3 + log(1e-30)) / 2, 1e-6);
    assert_near(high, (2.3 - log(1e-30)) / 2, 1e-6);
}

static void the_antennas_edge_is_smooth_and_the_dipoles_sharp(void)
{
    ShsRecoilTest test = SHS_RECOIL_TEST_DEFAULT;
    test.eta2 = (2.3 + log(1e-6)) / 2 + 0.01;
    assert_near(shs_recoil_outcome(&test, SHS_RECOIL_ANTENNA).kt, 0.75, 0.01);
    assert_near(shs_recoil_outcome(&test, SHS_RECOIL_DIPOLE).kt, 0.5, 0.001);
    test.eta2 -= 0.02;
    assert_near(shs_recoil_outcome(&test, SHS_RECOIL_DIPOLE).kt, 1, 0.001);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(plateaus_hold_down_to_1e_minus_30);
    TEST(edges_are_half_way_to_the_quarks);
    TEST(the_antennas_edge_is_smooth_and_the_dipoles_sharp);
    return g_test_run();
}
