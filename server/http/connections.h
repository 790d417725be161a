/* The thread that accepts connections, and closes those that stall. When there is no room for
 * another it closes the one that is nearest the end of its time, and a guest's before this
 * computer's. */
#pragma once

#include <stdbool.h>
#include <sys/socket.h>

enum { SHS_MOST_CONNECTIONS = 1280 };

typedef struct ShsConnections ShsConnections;

/* Who is to move next. */
typedef enum {
    SHS_CONNECTION_IDLE,      /* the client, with a request */
    SHS_CONNECTION_ASKING,    /* the client, with the headers that follow its first line */
    SHS_CONNECTION_UPLOADING, /* the client, with a body */
    SHS_CONNECTION_SERVED,    /* the server */
    SHS_CONNECTION_READING,   /* the client, by taking the reply */
} ShsConnectionState;

/* Takes over an accepted socket. */
typedef void ShsAdmit(void *data, int socket, const struct sockaddr *address, socklen_t size);

/* Takes the listening socket. It raises the process's limit of open files if that is too low for
 * SHS_MOST_CONNECTIONS, and else makes do with fewer. */
ShsConnections *shs_connections_new(int listener);
int shs_connections_capacity(const ShsConnections *connections);

void shs_connections_start(ShsConnections *connections, ShsAdmit *admit, void *data);

/* Also accepts on the listener of the local network; or for −1 closes that, with its connections.
 */
void shs_connections_set_shared_listener(ShsConnections *connections, int listener);

void shs_connections_note(ShsConnections *connections, int socket, ShsConnectionState state);

/* Must be called before the socket is closed. */
void shs_connections_forget(ShsConnections *connections, int socket);

/* Admits no more, and waits for the replies under way. The two above still work until it is freed.
 */
void shs_connections_stop(ShsConnections *connections);
void shs_connections_free(ShsConnections *connections);
