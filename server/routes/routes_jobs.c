/* The handlers for jobs, and for the measured data that they are given. */
#include "io/json_cursor.h"
#include "io/results/accuracy_json.h"
#include "io/results/result_json.h"
#include "io/tables/table_json.h"
#include "io/tables/table_read.h"
#include "server/routes/documents.h"
#include "server/routes/routes.h"
#include "views/ensemble/data_file.h"

bool shs_call_look_at_job(ShsCall *call, bool stop, GError **error)
{
    g_autoptr(ShsJob) shown = call->options.job == SHS_PRESENTER_JOB && !stop
                                  ? shs_classroom_job(call->services->classroom)
                                  : NULL;
    g_autoptr(ShsJob) job =
        shown ? shs_job_ref(shown) : shs_jobs_find(call->services->jobs, call->options.job, error);
    if (!job)
        return false;
    if (stop)
        shs_jobs_stop(call->services->jobs, call->options.job, call->request->guest);
    call->options.ensemble = shs_job_snapshot(job);
    call->options.accuracy_job = shs_job_copy_work(job, &shs_accuracy_job_task);
    return true;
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

/* The new job starts from a copy of the earlier one's work. */
static ShsAccuracyJob *read_sequel(json_object *order, ShsCall *call, GError **error)
{
    if (!SHS_CHECK_KEYS(order, error, "continue") ||
        !read_option(order, &shs_job_table, "continue", "job", &call->options, error) ||
        !shs_call_look_at_job(call, false, error))
        return NULL;
    ShsAccuracyJob *accuracy_job = (ShsAccuracyJob *)g_steal_pointer(&call->options.accuracy_job);
    if (accuracy_job)
        shs_accuracy_job_extend(accuracy_job);
    else
        shs_fail(error, SHS_ERROR_USAGE, "continue", "only a test of accuracy can be continued");
    return accuracy_job;
}

static ShsEnsemble *read_ensemble(json_object *order, ShsViewOptions *options, GError **error)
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
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(options->events, tables);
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

bool shs_route_start_job(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsStream) stream = shs_call_body(call, "the job");
    g_autoptr(json_object) order = shs_json_read(stream, error);
    if (!order)
        return false;
    bool is_sequel = json_object_object_get_ex(order, "continue", NULL);
    bool is_accuracy = is_sequel || json_object_object_get_ex(order, "check", NULL) ||
                       json_object_object_get_ex(order, "ingredient", NULL);
    void *work = is_sequel     ? read_sequel(order, call, error)
                 : is_accuracy ? read_accuracy_job(order, &call->options, error)
                               : (void *)read_ensemble(order, &call->options, error);
    if (!work)
        return false;
    int64_t id =
        shs_jobs_start(call->services->jobs, (ShsClaim){call->request->guest, shs_json_text(order)},
                       is_accuracy ? &shs_accuracy_job_task : &shs_ensemble_task, work,
                       is_accuracy ? (int)g_get_num_processors() : shs_job_spare_threads(), error);
    if (!id) {
        reply->status = SHS_HTTP_TOO_MANY;
        return false;
    }
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "job", id);
    *reply = shs_reply_json(object);
    return true;
}

bool shs_route_job(ShsCall *call, ShsReply *reply, GError **error)
{
    if (!shs_parameter_parse(shs_job_table.rows, &call->options, call->tail, error) ||
        !shs_call_look_at_job(call, call->request->method == SHS_DELETE, error)) {
        reply->status = SHS_HTTP_NOT_FOUND;
        return false;
    }
    const ShsEnsemble *ensemble = call->options.ensemble;
    const ShsAccuracyJob *accuracy_job = call->options.accuracy_job;
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "job", call->options.job);
    shs_document_add_job(object, &call->options);
    json_object *results = shs_json_add_array(object, "results");
    for (int n = 0; ensemble && n < ensemble->count; n++)
        shs_json_add(results, NULL, shs_result_to_json(ensemble->results[n], ensemble->tables));
    for (int n = 0; accuracy_job && n < accuracy_job->count; n++)
        shs_json_add(results, NULL, shs_accuracy_to_json(accuracy_job->entries[n]));
    *reply = shs_reply_json(object);
    return true;
}

bool shs_route_numbers(ShsCall *call, ShsReply *reply, GError **error)
{
    if (!call->options.accuracy_job)
        return shs_fail(error, SHS_ERROR_USAGE, "job", "give the id of a test of accuracy");
    GString *text = g_string_new(NULL);
    shs_accuracy_job_write_csv(call->options.accuracy_job, text);
    *reply = (ShsReply){SHS_HTTP_OK, "text/csv; charset=utf-8", g_string_free_to_bytes(text)};
    return true;
}

bool shs_route_data(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autofree char *name = g_utf8_make_valid(call->tail, -1);
    g_autoptr(ShsStream) stream = shs_call_body(call, name);
    g_autoptr(GPtrArray) tables = shs_tables_new();
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    if (!shs_tables_read(stream, tables, notices, error))
        return false;
    json_object *object = json_object_new_object();
    shs_json_add(object, "tables", shs_tables_to_json(tables));
    g_autofree char *words = shs_words_data_file(tables, 0, notices);
    shs_json_add_string(object, "notice", words);
    *reply = shs_reply_json(object);
    return true;
}
