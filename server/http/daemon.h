/* From libmicrohttpd's callbacks to requests and replies, with a thread for each connection. */
#pragma once

#include "server/http/network.h"
#include "server/routes/routes.h"

typedef struct ShsHttp ShsHttp;

/* Starts to answer the network's connections. Both arguments must outlive it. */
ShsHttp *shs_http_start(ShsNetwork *network, const ShsServices *services, GError **error);

/* Waits for the replies under way, and frees it. */
void shs_http_stop(ShsHttp *http);
