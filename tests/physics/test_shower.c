/* Whole events. */
#include "history/history_check.h"
#include "shower/sudakov.h"
#include "tests/support/soak.h"
#include "tests/support/support.h"

#include <gsl/gsl_integration.h>

static void assert_clean(const ShsSettings *settings, int events)
{
    Soak result = soak(settings, events);
    g_assert_cmpint(result.not_finite, ==, 0);
    g_assert_cmpuint(result.tally.exceeded, ==, 0);
    g_assert_true(soak_is_clean(&result));
}

static void no_nan_no_lost_momentum_no_exceeded_bound(void)
{
    static const char *const variants[] = {"mec=1", "mec=0 energy=10", "preset=vincia-tune",
                                           "preset=monash"};
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (const char *const *process = all_processes; *process; process++) {
            for (size_t n = 0; n < G_N_ELEMENTS(variants); n++) {
                ShsSettings settings =
                    settings_from("%s %s %s seed=11", *mode, *process, variants[n]);
                assert_clean(&settings, sample_size(1000));
            }
        }
    }
}

/* The largest sector kernel known: a gluon halves, and its partner lies just beyond the emission.
 */
static void the_sector_bound_covers_a_kernel_near_15(void)
{
    ShsInvariants s = shs_invariants(1e-8, 1e-12 * 0.5, 1e-12 * 0.5 * pow(1 + 2 * G_SQRT2, 2));
    double weight = 0.5 * s.ij * shs_kernels_apollo_sector.emission[1][1]->value(&s);
    g_assert_cmpfloat(weight, >, 14.6);
    g_assert_cmpfloat(weight, <, shs_kernels_apollo_sector.emission[1][1]->bound);
}

static void events_run_at_100_tev(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s process=hgg energy=1e5", *mode);
        assert_clean(&settings, sample_size(20));
    }
}

/* A coupling so weak that a few emissions spread over e⁻²⁰⁰. */
static void events_run_down_to_e_minus_200(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s running=0 alphas=0.0001 cutoff=1e-90", *mode);
        assert_clean(&settings, sample_size(200));

        /* The mean number of primary emissions is the triangle's area times its density. */
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        double size = log(settings.energy / settings.cutoff), from_born = 0;
        double expected = 2 * settings.alphas * SHS_CF / SHS_PI * (size * size - 1.5 * size);
        int events = sample_size(500);
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) history = shs_history_record_number(shower, event, NULL);
            double t =
                shs_history_branchings(history) ? shs_history_step(history, 1)->branching.t : 0;
            from_born += t > pow(settings.energy * exp(-size / 2), 2);
        }
        /* In the upper half of the triangle, a quarter of it, the first is Poisson's. */
        double chance = 1 - exp(-expected / 4);
        assert_near(from_born / events, chance, 4 * sqrt(chance * (1 - chance) / events));
    }
}

static void colour_and_flavour_are_conserved(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int event = 0; event < sample_size(600); event++) {
            g_autoptr(ShsHistory) history =
                history_from("%s %s event=%d", *mode, all_processes[event % 3], event);
            for (int number = 0; number <= shs_history_branchings(history); number++) {
                g_autoptr(GError) error = NULL;
                shs_history_check_step(history, number, &error);
                g_assert_no_error(error);
            }
            const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
            int net[SHS_GLUON + 1] = {0};
            for (int n = 0; n < last->count; n++)
                net[abs(last->partons[n].pdg)] += last->partons[n].pdg > 0 ? 1 : -1;
            for (int flavour = 1; flavour <= SHS_FLAVOURS; flavour++)
                g_assert_cmpint(net[flavour], ==, 0);
        }
    }
}

static void recording_changes_nothing(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s", *mode);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        /* Backwards, with a used shower: neither may matter. */
        for (int event = sample_size(300); event >= 0; event--) {
            g_autoptr(ShsHistory) history = history_from("%s event=%d", *mode, event);
            const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
            ShsParticle partons[SHS_MAX_PARTONS];
            shs_shower_run(shower, event, NULL, NULL);
            size_t size = shs_shower_export(shower, partons) * sizeof *partons;
            g_assert_cmpmem(partons, size, last->partons, last->count * sizeof *partons);
        }
    }
}

static void heavy_flavours_open_at_their_thresholds(void)
{
    double lowest[SHS_FLAVOURS + 1] = {0, INFINITY, INFINITY, INFINITY, INFINITY, INFINITY};
    for (int event = 0; event < 1500; event++) {
        g_autoptr(ShsHistory) history = history_from("shower=vincia process=hgg event=%d", event);
        for (int number = 1; number <= shs_history_branchings(history); number++) {
            const ShsStep *step = shs_history_step(history, number);
            int flavour = abs(step->partons[step->branching.emitted].pdg) % SHS_GLUON;
            lowest[flavour] = fmin(lowest[flavour], sqrt(step->branching.t));
        }
    }
    assert_near(lowest[3], 0.75 + 0.02, 0.02);
    assert_near(lowest[4], 1.2 + 0.05, 0.05);
    assert_near(lowest[5], 4.0 + 0.2, 0.2);
}

/* dP/d ln t from the Z → qq̄g matrix element, integrated by hand over the antenna's rapidity. */
static double first_emission_rate(double log_t, void *data)
{
    const ShsModel *model = data;
    double t = exp(log_t), reach = acosh(0.5 / sqrt(t));
    double integral = 4 * reach - 8 * sqrt(t) * sinh(reach) + 2 * t * sinh(2 * reach);
    double mu2 = 0.75 * 0.75 + 0.66 * t * SHS_Z_MASS * SHS_Z_MASS;
    return shs_coupling_at(&model->coupling, mu2) / (2 * SHS_PI) * SHS_CF * integral;
}

static void first_emission_follows_the_sudakov_factor(void)
{
    static const double scales[] = {20, 8, 3, 1};
    ShsSettings settings = settings_from("shower=vincia preset=vincia-tune flavours=0");
    ShsModel model = shs_model(&settings);
    int events = sample_size(40000);
    for (size_t n = 0; n < G_N_ELEMENTS(scales); n++) {
        settings.cutoff = scales[n];
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        double quiet = 0, exponent, error;
        for (int event = 0; event < events; event++)
            quiet +=
                shs_shower_run(shower, event, NULL, NULL) && shs_shower_state(shower)->count == 2;

        gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(200);
        gsl_integration_qags(&(gsl_function){first_emission_rate, &model},
                             2 * log(scales[n] / SHS_Z_MASS), log(0.25), 0, 1e-6, 200, workspace,
                             &exponent, &error);
        gsl_integration_workspace_free(workspace);
        double sudakov = exp(-exponent);
        g_autoptr(ShsState) born = shs_state_new();
        shs_born_fill(1, born);
        assert_relative(-log(shs_sudakov(&model, 1, born, 1, pow(scales[n] / SHS_Z_MASS, 2))),
                        exponent, 0.01);
        assert_near(quiet / events, sudakov, 4 * sqrt(sudakov * (1 - sudakov) / events));
    }
}

/* From four partons, down to 0.7 of their scale. */
static void no_emission_probabilities_predict_the_shower(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        int events = sample_size(150), quiet = 0;
        double expected = 0, variance = 0;
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) history = history_from("%s process=hgg event=%d", *mode, event);
            if (shs_history_branchings(history) < 2)
                continue;
            ShsModel model = shs_model(&history->settings);
            g_autoptr(ShsState) state = shs_history_state(history, 2);
            double start = shs_history_scale(history, 2) / 125, end = fmax(0.7 * start, 0.75 / 125);
            double chance = shs_sudakov(&model, 0, state, start * start, end * end);
            expected += chance;
            variance += chance * (1 - chance);
            quiet +=
                shs_history_branchings(history) == 2 || shs_history_scale(history, 3) < end * 125;
        }
        assert_near(quiet, expected, 4 * sqrt(variance));
    }
}

static void born_has_the_electroweak_shares_and_asymmetry(void)
{
    ShsSettings settings = shs_settings_default();
    ShsDecay decay = shs_decay(&settings);
    int events = sample_size(400000), bottoms = 0, charms = 0, forward = 0;
    for (int event = 0; event < events; event++) {
        ShsRandom random = shs_random(1, event);
        ShsBorn born = shs_born_draw(&decay, &random);
        ShsSpinor quark = shs_matrix_apply(&born.to_laboratory, (ShsSpinor){1, 0});
        bottoms += born.flavour == 5;
        charms += born.flavour == 4;
        forward += born.flavour == 5 && shs_spinor_to_momentum(quark, 1).p.z > 0;
    }
    /* At tree level on the pole: R_b = 0.219, R_c = 0.171 and A_FB(b) = (3/4) A_e A_b = 0.104. */
    assert_near((double)bottoms / events, 0.219, 0.001 + 4 * sqrt(0.17 / events));
    assert_near((double)charms / events, 0.171, 0.001 + 4 * sqrt(0.14 / events));
    assert_near(2.0 * forward / bottoms - 1, 0.104, 0.001 + 4 / sqrt(bottoms));
    /* Far below it the photon alone sees the charges. */
    assert_relative(shs_born_weights(2, 5, 0).even / shs_born_weights(1, 5, 0).even, 4, 0.01);
}

static void too_many_partons_is_an_error(void)
{
    ShsSettings settings = settings_from("running=0 alphas=1 cutoff=1e-20");
    g_autoptr(GError) error = NULL;
    g_assert_null(shs_history_record(&settings, &error));
    g_assert_true(shs_error_is(error, SHS_ERROR_LIMIT));
    assert_contains(error->message, "1000 partons");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(no_nan_no_lost_momentum_no_exceeded_bound);
    TEST(the_sector_bound_covers_a_kernel_near_15);
    TEST(events_run_at_100_tev);
    TEST(events_run_down_to_e_minus_200);
    TEST(colour_and_flavour_are_conserved);
    TEST(recording_changes_nothing);
    TEST(heavy_flavours_open_at_their_thresholds);
    TEST(first_emission_follows_the_sudakov_factor);
    TEST(no_emission_probabilities_predict_the_shower);
    TEST(born_has_the_electroweak_shares_and_asymmetry);
    TEST(too_many_partons_is_an_error);
    return g_test_run();
}
