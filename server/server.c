#include "server/server.h"

#include "server/address.h"
#include "server/routes.h"

#include <microhttpd.h>
#include <stdatomic.h>
#include <string.h>

/* The limits that docs/http.md states. */
enum {
    MEBIBYTE = 1 << 20,
    MOST_CONNECTIONS = 512,
    IDLE_SECONDS = 30,
    HEAD_BYTES = 32 << 10, /* the request line and the headers */
    LARGEST_BODY = 16 * MEBIBYTE,
    ALL_BODIES = 64 * MEBIBYTE,
    FEWEST_THREADS = 4,
    MOST_THREADS = 16,
};

#define SECURITY_POLICY "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'"

struct ShsServer {
    struct MHD_Daemon *daemon;
    char *host, *url;
    ShsJobs *jobs;
    atomic_size_t body_bytes; /* promised by the uploads under way */
};

typedef struct {
    GString *body; /* NULL unless it is a POST */
    size_t reserved;
} Upload;

static const char *header(struct MHD_Connection *connection, const char *name)
{
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

static void release_bytes(void *bytes)
{
    g_bytes_unref(bytes);
}

static const char *allowed_methods(unsigned methods)
{
    if (methods & SHS_POST)
        return methods & SHS_GET ? "GET, HEAD, POST" : "POST";
    return methods & SHS_DELETE ? "GET, HEAD, DELETE" : "GET, HEAD";
}

/* 0 for one that no route has. */
static ShsMethod method_named(const char *name)
{
    if (g_str_equal(name, "GET") || g_str_equal(name, "HEAD"))
        return SHS_GET;
    return g_str_equal(name, "POST") ? SHS_POST : g_str_equal(name, "DELETE") ? SHS_DELETE : 0;
}

static enum MHD_Result send_reply(struct MHD_Connection *connection, ShsReply reply)
{
    gsize size;
    const void *data = g_bytes_get_data(reply.body, &size);
    struct MHD_Response *response = MHD_create_response_from_buffer_with_free_callback_cls(
        size, (void *)data, release_bytes, reply.body);
    MHD_add_response_header(response, "Content-Type", reply.media_type);
    MHD_add_response_header(response, "Cache-Control", "no-cache");
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    if (g_str_has_prefix(reply.media_type, "text/html"))
        MHD_add_response_header(response, "Content-Security-Policy", SECURITY_POLICY);
    if (reply.status == SHS_HTTP_METHOD_NOT_ALLOWED)
        MHD_add_response_header(response, "Allow", allowed_methods(reply.allowed));
    enum MHD_Result result = MHD_queue_response(connection, reply.status, response);
    MHD_destroy_response(response);
    return result;
}

/* Refuses an upload before it is sent, where it can: a status of 0 lets it through. */
static ShsReply admit_upload(ShsServer *server, struct MHD_Connection *connection, Upload *upload)
{
    const char *origin = header(connection, "Origin"),
               *length = header(connection, "Content-Length");
    const char *origin_host = origin ? strstr(origin, "://") : NULL;
    if (origin && (!origin_host || !g_str_equal(origin_host + 3, header(connection, "Host"))))
        return shs_reply_refusal(SHS_HTTP_FORBIDDEN,
                                 "a page from another origin may not post here");
    if (!length || header(connection, "Transfer-Encoding"))
        return shs_reply_refusal(SHS_HTTP_BAD_REQUEST, "a POST needs a Content-Length header");

    guint64 size = g_ascii_strtoull(length, NULL, 10);
    if (size > LARGEST_BODY)
        return shs_reply_refusal(
            SHS_HTTP_TOO_LARGE,
            "the file is over the server's limit of %d MiB; use the window or the command line",
            LARGEST_BODY / MEBIBYTE);
    upload->reserved = size;
    if (atomic_fetch_add(&server->body_bytes, size) + size > ALL_BODIES)
        return shs_reply_refusal(SHS_HTTP_TOO_MANY, "too many uploads at once; try again shortly");
    upload->body = g_string_new(NULL);
    return (ShsReply){0};
}

static ShsReply admit(ShsServer *server, struct MHD_Connection *connection, const char *method,
                      Upload *upload)
{
    if (!shs_address_is_ours(header(connection, "Host"), server->host))
        return shs_reply_refusal(SHS_HTTP_FORBIDDEN,
                                 "the Host header does not name this server; use %s", server->url);
    if (g_str_equal(method, "POST"))
        return admit_upload(server, connection, upload);
    if (!method_named(method))
        return shs_reply_refusal(SHS_HTTP_METHOD_NOT_ALLOWED,
                                 "this method is not allowed; use GET");
    return (ShsReply){0};
}

static enum MHD_Result collect(void *query, enum MHD_ValueKind kind G_GNUC_UNUSED, const char *key,
                               size_t key_size, const char *value, size_t value_size)
{
    /* A NUL becomes U+FFFD, so it cannot hide the rest of the text. */
    if (key_size > 0 || value) {
        g_ptr_array_add(query, g_utf8_make_valid(key, (gssize)key_size));
        g_ptr_array_add(query, g_utf8_make_valid(value ? value : "", (gssize)value_size));
    }
    return MHD_YES;
}

/* Called once for the headers, once for each piece of the body, and once more at the end. */
static enum MHD_Result answer(void *data, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version G_GNUC_UNUSED,
                              const char *piece, size_t *piece_size, void **state)
{
    Upload *upload = *state;
    if (!upload) {
        *state = upload = g_new0(Upload, 1);
        ShsReply refusal = admit(data, connection, method, upload);
        return refusal.status ? send_reply(connection, refusal) : MHD_YES;
    }
    if (*piece_size > 0) {
        if (upload->body)
            g_string_append_len(upload->body, piece, (gssize)*piece_size);
        *piece_size = 0;
        return MHD_YES;
    }
    g_autoptr(GPtrArray) query = g_ptr_array_new_with_free_func(g_free);
    MHD_get_connection_values_n(connection, MHD_GET_ARGUMENT_KIND, collect, query);
    return send_reply(connection, shs_routes_answer(&(ShsRequest){method_named(method), path, query,
                                                                  upload->body},
                                                    ((ShsServer *)data)->jobs));
}

static void finish(void *data, struct MHD_Connection *connection G_GNUC_UNUSED, void **state,
                   enum MHD_RequestTerminationCode reason G_GNUC_UNUSED)
{
    ShsServer *server = data;
    Upload *upload = g_steal_pointer(state);
    if (!upload)
        return;
    atomic_fetch_sub(&server->body_bytes, upload->reserved);
    if (upload->body)
        g_string_free(upload->body, TRUE);
    g_free(upload);
}

ShsServer *shs_server_start(const char *host, int port, GError **error)
{
    g_autoptr(ShsServer) server = g_new0(ShsServer, 1);
    server->host = g_strdup(host);
    server->jobs = shs_jobs_new();
    int listener = -1;
    if (port == SHS_SERVER_USUAL_PORT)
        listener = shs_address_listen(host, SHS_SERVER_PORT, &server->url, NULL);
    if (listener < 0)
        listener = shs_address_listen(host, MAX(port, 0), &server->url, error);
    if (listener < 0)
        return NULL;

    unsigned threads = CLAMP(g_get_num_processors(), FEWEST_THREADS, MOST_THREADS);
    struct MHD_OptionItem options[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener, NULL},
        {MHD_OPTION_THREAD_POOL_SIZE, threads, NULL},
        {MHD_OPTION_CONNECTION_LIMIT, MOST_CONNECTIONS, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, IDLE_SECONDS, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, HEAD_BYTES, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    server->daemon = MHD_start_daemon(MHD_USE_AUTO_INTERNAL_THREAD, 0, NULL, NULL, answer, server,
                                      MHD_OPTION_ARRAY, options, MHD_OPTION_NOTIFY_COMPLETED,
                                      finish, server, MHD_OPTION_END);
    if (!server->daemon) {
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot start the server's threads");
        return NULL;
    }
    return g_steal_pointer(&server);
}

const char *shs_server_url(const ShsServer *server)
{
    return server->url;
}

void shs_server_stop(ShsServer *server)
{
    if (!server)
        return;
    if (server->daemon)
        MHD_stop_daemon(server->daemon);
    shs_jobs_free(server->jobs);
    g_free(server->host);
    g_free(server->url);
    g_free(server);
}
