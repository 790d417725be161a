#include "studies/tune.h"

#include "analysis/comparison.h"
#include "studies/lep.h"
#include "studies/quadratic_fit.h"

#include <gsl/gsl_qrng.h>

#define YIELD_ERROR                                                                                \
    0.05         /* relative: it stands for the measurement's and for the table of decays          \
                  */
#define EDGE 0.9 /* beyond it few anchors hold the quadratics */
#define DIGITS "%.4g"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_matrix, gsl_matrix_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_qrng, gsl_qrng_free)

/* A measured number. */
typedef struct {
    int group, index;
    ShsDatum datum;
} Target;

const char *shs_tune_group_name(int group)
{
    return group < SHS_GROUP_YIELDS ? shs_observables[group].choice.name
           : group == SHS_GROUP_YIELDS
               ? "yields"
               : shs_heavy_figures[group == SHS_GROUP_EXCESS ? SHS_CHARGED_EXCESS : SHS_HADRON_X]
                     .name;
}

bool shs_tune_vary(ShsTune *tune, const char *text, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, "=:", -1);
    if (g_strv_length(words) != 3)
        return shs_fail(error, SHS_ERROR_USAGE, "vary",
                        "give NAME=LOW:HIGH, as in alphas=0.11:0.13");
    const ShsParameter *row = shs_parameters_find(&shs_settings_table, words[0]);
    if (!row || row->type != SHS_TYPE_REAL || g_str_equal(row->name, "energy"))
        return shs_fail(error, SHS_ERROR_USAGE, "vary",
                        "'%s' cannot be fitted; name a setting of the model that is a real number, "
                        "such as alphas",
                        words[0]);
    if (!shs_parameter_applies(&shs_settings_table, row, &tune->settings))
        return shs_fail(error, SHS_ERROR_USAGE, "vary", "%s does nothing while %s is off",
                        row->name, row->needs);
    for (int n = 0; n < tune->count; n++)
        if (tune->tuned[n].row == row)
            return shs_fail(error, SHS_ERROR_USAGE, "vary", "%s is there twice; give it once",
                            row->name);
    if (tune->count == SHS_MOST_TUNED)
        return shs_fail(error, SHS_ERROR_USAGE, "vary", "give at most %d settings", SHS_MOST_TUNED);
    ShsSettings low = tune->settings, high = low;
    if (!shs_settings_set(&low, row->name, words[1], error) ||
        !shs_settings_set(&high, row->name, words[2], error))
        return false;
    ShsTuned *tuned = &tune->tuned[tune->count++];
    *tuned = (ShsTuned){row, shs_parameter_get(row, &low), shs_parameter_get(row, &high)};
    return tuned->low < tuned->high ||
           shs_fail(error, SHS_ERROR_USAGE, "vary", "the range of %s must rise", row->name);
}

static void add_target(GArray *targets, const ShsTune *tune, int group, int index, ShsDatum datum)
{
    if (tune->weights[group] > 0)
        g_array_append_vals(targets, &(Target){group, index, datum}, 1);
}

static ShsDatum datum_of(ShsEstimate measured)
{
    return (ShsDatum){.y = measured.value, .down = measured.error, .up = measured.error};
}

static GArray *list_targets(const ShsTune *tune)
{
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(Target));
    for (int group = 0; group < SHS_OBSERVABLE_COUNT; group++) {
        const ShsTable *table = shs_tables_find(tune->tables, group);
        for (guint bin = 0; table && bin < table->points->len; bin++)
            add_target(targets, tune, group, (int)bin, shs_table_point(table, bin));
    }
    if (!shs_lep_suits(&tune->settings) || tune->settings.quark != SHS_QUARK_ANY)
        return targets;
    for (int n = 0; n < SHS_YIELDS; n++)
        add_target(targets, tune, SHS_GROUP_YIELDS, n,
                   datum_of((ShsEstimate){shs_yields[n].at_z, YIELD_ERROR * shs_yields[n].at_z}));
    if (tune->settings.masses) {
        add_target(targets, tune, SHS_GROUP_EXCESS, 0, datum_of(SHS_MEASURED_EXCESS));
        add_target(targets, tune, SHS_GROUP_B_X, 0, datum_of(SHS_MEASURED_B_X));
    }
    return targets;
}

static ShsEstimate predict(const ShsResult *result, const Target *target)
{
    if (target->group < SHS_GROUP_YIELDS)
        return shs_result_bin(result, target->group, target->index);
    if (target->group == SHS_GROUP_YIELDS)
        return shs_census_yield(&result->census, target->index);
    return shs_heavy_figure(result->heavy,
                            target->group == SHS_GROUP_EXCESS ? SHS_CHARGED_EXCESS : SHS_HADRON_X);
}

static double value_at(const ShsTuned *tuned, double coordinate)
{
    return tuned->low + (tuned->high - tuned->low) * (1 + coordinate) / 2;
}

typedef struct {
    ShsTune *tune;
    GArray *targets;
    gsl_matrix *points, *outputs;
    double *variances; /* of each target's prediction: the mean over the anchors */
    int threads, anchor;
    bool (*goes_on)(void *data, int64_t delivered);
    void *data;
} Scan;

static bool scan_goes_on(void *data, int64_t delivered)
{
    const Scan *scan = data;
    return !scan->goes_on ||
           scan->goes_on(scan->data, scan->anchor * scan->tune->events + delivered);
}

static bool check_tables(const ShsTune *tune, const ShsResult *result, GError **error)
{
    for (int group = 0; group < SHS_OBSERVABLE_COUNT; group++) {
        const ShsTable *table = shs_tables_find(tune->tables, group);
        if (!table || tune->weights[group] == 0)
            continue;
        g_auto(ShsComparison) comparison = shs_comparison(result, table);
        if (comparison.bins == 0)
            return shs_fail(error, SHS_ERROR_USAGE, "data", "'%s' gives %s", table->name,
                            comparison.notice);
    }
    return true;
}

static bool settings_at(const Scan *scan, int anchor, ShsSettings *settings, GError **error)
{
    const ShsTune *tune = scan->tune;
    *settings = tune->settings;
    for (int n = 0; n < tune->count; n++)
        shs_parameter_put(
            tune->tuned[n].row, settings,
            value_at(&tune->tuned[n], gsl_matrix_get(scan->points, (size_t)anchor, (size_t)n)));
    shs_settings_simplify(settings);
    return shs_settings_resolve(settings, error);
}

/* Each anchor has events of its own, so that their noise is independent. */
static bool run_anchor(Scan *scan, GError **error)
{
    const ShsTune *tune = scan->tune;
    ShsSettings settings;
    settings_at(scan, scan->anchor, &settings, NULL);
    g_autoptr(ShsResult) result = shs_result_new(&settings, tune->tables, false);
    result->has_histograms_only = true;
    ShsFeed feed = {
        settings, {scan->anchor * tune->events, tune->events, 1}, .threads = scan->threads};
    ShsRunReport report;
    if (!shs_result_fill(result, &feed, scan_goes_on, scan, &report, error))
        return false;
    if (report.was_stopped)
        return shs_fail(error, SHS_ERROR_IO, NULL, "interrupted; nothing was written");
    for (guint n = 0; n < scan->targets->len; n++) {
        const Target *target = &g_array_index(scan->targets, Target, n);
        ShsEstimate predicted = predict(result, target);
        if (!isfinite(predicted.value + predicted.error))
            return shs_fail(error, SHS_ERROR_USAGE, "events", "so few give no value of %s",
                            shs_tune_group_name(target->group));
        gsl_matrix_set(scan->outputs, (size_t)scan->anchor, n, predicted.value);
        scan->variances[n] += predicted.error * predicted.error / tune->anchors;
    }
    return check_tables(tune, result, error);
}

static double roughness(const Scan *scan, const ShsQuadratics *quadratics)
{
    const ShsTune *tune = scan->tune;
    double sum = 0;
    int count = 0;
    for (size_t n = 0; n < scan->targets->len; n++) {
        count += scan->variances[n] > 0;
        for (size_t anchor = 0; scan->variances[n] > 0 && anchor < (size_t)tune->anchors; anchor++)
            sum +=
                pow(shs_quadratics_value(quadratics, n, gsl_matrix_ptr(scan->points, anchor, 0)) -
                        gsl_matrix_get(scan->outputs, anchor, n),
                    2) /
                scan->variances[n];
    }
    return sum / count / (tune->anchors - shs_tune_terms(tune));
}

/* A target's error is the measurement's and that of one anchor's events. */
static void fit(const Scan *scan)
{
    ShsTune *tune = scan->tune;
    guint count = scan->targets->len;
    g_autofree double *values = g_new0(double, count), *scales = g_new0(double, count);
    for (guint n = 0; n < count; n++) {
        const Target *target = &g_array_index(scan->targets, Target, n);
        double variance = pow((target->datum.up + target->datum.down) / 2, 2) + scan->variances[n];
        values[n] = target->datum.y;
        scales[n] = variance > 0 ? sqrt(variance / tune->weights[target->group]) : INFINITY;
    }
    double point[SHS_MOST_TUNED] = {0}, errors[SHS_MOST_TUNED];
    ShsQuadratics quadratics = shs_quadratics_through(scan->points, scan->outputs);
    shs_quadratics_fit(&quadratics, values, scales, point, errors);
    for (int n = 0; n < tune->count; n++) {
        ShsTuned *tuned = &tune->tuned[n];
        ShsText rounded;
        g_ascii_formatd(rounded.text, sizeof rounded.text, DIGITS, value_at(tuned, point[n]));
        tuned->best = CLAMP(g_ascii_strtod(rounded.text, NULL), tuned->low, tuned->high);
        tuned->error = errors[n] * (tuned->high - tuned->low) / 2;
        tuned->is_at_edge = fabs(point[n]) > EDGE;
    }
    for (guint n = 0; n < count; n++) {
        int group = g_array_index(scan->targets, Target, n).group;
        tune->chi2[group] +=
            pow((shs_quadratics_value(&quadratics, n, point) - values[n]) / scales[n], 2) /
            tune->weights[group];
        tune->bins[group] += isfinite(scales[n]);
    }
    tune->roughness = roughness(scan, &quadratics);
    shs_quadratics_clear(&quadratics);
}

bool shs_tune_run(ShsTune *tune, int threads, bool (*goes_on)(void *data, int64_t delivered),
                  void *data, GError **error)
{
    g_autoptr(GArray) targets = list_targets(tune);
    if ((int)targets->len <= tune->count)
        return shs_fail(error, SHS_ERROR_USAGE, "data",
                        "%u measured numbers cannot fix %d settings", targets->len, tune->count);
    if (tune->anchors <= shs_tune_terms(tune))
        return shs_fail(error, SHS_ERROR_USAGE, "anchors",
                        "a quadratic in %d settings needs more than %d", tune->count,
                        shs_tune_terms(tune));
    g_autoptr(gsl_matrix) points = gsl_matrix_alloc((size_t)tune->anchors, (size_t)tune->count);
    g_autoptr(gsl_matrix) outputs = gsl_matrix_alloc((size_t)tune->anchors, targets->len);
    g_autoptr(gsl_qrng) sequence = gsl_qrng_alloc(gsl_qrng_sobol, (unsigned)tune->count);
    for (size_t n = 0; n < points->size1; n++)
        gsl_qrng_get(sequence, gsl_matrix_ptr(points, n, 0));
    gsl_matrix_scale(points, 2);
    gsl_matrix_add_constant(points, -1);

    g_autofree double *variances = g_new0(double, targets->len);
    Scan scan = {tune, targets, points, outputs, variances, threads, 0, goes_on, data};
    for (int anchor = 0; anchor < tune->anchors; anchor++)
        if (!settings_at(&scan, anchor, &(ShsSettings){0}, error))
            return false;
    for (; scan.anchor < tune->anchors; scan.anchor++)
        if (!run_anchor(&scan, error))
            return false;
    fit(&scan);
    return true;
}

ShsSettings shs_tune_settings(const ShsTune *tune)
{
    ShsSettings settings = tune->settings;
    for (int n = 0; n < tune->count; n++)
        shs_parameter_put(tune->tuned[n].row, &settings, tune->tuned[n].best);
    shs_settings_simplify(&settings);
    return settings;
}
