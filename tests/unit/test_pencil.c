/* The observables that keep their digits, and the NLL functions. */
#include "analysis/lund.h"
#include "analysis/shapes.h"
#include "studies/nll.h"
#include "tests/support/support.h"

static int ordinary_event(ShsShower *shower, int number, ShsMomentum *momenta)
{
    static ShsParticle partons[SHS_MAX_PARTONS];
    g_assert_true(shs_shower_run(shower, number, NULL, NULL));
    int count = shs_shower_export(shower, partons);
    double scale = 1 / shs_shower_settings(shower)->energy;
    for (int n = 0; n < count; n++)
        momenta[n] = (ShsMomentum){scale * partons[n].p.e, shs_vector_scale(partons[n].p.p, scale)};
    return count;
}

static double cosine(ShsMomentum a, ShsMomentum b)
{
    return shs_vector_dot(shs_vector_unit(a.p), shs_vector_unit(b.p));
}

static double plain_correlator(const ShsMomentum *p, int count, ShsVector axis, double x)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            if (i != j && shs_vector_dot(p[i].p, axis) * shs_vector_dot(p[j].p, axis) > 0)
                sum += p[i].e * p[j].e * pow(sin(acos(cosine(p[i], p[j]))), x) *
                       pow(1 - fabs(cosine(p[i], p[j])), 1 - x);
    return sum;
}

/* The algorithm as published: the closest pair merges, or else its softer member is a jet. */
static int cambridge_jets(const ShsMomentum *momenta, int count, double y_cut)
{
    g_autofree ShsMomentum *p = g_memdup2(momenta, (size_t)count * sizeof *p);
    int jets = 1;
    for (; count > 1; count--) {
        int a = 0, b = 1;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                if (i != j && p[i].e >= p[j].e && cosine(p[i], p[j]) >= cosine(p[a], p[b])) {
                    a = i;
                    b = j;
                }
            }
        }
        if (2 * pow(fmin(p[a].e, p[b].e), 2) * (1 - cosine(p[a], p[b])) < y_cut)
            p[a] = shs_momentum_add(p[a], p[b]);
        else
            jets++;
        p[b] = p[count - 1];
    }
    return jets;
}

static void assert_leading_pair(const ShsMomentum *p, int count)
{
    g_autoptr(GArray) all = shs_lund_decluster(p, count, p[0].p);
    double kt[2] = {0};
    for (guint n = 0; n < all->len; n++) {
        const ShsDeclustering *found = &g_array_index(all, ShsDeclustering, n);
        double value = found->depth == 0 ? found->point.kt : 0;
        kt[1] = fmax(kt[1], fmin(kt[0], value));
        kt[0] = fmax(kt[0], value);
    }
    ShsLeadingPair pair;
    g_assert_cmpint(shs_pencil_leading_pair(p, count, &pair), ==, kt[1] > 0);
    for (int n = 0; kt[1] > 0 && n < 2; n++)
        assert_relative(pair.kt[n], kt[n], 1e-10);
}

static void each_equals_its_plain_form_on_ordinary_events(void)
{
    ShsSettings settings = settings_from("process=hgg");
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    for (int number = 0; number < sample_size(2000); number++) {
        ShsMomentum p[SHS_MAX_PARTONS];
        int count = ordinary_event(shower, number, p);
        if (count < 3)
            continue;
        ShsPencil event = shs_pencil(p, count);
        ShsShapes plain = shs_shapes(p, count);
        assert_near(shs_pencil_one_minus_thrust(&event), plain.one_minus_thrust, 1e-13);
        assert_near(shs_pencil_heavy_jet_mass(&event), plain.heavy_jet_mass, 1e-13);
        assert_near(shs_pencil_total_broadening(&event), plain.total_broadening, 1e-13);
        assert_near(shs_pencil_wide_broadening(&event), plain.wide_broadening, 1e-13);
        for (int halves = 0; halves <= 2; halves++)
            assert_relative(shs_pencil_correlator(&event, halves / 2.0),
                            plain_correlator(p, count, plain.thrust_axis, halves / 2.0), 1e-8);
        double y23 = pow(shs_pencil_cambridge(&event), 2);
        if (y23 < 0.25) /* above it the other two jets can merge */
            g_assert_cmpint(cambridge_jets(p, count, y23 * (1 - 1e-8)), >=, 3);
        g_assert_cmpint(cambridge_jets(p, count, y23 * (1 + 1e-8)), <=, 2);
        assert_leading_pair(p, count);
    }
}

/* Two soft gluons in the quark's hemisphere, and the quark's recoil. All is turned by `tilt`. */
static void two_gluons(const double kt[2], const double eta[2], double dphi, double tilt,
                       ShsMomentum p[4])
{
    p[0] = (ShsMomentum){0.5, {0, 0, 0.5}};
    p[1] = (ShsMomentum){0.5, {0, 0, -0.5}};
    for (int n = 0; n < 2; n++) {
        p[2 + n] =
            (ShsMomentum){kt[n] * cosh(eta[n]),
                          {kt[n] * cos(n * dphi), kt[n] * sin(n * dphi), kt[n] * sinh(eta[n])}};
        p[0].p.x -= p[2 + n].p.x;
        p[0].p.y -= p[2 + n].p.y;
    }
    for (int n = 0; n < 4; n++)
        p[n].p.y += tilt * p[n].p.z;
}

static void they_keep_their_digits_at_e_to_the_minus_200(void)
{
    const double v = exp(-200), kt[] = {v, 0.4 * v}, eta[] = {0.3, 120}, dphi = 2;
    ShsMomentum p[4];
    two_gluons(kt, eta, dphi, 50 * v, p); /* so that z is not the thrust axis */
    ShsPencil event = shs_pencil(p, 4);
    double recoil = v * sqrt(1.16 + 0.8 * cos(dphi));
    assert_relative(shs_pencil_total_broadening(&event), (1.4 * v + recoil) / 2, 1e-12);
    assert_relative(shs_pencil_wide_broadening(&event), (1.4 * v + recoil) / 2, 1e-12);
    assert_relative(shs_pencil_one_minus_thrust(&event), v * exp(-eta[0]), 1e-12);
    assert_relative(shs_pencil_heavy_jet_mass(&event), v * exp(-eta[0]), 1e-12);
    assert_relative(shs_pencil_correlator(&event, 1), 1.4 * v, 1e-12);
    assert_relative(shs_pencil_correlator(&event, 0), v * exp(-eta[0]), 1e-12);
    assert_relative(shs_pencil_cambridge(&event), v * cosh(eta[0]) * sqrt(2 - 2 * tanh(eta[0])),
                    1e-12);
    ShsLeadingPair pair;
    g_assert_true(shs_pencil_leading_pair(p, 4, &pair));
    assert_relative(pair.kt[0], kt[0], 1e-12);
    assert_relative(pair.kt[1], kt[1], 1e-12);
    assert_near(pair.dpsi, dphi, 1e-12);

    /* A collinear gluon adds as much to 1 − T with a far larger k_t. */
    two_gluons((double[]){v, exp(-140)}, (double[]){1, 61}, dphi, exp(-130), p);
    event = shs_pencil(p, 4);
    assert_relative(shs_pencil_one_minus_thrust(&event), 2 * v * exp(-1), 1e-9);
}

static const ShsNllTest *shape(const char *name)
{
    return &shs_nll_tests[shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_nll_tests), name)];
}

static void the_nll_functions_have_their_known_values(void)
{
    assert_near(shape("total_broadening")->multiple(1), 0.6376, 5e-5);
    assert_near(shape("wide_broadening")->multiple(1), 0.8119, 5e-5);
    assert_near(shape("one_minus_thrust")->multiple(1), 0.561459, 1e-6); /* e^(−γ) */
    assert_near(shape("heavy_jet_mass")->multiple(1), 0.561459 * 4 / SHS_PI, 1e-6);
    assert_near(shape("cambridge_y23")->multiple(1), 1, 0);
    assert_near(shs_nll_radiator(&(ShsTheory){0.0025, 1.5}, 200, 0), 94.7768, 1e-4);
    assert_near(shs_nll_slope(&(ShsTheory){0.0025, 1.5}, 200, 1), 1.5 / SHS_PI, 1e-15);
    assert_near(shape("fc05")->b, 0.5, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(each_equals_its_plain_form_on_ordinary_events);
    TEST(they_keep_their_digits_at_e_to_the_minus_200);
    TEST(the_nll_functions_have_their_known_values);
    return g_test_run();
}
