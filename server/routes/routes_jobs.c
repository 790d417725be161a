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

/* The new job starts from a copy of the earlier one's work. */
static ShsAccuracyJob *read_sequel(json_object *order, ShsCall *call, GError **error)
{
    if (!SHS_CHECK_KEYS(order, error, "continue") ||
        !shs_parameter_parse(shs_job_table.rows, &call->options,
                             json_object_get_string(json_object_object_get(order, "continue")),
                             error) ||
        !shs_call_look_at_job(call, false, error))
        return NULL;
    ShsAccuracyJob *accuracy_job = (ShsAccuracyJob *)g_steal_pointer(&call->options.accuracy_job);
    if (accuracy_job)
        shs_accuracy_job_extend(accuracy_job);
    else
        shs_fail(error, SHS_ERROR_USAGE, "continue", "only a test of accuracy can be continued");
    return accuracy_job;
}

bool shs_route_start_job(ShsCall *call, ShsReply *reply, GError **error)
{
    g_autoptr(ShsStream) stream = shs_call_body(call, "the job");
    g_autoptr(json_object) order = shs_json_read(stream, error);
    if (!order)
        return false;
    const ShsTask *task = &shs_accuracy_job_task;
    void *work = json_object_object_get_ex(order, "continue", NULL)
                     ? read_sequel(order, call, error)
                     : shs_order_read(order, NULL, &task, error);
    if (!work)
        return false;
    int64_t id =
        shs_jobs_start(call->services->jobs, (ShsClaim){call->request->guest, shs_json_text(order)},
                       task, work, shs_order_threads(task), error);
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
