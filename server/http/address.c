#include "server/http/address.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int open_socket(const struct addrinfo *address)
{
    int listener = socket(address->ai_family, SOCK_STREAM, 0), yes = 1;
    if (listener < 0)
        return -1;
    fcntl(listener, F_SETFD, FD_CLOEXEC);
    fcntl(listener, F_SETFL, O_NONBLOCK);
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    if (bind(listener, address->ai_addr, address->ai_addrlen) == 0 &&
        listen(listener, SOMAXCONN) == 0)
        return listener;
    int cause = errno;
    close(listener);
    errno = cause;
    return -1;
}

static char *url_of(int listener)
{
    struct sockaddr_storage native;
    socklen_t size = sizeof native;
    getsockname(listener, (struct sockaddr *)&native, &size);
    g_autoptr(GSocketAddress) bound = g_socket_address_new_from_native(&native, size);
    GInetAddress *address = g_inet_socket_address_get_address(G_INET_SOCKET_ADDRESS(bound));
    g_autofree char *host = g_inet_address_get_is_any(address) ? g_strdup(g_get_host_name())
                                                               : g_inet_address_to_string(address);
    return g_uri_join(G_URI_FLAGS_NONE, "http", NULL, host,
                      g_inet_socket_address_get_port(G_INET_SOCKET_ADDRESS(bound)), "/", NULL,
                      NULL);
}

int shs_address_listen(const char *host, int port, char **url, GError **error)
{
    g_autofree char *service = g_strdup_printf("%d", port);
    struct addrinfo wanted = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV}, *found;
    int status = getaddrinfo(host, service, &wanted, &found);
    if (status != 0) {
        shs_fail(error, SHS_ERROR_USAGE, "host", "cannot find '%s': %s", host,
                 gai_strerror(status));
        return -1;
    }
    int listener = open_socket(found), cause = errno;
    freeaddrinfo(found);
    if (listener >= 0)
        *url = url_of(listener);
    else if (cause == EADDRINUSE)
        shs_fail(error, SHS_ERROR_IO, "port",
                 "%d is already in use on %s; give another, or 0 for any free one", port, host);
    else
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot listen on %s, port %d: %s", host, port,
                 g_strerror(cause));
    return listener;
}

bool shs_address_is_ours(const char *header, const char *host)
{
    g_autoptr(GSocketConnectable) parsed = header ? g_network_address_parse(header, 0, NULL) : NULL;
    if (!parsed)
        return false;
    const char *name = g_network_address_get_hostname(G_NETWORK_ADDRESS(parsed));
    g_autoptr(GInetAddress) literal = g_inet_address_new_from_string(name);
    g_autoptr(GInetAddress) bound = g_inet_address_new_from_string(host);
    if (g_ascii_strcasecmp(name, "localhost") == 0 || g_ascii_strcasecmp(name, host) == 0 ||
        (literal && g_inet_address_get_is_loopback(literal)))
        return true;

    /* Shared on a network, it also goes by any address and by the machine's name. */
    if (bound ? g_inet_address_get_is_loopback(bound) : g_str_equal(host, "localhost"))
        return false;
    g_autofree char *local = g_strconcat(g_get_host_name(), ".local", NULL);
    return literal || g_ascii_strcasecmp(name, g_get_host_name()) == 0 ||
           g_ascii_strcasecmp(name, local) == 0;
}

char *shs_address_of_guest(const struct sockaddr *native)
{
    /* GLib gives an IPv4 client of an IPv6 socket its IPv4 address. */
    g_autoptr(GSocketAddress) address = g_socket_address_new_from_native(
        (void *)native,
        native->sa_family == AF_INET ? sizeof(struct sockaddr_in) : sizeof(struct sockaddr_in6));
    GInetAddress *host = g_inet_socket_address_get_address(G_INET_SOCKET_ADDRESS(address));
    return g_inet_address_get_is_loopback(host) ? NULL : g_inet_address_to_string(host);
}

char *shs_address_on_network(void)
{
    struct ifaddrs *all;
    if (getifaddrs(&all) != 0)
        return NULL;
    char found[NI_MAXHOST] = "";
    for (const struct ifaddrs *each = all; each; each = each->ifa_next) {
        bool is_usable = each->ifa_addr && each->ifa_addr->sa_family == AF_INET &&
                         each->ifa_flags & IFF_RUNNING && !(each->ifa_flags & IFF_LOOPBACK);
        bool is_physical =
            each->ifa_name[0] == 'e' || each->ifa_name[0] == 'w'; /* and no bridge or tunnel */
        if (is_usable && (is_physical || !*found))
            getnameinfo(each->ifa_addr, sizeof(struct sockaddr_in), found, sizeof found, NULL, 0,
                        NI_NUMERICHOST);
        if (is_usable && is_physical)
            break;
    }
    freeifaddrs(all);
    return *found ? g_strdup(found) : NULL;
}
