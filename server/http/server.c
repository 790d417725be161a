#include "server/http/server.h"

#include "server/http/address.h"
#include "server/http/daemon.h"

/* The limits that docs/http.md states. */
enum { FEWEST_LIGHT = 4, MOST_LIGHT = 16, HEAVY_THREADS = 2, HEAVY_QUEUE = 32 };
enum { MOST_FOLLOWERS = 1000 };

struct ShsServer {
    ShsNetwork network;
    ShsServices services;
    ShsHttp *http;
};

static bool share(void *network, bool is_shared, GError **error)
{
    return shs_network_share(network, is_shared, error);
}

static char *class_url(void *network)
{
    return shs_network_class_url(network);
}

static ShsServices new_services(ShsNetwork *network)
{
    int capacity = shs_connections_capacity(network->connections);
    int light = CLAMP((int)g_get_num_processors(), FEWEST_LIGHT, MOST_LIGHT);
    return (ShsServices){
        .sharing = {network, share, class_url},
        .jobs = shs_jobs_new(SHS_JOB_LIFE),
        .classroom = shs_classroom_new(MOST_FOLLOWERS * capacity / SHS_MOST_CONNECTIONS),
        .cache = shs_cache_new(),
        .memo = shs_memo_new(),
        .light = shs_work_queue_new(light, capacity, false),
        .heavy = shs_work_queue_new(HEAVY_THREADS, HEAVY_QUEUE, true),
    };
}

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
    shs_network_init(&server->network, host, url, shs_connections_new(listener));
    server->services = new_services(&server->network);
    server->http = shs_http_start(&server->network, &server->services, error);
    return server->http ? g_steal_pointer(&server) : NULL;
}

const char *shs_server_url(const ShsServer *server)
{
    return server->network.url;
}

int shs_server_capacity(const ShsServer *server)
{
    return shs_connections_capacity(server->network.connections);
}

ShsClassroom *shs_server_classroom(ShsServer *server)
{
    return server->services.classroom;
}

bool shs_server_share(ShsServer *server, bool is_shared, GError **error)
{
    return shs_network_share(&server->network, is_shared, error);
}

char *shs_server_class_url(ShsServer *server)
{
    return shs_network_class_url(&server->network);
}

void shs_server_stop(ShsServer *server)
{
    if (!server)
        return;
    const ShsServices *services = &server->services;
    shs_classroom_close(services->classroom);
    shs_work_queue_close(services->light);
    shs_work_queue_close(services->heavy);
    if (server->http)
        shs_http_stop(server->http);
    shs_connections_free(server->network.connections);
    shs_work_queue_free(services->light);
    shs_work_queue_free(services->heavy);
    shs_cache_free(services->cache);
    shs_memo_free(services->memo);
    shs_classroom_free(services->classroom);
    shs_jobs_free(services->jobs);
    shs_network_clear(&server->network);
    g_free(server);
}
