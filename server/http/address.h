/* Where the server listens, and whom it answers. */
#pragma once

#include "base/error.h"

#include <sys/socket.h>

/* Returns a listening socket, or −1, and writes the URL at which it is reached. */
int shs_address_listen(const char *host, int port, char **url, GError **error);

/* Whether a Host header means this machine. A name that anyone could point at it does not: that is
 * how a foreign page would read a server on loopback. `host` is the one that it listens on. */
bool shs_address_is_ours(const char *header, const char *host);

/* A client's address as text, or NULL for loopback. The caller frees it. */
char *shs_address_of_guest(const struct sockaddr *native);

/* This computer's IPv4 address on the local network, or NULL. The caller frees it. */
char *shs_address_on_network(void);
