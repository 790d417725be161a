/* The HTTP server: the page and the JSON API. It keeps no sessions, serves only what is compiled
 * in, and runs on threads of its own. */
#pragma once

#include "server/http/connections.h"
#include "server/routes/classroom.h"

#define SHS_SERVER_HOST "127.0.0.1"

enum {
    SHS_SERVER_PORT = 8091,
    SHS_SERVER_USUAL_PORT = -1, /* SHS_SERVER_PORT, or any free one if that is taken */
};

typedef struct ShsServer ShsServer;

/* Port 0 picks a free one. */
ShsServer *shs_server_start(const char *host, int port, GError **error);

/* "http://127.0.0.1:8091/". It belongs to the server. */
const char *shs_server_url(const ShsServer *server);

/* How many connections it holds: SHS_MOST_CONNECTIONS, unless the system allows too few files. */
int shs_server_capacity(const ShsServer *server);

/* The presenter's channel. */
ShsClassroom *shs_server_classroom(ShsServer *server);

/* Also listens on this computer's address in the local network, or stops that. */
bool shs_server_share(ShsServer *server, bool is_shared, GError **error);

/* Where a class joins, or NULL while only this computer can. The caller frees it. */
char *shs_server_class_url(ShsServer *server);

/* Waits for the requests under way, and frees the server. */
void shs_server_stop(ShsServer *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsServer, shs_server_stop)
