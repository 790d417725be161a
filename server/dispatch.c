/* From a request to its route's handler. */
#include "io/event_json.h"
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

static bool read_parameter(const ShsRoute *route, const char *name, const char *text,
                           ShsSettings *settings, ShsCall *call, GError **error)
{
    call->has_step |= g_str_equal(name, "step");
    for (const ShsParameters *const *table = route->tables; *table; table++) {
        const ShsParameter *parameter = shs_parameters_find(*table, name);
        if (parameter && *table == &shs_settings_table)
            return settings ? shs_settings_set(settings, name, text, error)
                            : shs_fail(error, SHS_ERROR_USAGE, name,
                                       "a posted event has its own settings; leave this out");
        if (parameter)
            return shs_parameter_parse(parameter, &call->options, text, error);
    }
    return refuse_unknown(route, name, error);
}

static bool read_call(const ShsRoute *route, const ShsRequest *request, ShsCall *call,
                      GError **error)
{
    ShsSettings settings = shs_settings_default();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < request->query->len; n += 2) {
        char *name = request->query->pdata[n], *text = request->query->pdata[n + 1];
        if (!g_hash_table_add(seen, name))
            return shs_fail(error, SHS_ERROR_USAGE, name, "given twice; give it once");
        if (!read_parameter(route, name, text, request->body ? NULL : &settings, call, error))
            return false;
    }
    if (!shs_route_takes_event(route))
        return true;
    if (request->body)
        call->history = shs_event_parse(request->body->str, request->body->len, "file", error);
    else if (shs_settings_resolve(&settings, error))
        call->history = shs_history_record(&settings, error);
    return call->history != NULL;
}

static ShsReply call_route(const ShsRoute *route, const ShsRequest *request, const char *tail)
{
    ShsCall call = {.tail = tail, .options = shs_view_options_default()};
    ShsReply reply = {0};
    g_autoptr(GError) error = NULL;
    if (!read_call(route, request, &call, &error) || !route->handle(&call, &reply, &error))
        reply = shs_reply_error(reply.status ? reply.status : SHS_HTTP_BAD_REQUEST, error);
    shs_history_free(call.history);
    return reply;
}

ShsReply shs_routes_answer(const ShsRequest *request)
{
    const ShsRoute *route = NULL;
    const char *tail = NULL;
    if (g_str_has_prefix(request->path, SHS_API))
        for (route = shs_routes; route->path; route++)
            if ((tail = match(route, request->path + strlen(SHS_API))))
                break;
    if (request->body && !(tail && shs_route_takes_event(route)))
        return shs_reply_refusal(SHS_HTTP_METHOD_NOT_ALLOWED,
                                 "nothing can be posted here; use GET");
    return tail ? call_route(route, request, tail) : shs_page_file(request->path);
}
