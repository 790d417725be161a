#include "server/routes/classroom.h"

#include <sys/random.h>

#define LONGEST_WAIT (20 * G_TIME_SPAN_SECOND)
#define BEARER "Bearer "
enum { MOST_FOLLOWERS = 400, TOKEN_BYTES = 16 };

struct ShsRoom {
    char token[2 * TOKEN_BYTES + 1];
    GMutex lock; /* over the rest */
    GCond has_changed;
    bool is_closed, has_leader;
    int waiting;
    int64_t version; /* it starts at the clock, so that a new server's differs */
    char *query;
    ShsJob *job;
    char *lesson_name;
    GBytes *lesson;
};

ShsRoom *shs_room_new(void)
{
    ShsRoom *room = g_new0(ShsRoom, 1);
    g_mutex_init(&room->lock);
    g_cond_init(&room->has_changed);
    room->version = g_get_real_time();
    unsigned char secret[TOKEN_BYTES];
    if (getentropy(secret, sizeof secret) != 0)
        g_error("the system gives no random numbers");
    for (int n = 0; n < TOKEN_BYTES; n++)
        g_snprintf(room->token + 2 * n, 3, "%02x", secret[n]);
    return room;
}

void shs_room_free(ShsRoom *room)
{
    shs_job_unref(room->job);
    g_clear_pointer(&room->lesson, g_bytes_unref);
    g_free(room->lesson_name);
    g_free(room->query);
    g_cond_clear(&room->has_changed);
    g_mutex_clear(&room->lock);
    g_free(room);
}

void shs_room_close(ShsRoom *room)
{
    g_mutex_lock(&room->lock);
    room->is_closed = true;
    g_cond_broadcast(&room->has_changed);
    g_mutex_unlock(&room->lock);
}

const char *shs_room_token(const ShsRoom *room)
{
    return room->token;
}

bool shs_room_admits(const ShsRoom *room, const char *authorization)
{
    if (!authorization || !g_str_has_prefix(authorization, BEARER) ||
        strlen(authorization) != strlen(BEARER) + strlen(room->token))
        return false;
    int difference = 0; /* its time tells nothing of the token */
    for (size_t n = 0; room->token[n]; n++)
        difference |= room->token[n] ^ authorization[strlen(BEARER) + n];
    return difference == 0;
}

void shs_room_lead(ShsRoom *room, const char *query, ShsJob *job)
{
    g_mutex_lock(&room->lock);
    ShsJob *before = room->job;
    if (!room->has_leader || g_strcmp0(query, room->query) != 0 || job != before) {
        room->has_leader = true;
        room->version++;
        g_free(room->query);
        room->query = g_strdup(query);
        g_cond_broadcast(&room->has_changed);
    }
    room->job = job ? shs_job_ref(job) : NULL;
    g_mutex_unlock(&room->lock);
    shs_job_unref(before);
}

json_object *shs_room_follow(ShsRoom *room, int64_t seen)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&room->lock);
    if (seen == room->version && room->waiting == MOST_FOLLOWERS)
        return NULL;
    room->waiting++;
    for (int64_t deadline = g_get_monotonic_time() + LONGEST_WAIT;
         seen == room->version && !room->is_closed;)
        if (!g_cond_wait_until(&room->has_changed, &room->lock, deadline))
            break;
    room->waiting--;
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "version", room->version);
    shs_json_add_string(object, "state",
                        !room->has_leader ? "waiting"
                        : room->query     ? "leading"
                                          : "private");
    shs_json_add_string(object, "query", room->query);
    shs_json_add_whole(object, "job", room->job ? SHS_ROOM_JOB : 0);
    return object;
}

ShsJob *shs_room_job(ShsRoom *room)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&room->lock);
    return room->job ? shs_job_ref(room->job) : NULL;
}

void shs_room_set_lesson(ShsRoom *room, const char *name, GBytes *lesson)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&room->lock);
    g_clear_pointer(&room->lesson, g_bytes_unref);
    g_free(room->lesson_name);
    room->lesson = g_bytes_ref(lesson);
    room->lesson_name = g_strdup(name);
}

GBytes *shs_room_lesson(ShsRoom *room, const char *name)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&room->lock);
    return g_strcmp0(name, room->lesson_name) == 0 ? g_bytes_ref(room->lesson) : NULL;
}
