/* What server.c and http.c share. */
#pragma once

#include "server/http/connections.h"
#include "server/routes/routes.h"

#include <stdatomic.h>

struct ShsServer {
    struct MHD_Daemon *daemon;
    ShsConnections *connections;
    ShsServices services;
    char *host, *url;
    atomic_size_t body_bytes; /* promised by the uploads under way */
    atomic_bool has_class;    /* it has been shared, so clients on the network are guests */
    GMutex lock;              /* over the next two */
    char *shared_host, *shared_url;
};

/* Whether a Host header names the server. */
bool shs_server_is_named(ShsServer *server, const char *header);

/* libmicrohttpd, with a thread for each connection that it is handed. */
struct MHD_Daemon *shs_http_start(ShsServer *server);
ShsAdmit shs_http_admit;
void shs_http_stop(struct MHD_Daemon *daemon);
