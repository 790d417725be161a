#include "io/json_cursor.h"
#include "io/results/accuracy_json.h"
#include "io/results/sharding_json.h"

#define FORMAT "showerscope-study"
#define DEEPEST_LOG_WEIGHT (-700.0)
#define ROUNDING 1e-4

bool shs_json_is_study(json_object *object)
{
    return g_str_equal(shs_json_get_text(object, "format", ""), FORMAT);
}

/* 0 if it fails. */
static unsigned read_tests(json_object *object, json_object *options, GError **error)
{
    const char *study = shs_json_get_text(object, "study", "");
    if (g_str_equal(study, "dpsi"))
        return 1U << SHS_NLL_DPSI;
    if (g_str_equal(study, "planes"))
        return 1U << SHS_NLL_SPIN;
    if (g_str_equal(study, "nll"))
        return shs_plan_tests_named(shs_json_get_text(options, "observable", ""), error);
    return shs_json_wrong(error, "study", "dpsi, nll or planes");
}

static bool read_row(json_object *options, const ShsParameter *row, void *into, GError **error)
{
    json_object *value = options ? json_object_object_get(options, row->name) : NULL;
    return (value || shs_json_wrong(error, row->name, "among the options")) &&
           shs_parameter_parse(row, into, json_object_get_string(value), error);
}

static bool read_couplings(json_object *options, ShsPlan *plan, GError **error)
{
    json_object *list = shs_json_get_array(options, "alphas", error);
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t n = 0; list && n < json_object_array_length(list); n++)
        g_string_append_printf(
            text, "%s%s", n ? "," : "",
            shs_text_exact(shs_json_get_number(json_object_array_get_idx(list, n))).text);
    return list && shs_plan_set_couplings(plan, text->str, error);
}

static bool read_plan(json_object *object, ShsPlan *plan, GError **error)
{
    json_object *options = shs_json_member(object, "options", json_type_object);
    ShsSettings settings = shs_settings_default();
    if (!shs_json_check_format(object, FORMAT, 1, "a study", error))
        return false;
    unsigned tests = read_tests(object, options, error);
    if (!tests)
        return false;
    for (const char *const *name = shs_plan_setting_names; *name; name++)
        if (!read_row(options, shs_parameters_find(&shs_settings_table, *name), &settings, error))
            return false;
    *plan = shs_plan(&settings, tests);
    for (int n = 0; n < shs_strip_table.count; n++)
        if (!read_row(options, &shs_strip_table.rows[n], plan, error))
            return false;
    plan->population = 0;
    for (const ShsParameter *row = shs_physics_table.rows;
         row < shs_physics_table.rows + shs_physics_table.count; row++)
        if (json_object_object_get(options, row->name) && !read_row(options, row, plan, error))
            return false;
    return read_couplings(options, plan, error) && shs_plan_check(plan, error);
}

static bool read_parts(json_object *object, ShsAccuracy *accuracy, GError **error)
{
    int64_t events;
    json_object *parts = shs_json_get_array(object, "parts", error);
    if (!parts || !shs_json_get_count(object, "events", &events, error))
        return false;
    for (size_t n = 0; n < json_object_array_length(parts) && accuracy->events <= events; n++) {
        ShsRange range = {.stride = 1};
        if (!shs_json_get_count(json_object_array_get_idx(parts, n), "first", &range.first,
                                error) ||
            !shs_json_get_count(json_object_array_get_idx(parts, n), "count", &range.count, error))
            return false;
        shs_accuracy_add_range(accuracy, range);
    }
    return accuracy->events == events ||
           shs_json_wrong(error, "parts", "ranges that add up to \"events\"");
}

static bool read_cell(json_object *entry, const ShsAccuracy *accuracy, ShsCell *cell,
                      GError **error)
{
    int64_t events = accuracy->events;
    ShsCell read;
    if (!shs_json_get_real(entry, "alphas", &read.alphas, error) ||
        !shs_json_get_real(entry, "lambda", &read.lambda, error) ||
        !shs_json_get_real(entry, "b", &read.b, error) ||
        (events > 0 && !shs_json_get_real(entry, "log_weight", &cell->log_weight, error)))
        return false;
    if (read.alphas != cell->alphas || read.lambda != cell->lambda || read.b != cell->b)
        return shs_json_wrong(error, "cells", "those of the options, in order");
    if (cell->log_weight > 0 || cell->log_weight < DEEPEST_LOG_WEIGHT)
        return shs_json_wrong(error, "log_weight", "the logarithm of a probability");
    bool is_valid = shs_json_get_numbers(shs_json_member(entry, "sums", json_type_array),
                                         cell->sums, SHS_CELL_SUMS) &&
                    shs_json_get_numbers(shs_json_member(entry, "squares", json_type_array),
                                         cell->squares, SHS_CELL_SUMS);
    /* An event's weight is 1 or more, and a population's a rounded probability. */
    bool has_population = shs_plan_has_population(&accuracy->plan, cell->b);
    double entries = (double)shs_accuracy_entries(accuracy, cell) *
                     (has_population                                ? 1 + ROUNDING
                      : shs_plan_has(&accuracy->plan, SHS_NLL_SPIN) ? 2
                                                                    : 1);
    for (int n = 0; is_valid && n < SHS_CELL_SUMS; n++) {
        double sum = cell->sums[n], squares = cell->squares[n];
        is_valid = sum >= 0 && squares >= 0 && squares <= SHS_MAX_WHOLE &&
                   sum * sum <= squares * entries &&
                   (has_population ? squares <= sum * (1 + ROUNDING) : squares >= sum);
    }
    return is_valid ||
           shs_json_wrong(error, "sums", "nine sums of weights, with their \"squares\"");
}

static ShsAccuracy *from_json(json_object *object, GError **error)
{
    ShsPlan plan;
    if (!read_plan(object, &plan, error))
        return NULL;
    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_new(&plan);
    json_object *cells = shs_json_get_array(object, "cells", error);
    if (!cells || !read_parts(object, accuracy, error) ||
        !shs_json_get_sharding(object, &accuracy->sharding, error))
        return NULL;
    if (json_object_array_length(cells) != accuracy->cells->len) {
        shs_json_wrong(error, "cells", "those of the options, in order");
        return NULL;
    }
    for (guint n = 0; n < accuracy->cells->len; n++)
        if (!read_cell(json_object_array_get_idx(cells, n), accuracy,
                       shs_accuracy_cell(accuracy, n), error))
            return NULL;
    return g_steal_pointer(&accuracy);
}

ShsAccuracy *shs_accuracy_read(ShsStream *stream, GError **error)
{
    g_autoptr(json_object) object = shs_json_read(stream, error);
    g_autoptr(GError) cause = NULL;
    ShsAccuracy *accuracy = object ? from_json(object, &cause) : NULL;
    if (cause)
        shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s: %s", shs_stream_name(stream), cause->message);
    return accuracy;
}
