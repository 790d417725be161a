/* The thread at the server's doors. It accepts connections, and closes those that stall. When the
 * house is full it makes room by closing the next that it would close anyway. */
#pragma once

#include <stdbool.h>
#include <sys/socket.h>

enum { SHS_MOST_CONNECTIONS = 512 };

typedef struct ShsConnections ShsConnections;

/* Who is to move next. */
typedef enum {
    SHS_GUEST_IDLE,      /* the client, with a request */
    SHS_GUEST_ASKING,    /* the client, with the headers that follow its first line */
    SHS_GUEST_UPLOADING, /* the client, with a body */
    SHS_GUEST_SERVED,    /* the server */
    SHS_GUEST_READING,   /* the client, by taking the reply */
} ShsGuestState;

/* Takes over an accepted socket. */
typedef void ShsAdmit(void *data, int socket, const struct sockaddr *address, socklen_t size);

/* Takes the listening socket. */
ShsConnections *shs_connections_new(int listener, ShsAdmit *admit, void *data);
void shs_connections_start(ShsConnections *connections);

/* Opens a second door; or for −1 closes it, with all that came through it. */
void shs_connections_set_side_door(ShsConnections *connections, int listener);

void shs_connections_note(ShsConnections *connections, int socket, ShsGuestState state);

/* Before the socket is closed. */
void shs_connections_forget(ShsConnections *connections, int socket);

/* It admits no more, and waits for the replies under way. It may still be told of its guests until
 * it is freed. */
void shs_connections_stop(ShsConnections *connections);
void shs_connections_free(ShsConnections *connections);
