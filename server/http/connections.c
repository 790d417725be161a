#include "server/http/connections.h"

#include "server/http/address.h"

#include <glib-unix.h>
#include <poll.h>
#include <sys/resource.h>
#include <unistd.h>

enum { LISTENERS = 2, SHARED = 1 };
/* Descriptors that are left for all else, and connections that guests leave to this computer. */
enum { OTHER_FILES = 64, FEWEST_CONNECTIONS = 16, KEPT_FOR_HOST = 8 };
enum { ROUND = 500, LONGEST_SHUTDOWN = 5000 }; /* milliseconds */

/* Seconds for the whole of each state, however many bytes trickle in it. docs/http.md states them.
 */
static const int allowed_seconds[] = {[SHS_CONNECTION_ASKING] = 10,
                                      [SHS_CONNECTION_UPLOADING] = 60,
                                      [SHS_CONNECTION_SERVED] = G_MAXINT,
                                      [SHS_CONNECTION_READING] = 60,
                                      [SHS_CONNECTION_IDLE] = 30};

typedef struct {
    int socket, listener;
    bool is_guests;
    ShsConnectionState state;
    int64_t since;
} Connection;

struct ShsConnections {
    ShsAdmit *admit;
    void *data;
    int capacity;
    GThread *thread;
    int waker[2]; /* a pipe that wakes it */
    GMutex lock;  /* over the rest */
    int listeners[LISTENERS];
    bool is_stopping;
    GHashTable *open; /* by socket */
};

/* The connection's own thread sees the end, and closes the socket. The caller forgets it. */
static gboolean hang_up(const Connection *connection)
{
    shutdown(connection->socket, SHUT_RDWR);
    return TRUE;
}

static int64_t due_time(const Connection *connection)
{
    return connection->since + allowed_seconds[connection->state] * G_TIME_SPAN_SECOND;
}

static gboolean hang_up_if_late(void *key G_GNUC_UNUSED, void *value, void *now)
{
    const Connection *connection = value;
    return *(int64_t *)now > due_time(connection) && hang_up(connection);
}

static gboolean hang_up_if_shared(void *key G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
    return ((Connection *)value)->listener == SHARED && hang_up(value);
}

static bool gives_way_before(const Connection *a, const Connection *b)
{
    return a->is_guests != b->is_guests ? a->is_guests : due_time(a) < due_time(b);
}

/* Closes a connection that the server is not working for, if that is needed and there is one. */
static bool make_room(ShsConnections *connections, bool for_guest)
{
    int guests = 0;
    const Connection *chosen = NULL;
    GHashTableIter each;
    g_hash_table_iter_init(&each, connections->open);
    for (Connection *other; g_hash_table_iter_next(&each, NULL, (void **)&other);) {
        guests += other->is_guests;
        if (other->state != SHS_CONNECTION_SERVED && (!chosen || gives_way_before(other, chosen)))
            chosen = other;
    }
    if (for_guest && guests >= connections->capacity - KEPT_FOR_HOST)
        chosen = chosen && chosen->is_guests ? chosen : NULL;
    else if ((int)g_hash_table_size(connections->open) < connections->capacity)
        return true;
    return chosen && hang_up(chosen) && g_hash_table_remove(connections->open, &chosen->socket);
}

/* Returns false if nobody was there. */
static bool accept_one(ShsConnections *connections, int listener)
{
    struct sockaddr_storage address;
    socklen_t size = sizeof address;
    g_mutex_lock(&connections->lock);
    int socket = connections->listeners[listener] < 0
                     ? -1
                     : accept(connections->listeners[listener], (struct sockaddr *)&address, &size);
    g_autofree char *guest = socket < 0 ? NULL : shs_address_of_guest((struct sockaddr *)&address);
    bool has_room = socket >= 0 && make_room(connections, guest != NULL);
    if (has_room) {
        Connection *connection = g_new(Connection, 1);
        *connection = (Connection){socket, listener, guest != NULL, SHS_CONNECTION_IDLE,
                                   g_get_monotonic_time()};
        g_hash_table_replace(connections->open, &connection->socket, connection);
    }
    g_mutex_unlock(&connections->lock);
    if (has_room)
        connections->admit(connections->data, socket, (struct sockaddr *)&address, size);
    else if (socket >= 0)
        close(socket);
    return socket >= 0;
}

static void *watch(void *data)
{
    ShsConnections *connections = data;
    for (;;) {
        int64_t now = g_get_monotonic_time();
        g_mutex_lock(&connections->lock);
        g_hash_table_foreach_remove(connections->open, hang_up_if_late, &now);
        struct pollfd waiting[] = {{connections->listeners[0], POLLIN},
                                   {connections->listeners[1], POLLIN},
                                   {connections->waker[0], POLLIN}};
        bool is_stopping = connections->is_stopping;
        g_mutex_unlock(&connections->lock);
        if (is_stopping)
            return NULL;
        char signal;
        if (poll(waiting, G_N_ELEMENTS(waiting), ROUND) > 0 && waiting[LISTENERS].revents)
            g_warn_if_fail(read(connections->waker[0], &signal, 1) == 1);
        for (int listener = 0; listener < LISTENERS; listener++)
            if (waiting[listener].revents && !accept_one(connections, listener))
                g_usleep(G_USEC_PER_SEC / 100); /* as when no descriptor is left */
    }
}

static void wake(const ShsConnections *connections)
{
    g_warn_if_fail(write(connections->waker[1], "", 1) == 1);
}

static int affordable_connections(void)
{
    struct rlimit files;
    rlim_t wanted = SHS_MOST_CONNECTIONS + OTHER_FILES;
    if (getrlimit(RLIMIT_NOFILE, &files) != 0 || files.rlim_cur >= wanted)
        return SHS_MOST_CONNECTIONS;
    struct rlimit raised = {MIN(wanted, files.rlim_max), files.rlim_max};
    rlim_t limit = setrlimit(RLIMIT_NOFILE, &raised) == 0 ? raised.rlim_cur : files.rlim_cur;
    return MAX((int)limit - OTHER_FILES, FEWEST_CONNECTIONS);
}

ShsConnections *shs_connections_new(int listener)
{
    ShsConnections *connections = g_new(ShsConnections, 1);
    *connections =
        (ShsConnections){.capacity = affordable_connections(),
                         .listeners = {listener, -1},
                         .open = g_hash_table_new_full(g_int_hash, g_int_equal, NULL, g_free)};
    g_mutex_init(&connections->lock);
    g_unix_open_pipe(connections->waker, FD_CLOEXEC, NULL);
    return connections;
}

int shs_connections_capacity(const ShsConnections *connections)
{
    return connections->capacity;
}

void shs_connections_start(ShsConnections *connections, ShsAdmit *admit, void *data)
{
    connections->admit = admit;
    connections->data = data;
    connections->thread = g_thread_new("connections", watch, connections);
}

void shs_connections_set_shared_listener(ShsConnections *connections, int listener)
{
    g_mutex_lock(&connections->lock);
    if (connections->listeners[SHARED] >= 0) {
        shutdown(connections->listeners[SHARED],
                 SHUT_RDWR); /* the thread's poll would keep it open */
        close(connections->listeners[SHARED]);
    }
    connections->listeners[SHARED] = listener;
    g_hash_table_foreach_remove(connections->open, hang_up_if_shared, NULL);
    g_mutex_unlock(&connections->lock);
    wake(connections);
}

void shs_connections_note(ShsConnections *connections, int socket, ShsConnectionState state)
{
    g_mutex_lock(&connections->lock);
    Connection *connection = g_hash_table_lookup(connections->open, &socket);
    if (connection) {
        connection->state = state;
        connection->since = g_get_monotonic_time();
    }
    g_mutex_unlock(&connections->lock);
}

void shs_connections_forget(ShsConnections *connections, int socket)
{
    g_mutex_lock(&connections->lock);
    g_hash_table_remove(connections->open, &socket);
    g_mutex_unlock(&connections->lock);
}

static gboolean awaits_reply(void *key G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
    const Connection *connection = value;
    return connection->state == SHS_CONNECTION_SERVED ||
           (connection->state == SHS_CONNECTION_READING &&
            g_get_monotonic_time() - connection->since < G_TIME_SPAN_SECOND);
}

static bool is_busy(ShsConnections *connections)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&connections->lock);
    return g_hash_table_find(connections->open, awaits_reply, NULL) != NULL;
}

void shs_connections_stop(ShsConnections *connections)
{
    g_mutex_lock(&connections->lock);
    connections->is_stopping = true;
    g_mutex_unlock(&connections->lock);
    wake(connections);
    g_thread_join(connections->thread);
    for (int waited = 0; waited < LONGEST_SHUTDOWN && is_busy(connections); waited++)
        g_usleep(G_TIME_SPAN_MILLISECOND);
}

void shs_connections_free(ShsConnections *connections)
{
    for (int listener = 0; listener < LISTENERS; listener++)
        if (connections->listeners[listener] >= 0)
            close(connections->listeners[listener]);
    close(connections->waker[0]);
    close(connections->waker[1]);
    g_hash_table_unref(connections->open);
    g_mutex_clear(&connections->lock);
    g_free(connections);
}
