#include "analysis/jets.h"
#include "analysis/lund.h"
#include "analysis/shapes.h"
#include "analysis/thrust.h"
#include "tests/support/support.h"

static ShsMomentum ray(double energy, double theta, double phi)
{
    return (ShsMomentum){
        energy,
        {energy * sin(theta) * cos(phi), energy * sin(theta) * sin(phi), energy * cos(theta)}};
}

static void three_equal_jets_have_their_textbook_shapes(void)
{
    ShsMomentum star[] = {ray(1, 0, 0), ray(1, 2 * SHS_PI / 3, 0), ray(1, 2 * SHS_PI / 3, SHS_PI)};
    ShsShapes shapes = shs_shapes(star, 3);
    assert_near(shapes.one_minus_thrust, 1.0 / 3, 1e-14);
    assert_near(shapes.c_parameter, 0.75, 1e-14);
    assert_near(shapes.heavy_jet_mass, 1.0 / 3, 1e-14);
    assert_near(shapes.total_broadening, sqrt(3) / 6, 1e-14);
    assert_near(shapes.wide_broadening, sqrt(3) / 6, 1e-14);
    double y[4];
    shs_jets_durham_resolutions(star, 3, y, 4);
    assert_near(y[2], 1.0 / 3, 1e-14);
    g_assert_cmpfloat(y[3], ==, 0);
}

static double thrust_by_every_partition(const ShsMomentum *momenta, int count)
{
    double best = 0, total = 0;
    for (unsigned signs = 0; signs < 1u << count; signs++) {
        ShsVector sum = {0};
        for (int n = 0; n < count; n++)
            sum = shs_vector_add(sum, shs_vector_scale(momenta[n].p, signs >> n & 1 ? 1 : -1));
        best = fmax(best, shs_vector_norm(sum));
    }
    for (int n = 0; n < count; n++)
        total += shs_vector_norm(momenta[n].p);
    return best / total;
}

static void thrust_is_the_best_of_all_partitions(void)
{
    ShsRandom random = shs_random(5, 0);
    for (int event = 0; event < 400; event++) {
        ShsMomentum momenta[9];
        int count = 2 + event % 8;
        bool is_planar = event % 3 == 0;
        for (int n = 0; n < count; n++) {
            double energy = shs_random_uniform(&random),
                   theta = 2 * SHS_PI * shs_random_uniform(&random);
            momenta[n] = ray(energy, theta, is_planar ? 0.7 : SHS_PI * shs_random_uniform(&random));
        }
        assert_near(1 - shs_shapes(momenta, count).one_minus_thrust,
                    thrust_by_every_partition(momenta, count), 1e-12);
    }
}

/* Many vectors take another route through the code. Each of these is cut into four. */
static void thrust_of_a_large_event_is_the_best_too(void)
{
    enum { WHOLE = 12, PARTS = 4 };
    ShsRandom random = shs_random(6, 0);
    for (int event = 0; event < 50; event++) {
        ShsMomentum momenta[WHOLE];
        ShsVector parts[WHOLE * PARTS];
        double total = 0;
        for (int n = 0; n < WHOLE; n++) {
            double energy = shs_random_uniform(&random),
                   theta = 2 * SHS_PI * shs_random_uniform(&random);
            momenta[n] =
                ray(energy, theta, event % 5 == 0 ? 0.7 : SHS_PI * shs_random_uniform(&random));
            total += energy;
            for (int part = 0; part < PARTS; part++)
                parts[n + WHOLE * part] = shs_vector_scale(momenta[n].p, 1.0 / PARTS);
        }
        assert_near(shs_vector_norm(shs_longest_signed_sum(parts, WHOLE * PARTS)) / total,
                    thrust_by_every_partition(momenta, WHOLE), 1e-12);
    }
}

static const ShsDeclustering *named(const GArray *found, int id)
{
    for (guint n = 0; n < found->len; n++)
        if (g_array_index(found, ShsDeclustering, n).id == id)
            return &g_array_index(found, ShsDeclustering, n);
    g_error("no declustering %d", id);
}

static void declustering_finds_primaries_and_leaves(void)
{
    /* 2 is radiated by 0, and 3 by 2; 4 by 1, in the other hemisphere. */
    ShsMomentum momenta[] = {ray(50, 0, 0), ray(50, SHS_PI, 0), ray(1, 0.3, 0), ray(1e-6, 0.31, 0),
                             ray(2, SHS_PI - 0.1, 1)};
    g_autoptr(GArray) found = shs_lund_decluster(momenta, 5, (ShsVector){.z = 1});
    g_assert_cmpuint(found->len, ==, 3);
    const ShsDeclustering *two = named(found, 2), *three = named(found, 3), *four = named(found, 4);
    g_assert_true(two->depth == 0 && two->side == 1 && four->depth == 0 && four->side == -1);
    assert_relative(two->point.kt, sin(0.3), 1e-5);
    assert_relative(four->point.eta, -log(tan(0.05)), 1e-12);
    g_assert_true(three->depth == 1 &&
                  g_array_index(found, ShsDeclustering, three->parent).id == 2);
    assert_relative(three->point.kt, 1e-6 * sin(0.01), 1e-10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(three_equal_jets_have_their_textbook_shapes);
    TEST(thrust_is_the_best_of_all_partitions);
    TEST(thrust_of_a_large_event_is_the_best_too);
    TEST(declustering_finds_primaries_and_leaves);
    return g_test_run();
}
