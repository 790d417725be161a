/* Z decays with hadrons, against the same shower with Pythia's strings, and against measurements.
 * SHS_HADRON_EVENTS makes the main sample larger. */
#include "analysis/result.h"
#include "tests/support/support.h"

#define BIN_TOLERANCE 0.05
#define LEAST_SHARE 0.01     /* of the events, in a bin that is compared */
#define BINNED_EVENTS 400000 /* as many as the reference has */
#define USUAL_EVENTS 40000

static const int compared[] = {SHS_THRUST,         SHS_C_PARAMETER, SHS_TOTAL_BROADENING,
                               SHS_HEAVY_JET_MASS, SHS_Y23,         SHS_Y23 + 1,
                               SHS_Y23 + 2,        SHS_Y23 + 3};

static json_object *reference;
static ShsResult *binned, *usual; /* a large sample of histograms alone, and a smaller one of all */

static void fill(ShsResult *result, int64_t events)
{
    ShsRunReport report;
    g_assert_true(shs_result_fill(result,
                                  &(ShsFeed){result->settings, {0, events, 1}, .threads = 2}, NULL,
                                  NULL, &report, NULL));
}

static ShsResult *filled(const char *changes, ShsBand band, int events)
{
    ShsSettings settings = settings_from("%s", changes);
    ShsResult *result = shs_result_new(&settings, NULL, false);
    shs_result_set_band(result, band);
    fill(result, events);
    return result;
}

/* Low, high, value and error. */
static double cell(int observable, int bin, size_t column)
{
    json_object *rows = json_object_object_get(reference, shs_observables[observable].choice.name);
    return json_object_get_double(
        json_object_array_get_idx(json_object_array_get_idx(rows, (size_t)bin), column));
}

static ShsResult *new_in_the_references_bins(void)
{
    ShsSettings settings = settings_from("hadrons=on");
    ShsResult *result = shs_result_new(&settings, NULL, false);
    result->has_histograms_only = true;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        result->histograms[n].is_charged = n < SHS_Y23 || n >= SHS_MULTIPLICITY;
    for (size_t n = 0; n < G_N_ELEMENTS(compared); n++) {
        ShsHistogram *histogram = &result->histograms[compared[n]];
        shs_histogram_resize(histogram, (int)json_object_array_length(json_object_object_get(
                                            reference, shs_observables[compared[n]].choice.name)));
        for (int bin = 0; bin < histogram->count; bin++) {
            histogram->low[bin] = cell(compared[n], bin, 0);
            histogram->high[bin] = cell(compared[n], bin, 1);
        }
    }
    return result;
}

static void the_charged_multiplicity_is_that_of_pythias_strings(void)
{
    double theirs =
        json_object_get_double(json_object_object_get(reference, "charged_multiplicity"));
    compare_with("Z", "charged", shs_result_bin(binned, SHS_MEAN_MULTIPLICITY, 0).value, theirs,
                 0.02 * theirs);
}

/* With the string that the paper gives it, against the 20.9 charged particles that LEP measured. */
static void vincias_tune_has_the_measured_multiplicity(void)
{
    ShsSettings settings = settings_from(
        "shower=vincia sectors=on preset=vincia-tune hadrons=on lund-a=0.45 lund-b=0.8");
    g_autoptr(ShsResult) result = shs_result_new(&settings, NULL, true);
    fill(result, 20000);
    compare_with("vincia-tune", "charged", shs_result_bin(result, SHS_MEAN_MULTIPLICITY, 0).value,
                 20.9, 0.04 * 20.9);
}

static void shapes_and_jets_are_those_of_pythias_strings(void)
{
    for (size_t n = 0; n < G_N_ELEMENTS(compared); n++) {
        int observable = compared[n], bins = 0;
        double worst = 0;
        for (int bin = 0; bin < binned->histograms[observable].count; bin++) {
            ShsEstimate ours = shs_result_bin(binned, observable, bin);
            double theirs = cell(observable, bin, 2),
                   error = hypot(ours.error, cell(observable, bin, 3));
            if (theirs * (cell(observable, bin, 1) - cell(observable, bin, 0)) <= LEAST_SHARE)
                continue;
            worst = fmax(worst, (fabs(ours.value - theirs) - error) / theirs);
            bins++;
        }
        g_test_message("%s: at most %.1f %% beyond the error, in %d bins",
                       shs_observables[observable].choice.name, 100 * worst, bins);
        g_assert_cmpint(bins, >, 5);
        if (worst > BIN_TOLERANCE)
            g_test_fail();
    }
}

static void yields_are_near_the_measured_ones(void)
{
    for (const ShsYield *yield = shs_yields; yield < shs_yields + SHS_YIELDS; yield++)
        compare_with("Z", yield->choice.name,
                     shs_census_yield(&usual->census, (int)(yield - shs_yields)).value, yield->at_z,
                     (yield->pdg == 211 || yield->pdg == 111 ? 0.1 : 0.25) * yield->at_z);
}

/* A loop of gluons has string in every gap. */
static void the_gap_without_string_is_emptier(void)
{
    g_autoptr(ShsResult) gluons = filled("hadrons=on process=hgg energy=91", SHS_BAND_NONE, 6000);
    ShsEstimate open = shs_census_valley_ratio(&usual->census),
                loop = shs_census_valley_ratio(&gluons->census);
    g_test_message("valleys: %.3f ± %.3f, and %.3f ± %.3f for gluons", open.value, open.error,
                   loop.value, loop.error);
    g_assert_cmpfloat(open.value - loop.value, >, 5 * hypot(open.error, loop.error));
}

static void assert_band_ends_at(const ShsResult *banded, const char *fewest, const char *most,
                                double sigmas)
{
    g_autoptr(ShsResult) lower = filled(fewest, SHS_BAND_NONE, (int)banded->events);
    g_autoptr(ShsResult) upper = filled(most, SHS_BAND_NONE, (int)banded->events);
    ShsEstimate a = shs_result_bin(lower, SHS_MEAN_MULTIPLICITY, 0),
                b = shs_result_bin(upper, SHS_MEAN_MULTIPLICITY, 0);
    double low, high;
    shs_result_envelope(banded, SHS_MEAN_MULTIPLICITY, 0, &low, &high);
    g_test_message("band %.3f to %.3f; direct runs %.3f to %.3f ± %.3f", low, high, a.value,
                   b.value, b.error);
    g_assert_cmpfloat(b.value - a.value, >, 10 * b.error);
    assert_near(low, a.value, sigmas * a.error);
    assert_near(high, b.value, sigmas * b.error);
}

static void the_strings_weights_give_what_other_settings_do(void)
{
    g_autoptr(ShsResult) banded = filled("hadrons=primary", SHS_BAND_STRING, 12000);
    assert_band_ends_at(banded, "hadrons=primary lund-a=0.39 lund-b=0.6",
                        "hadrons=primary lund-a=0.49 lund-b=0.5", 4);
}

static void the_scales_band_is_two_more_runs(void)
{
    g_autoptr(ShsResult) banded = filled("hadrons=off", SHS_BAND_SCALE, 12000);
    assert_band_ends_at(banded, "scale-factor=2", "scale-factor=0.5", 1e-6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    const char *events = g_getenv("SHS_HADRON_EVENTS");
    reference = data_json("hadron-level.json");
    int count = events ? (int)g_ascii_strtoll(events, NULL, 10) : BINNED_EVENTS;
    binned = new_in_the_references_bins();
    fill(binned, count);
    usual = filled("hadrons=on", SHS_BAND_NONE, events ? count / 5 : USUAL_EVENTS);
    TEST(the_charged_multiplicity_is_that_of_pythias_strings);
    TEST(vincias_tune_has_the_measured_multiplicity);
    TEST(shapes_and_jets_are_those_of_pythias_strings);
    TEST(yields_are_near_the_measured_ones);
    TEST(the_gap_without_string_is_emptier);
    TEST(the_strings_weights_give_what_other_settings_do);
    TEST(the_scales_band_is_two_more_runs);
    return g_test_run();
}
