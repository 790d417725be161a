#include "server/http/address.h"
#include "server/http/server_private.h"

#include <unistd.h>

/* The work queues that docs/http.md states. */
enum { FEWEST_LIGHT = 4, MOST_LIGHT = 16, HEAVY_THREADS = 2, HEAVY_QUEUE = 32 };

ShsServer *shs_server_start(const char *host, int port, GError **error)
{
    g_autofree char *url = NULL;
    int listener =
        port == SHS_SERVER_USUAL_PORT ? shs_address_listen(host, SHS_SERVER_PORT, &url, NULL) : -1;
    if (listener < 0)
        listener = shs_address_listen(host, MAX(port, 0), &url, error);
    if (listener < 0)
        return NULL;

    g_autoptr(ShsServer) server = g_new0(ShsServer, 1);
    server->host = g_strdup(host);
    server->url = g_steal_pointer(&url);
    g_mutex_init(&server->lock);
    int light = CLAMP((int)g_get_num_processors(), FEWEST_LIGHT, MOST_LIGHT);
    server->services = (ShsServices){server,
                                     shs_jobs_new(SHS_JOB_LIFE),
                                     shs_classroom_new(),
                                     shs_cache_new(),
                                     shs_work_queue_new(light, SHS_MOST_CONNECTIONS, false),
                                     shs_work_queue_new(HEAVY_THREADS, HEAVY_QUEUE, true)};
    server->daemon = shs_http_start(server);
    if (!server->daemon) {
        close(listener);
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot start the server's threads");
        return NULL;
    }
    server->connections = shs_connections_new(listener, shs_http_admit, server);
    shs_connections_start(server->connections);
    return g_steal_pointer(&server);
}

const char *shs_server_url(const ShsServer *server)
{
    return server->url;
}

ShsClassroom *shs_server_classroom(ShsServer *server)
{
    return server->services.classroom;
}

bool shs_server_is_named(ShsServer *server, const char *header)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&server->lock);
    return shs_address_is_ours(header, server->shared_host ? server->shared_host : server->host) ||
           shs_address_is_ours(header, server->host);
}

static int port_of(const ShsServer *server)
{
    int port;
    g_uri_split_network(server->url, G_URI_FLAGS_NONE, NULL, NULL, &port, NULL);
    return port;
}

/* Whether it was started for this computer alone. */
static bool is_private(const ShsServer *server)
{
    return g_regex_match_simple("^http://(127\\.|\\[::1\\])", server->url, 0, 0);
}

bool shs_server_share(ShsServer *server, bool is_shared, GError **error)
{
    if (is_shared)
        atomic_store(&server->has_class, true);
    if (!is_private(server))
        return is_shared ||
               shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "this server was started on the network, with --host; stop it to end that");
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&server->lock);
    if (is_shared == (server->shared_host != NULL))
        return true;
    g_clear_pointer(&server->shared_host, g_free);
    g_clear_pointer(&server->shared_url, g_free);
    g_autofree char *host = is_shared ? shs_address_on_network() : NULL;
    if (is_shared && !host)
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "this computer is on no network; join the room's, or open a hotspot");
    int listener =
        host ? shs_address_listen(host, port_of(server), &server->shared_url, error) : -1;
    shs_connections_set_side_door(server->connections, listener);
    server->shared_host = listener < 0 ? NULL : g_steal_pointer(&host);
    return !is_shared || listener >= 0;
}

char *shs_server_class_url(ShsServer *server)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&server->lock);
    if (is_private(server))
        return server->shared_url ? g_strconcat(server->shared_url, "?follow", NULL) : NULL;
    /* Phones seldom know a computer's name. */
    bool is_everywhere = g_str_equal(server->host, "0.0.0.0") || g_str_equal(server->host, "::");
    g_autofree char *host = is_everywhere ? shs_address_on_network() : NULL;
    return host ? g_strdup_printf("http://%s:%d/?follow", host, port_of(server))
                : g_strconcat(server->url, "?follow", NULL);
}

void shs_server_stop(ShsServer *server)
{
    if (!server)
        return;
    const ShsServices *services = &server->services;
    shs_classroom_close(services->classroom);
    shs_work_queue_close(services->light);
    shs_work_queue_close(services->heavy);
    if (server->daemon) {
        shs_connections_stop(server->connections);
        shs_http_stop(server->daemon);
        shs_connections_free(server->connections);
    }
    shs_work_queue_free(services->light);
    shs_work_queue_free(services->heavy);
    shs_cache_free(services->cache);
    shs_classroom_free(services->classroom);
    shs_jobs_free(services->jobs);
    g_mutex_clear(&server->lock);
    g_free(server->shared_host);
    g_free(server->shared_url);
    g_free(server->host);
    g_free(server->url);
    g_free(server);
}
