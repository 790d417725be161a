#include "server/http/connections.h"

#include <glib-unix.h>
#include <poll.h>
#include <unistd.h>

enum { DOORS = 2, SIDE_DOOR = 1 };
enum { ROUND = 500, LONGEST_FAREWELL = 5000 }; /* milliseconds */

/* Seconds for the whole of each state, however many bytes trickle in it. docs/http.md states them.
 */
static const int patience[] = {[SHS_GUEST_ASKING] = 10,
                               [SHS_GUEST_UPLOADING] = 60,
                               [SHS_GUEST_SERVED] = G_MAXINT,
                               [SHS_GUEST_READING] = 60,
                               [SHS_GUEST_IDLE] = 30};

typedef struct {
    int socket, door;
    ShsGuestState state;
    int64_t since;
} Guest;

struct ShsConnections {
    ShsAdmit *admit;
    void *data;
    GThread *thread;
    int bell[2]; /* a pipe that wakes it */
    GMutex lock; /* over the rest */
    int doors[DOORS];
    bool is_stopping;
    GHashTable *guests; /* by socket */
};

/* Its own thread sees the end, and closes it. The caller removes the guest. */
static gboolean show_out(const Guest *guest)
{
    shutdown(guest->socket, SHUT_RDWR);
    return TRUE;
}

static gboolean show_out_if_late(void *key G_GNUC_UNUSED, void *value, void *now)
{
    const Guest *guest = value;
    return *(int64_t *)now - guest->since > patience[guest->state] * G_TIME_SPAN_SECOND &&
           show_out(guest);
}

static gboolean show_out_from_side(void *key G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
    return ((Guest *)value)->door == SIDE_DOOR && show_out(value);
}

/* The one that is nearest the end of its time goes. */
static bool make_room(ShsConnections *connections)
{
    if (g_hash_table_size(connections->guests) < SHS_MOST_CONNECTIONS)
        return true;
    const Guest *chosen = NULL;
    int64_t soonest = G_MAXINT64;
    GHashTableIter each;
    g_hash_table_iter_init(&each, connections->guests);
    for (Guest *guest; g_hash_table_iter_next(&each, NULL, (void **)&guest);) {
        int64_t due = guest->since + patience[guest->state] * G_TIME_SPAN_SECOND;
        if (guest->state != SHS_GUEST_SERVED && due < soonest) {
            soonest = due;
            chosen = guest;
        }
    }
    return chosen && show_out(chosen) && g_hash_table_remove(connections->guests, &chosen->socket);
}

/* Returns false if nobody was there. */
static bool let_in(ShsConnections *connections, int door)
{
    struct sockaddr_storage address;
    socklen_t size = sizeof address;
    g_mutex_lock(&connections->lock);
    int socket = connections->doors[door] < 0
                     ? -1
                     : accept(connections->doors[door], (struct sockaddr *)&address, &size);
    bool has_room = socket >= 0 && make_room(connections);
    if (has_room) {
        Guest *guest = g_new(Guest, 1);
        *guest = (Guest){socket, door, SHS_GUEST_IDLE, g_get_monotonic_time()};
        g_hash_table_replace(connections->guests, &guest->socket, guest);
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
        g_hash_table_foreach_remove(connections->guests, show_out_if_late, &now);
        struct pollfd waiting[] = {{connections->doors[0], POLLIN},
                                   {connections->doors[1], POLLIN},
                                   {connections->bell[0], POLLIN}};
        bool is_stopping = connections->is_stopping;
        g_mutex_unlock(&connections->lock);
        if (is_stopping)
            return NULL;
        char ring;
        if (poll(waiting, G_N_ELEMENTS(waiting), ROUND) > 0 && waiting[DOORS].revents)
            g_warn_if_fail(read(connections->bell[0], &ring, 1) == 1);
        for (int door = 0; door < DOORS; door++)
            if (waiting[door].revents && !let_in(connections, door))
                g_usleep(G_USEC_PER_SEC / 100); /* as when no descriptor is left */
    }
}

static void ring_bell(const ShsConnections *connections)
{
    g_warn_if_fail(write(connections->bell[1], "", 1) == 1);
}

ShsConnections *shs_connections_new(int listener, ShsAdmit *admit, void *data)
{
    ShsConnections *connections = g_new(ShsConnections, 1);
    *connections =
        (ShsConnections){admit, data, .doors = {listener, -1},
                         .guests = g_hash_table_new_full(g_int_hash, g_int_equal, NULL, g_free)};
    g_mutex_init(&connections->lock);
    g_unix_open_pipe(connections->bell, FD_CLOEXEC, NULL);
    return connections;
}

void shs_connections_start(ShsConnections *connections)
{
    connections->thread = g_thread_new("connections", watch, connections);
}

void shs_connections_set_side_door(ShsConnections *connections, int listener)
{
    g_mutex_lock(&connections->lock);
    if (connections->doors[SIDE_DOOR] >= 0) {
        shutdown(connections->doors[SIDE_DOOR],
                 SHUT_RDWR); /* the thread's poll would keep it open */
        close(connections->doors[SIDE_DOOR]);
    }
    connections->doors[SIDE_DOOR] = listener;
    g_hash_table_foreach_remove(connections->guests, show_out_from_side, NULL);
    g_mutex_unlock(&connections->lock);
    ring_bell(connections);
}

void shs_connections_note(ShsConnections *connections, int socket, ShsGuestState state)
{
    g_mutex_lock(&connections->lock);
    Guest *guest = g_hash_table_lookup(connections->guests, &socket);
    if (guest) {
        guest->state = state;
        guest->since = g_get_monotonic_time();
    }
    g_mutex_unlock(&connections->lock);
}

void shs_connections_forget(ShsConnections *connections, int socket)
{
    g_mutex_lock(&connections->lock);
    g_hash_table_remove(connections->guests, &socket);
    g_mutex_unlock(&connections->lock);
}

static gboolean awaits_reply(void *key G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
    const Guest *guest = value;
    return guest->state == SHS_GUEST_SERVED ||
           (guest->state == SHS_GUEST_READING &&
            g_get_monotonic_time() - guest->since < G_TIME_SPAN_SECOND);
}

static bool is_busy(ShsConnections *connections)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&connections->lock);
    return g_hash_table_find(connections->guests, awaits_reply, NULL) != NULL;
}

void shs_connections_stop(ShsConnections *connections)
{
    g_mutex_lock(&connections->lock);
    connections->is_stopping = true;
    g_mutex_unlock(&connections->lock);
    ring_bell(connections);
    g_thread_join(connections->thread);
    for (int waited = 0; waited < LONGEST_FAREWELL && is_busy(connections); waited++)
        g_usleep(G_TIME_SPAN_MILLISECOND);
}

void shs_connections_free(ShsConnections *connections)
{
    for (int door = 0; door < DOORS; door++)
        if (connections->doors[door] >= 0)
            close(connections->doors[door]);
    close(connections->bell[0]);
    close(connections->bell[1]);
    g_hash_table_unref(connections->guests);
    g_mutex_clear(&connections->lock);
    g_free(connections);
}
