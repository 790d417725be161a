/* From a request to its route's handler, by way of the cache and a work queue. */
#include "io/events/event_open.h"
#include "server/routes/page.h"
#include "server/routes/routes.h"

#include <string.h>

/* Of the logarithm of the multiplicity: 3.4 at the Z pole, and 4.5 at 1 TeV. */
#define LIGHT_GROWTH 4.7
enum { GROWTH_POINTS = 16 };

#define GUESTS_WAIT (20 * G_TIME_SPAN_SECOND)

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

static bool read_parameter(ShsCall *call, const char *name, const char *text, GError **error)
{
    call->has_step |= g_str_equal(name, "step");
    for (const ShsParameters *const *table = call->route->tables; *table; table++) {
        const ShsParameter *parameter = shs_parameters_find(*table, name);
        if (parameter && *table == &shs_settings_table)
            return shs_settings_set(&call->settings, name, text, error);
        if (parameter)
            return shs_parameter_parse(parameter,
                                       *table == &shs_follow_table ? (void *)call : &call->options,
                                       text, error);
    }
    return refuse_unknown(call->route, name, error);
}

static bool read_query(ShsCall *call, GError **error)
{
    const GPtrArray *query = call->request->query;
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < query->len; n += 2) {
        char *name = query->pdata[n], *text = query->pdata[n + 1];
        if (!g_hash_table_add(seen, name))
            return shs_fail(error, SHS_ERROR_USAGE, name, "given twice; give it once");
        if (!read_parameter(call, name, text, error))
            return false;
    }
    return shs_settings_resolve(&call->settings, error);
}

static bool read_event(ShsCall *call, GError **error)
{
    const GString *body = call->request->body;
    g_autoptr(ShsStream) stream = body ? shs_call_body(call, "file") : NULL;
    call->whole = stream ? shs_event_open(stream, &call->settings, &call->is_saved, error)
                         : shs_history_record(&call->settings, error);
    if (!call->whole || (body && !shs_event_check_given(&call->settings, call->is_saved, error)))
        return false;
    call->history = shs_options_singlet(&call->options, call->whole, error);
    return call->history != NULL;
}

static void handle(void *data)
{
    ShsCall *call = data;
    ShsReply *reply = &call->reply;
    g_autoptr(GError) error = NULL;
    if ((call->options.job && !shs_call_look_at_job(call, false, &error)) ||
        (shs_route_takes_event(call->route) && !read_event(call, &error)) ||
        !call->route->handle(call, reply, &error))
        *reply = shs_reply_error(reply->status ? reply->status : SHS_HTTP_BAD_REQUEST, error);
    if (call->request->takes_gzip)
        shs_reply_compress(reply);
    shs_ensemble_free((ShsEnsemble *)call->options.ensemble);
    shs_accuracy_job_free((ShsAccuracyJob *)call->options.accuracy_job);
    shs_history_free(call->history);
    shs_history_free(call->whole);
}

/* The multiplicity grows about as exp ∫ √(2 C_A αs/π) d ln k_t. */
static bool has_large_events(const ShsSettings *settings)
{
    ShsModel model = shs_model(settings);
    double pitch = log(settings->energy / settings->cutoff) / GROWTH_POINTS, growth = 0;
    for (int n = 0; n < GROWTH_POINTS; n++) {
        double scale = settings->cutoff * exp((n + 0.5) * pitch);
        growth += pitch * sqrt(2 * SHS_CA / SHS_PI *
                               shs_model_coupling(&model, SHS_EMISSION, scale * scale));
    }
    return growth > LIGHT_GROWTH;
}

/* A set may make an event much larger than its first settings would. */
static bool is_large_with_edits(const ShsSettings *settings)
{
    g_autoptr(ShsEdits) edits = shs_edits_read(settings, NULL);
    bool is_large = has_large_events(settings);
    for (guint n = 0; edits && !is_large && n < edits->list->len; n++)
        is_large =
            shs_edits_at(edits, n)->settings && has_large_events(shs_edits_at(edits, n)->settings);
    return is_large;
}

static bool is_heavy(const ShsCall *call)
{
    ShsSettings foreseen;
    if (call->route->reads_own_query)
        return call->request->body || shs_control_call_is_slow(call, &foreseen) ||
               is_large_with_edits(&foreseen);
    if (call->route->cost == SHS_COST_HEAVY_IF_POSTED)
        return call->request->body != NULL;
    if (call->route->cost == SHS_COST_HEAVY || !shs_route_takes_event(call->route))
        return call->route->cost == SHS_COST_HEAVY;
    ShsPicture picture;
    return call->request->body || is_large_with_edits(&call->settings) ||
           (shs_picture_find(call->tail, &picture, NULL) &&
            shs_picture_subject(picture) == SHS_SUBJECT_MATCHING);
}

static ShsReply work_out(void *data)
{
    ShsCall *call = data;
    if (call->route->cost == SHS_COST_NONE || !call->services->light)
        handle(call);
    else if (!shs_work_queue_run(is_heavy(call) ? call->services->heavy : call->services->light,
                                 (ShsWork){handle, call, call->request->guest != NULL,
                                           call->arrival + GUESTS_WAIT}))
        return shs_reply_refusal(SHS_HTTP_TOO_MANY,
                                 "the server has too much of this kind to do; try again shortly");
    return call->reply;
}

static ShsReply call_route(const ShsRoute *route, const ShsRequest *request, const char *tail,
                           const ShsServices *services)
{
    ShsCall call = {route,
                    tail,
                    request,
                    services,
                    shs_settings_default(),
                    .options = shs_view_options_default(),
                    .arrival = g_get_monotonic_time()};
    call.options.memo = services->memo;
    g_autoptr(GError) error = NULL;
    if (!route->reads_own_query && !read_query(&call, &error))
        return shs_reply_error(SHS_HTTP_BAD_REQUEST, error);
    bool is_constant = route->reads_own_query ? shs_control_call_is_worth_keeping(&call)
                                              : route->is_constant && !call.options.job;
    if (!is_constant || request->method != SHS_GET)
        return work_out(&call);
    g_autoptr(GString) key = g_string_new(request->takes_gzip ? "gzip " : "");
    g_string_append_uri_escaped(key, request->path, "/", FALSE);
    for (guint n = 0; n < request->query->len; n++)
        g_string_append_uri_escaped(g_string_append_c(key, ' '), request->query->pdata[n], NULL,
                                    FALSE);
    return shs_cache_get(services->cache, key->str, work_out, &call);
}

ShsReply shs_routes_answer(const ShsRequest *request, const ShsServices *services)
{
    const ShsRoute *route = NULL;
    const char *tail = NULL;
    if (g_str_has_prefix(request->path, SHS_API))
        for (route = shs_routes; route->path; route++)
            if ((tail = match(route, request->path + strlen(SHS_API))))
                break;
    unsigned allowed = tail ? shs_route_methods(route) : SHS_GET;
    if (request->method & allowed)
        return tail ? call_route(route, request, tail, services) : shs_page_file(request->path);
    ShsReply refusal =
        shs_reply_refusal(SHS_HTTP_METHOD_NOT_ALLOWED, "this method is not allowed here; use %s",
                          allowed & SHS_GET ? "GET" : "POST");
    refusal.allowed = allowed;
    return refusal;
}
