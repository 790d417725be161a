#include "qcd/colour.h"
#include "studies/subtraction.h"
#include "tests/support/support.h"

static ShsLegs draw(int count, int number)
{
    ShsRandom random = shs_random(5, (uint64_t)number);
    return shs_legs_draw(count, &random);
}

static double full_square(const ShsLegs *legs, const ShsSpin *spin)
{
    ShsAmplitudes amplitudes;
    shs_amplitudes(legs, spin, &amplitudes);
    return shs_colour_full(&amplitudes);
}

static ShsSpinor read_leg(json_object *array)
{
    double p[4];
    g_assert_true(shs_json_get_numbers(array, p, 4));
    return shs_spinor_from_vector((ShsVector){p[1], p[2], p[3]}, 1);
}

/* The reference comes from Feynman rules with explicit SU(3) matrices. */
static void gluon_amplitudes_match_the_reference(void)
{
    g_autofree char *path = data_path("amplitudes.json");
    g_autoptr(json_object) points = json_object_from_file(path);
    unsigned seen = 0;
    for (size_t n = 0; n < json_object_array_length(points); n++) {
        json_object *point = json_object_array_get_idx(points, n),
                    *gluons = json_object_object_get(point, "gluons");
        ShsLegs legs = {2,
                        {read_leg(json_object_object_get(point, "quark")),
                         read_leg(json_object_object_get(point, "antiquark"))}};
        for (size_t g = 0; g < json_object_array_length(gluons); g++)
            legs.p[legs.count++] = read_leg(json_object_array_get_idx(gluons, g));
        ShsAmplitudes amplitudes;
        shs_amplitudes(&legs, NULL, &amplitudes);
        assert_relative(shs_colour_full(&amplitudes),
                        shs_json_get_number(json_object_object_get(point, "full_colour")), 1e-10);
        assert_relative(shs_colour_leading(&amplitudes),
                        shs_json_get_number(json_object_object_get(point, "leading_colour")),
                        1e-10);
        seen |= 1U << amplitudes.gluons;
    }
    g_assert_cmpuint(seen, ==, 0xE);
}

static ShsLegs transformed(ShsLegs legs)
{
    ShsMatrix lorentz = {2 + I, 0.3 - I, 0.7, 0};
    lorentz.dd = (1 + lorentz.ud * lorentz.du) / lorentz.uu;
    for (int leg = 0; leg < legs.count; leg++)
        legs.p[leg] = shs_spinor_scale(shs_turn(leg), shs_matrix_apply(&lorentz, legs.p[leg]));
    return legs;
}

static ShsLegs swapped(ShsLegs legs, int a, int b)
{
    ShsSpinor first = legs.p[a];
    legs.p[a] = legs.p[b];
    legs.p[b] = first;
    return legs;
}

static void they_are_gauge_lorentz_and_permutation_invariant(void)
{
    for (int n = 0; n < 60; n++) {
        ShsLegs legs = draw(3 + n % 3, n), moved = transformed(legs),
                conjugate = swapped(legs, SHS_QUARK, SHS_ANTIQUARK);
        double square = full_square(&legs, NULL);
        assert_relative(full_square(&moved, NULL), square, 1e-10);
        assert_relative(full_square(&conjugate, NULL), square, 1e-11);
        for (int leg = SHS_FIRST_GLUON; leg < legs.count; leg++) {
            ShsLegs permuted = swapped(legs, SHS_FIRST_GLUON, leg);
            assert_relative(full_square(&permuted, NULL), square, 1e-11);
            assert_near(full_square(&legs, &(ShsSpin){leg, shs_spinor_to_momentum(legs.p[leg], 1)}),
                        0, 1e-24 * square);
        }
    }
}

static void correlated_borns_add_up_to_the_born(void)
{
    for (int n = 0; n < 30; n++) {
        ShsLegs legs = draw(2 + n % 3, n);
        ShsAmplitudes born;
        shs_amplitudes(&legs, NULL, &born);
        for (int a = 0; a < legs.count; a++) {
            double sum = 0;
            for (int b = 0; b < legs.count; b++)
                sum += a == b ? 0 : shs_colour_correlated(&born, a, b);
            assert_relative(sum, (a < SHS_FIRST_GLUON ? SHS_CF : SHS_CA) * shs_colour_full(&born),
                            1e-12);
        }
        if (legs.count == 2)
            continue;
        ShsVector along = shs_vector_unit(shs_spinor_to_momentum(legs.p[2], 1).p);
        ShsVector first = shs_vector_unit(shs_vector_cross(along, (ShsVector){1, 2, 3}));
        assert_relative(full_square(&legs, &(ShsSpin){2, {0, first}}) +
                            full_square(&legs, &(ShsSpin){2, {0, shs_vector_cross(along, first)}}),
                        shs_colour_full(&born), 1e-12);
    }
}

/* A second method for four quarks: Dirac's 4×4 matrices, all 16 spins and all 81 colours. */

typedef struct {
    ShsComplex c[4];
} Dirac;

static Dirac slashed(const ShsComplex v[4], Dirac a)
{
    ShsComplex minus = v[1] - I * v[2], plus = v[1] + I * v[2];
    return (Dirac){{v[0] * a.c[0] - v[3] * a.c[2] - minus * a.c[3],
                    v[0] * a.c[1] - plus * a.c[2] + v[3] * a.c[3],
                    v[3] * a.c[0] + minus * a.c[1] - v[0] * a.c[2],
                    plus * a.c[0] - v[3] * a.c[1] - v[0] * a.c[3]}};
}

/* γ_μ a */
static Dirac gamma_of(int mu, Dirac a)
{
    ShsComplex unit[4] = {0};
    unit[mu] = 1;
    return slashed(unit, a);
}

static Dirac momentum_slashed(ShsMomentum p, double factor, Dirac a)
{
    return slashed((ShsComplex[]){factor * p.e, factor * p.p.x, factor * p.p.y, factor * p.p.z}, a);
}

static ShsComplex sandwich(Dirac u, Dirac v)
{
    return conj(u.c[0]) * v.c[0] + conj(u.c[1]) * v.c[1] - conj(u.c[2]) * v.c[2] -
           conj(u.c[3]) * v.c[3];
}

/* The photon, with index μ, is on the line (a, b), and its gluon makes the line (c, d). */
static ShsComplex diagrams(const ShsMomentum *p, const Dirac *u, int mu, int a, int b, int c, int d)
{
    ShsMomentum gluon = shs_momentum_add(p[c], p[d]), left = shs_momentum_add(p[a], gluon),
                right = shs_momentum_add(p[b], gluon);
    ShsComplex sum = 0;
    for (int nu = 0; nu < 4; nu++) {
        ShsComplex line =
            sandwich(u[a], gamma_of(nu, momentum_slashed(left, 1 / shs_momentum_mass2(left),
                                                         gamma_of(mu, u[b])))) +
            sandwich(u[a], gamma_of(mu, momentum_slashed(right, -1 / shs_momentum_mass2(right),
                                                         gamma_of(nu, u[b]))));
        sum += (nu ? -1 : 1) * line * sandwich(u[c], gamma_of(nu, u[d]));
    }
    return sum / shs_momentum_mass2(gluon);
}

/* T^a_ij T^a_kl */
static double fierz(int i, int j, int k, int l)
{
    return ((i == l && k == j) - (i == j && k == l) / 3.0) / 2;
}

static double dirac_square(const ShsLegs *legs, double first, double second, bool is_one_flavour)
{
    ShsMomentum p[4];
    double sum = 0;
    for (int n = 0; n < 16 * 4; n++) {
        Dirac u[4];
        for (int leg = 0; leg < 4; leg++) {
            p[leg] = shs_spinor_to_momentum(legs->p[leg], 1);
            u[leg] = momentum_slashed(p[leg], 1 / sqrt(p[leg].e),
                                      (Dirac){{n >> leg & 1, !(n >> leg & 1)}});
        }
        int mu = n / 16;
        ShsComplex direct =
            first * diagrams(p, u, mu, 0, 1, 2, 3) + second * diagrams(p, u, mu, 2, 3, 0, 1);
        ShsComplex exchanged =
            is_one_flavour
                ? first * (diagrams(p, u, mu, 0, 3, 2, 1) + diagrams(p, u, mu, 2, 1, 0, 3))
                : 0;
        for (int colours = 0; colours < 81; colours++) {
            int i = colours % 3, j = colours / 3 % 3, k = colours / 9 % 3, l = colours / 27;
            sum += (mu ? 1 : -1) *
                   shs_abs2(fierz(i, j, k, l) * direct - fierz(i, l, k, j) * exchanged);
        }
    }
    return sum / (4 * SHS_CA); /* the Born */
}

static void four_quarks_match_dirac_matrices(void)
{
    for (int n = 0; n < 20; n++) {
        ShsLegs legs = draw(4, n), moved = transformed(legs), crossed = swapped(legs, 2, 3);
        ShsFourQuarks two = shs_four_quarks(&legs, false), one = shs_four_quarks(&legs, true),
                      boosted = shs_four_quarks(&moved, true);
        assert_relative(shs_four_quarks_square(&two, 2.0 / 3, -1.0 / 3),
                        dirac_square(&legs, 2.0 / 3, -1.0 / 3, false), 1e-10);
        assert_relative(shs_four_quarks_square(&one, 1, 1), dirac_square(&legs, 1, 1, true), 1e-10);
        assert_relative(shs_four_quarks_square(&boosted, 1, 1), shs_four_quarks_square(&one, 1, 1),
                        1e-10);
        assert_near(shs_four_quarks(&crossed, false).singlet, -two.singlet,
                    1e-10 * two.first); /* Furry */
    }
}

/* It goes to 8παs T_R [B − 4z(1 − z) k·B·k]/s, with k across the pair in its plane. */
static void a_collinear_pair_has_the_splitting_function(void)
{
    for (int n = 0; n < 20; n++) {
        ShsLegs three = draw(3, n), four = {4, {three.p[0], three.p[1]}};
        double z = 0.05 + 0.045 * n;
        ShsSpinor aside = shs_spinor_scale(1e-7 * shs_turn(n), shs_spinor_opposite(three.p[2]));
        four.p[2] = shs_spinor_mix(sqrt(z), three.p[2], sqrt(1 - z), aside);
        four.p[3] = shs_spinor_mix(sqrt(1 - z), three.p[2], -sqrt(z), aside);
        ShsVector across = shs_vector_unit(
            shs_vector_sub(shs_vector_unit(shs_spinor_to_momentum(four.p[2], 1).p),
                           shs_vector_unit(shs_spinor_to_momentum(four.p[3], 1).p)));
        double born = full_square(&three, NULL) -
                      4 * z * (1 - z) * full_square(&three, &(ShsSpin){2, {0, across}});
        ShsFourQuarks parts = shs_four_quarks(&four, n % 2);
        assert_relative(shs_four_quarks_square(&parts, 1, 1),
                        2 * SHS_TR * born / shs_legs_s(&four, 2, 3), 1e-4);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(gluon_amplitudes_match_the_reference);
    TEST(they_are_gauge_lorentz_and_permutation_invariant);
    TEST(correlated_borns_add_up_to_the_born);
    TEST(four_quarks_match_dirac_matrices);
    TEST(a_collinear_pair_has_the_splitting_function);
    return g_test_run();
}
