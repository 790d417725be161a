/* The addresses at which a server is reached: the one that it was started on, and while it is
 * shared this computer's in the local network. Any thread may use it. */
#pragma once

#include "base/error.h"
#include "server/http/connections.h"

typedef struct {
    char *host, *url;
    ShsConnections *connections; /* borrowed */
    GMutex lock;                 /* over the next two */
    char *shared_host, *shared_url;
} ShsNetwork;

void shs_network_init(ShsNetwork *network, const char *host, const char *url,
                      ShsConnections *connections);
void shs_network_clear(ShsNetwork *network);

/* Whether a Host header names the server. */
bool shs_network_is_named(ShsNetwork *network, const char *header);

/* These two are described in server.h. */
bool shs_network_share(ShsNetwork *network, bool is_shared, GError **error);
char *shs_network_class_url(ShsNetwork *network);
