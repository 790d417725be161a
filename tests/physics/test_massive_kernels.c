/* The massive kernels against Dirac matrices (data/massive.json), and in their limits. */
#include "shower/born.h"
#include "shower/density.h"
#include "tests/support/support.h"

typedef struct {
    ShsModel model;
    ShsState *state, *next;
    double axial; /* in place of the Born's own share, or NaN */
} Bench;

static Bench born_bench(const ShsSettings *settings)
{
    Bench bench = {shs_model(settings), shs_state_new(), shs_state_new(), NAN};
    shs_born_fill(SHS_BOTTOM, bench.state);
    shs_born_give_mass(settings->bottom_mass / settings->energy, bench.state);
    return bench;
}

static void bench_clear(Bench *bench)
{
    g_free(bench->state);
    g_free(bench->next);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bench, bench_clear)

/* dP/(dq² d share), over αs/2π; 0 if the shower does not branch there. */
static double density(Bench *bench, ShsTrial *trial, double q2, double share)
{
    trial->point.t = q2 * share;
    trial->point.share = share;
    if (shs_density_at(&bench->model, SHS_BOTTOM, bench->state, bench->next, trial) != SHS_ACCEPTED)
        return 0;
    ShsSource source = shs_model_source(&bench->model, bench->state, trial->end);
    source.axial = isnan(bench->axial) ? source.axial : bench->axial;
    shs_model_weigh(&bench->model, bench->state->count, &source, trial);
    return trial->weight / q2 / (trial->flavour ? 1 : share);
}

static double x_of(const ShsState *state, int id)
{
    const ShsParton *parton = &state->partons[shs_state_find(state, id)];
    return 2 * shs_massive_to_momentum(parton->spinor, parton->mass, 1).e;
}

/* dP/(dx₁ dx₂) from one end. The Jacobian is measured on the map's momenta. */
static double density_in_x(Bench *bench, int end, double x_emitter, double x_other)
{
    ShsTrial trial = {.end = {end, end ? -1 : +1}};
    double q2 = 1 - x_other, mass = bench->state->partons[0].mass, step = 1e-4;
    double share = bench->model.scheme->family == SHS_APOLLO
                       ? 2 - x_emitter - x_other
                       : (1 - x_emitter) / (1 - 2 * mass * mass);
    double value = density(bench, &trial, q2, share);
    if (value == 0)
        return 0;
    assert_near(x_of(bench->next, end), x_emitter, 1e-14);
    assert_near(x_of(bench->next, !end), x_other, 1e-14);
    density(bench, &trial, q2, share + step); /* x_other is as it was */
    return value * step / fabs(x_of(bench->next, end) - x_emitter);
}

static void the_first_branchings_histories_sum_to_the_matrix_element(void)
{
    static const char *const currents[] = {"vector", "axial", "scalar"};
    g_autoptr(json_object) rows = data_json("massive.json");
    g_assert_cmpuint(json_object_array_length(rows), ==, 10);
    for (const char *const *mode = massive_modes; *mode; mode++) {
        for (size_t n = 0; n < 3 * json_object_array_length(rows); n++) {
            json_object *row = json_object_array_get_idx(rows, n / 3);
            double mass = shs_json_get_number(json_object_object_get(row, "mass")),
                   x1 = shs_json_get_number(json_object_object_get(row, "x1")),
                   x2 = shs_json_get_number(json_object_object_get(row, "x2"));
            ShsSettings settings = settings_from("%s energy=100 bottom-mass=%g process=%s", *mode,
                                                 100 * mass, n % 3 == 2 ? "hqq" : "z");
            g_auto(Bench) bench = born_bench(&settings);
            bench.axial = n % 3 == 1;
            double ours = density_in_x(&bench, 0, x1, x2) + density_in_x(&bench, 1, x2, x1);
            double theirs = shs_json_get_number(json_object_object_get(row, currents[n % 3]));
            assert_relative(ours, theirs / 2 / sqrt(1 - 4 * mass * mass), 1e-10);
        }
    }
}

/* σ ∝ v [ (3 − v²)/2 · g_V² + v² g_A² ] at the Z's peak, where the photon adds under 1 %. */
static void the_born_has_its_threshold_and_its_axial_share(void)
{
    double vector = pow(-0.5 + 2 * SHS_SIN2_WEINBERG / 3, 2), axial = 0.25,
           v2 = 1 - 4 * 0.35 * 0.35;
    ShsAngularWeights light = shs_born_weights(SHS_BOTTOM, SHS_Z_MASS, 0),
                      heavy = shs_born_weights(SHS_BOTTOM, SHS_Z_MASS, 0.35);
    double rate = vector * (3 - v2) / 2 + axial * v2;
    assert_relative((heavy.even + heavy.flipped / 2) / light.even,
                    sqrt(v2) * rate / (vector + axial), 0.01);
    assert_relative(heavy.axial_share, axial * v2 / rate, 0.01);
    g_assert_cmpfloat(shs_born_weights(SHS_BOTTOM, SHS_Z_MASS, 0.51).even, ==, 0);
}

/* b g b̄, with a hard gluon. */
static Bench three_parton_bench(const ShsSettings *settings)
{
    Bench bench = born_bench(settings);
    ShsTrial trial = {.end = {0, +1}};
    g_assert_cmpfloat(density(&bench, &trial, 0.1, 0.4), >, 0);
    shs_state_copy(bench.state, bench.next);
    return bench;
}

static ShsMomentum momentum_of(ShsSpinor spinor, double mass)
{
    return shs_massive_to_momentum(spinor, mass, 1);
}

/* The kernel of whichever ends make these three partons, summed. */
static double summed_kernels(Bench *bench, const ShsState *made, int first)
{
    double sum = 0;
    g_autoptr(ShsState) undone = shs_state_new();
    for (int side = -1; side <= 1; side += 2) {
        shs_state_copy(undone, made);
        ShsTrial trial = {0};
        trial.end = shs_state_cluster(undone, (ShsEnd){first + 1 - side, side},
                                      bench->model.scheme->emission, 0.5, &trial.point);
        if (shs_density_at(&bench->model, SHS_BOTTOM, undone, bench->next, &trial) == SHS_ACCEPTED)
            sum += trial.kernel_value;
    }
    return sum;
}

static void a_soft_gluon_sees_the_massive_eikonal(void)
{
    g_autoptr(ShsState) made = shs_state_new();
    for (const char *const *mode = massive_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s bottom-mass=15", *mode);
        g_auto(Bench) bench = three_parton_bench(&settings);
        int count = 0;
        for (int n = 0; n < 200; n++) {
            ShsTrial trial = {.end = {n % 2, +1}, .point.phi = n};
            trial.point.phi = shs_azimuth(trial.point.phi);
            if (density(&bench, &trial, 1e-7 * pow(0.98, n), 1e-6) == 0)
                continue;
            shs_state_copy(made, bench.next);
            const ShsTriplet *p = &trial.branched.partons;
            ShsMomentum i = momentum_of(p->i, p->m_i), j = momentum_of(p->j, 0),
                        k = momentum_of(p->k, p->m_k);
            ShsMomentum current = shs_momentum_sub(shs_momentum_scale(i, 1 / invariant(i, j)),
                                                   shs_momentum_scale(k, 1 / invariant(j, k)));
            assert_relative(summed_kernels(&bench, made, n % 2), -2 * shs_momentum_mass2(current),
                            1e-3);
            count++;
        }
        g_assert_cmpint(count, >, 20);
    }
}

/* The mass and k_t go to zero together. A gluon's kernel counts for two dipoles without sectors. */
static void kernels_reach_the_quasi_collinear_limits(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s energy=1e5 bottom-mass=4.8", *mode);
        g_auto(Bench) bench = three_parton_bench(&settings);
        double m2 = pow(4.8 / 1e5, 2);
        for (int n = 0; n < 20; n++) {
            int row = n / 4;
            double z = 0.55 + 0.1 * (n % 4), kt2 = m2 * pow(10, row - 2);
            ShsTrial emission = {.end = {0, +1}, .point.phi = SHS_PI / 2};
            double q2 = (kt2 + (1 - z) * (1 - z) * m2) / (z * (1 - z));
            assert_relative(density(&bench, &emission, q2, 1 - z),
                            emission.colour_factor * ((1 + z * z) / (1 - z) - 2 * m2 / q2) / q2,
                            2e-3);

            ShsTrial splitting = {.end = {1, +1}, SHS_BOTTOM, .point.phi = SHS_PI / 2};
            q2 = (kt2 + m2) / (z * (1 - z));
            assert_relative(density(&bench, &splitting, q2, 1 - z) * (settings.sectors ? 1 : 2),
                            SHS_TR * (1 - 2 * z * (1 - z) + 2 * m2 / q2) / q2, 2e-3);
            g_assert_cmpfloat(density(&bench, &splitting, 0.99 * m2 / (z * (1 - z)), 1 - z), ==, 0);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_first_branchings_histories_sum_to_the_matrix_element);
    TEST(the_born_has_its_threshold_and_its_axial_share);
    TEST(a_soft_gluon_sees_the_massive_eikonal);
    TEST(kernels_reach_the_quasi_collinear_limits);
    return g_test_run();
}
