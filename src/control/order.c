#include "control/order.h"

#include "io/results/result_json.h"
#include "io/tables/table_json.h"

/* The controls' settings come last, but before a fourth pin. A single configuration gets a rival.
 */
static ShsPlace with_configurations_pinned(const ShsPlace *place, const ShsSettings *settings)
{
    ShsPlace pinned = *place;
    pinned.pin_count = MIN(place->pin_count, SHS_MAX_CONFIGURATIONS - 1);
    shs_place_pin(&pinned, settings);
    if (place->pin_count == SHS_MAX_CONFIGURATIONS && pinned.pin_count < SHS_MAX_CONFIGURATIONS)
        shs_place_pin(&pinned, &place->pins[SHS_MAX_CONFIGURATIONS - 1]);
    if (pinned.pin_count == 1) {
        ShsSettings rival = shs_ensemble_rival(&pinned.pins[0]);
        shs_place_pin(&pinned, &rival);
    }
    return pinned;
}

void shs_place_pin_configurations(ShsPlace *place, const ShsSettings *settings)
{
    *place = with_configurations_pinned(place, settings);
}

static void add_options(json_object *order, const ShsViewOptions *options, const char *const *names)
{
    for (; *names; names++)
        shs_json_add_string(
            order, *names,
            shs_parameter_format(shs_parameters_find(&shs_view_table, *names), options).text);
}

/* A test of accuracy chooses its own couplings and cutoffs. */
static char *shower_to_test(const ShsSettings *settings)
{
    GString *query = g_string_new(NULL);
    for (const char *const *name =
             (const char *const[]){"shower", "recoil", "sectors", "process", "seed", NULL};
         *name; name++)
        shs_parameter_add_to_query(shs_parameters_find(&shs_settings_table, *name), settings,
                                   query);
    return g_string_free(query, FALSE);
}

char *shs_place_order(const ShsPlace *place, const ShsSettings *settings)
{
    g_autoptr(json_object) order = json_object_new_object();
    json_object *list = shs_json_add_array(order, "configurations");
    if (place->screen->subject == SHS_SUBJECT_ENSEMBLE) {
        ShsPlace pinned = with_configurations_pinned(place, settings);
        for (int n = 0; n < pinned.pin_count; n++) {
            g_autofree char *query = shs_settings_to_query(&pinned.pins[n]);
            shs_json_add_string(list, NULL, query);
        }
        add_options(order, &place->options,
                    (const char *const[]){"events", "band", "charged", NULL});
    } else if (place->screen->subject == SHS_SUBJECT_ACCURACY && place->starts) {
        g_autofree char *query = shower_to_test(settings);
        shs_json_add_string(list, NULL, query);
        add_options(order, &place->options,
                    (const char *const[]){
                        "ingredient", "let-run",
                        place->options.question.ingredient == SHS_MENDS_SPIN ? NULL : "check",
                        NULL});
    } else {
        return NULL;
    }
    return g_strdup(shs_json_text(order));
}

/* An object of settings, or a query. */
static bool read_configuration(json_object *given, ShsSettings *settings, GError **error)
{
    *settings = shs_settings_default();
    bool is_read = json_object_is_type(given, json_type_string)
                       ? shs_settings_read_query(settings, json_object_get_string(given), error) &&
                             shs_settings_resolve(settings, error)
                       : shs_json_get_settings(given, settings, error);
    return is_read && shs_settings_refuse_edits(settings, "a job showers ordinary events", error);
}

bool shs_check_keys(json_object *order, const char *const *keys, GError **error)
{
    g_autofree char *names = g_strjoinv(", ", (char **)keys);
    json_object_iter entry;
    json_object_object_foreachC (order, entry)
        if (!g_strv_contains(keys, entry.key) || !entry.val)
            return shs_fail(error, SHS_ERROR_USAGE, entry.key, "unknown or null; this takes %s",
                            names);
    return true;
}

/* Leaves the option alone if the order lacks it. */
static bool read_option(json_object *order, const ShsParameters *table, const char *key,
                        const char *name, ShsViewOptions *options, GError **error)
{
    json_object *value = json_object_object_get(order, key);
    return !value || shs_parameter_parse(shs_parameters_find(table, name), options,
                                         json_object_get_string(value), error);
}

static json_object *configurations_of(json_object *order, size_t most, GError **error)
{
    json_object *list = shs_json_member(order, "configurations", json_type_array);
    if (list && json_object_array_length(list) >= 1 && json_object_array_length(list) <= most)
        return list;
    shs_fail(error, SHS_ERROR_USAGE, "configurations", "give an array of one%s",
             most > 1 ? " to four" : "");
    return NULL;
}

static ShsAccuracyJob *read_accuracy_job(json_object *order, ShsViewOptions *options,
                                         GError **error)
{
    ShsSettings settings;
    json_object *list = configurations_of(order, 1, error);
    options->events = 0;
    if (!list ||
        !SHS_CHECK_KEYS(order, error, "check", "ingredient", "let-run", "configurations",
                        "events") ||
        !read_option(order, &shs_view_table, "ingredient", "ingredient", options, error) ||
        !read_option(order, &shs_view_table, "let-run", "let-run", options, error) ||
        !read_option(order, &shs_view_table, "check", "check", options, error) ||
        !read_option(order, &shs_view_table, "events", "events", options, error) ||
        !read_configuration(json_object_array_get_idx(list, 0), &settings, error))
        return NULL;
    return shs_accuracy_job_new(&settings, &options->question, options->events);
}

static ShsEnsemble *read_ensemble(json_object *order, const GPtrArray *given,
                                  ShsViewOptions *options, GError **error)
{
    json_object *list = configurations_of(order, SHS_MAX_CONFIGURATIONS, error);
    if (!list ||
        !SHS_CHECK_KEYS(order, error, "configurations", "events", "data", "band", "charged"))
        return NULL;
    json_object *data = json_object_object_get(order, "data");
    g_autoptr(GPtrArray) tables = shs_tables_new();
    if (!read_option(order, &shs_view_table, "events", "events", options, error) ||
        !read_option(order, &shs_view_table, "band", "band", options, error) ||
        !read_option(order, &shs_view_table, "charged", "charged", options, error) ||
        (data && !shs_tables_from_json(data, tables, error)))
        return NULL;
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(options->events, data ? tables : given);
    ensemble->taking = options->taking;
    for (size_t n = 0; n < json_object_array_length(list); n++) {
        ShsSettings settings;
        if (!read_configuration(json_object_array_get_idx(list, n), &settings, error))
            return NULL;
        shs_ensemble_add(ensemble, &settings);
    }
    shs_ensemble_add_rival(ensemble);
    return g_steal_pointer(&ensemble);
}

void *shs_order_read(json_object *order, const GPtrArray *tables, const ShsTask **task,
                     GError **error)
{
    ShsViewOptions options = shs_view_options_default();
    bool is_accuracy = json_object_object_get_ex(order, "check", NULL) ||
                       json_object_object_get_ex(order, "ingredient", NULL);
    *task = is_accuracy ? &shs_accuracy_job_task : &shs_ensemble_task;
    return is_accuracy ? (void *)read_accuracy_job(order, &options, error)
                       : (void *)read_ensemble(order, tables, &options, error);
}

int shs_order_threads(const ShsTask *task)
{
    return task == &shs_ensemble_task ? shs_job_spare_threads() : (int)g_get_num_processors();
}
