#include "server/http/network.h"

#include "server/http/address.h"

void shs_network_init(ShsNetwork *network, const char *host, const char *url,
                      ShsConnections *connections)
{
    *network = (ShsNetwork){g_strdup(host), g_strdup(url), connections};
    g_mutex_init(&network->lock);
}

void shs_network_clear(ShsNetwork *network)
{
    g_mutex_clear(&network->lock);
    g_free(network->shared_host);
    g_free(network->shared_url);
    g_free(network->host);
    g_free(network->url);
}

bool shs_network_is_named(ShsNetwork *network, const char *header)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&network->lock);
    return shs_address_is_ours(header,
                               network->shared_host ? network->shared_host : network->host) ||
           shs_address_is_ours(header, network->host);
}

static int port_of(const ShsNetwork *network)
{
    int port;
    g_uri_split_network(network->url, G_URI_FLAGS_NONE, NULL, NULL, &port, NULL);
    return port;
}

/* Whether the server was started for this computer alone. */
static bool is_private(const ShsNetwork *network)
{
    return g_regex_match_simple("^http://(127\\.|\\[::1\\])", network->url, 0, 0);
}

bool shs_network_share(ShsNetwork *network, bool is_shared, GError **error)
{
    if (!is_private(network))
        return is_shared ||
               shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "this server was started on the network, with --host; stop it to end that");
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&network->lock);
    if (is_shared == (network->shared_host != NULL))
        return true;
    g_clear_pointer(&network->shared_host, g_free);
    g_clear_pointer(&network->shared_url, g_free);
    g_autofree char *host = is_shared ? shs_address_on_network() : NULL;
    if (is_shared && !host)
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "this computer is on no network; join the room's, or open a hotspot");
    int listener =
        host ? shs_address_listen(host, port_of(network), &network->shared_url, error) : -1;
    shs_connections_set_shared_listener(network->connections, listener);
    network->shared_host = listener < 0 ? NULL : g_steal_pointer(&host);
    return !is_shared || listener >= 0;
}

char *shs_network_class_url(ShsNetwork *network)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&network->lock);
    if (is_private(network))
        return network->shared_url ? g_strconcat(network->shared_url, "?follow", NULL) : NULL;
    /* Phones seldom know a computer's name. */
    bool is_everywhere = g_str_equal(network->host, "0.0.0.0") || g_str_equal(network->host, "::");
    g_autofree char *host = is_everywhere ? shs_address_on_network() : NULL;
    return host ? g_strdup_printf("http://%s:%d/?follow", host, port_of(network))
                : g_strconcat(network->url, "?follow", NULL);
}
