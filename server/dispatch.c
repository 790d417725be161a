/* From a request to its route's handler. */
#include "io/event_open.h"
#include "server/routes.h"

#include <string.h>

/* The path's tail if it is this route's, and else NULL. */
static const char *match(const ShsRoute *route, const char *path)
{
    size_t fixed = strcspn(route->path, "{");
    if (strncmp(path, route->path, fixed) != 0)
        return NULL;
    return (route->path[fixed] == '{') == (path[fixed] != '\0') ? path + fixed : NULL;
}

static bool refuse_unknown(const ShsRoute *route, const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (const ShsParameters *const *table = route->tables; *table; table++)
        for (int n = 0; n < (*table)->count; n++)
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", (*table)->rows[n].name);
    return shs_fail(error, SHS_ERROR_USAGE, name, "unknown parameter; this route takes %s",
                    names->len ? names->str : "none");
}

static bool read_parameter(const ShsRoute *route, const char *name, const char *text, ShsCall *call,
                           GError **error)
{
    call->has_step |= g_str_equal(name, "step");
    for (const ShsParameters *const *table = route->tables; *table; table++) {
        const ShsParameter *parameter = shs_parameters_find(*table, name);
        if (parameter && *table == &shs_settings_table)
            return shs_settings_set(&call->settings, name, text, error);
        if (parameter)
            return shs_parameter_parse(parameter, &call->options, text, error);
    }
    return refuse_unknown(route, name, error);
}

static bool read_event(ShsCall *call, GError **error)
{
    const GString *body = call->request->body;
    if (!shs_settings_resolve(&call->settings, error))
        return false;
    g_autoptr(ShsStream) stream =
        body ? shs_stream_from_memory("file", body->str, body->len) : NULL;
    call->whole = stream ? shs_event_open(stream, &call->settings, &call->is_saved, error)
                         : shs_history_record(&call->settings, error);
    if (!call->whole || (body && !shs_event_check_given(&call->settings, call->is_saved, error)))
        return false;
    call->history = shs_options_strand(&call->options, call->whole, error);
    return call->history != NULL;
}

static bool read_call(const ShsRoute *route, ShsCall *call, GError **error)
{
    const GPtrArray *query = call->request->query;
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < query->len; n += 2) {
        char *name = query->pdata[n], *text = query->pdata[n + 1];
        if (!g_hash_table_add(seen, name))
            return shs_fail(error, SHS_ERROR_USAGE, name, "given twice; give it once");
        if (!read_parameter(route, name, text, call, error))
            return false;
    }
    if (call->options.job && !shs_jobs_look(call->jobs, &call->options, false, error))
        return false;
    return !shs_route_takes_event(route) || read_event(call, error);
}

static ShsReply call_route(const ShsRoute *route, const ShsRequest *request, const char *tail,
                           ShsJobs *jobs)
{
    ShsCall call = {tail, request, jobs, shs_settings_default(),
                    .options = shs_view_options_default()};
    ShsReply reply = {0};
    g_autoptr(GError) error = NULL;
    if (!read_call(route, &call, &error) || !route->handle(&call, &reply, &error))
        reply = shs_reply_error(reply.status ? reply.status : SHS_HTTP_BAD_REQUEST, error);
    shs_ensemble_free((ShsEnsemble *)call.options.ensemble);
    shs_contest_free((ShsContest *)call.options.contest);
    shs_history_free(call.history);
    shs_history_free(call.whole);
    return reply;
}

ShsReply shs_routes_answer(const ShsRequest *request, ShsJobs *jobs)
{
    const ShsRoute *route = NULL;
    const char *tail = NULL;
    if (g_str_has_prefix(request->path, SHS_API))
        for (route = shs_routes; route->path; route++)
            if ((tail = match(route, request->path + strlen(SHS_API))))
                break;
    unsigned allowed = tail ? shs_route_methods(route) : SHS_GET;
    if (request->method & allowed)
        return tail ? call_route(route, request, tail, jobs) : shs_page_file(request->path);
    ShsReply refusal =
        shs_reply_refusal(SHS_HTTP_METHOD_NOT_ALLOWED, "this method is not allowed here; use %s",
                          allowed & SHS_GET ? "GET" : "POST");
    refusal.allowed = allowed;
    return refusal;
}
