#include "io/results/result_json.h"

#include "analysis/comparison.h"
#include "io/json_cursor.h"
#include "io/results/census_json.h"
#include "io/results/heavy_json.h"
#include "io/results/jet_rates_json.h"
#include "io/results/sharding_json.h"

#define FORMAT "showerscope-analysis"
enum { VERSION = 1 };

/* Each is an array with an element for each bin. The last four are a ShsBin. */
enum { LOW, HIGH, VALUE, ERROR, SUM, SQUARES, COUNT, EXAMPLE, COLUMNS };

static const char *const histogram_keys[COLUMNS] = {"low", "high",    "y",     "error",
                                                    "sum", "squares", "count", "example"};
static const char *const lund_keys[COLUMNS] = {"eta", "log_q_over_kt", "y",     "error",
                                               "sum", "squares",       "count", "example"};

static void add_row(json_object *object, const char *const *keys, double first, double second,
                    ShsEstimate estimate, const ShsBin *bin)
{
    const double values[COLUMNS] = {
        first,    second,       estimate.value,     estimate.error,
        bin->sum, bin->squares, (double)bin->count, (double)bin->example};
    for (int n = 0; n < COLUMNS; n++)
        shs_json_add_number(json_object_object_get(object, keys[n]), NULL,
                            isfinite(values[n]) ? values[n] : 0);
}

static json_object *add_columns(json_object *object, const char *const *keys)
{
    for (int n = 0; n < COLUMNS; n++)
        shs_json_add_array(object, keys[n]);
    return object;
}

static void add_histograms(json_object *object, const ShsResult *result, const GPtrArray *tables)
{
    json_object *histograms = shs_json_add_object(object, "histograms");
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsHistogram *histogram = &result->histograms[n];
        const ShsTable *table = shs_tables_find(tables, n);
        if (histogram->is_absent)
            continue;
        json_object *entry = add_columns(
            shs_json_add_object(histograms, shs_observables[n].choice.name), histogram_keys);
        shs_json_add_boolean(entry, "charged", histogram->is_charged);
        if (n == SHS_XB)
            shs_json_add_number(entry, "sum_of_entries", histogram->entries);
        for (int bin = 0; bin < histogram->count; bin++)
            add_row(entry, histogram_keys, histogram->low[bin], histogram->high[bin],
                    shs_result_bin(result, n, bin), &histogram->bins[bin]);
        if (!table)
            continue;
        json_object *data = shs_json_add_object(entry, "data");
        shs_json_add_string(data, "name", table->name);
        shs_json_add_string(data, "credit", table->credit);
        g_auto(ShsComparison) comparison = shs_comparison(result, table);
        shs_json_add_number(data, "chi2", comparison.chi2);
        shs_json_add_string(data, "notice", comparison.notice);
    }
    json_object *lund = add_columns(shs_json_add_object(object, "lund"), lund_keys);
    shs_json_add_number(lund, "cell", SHS_LUND_CELL);
    for (int n = 0; n < SHS_LUND_CELLS * SHS_LUND_CELLS; n++) {
        int row = n / SHS_LUND_CELLS, column = n % SHS_LUND_CELLS;
        if (result->lund[row][column].count > 0)
            add_row(lund, lund_keys, column * SHS_LUND_CELL, row * SHS_LUND_CELL,
                    shs_result_lund(result, row, column), &result->lund[row][column]);
    }
}

json_object *shs_result_to_json(const ShsResult *result, const GPtrArray *tables)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "format", FORMAT);
    shs_json_add_whole(object, "version", VERSION);
    shs_json_add(object, "settings",
                 result->is_showered
                     ? shs_json_settings(&result->settings, !shs_result_is_generated(result))
                     : NULL);
    shs_json_add_boolean(object, "charged", result->is_charged);
    shs_json_add_whole(object, "events", result->events);
    shs_json_add_whole(object, "hadron_level_events", result->hadronic_events);
    shs_json_add_number(object, "sum_of_weights", result->weight);
    if (!shs_result_is_generated(result))
        shs_json_add_number(object, "sum_of_masses", result->masses);
    shs_json_add_sharding(object, result->sharding);
    json_object *parts = shs_json_add_array(object, "parts");
    for (guint n = 0; n < result->parts->len; n++) {
        const ShsPart *part = &g_array_index(result->parts, ShsPart, n);
        json_object *entry = shs_json_add_object(parts, NULL);
        shs_json_add_string(entry, "source", part->source.text);
        shs_json_add_whole(entry, "first", part->range.first);
        shs_json_add_whole(entry, "count", part->range.count);
        shs_json_add_whole(entry, "stride", part->range.stride);
        if (part->skipped > 0)
            shs_json_add_whole(entry, "skipped", part->skipped);
    }
    json_object *means = shs_json_add_object(object, "means"),
                *sums = shs_json_add_object(object, "sums");
    for (int n = 0; n < SHS_MEAN_COUNT; n++) {
        shs_json_add_numbers(
            means, shs_mean_names[n],
            (double[]){shs_means_value(&result->means, n), shs_means_error(&result->means, n)}, 2);
        shs_json_add_numbers(sums, shs_mean_names[n], result->means.sums[n], SHS_SUM_COUNT);
    }
    add_histograms(object, result, tables);
    shs_json_add_jet_rates(object, &result->jet_rates);
    shs_json_add_band(object, result);
    shs_json_add_census(object, &result->census);
    shs_json_add_heavy(object, result->heavy);
    return object;
}

/* Reading. */

/* Column c of row r is at c · rows + r. NULL if they are not arrays of numbers of one length. */
static double *read_columns(json_object *object, const char *const *keys, size_t most, size_t *rows)
{
    json_object *first = shs_json_member(object, keys[0], json_type_array);
    *rows = first ? json_object_array_length(first) : 0;
    g_autofree double *values = g_new0(double, COLUMNS *MIN(*rows, most) + 1);
    for (int n = 0; n < COLUMNS; n++)
        if (*rows > most || !shs_json_get_numbers(json_object_object_get(object, keys[n]),
                                                  values + n * *rows, *rows))
            return NULL;
    for (size_t n = COUNT * *rows; n < COLUMNS * *rows; n++)
        if (values[n] < 0 || values[n] > SHS_MAX_WHOLE)
            return NULL;
    return g_steal_pointer(&values);
}

static ShsBin bin_of(const double *values, size_t rows, size_t row)
{
    return (ShsBin){values[SUM * rows + row], values[SQUARES * rows + row],
                    (int64_t)values[COUNT * rows + row], (int64_t)values[EXAMPLE * rows + row]};
}

static bool read_histogram(json_object *object, const char *name, ShsHistogram *histogram,
                           GError **error)
{
    size_t rows;
    g_autofree double *values = read_columns(object, histogram_keys, SHS_MAX_POINTS, &rows);
    if (!values || rows == 0)
        return shs_json_wrong(error, name, "a histogram, with arrays of one length");
    shs_histogram_resize(histogram, (int)rows);
    histogram->is_charged = json_object_get_boolean(json_object_object_get(object, "charged"));
    for (size_t row = 0; row < rows; row++) {
        histogram->low[row] = values[LOW * rows + row];
        histogram->high[row] = values[HIGH * rows + row];
        histogram->bins[row] = bin_of(values, rows, row);
        if (!(histogram->high[row] > histogram->low[row]))
            return shs_json_wrong(error, name, "a histogram whose bins have a width");
    }
    return true;
}

static bool read_lund(json_object *object, ShsResult *result, GError **error)
{
    size_t rows;
    g_autofree double *values =
        read_columns(object, lund_keys, SHS_LUND_CELLS * SHS_LUND_CELLS, &rows);
    for (size_t n = 0; values && n < rows; n++) {
        double column = values[n] / SHS_LUND_CELL, row = values[rows + n] / SHS_LUND_CELL;
        if (fmin(row, column) < 0 || fmax(row, column) >= SHS_LUND_CELLS)
            return shs_json_wrong(error, "lund", "within the plane");
        result->lund[(int)row][(int)column] = bin_of(values, rows, n);
    }
    return values || shs_json_wrong(error, "lund", "arrays of one length");
}

static bool read_parts(json_object *object, ShsResult *result, GError **error)
{
    json_object *parts = shs_json_get_array(object, "parts", error);
    double events = 0;
    for (size_t n = 0; parts && n < json_object_array_length(parts); n++) {
        json_object *entry = json_object_array_get_idx(parts, n);
        ShsPart part = {0};
        g_strlcpy(part.source.text, shs_json_get_text(entry, "source", ""),
                  sizeof part.source.text);
        if (!shs_json_get_count(entry, "first", &part.range.first, error) ||
            !shs_json_get_count(entry, "count", &part.range.count, error) ||
            !shs_json_get_count(entry, "stride", &part.range.stride, error) ||
            (json_object_object_get(entry, "skipped") &&
             !shs_json_get_count(entry, "skipped", &part.skipped, error)))
            return false;
        if (part.range.stride < 1 ||
            (double)part.range.stride * (double)part.range.count > 2 * SHS_MAX_WHOLE)
            return shs_json_wrong(error, "stride", "1 or more, and within the event numbers");
        events += (double)part.range.count - (double)part.skipped;
        g_array_append_val(result->parts, part);
    }
    return parts && (events == (double)result->events ||
                     shs_json_wrong(error, "parts", "ranges that add up to \"events\""));
}

static bool read_result(json_object *object, ShsResult *result, GError **error)
{
    json_object *settings = json_object_object_get(object, "settings");
    result->is_showered = settings != NULL;
    result->is_charged = json_object_get_boolean(json_object_object_get(object, "charged"));
    result->masses = shs_json_get_number(json_object_object_get(object, "sum_of_masses"));
    if (!shs_json_check_format(object, FORMAT, VERSION, "a result of 'analyse --format json'",
                               error) ||
        (settings && !shs_json_get_settings(settings, &result->settings, error)) ||
        !shs_json_get_count(object, "events", &result->events, error) ||
        !shs_json_get_count(object, "hadron_level_events", &result->hadronic_events, error) ||
        !shs_json_get_real(object, "sum_of_weights", &result->weight, error) ||
        !shs_json_get_sharding(object, &result->sharding, error) ||
        !shs_json_get_jet_rates(object, &result->jet_rates, error) ||
        !shs_json_get_census(object, &result->census, error) ||
        !shs_json_get_heavy(object, result, error) || !read_parts(object, result, error))
        return false;
    for (int n = 0; n < SHS_MEAN_COUNT; n++)
        if (!shs_json_get_numbers(
                json_object_object_get(json_object_object_get(object, "sums"), shs_mean_names[n]),
                result->means.sums[n], SHS_SUM_COUNT))
            return shs_json_wrong(error, "sums", "five numbers for each mean");
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const char *name = shs_observables[n].choice.name;
        json_object *entry =
            json_object_object_get(json_object_object_get(object, "histograms"), name);
        ShsHistogram *histogram = &result->histograms[n];
        histogram->is_absent = n == SHS_XB && !entry;
        if (histogram->is_absent)
            histogram->is_charged = result->is_charged;
        else if (!read_histogram(entry, name, histogram, error) ||
                 (n == SHS_XB &&
                  !shs_json_get_real(entry, "sum_of_entries", &histogram->entries, error)))
            return false;
    }
    return shs_json_get_band(object, result, error) &&
           read_lund(json_object_object_get(object, "lund"), result, error);
}

ShsResult *shs_result_read(ShsStream *stream, GError **error)
{
    const char *start = shs_stream_peek(stream, error);
    if (start && start[0] != '{')
        shs_stream_fail(stream, error, "not a result of 'analyse --format json'");
    g_autoptr(json_object) object = start && start[0] == '{' ? shs_json_read(stream, error) : NULL;
    if (!object)
        return NULL;
    g_autoptr(ShsResult) result = shs_result_new(NULL, NULL, false);
    g_autoptr(GError) cause = NULL;
    if (read_result(object, result, &cause))
        return g_steal_pointer(&result);
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s: %s", shs_stream_name(stream), cause->message);
    return NULL;
}
