/* The handlers for jobs, and for the measured data that they are given. */
#include "io/json_cursor.h"
#include "io/result_json.h"
#include "io/table_read.h"
#include "server/routes.h"

/* An object of settings, or a query. */
static bool read_configuration(json_object *given, ShsSettings *settings, GError **error)
{
    *settings = shs_settings_default();
    if (json_object_is_type(given, json_type_string))
        return shs_settings_read_query(settings, json_object_get_string(given), error) &&
               shs_settings_resolve(settings, error);
    return shs_json_get_settings(given, settings, error);
}

static bool check_order(json_object *order, json_object *list, GError **error)
{
    static const char *const keys[] = {"configurations", "events", "data", NULL};
    if (!list || json_object_array_length(list) < 1 ||
        json_object_array_length(list) > SHS_MAX_CONFIGURATIONS)
        return shs_fail(error, SHS_ERROR_USAGE, "configurations", "give an array of one to four");
    json_object_iter entry;
    json_object_object_foreachC (order, entry)
        if (!g_strv_contains(keys, entry.key) || !entry.val)
            return shs_fail(error, SHS_ERROR_USAGE, entry.key,
                            "unknown or null; a job takes configurations, events and data");
    return true;
}

static ShsEnsemble *read_order(json_object *order, ShsViewOptions *options, GError **error)
{
    json_object *list = shs_json_member(order, "configurations", json_type_array);
    if (!check_order(order, list, error))
        return NULL;
    json_object *events = json_object_object_get(order, "events"),
                *data = json_object_object_get(order, "data");
    g_autoptr(GPtrArray) tables = shs_tables_new();
    if ((events && !shs_parameter_parse(shs_parameters_find(&shs_view_table, "events"), options,
                                        json_object_get_string(events), error)) ||
        (data && !shs_tables_from_json(data, tables, error)))
        return NULL;
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(options->events, tables);
    for (size_t n = 0; n < json_object_array_length(list); n++) {
        ShsSettings settings;
        if (!read_configuration(json_object_array_get_idx(list, n), &settings, error))
            return NULL;
        shs_ensemble_add(ensemble, &settings);
    }
    shs_ensemble_add_rival(ensemble);
    return g_steal_pointer(&ensemble);
}

bool shs_route_start_job(ShsCall *call, ShsReply *reply, GError **error)
{
    const GString *body = call->request->body;
    g_autoptr(ShsStream) stream = shs_stream_from_memory("the job", body->str, body->len);
    g_autoptr(json_object) order = shs_json_read(stream, error);
    ShsEnsemble *ensemble = order ? read_order(order, &call->options, error) : NULL;
    if (!ensemble)
        return false;
    int64_t id = shs_jobs_start(call->jobs, ensemble, error);
    if (!id) {
        reply->status = SHS_HTTP_TOO_MANY;
        return false;
    }
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "job", id);
    *reply = shs_reply_json(object);
    return true;
}

void shs_job_describe(json_object *object, const ShsEnsemble *ensemble)
{
    static const char *const states[] = {"running", "done", "stopped", "failed"};
    shs_json_add_string(object, "state", states[ensemble->state]);
    shs_json_add_string(object, "failure", ensemble->failure);
    shs_json_add_number(object, "progress", shs_ensemble_progress(ensemble));
    json_object *list = shs_json_add_array(object, "configurations");
    for (int n = 0; n < ensemble->count; n++) {
        g_autofree char *query = shs_settings_to_query(&ensemble->results[n]->settings);
        shs_json_add_string(list, NULL, query);
    }
}

bool shs_route_job(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsEnsemble) ensemble =
        shs_parameter_parse(shs_job_table.rows, &call->options, call->tail, error)
            ? shs_jobs_look(call->jobs, call->options.job, call->request->method == SHS_DELETE,
                            error)
            : NULL;
    if (!ensemble) {
        reply->status = SHS_HTTP_NOT_FOUND;
        return false;
    }
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "job", call->options.job);
    shs_job_describe(object, ensemble);
    json_object *results = shs_json_add_array(object, "results");
    for (int n = 0; n < ensemble->count; n++)
        shs_json_add(results, NULL, shs_result_to_json(ensemble->results[n], ensemble->tables));
    *reply = shs_reply_json(object);
    return true;
}

bool shs_route_data(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *name = g_utf8_make_valid(call->tail, -1);
    g_autoptr(ShsStream) stream =
        shs_stream_from_memory(name, call->request->body->str, call->request->body->len);
    g_autoptr(GPtrArray) tables = shs_tables_new();
    if (!shs_tables_read(stream, tables, error))
        return false;
    json_object *object = json_object_new_object();
    shs_json_add(object, "tables", shs_tables_to_json(tables));
    *reply = shs_reply_json(object);
    return true;
}
