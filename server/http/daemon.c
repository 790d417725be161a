#include "server/http/daemon.h"

#include "server/http/address.h"
#include "server/http/upload_budget.h"

#include <fcntl.h>
#include <microhttpd.h>
#include <string.h>

enum { HEAD_BYTES = 32 << 10 };   /* for the request line and the headers */
enum { STACK_BYTES = 256 << 10 }; /* of a connection's thread, which leaves the work to a queue */

#define SECURITY_POLICY "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'"

struct ShsHttp {
    struct MHD_Daemon *daemon;
    ShsNetwork *network;
    const ShsServices *services;
    ShsUploadBudget uploads;
};

typedef struct {
    GString *body; /* NULL unless it is a POST */
    ShsUploadClaim claim;
} Upload;

static const char *header(struct MHD_Connection *connection, const char *name)
{
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

static int socket_of(struct MHD_Connection *connection)
{
    return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
}

static void note(const ShsHttp *http, struct MHD_Connection *connection, ShsConnectionState state)
{
    shs_connections_note(http->network->connections, socket_of(connection), state);
}

static bool takes_gzip(struct MHD_Connection *connection)
{
    const char *accepted = header(connection, "Accept-Encoding");
    return accepted && g_regex_match_simple("(^|[ ,])gzip *(,|$)", accepted, 0, 0);
}

static const char *allowed_methods(unsigned methods)
{
    if (methods & SHS_POST)
        return methods & SHS_GET ? "GET, HEAD, POST" : "POST";
    return methods & SHS_DELETE ? "GET, HEAD, DELETE" : "GET, HEAD";
}

static enum MHD_Result send_reply(struct MHD_Connection *connection, ShsReply reply)
{
    gsize size;
    const void *data = g_bytes_get_data(reply.body, &size);
    struct MHD_Response *response =
        MHD_create_response_from_buffer(size, (void *)data, MHD_RESPMEM_MUST_COPY);
    g_bytes_unref(reply.body);
    MHD_add_response_header(response, "Content-Type", reply.media_type);
    MHD_add_response_header(response, "Cache-Control", "no-cache");
    MHD_add_response_header(response, "X-Content-Type-Options", "nosniff");
    if (g_str_has_prefix(reply.media_type, "text/html"))
        MHD_add_response_header(response, "Content-Security-Policy", SECURITY_POLICY);
    if (reply.is_gzipped)
        MHD_add_response_header(response, "Content-Encoding", "gzip");
    if (reply.is_download)
        MHD_add_response_header(response, "Content-Disposition",
                                "attachment; filename=showerscope.html");
    if (reply.status == SHS_HTTP_METHOD_NOT_ALLOWED)
        MHD_add_response_header(response, "Allow", allowed_methods(reply.allowed));
    enum MHD_Result result = MHD_queue_response(connection, reply.status, response);
    MHD_destroy_response(response);
    return result;
}

/* Refuses an upload before it is sent, where it can: a status of 0 lets it through. */
static ShsReply admit_upload(ShsHttp *http, struct MHD_Connection *connection, Upload *upload)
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
    if (size > SHS_LARGEST_UPLOAD)
        return shs_reply_refusal(SHS_HTTP_TOO_LARGE, SHS_TOO_LARGE_UPLOAD);
    upload->claim.size = size;
    upload->claim.sender =
        shs_classroom_admits(http->services->classroom, header(connection, "Authorization"))
            ? SHS_SENDER_PRESENTER
        : upload->claim.guest ? SHS_SENDER_GUEST
                              : SHS_SENDER_HOST;
    if (!shs_upload_budget_reserve(&http->uploads, &upload->claim))
        return shs_reply_refusal(SHS_HTTP_TOO_MANY, "too many uploads at once; try again shortly");
    upload->body = g_string_new(NULL);
    return (ShsReply){0};
}

static ShsReply admit(ShsHttp *http, struct MHD_Connection *connection, const char *method,
                      Upload *upload)
{
    if (!shs_network_is_named(http->network, header(connection, "Host")))
        return shs_reply_refusal(SHS_HTTP_FORBIDDEN,
                                 "the Host header does not name this server; use %s",
                                 http->network->url);
    if (g_str_equal(method, "POST"))
        return admit_upload(http, connection, upload);
    if (!shs_method_named(method))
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
    ShsHttp *http = data;
    Upload *upload = *state;
    if (!upload) {
        note(http, connection, SHS_CONNECTION_UPLOADING);
        *state = upload = g_new0(Upload, 1);
        upload->claim.guest = shs_address_of_guest(
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr);
        ShsReply refusal = admit(http, connection, method, upload);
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
    note(http, connection, SHS_CONNECTION_SERVED);
    ShsRequest request = {
        .method = shs_method_named(method),
        .path = path,
        .query = query,
        .body = upload->body,
        .authorization = header(connection, "Authorization"),
        .guest = upload->claim.guest,
        /* On loopback it costs more than it saves. */
        .takes_gzip = upload->claim.guest && takes_gzip(connection),
    };
    ShsReply reply = shs_routes_answer(&request, http->services);
    note(http, connection, SHS_CONNECTION_READING);
    return send_reply(connection, reply);
}

static void finish(void *data, struct MHD_Connection *connection, void **state,
                   enum MHD_RequestTerminationCode reason G_GNUC_UNUSED)
{
    ShsHttp *http = data;
    Upload *upload = g_steal_pointer(state);
    note(http, connection, SHS_CONNECTION_IDLE);
    if (!upload)
        return;
    shs_upload_budget_release(&http->uploads, &upload->claim);
    g_free(upload->claim.guest);
    if (upload->body)
        g_string_free(upload->body, TRUE);
    g_free(upload);
}

static void *on_first_line(void *http, const char *target G_GNUC_UNUSED,
                           struct MHD_Connection *connection)
{
    note(http, connection, SHS_CONNECTION_ASKING);
    return NULL;
}

static void on_connection(void *data, struct MHD_Connection *connection,
                          void **context G_GNUC_UNUSED, enum MHD_ConnectionNotificationCode what)
{
    if (what == MHD_CONNECTION_NOTIFY_CLOSED)
        shs_connections_forget(((ShsHttp *)data)->network->connections, socket_of(connection));
}

static void add_connection(void *data, int socket, const struct sockaddr *address, socklen_t size)
{
    ShsHttp *http = data;
    fcntl(socket, F_SETFD, FD_CLOEXEC);
    if (MHD_add_connection(http->daemon, socket, address, size) != MHD_YES) /* it has closed it */
        shs_connections_forget(http->network->connections, socket);
}

static void free_http(ShsHttp *http)
{
    g_mutex_clear(&http->uploads.lock);
    g_free(http);
}

ShsHttp *shs_http_start(ShsNetwork *network, const ShsServices *services, GError **error)
{
    ShsHttp *http = g_new(ShsHttp, 1);
    *http = (ShsHttp){.network = network, .services = services};
    g_mutex_init(&http->uploads.lock);
    /* connections.c keeps the count. This leaves room for those that it has just closed. */
    struct MHD_OptionItem options[] = {
        {MHD_OPTION_CONNECTION_LIMIT, 2 * SHS_MOST_CONNECTIONS, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, HEAD_BYTES, NULL},
        {MHD_OPTION_THREAD_STACK_SIZE, STACK_BYTES, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    http->daemon = MHD_start_daemon(
        MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION | MHD_USE_NO_LISTEN_SOCKET |
            MHD_USE_ITC,
        0, NULL, NULL, answer, http, MHD_OPTION_ARRAY, options, MHD_OPTION_URI_LOG_CALLBACK,
        on_first_line, http, MHD_OPTION_NOTIFY_COMPLETED, finish, http,
        MHD_OPTION_NOTIFY_CONNECTION, on_connection, http, MHD_OPTION_END);
    if (!http->daemon) {
        free_http(http);
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot start the server's threads");
        return NULL;
    }
    shs_connections_start(network->connections, add_connection, http);
    return http;
}

void shs_http_stop(ShsHttp *http)
{
    shs_connections_stop(http->network->connections);
    MHD_stop_daemon(http->daemon);
    free_http(http);
}
