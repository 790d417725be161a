/* The server's routes in a browser's worker. Beside them it has two of its own, by which
 * assets/web/site.js shares a job out among other workers. */
#include "server/routes/routes.h"
#include "server/routes/site.h"
#include "wasm/host.h"
#include "wasm/pieces.h"

#include <unistd.h>

#define NEXT_PIECE "/next-piece/" /* and a job's id; the body is a filled piece, or empty */
#define FILL_PIECE "/fill-piece"

GBytes *shs_site_file(const char *name)
{
    size_t size = shs_host_cargo(name, NULL);
    if (size == 0)
        return NULL;
    void *data = g_malloc(size);
    shs_host_cargo(name, data);
    return g_bytes_new_take(data, size);
}

/* Some versions of Emscripten have one that aborts. */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int getentropy(void *buffer, size_t length)
{
    shs_host_entropy(buffer, length);
    return 0;
}

static bool refuse_class(ShsReply *reply, GError **error)
{
    reply->status = SHS_HTTP_NOT_FOUND;
    return shs_fail(error, SHS_ERROR_USAGE, NULL,
                    "a class needs the server, which 'showerscope serve' starts");
}

bool shs_route_follow(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    return refuse_class(reply, error);
}

bool shs_route_lead(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    return refuse_class(reply, error);
}

bool shs_route_share(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    return refuse_class(reply, error);
}

bool shs_route_poll(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    return refuse_class(reply, error);
}

bool shs_route_vote(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    return refuse_class(reply, error);
}

bool shs_route_lep(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error)
{
    reply->status = SHS_HTTP_NOT_FOUND;
    return shs_fail(error, SHS_ERROR_USAGE, NULL,
                    "the site downloads nothing; open a file of data");
}

/* A NUL becomes U+FFFD, so it cannot hide the rest of the text. */
static char *unescape(const char *text, size_t length)
{
    g_autoptr(GBytes) bytes = g_uri_unescape_bytes(text, (gssize)length, NULL, NULL);
    if (!bytes || length == 0)
        return g_strndup(text, length);
    return g_utf8_make_valid(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

static GPtrArray *read_query(const char *text)
{
    GPtrArray *query = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) pairs = g_strsplit(text, "&", -1);
    for (char **pair = pairs; *pair; pair++) {
        size_t name = strcspn(g_strdelimit(*pair, "+", ' '), "=");
        const char *value = *pair + name + ((*pair)[name] == '=');
        if (!**pair)
            continue;
        g_ptr_array_add(query, unescape(*pair, name));
        g_ptr_array_add(query, unescape(value, strlen(value)));
    }
    return query;
}

static ShsReply next_piece(const ShsServices *services, const char *id, const GString *filled)
{
    g_autoptr(ShsJob) job = shs_jobs_find(services->jobs, g_ascii_strtoll(id, NULL, 10), NULL);
    if (job && filled->len > 0)
        shs_job_take_back(job, filled->str);
    json_object *piece = job ? shs_job_hand_out(job) : NULL;
    return piece ? shs_reply_json(piece)
                 : shs_reply_refusal(SHS_HTTP_NOT_FOUND, "no piece is left");
}

static ShsReply answer(const ShsServices *services, const ShsRequest *request)
{
    if (request->body && g_str_has_prefix(request->path, NEXT_PIECE))
        return next_piece(services, request->path + strlen(NEXT_PIECE), request->body);
    if (request->body && g_str_equal(request->path, FILL_PIECE))
        return shs_reply_json(shs_piece_fill(request->body->str));
    if (request->body && request->body->len > SHS_LARGEST_UPLOAD)
        return shs_reply_refusal(SHS_HTTP_TOO_LARGE, SHS_TOO_LARGE_UPLOAD);
    return shs_routes_answer(request, services);
}

/* worker.js calls these two. */
ShsServices *shs_engine_new(void);
void shs_engine_answer(const ShsServices *services, const char *method, const char *path,
                       const char *query, const char *body, size_t size);

ShsServices *shs_engine_new(void)
{
    g_setenv("CHARSET", "UTF-8", TRUE); /* see iconv.c */
    ShsServices services = {.jobs = shs_jobs_new(SHS_JOB_LIFE),
                            .classroom = shs_classroom_new(0),
                            .cache = shs_cache_new(),
                            .memo = shs_memo_new()};
    return g_memdup2(&services, sizeof services);
}

void shs_engine_answer(const ShsServices *services, const char *method, const char *path,
                       const char *query, const char *body, size_t size)
{
    ShsMethod kind = shs_method_named(method);
    g_autofree char *plain_path = unescape(path, strlen(path));
    g_autoptr(GPtrArray) pairs = read_query(query);
    g_autoptr(GString) posted = kind == SHS_POST ? g_string_new_len(body, (gssize)size) : NULL;
    ShsReply reply = answer(services, &(ShsRequest){kind, plain_path, pairs, posted});
    shs_host_reply((int)reply.status, reply.media_type, g_bytes_get_data(reply.body, NULL),
                   g_bytes_get_size(reply.body));
    g_bytes_unref(reply.body);
}
