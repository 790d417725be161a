#include "server/routes/classroom.h"

#include "server/routes/lecture.h"
#include "server/routes/roll.h"

#include <sys/random.h>

#define LONGEST_WAIT (20 * G_TIME_SPAN_SECOND)
#define BEARER "Bearer "
enum { TOKEN_BYTES = 16 };

typedef struct {
    const char *address;
    bool is_displaced;
} Follower;

struct ShsClassroom {
    char token[2 * TOKEN_BYTES + 1];
    GMutex lock; /* over the rest */
    GCond has_changed;
    bool is_closed, has_leader;
    int places;
    GQueue waiting;  /* of Follower, the latest first */
    int64_t version; /* it starts at the clock, so that a new server's differs */
    char *query;
    ShsJob *job;
    ShsLecture *lecture;
    ShsRoll *roll;
};

ShsClassroom *shs_classroom_new(int places)
{
    ShsClassroom *classroom = g_new0(ShsClassroom, 1);
    classroom->places = places;
    classroom->lecture = shs_lecture_new();
    classroom->roll = shs_roll_new();
    g_mutex_init(&classroom->lock);
    g_cond_init(&classroom->has_changed);
    classroom->version = g_get_real_time();
    unsigned char secret[TOKEN_BYTES];
    if (getentropy(secret, sizeof secret) != 0)
        g_error("the system gives no random numbers");
    for (int n = 0; n < TOKEN_BYTES; n++)
        g_snprintf(classroom->token + 2 * n, 3, "%02x", secret[n]);
    return classroom;
}

void shs_classroom_free(ShsClassroom *classroom)
{
    shs_job_unref(classroom->job);
    shs_lecture_free(classroom->lecture);
    shs_roll_free(classroom->roll);
    g_free(classroom->query);
    g_cond_clear(&classroom->has_changed);
    g_mutex_clear(&classroom->lock);
    g_free(classroom);
}

void shs_classroom_close(ShsClassroom *classroom)
{
    g_mutex_lock(&classroom->lock);
    classroom->is_closed = true;
    g_cond_broadcast(&classroom->has_changed);
    g_mutex_unlock(&classroom->lock);
}

const char *shs_classroom_token(const ShsClassroom *classroom)
{
    return classroom->token;
}

bool shs_classroom_admits(const ShsClassroom *classroom, const char *authorization)
{
    if (!authorization || !g_str_has_prefix(authorization, BEARER) ||
        strlen(authorization) != strlen(BEARER) + strlen(classroom->token))
        return false;
    int difference = 0; /* its time tells nothing of the token */
    for (size_t n = 0; classroom->token[n]; n++)
        difference |= classroom->token[n] ^ authorization[strlen(BEARER) + n];
    return difference == 0;
}

static void announce_change(ShsClassroom *classroom)
{
    classroom->version++;
    g_cond_broadcast(&classroom->has_changed);
}

void shs_classroom_lead(ShsClassroom *classroom, const char *query, ShsJob *job)
{
    g_mutex_lock(&classroom->lock);
    ShsJob *before = classroom->job;
    if (!classroom->has_leader || g_strcmp0(query, classroom->query) != 0 || job != before) {
        classroom->has_leader = true;
        g_free(classroom->query);
        classroom->query = g_strdup(query);
        shs_lecture_turn(classroom->lecture, query);
        announce_change(classroom);
    }
    classroom->job = job ? shs_job_ref(job) : NULL;
    g_mutex_unlock(&classroom->lock);
    shs_job_unref(before);
}

/* A full class admits a follower in place of one from an address that has at least two more. No
 * address can then keep the others out, and a class behind one router still has every place. */
static bool find_place(ShsClassroom *classroom, const char *address)
{
    if ((int)classroom->waiting.length < classroom->places)
        return true;
    g_autoptr(GHashTable) counts = g_hash_table_new(g_str_hash, g_str_equal);
    Follower *greediest = NULL;
    int most = 0, own = 0;
    for (const GList *link = classroom->waiting.head; link; link = link->next) {
        Follower *other = link->data;
        int count = GPOINTER_TO_INT(g_hash_table_lookup(counts, other->address)) + 1;
        g_hash_table_insert(counts, (void *)other->address, GINT_TO_POINTER(count));
        own += g_str_equal(other->address, address);
        greediest = count > most ? other : greediest;
        most = MAX(most, count);
    }
    if (!greediest || most < own + 2)
        return false;
    greediest->is_displaced = true;
    g_queue_remove(&classroom->waiting, greediest);
    g_cond_broadcast(&classroom->has_changed);
    return true;
}

/* Returns false if the follower gets no place, or loses it. */
static bool wait_for_change(ShsClassroom *classroom, Follower *follower)
{
    if (!find_place(classroom, follower->address))
        return false;
    int64_t seen = classroom->version, deadline = g_get_monotonic_time() + LONGEST_WAIT;
    g_queue_push_head(&classroom->waiting, follower);
    while (seen == classroom->version && !classroom->is_closed && !follower->is_displaced)
        if (!g_cond_wait_until(&classroom->has_changed, &classroom->lock, deadline))
            break;
    return g_queue_remove(&classroom->waiting, follower);
}

json_object *shs_classroom_follow(ShsClassroom *classroom, int64_t seen, int64_t voter,
                                  const char *guest)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    if (voter)
        shs_roll_note(classroom->roll, voter, g_get_monotonic_time());
    if (seen == classroom->version && !wait_for_change(classroom, &(Follower){guest ? guest : ""}))
        return NULL;
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "version", classroom->version);
    shs_json_add_string(object, "state",
                        !classroom->has_leader ? "waiting"
                        : classroom->query     ? "leading"
                                               : "private");
    shs_json_add_string(object, "query", classroom->query);
    shs_json_add_whole(object, "job", classroom->job ? SHS_PRESENTER_JOB : 0);
    shs_lecture_describe(classroom->lecture, voter, object);
    return object;
}

ShsJob *shs_classroom_job(ShsClassroom *classroom)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    return classroom->job ? shs_job_ref(classroom->job) : NULL;
}

void shs_classroom_keep_lesson(ShsClassroom *classroom, ShsLesson *lesson)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    shs_lecture_keep_lesson(classroom->lecture, lesson);
}

ShsLesson *shs_classroom_lesson(ShsClassroom *classroom, const char *name)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    ShsLesson *lesson = shs_lecture_lesson(classroom->lecture, name);
    return lesson ? shs_lesson_ref(lesson) : NULL;
}

char *shs_classroom_missing_lesson(ShsClassroom *classroom)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    return g_strdup(shs_lecture_missing_lesson(classroom->lecture));
}

json_object *shs_classroom_report(ShsClassroom *classroom)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    int following = shs_roll_count(classroom->roll, g_get_monotonic_time());
    g_autofree char *attendance = g_strdup_printf("%d following", following);
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "following", following);
    shs_json_add_string(object, "attendance", attendance);
    shs_lecture_describe_to_presenter(classroom->lecture, object);
    return object;
}

bool shs_classroom_act(ShsClassroom *classroom, ShsPollAction action, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    ShsPoll *poll = shs_lecture_poll(classroom->lecture);
    if (!poll)
        return shs_fail(error, SHS_ERROR_USAGE, "action",
                        "the class sees no prediction; turn to such a card of a lesson first");
    /* Each action makes a new version, so the version can serve as the id of a new round. */
    if (!shs_poll_act(poll, action, classroom->version, error))
        return false;
    announce_change(classroom);
    return true;
}

bool shs_classroom_vote(ShsClassroom *classroom, const ShsVote *vote, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&classroom->lock);
    ShsPoll *poll = shs_lecture_poll(classroom->lecture);
    return poll ? shs_poll_vote(poll, vote, error)
                : shs_fail(error, SHS_ERROR_USAGE, "round",
                           "the presenter is not asking now, so the answer was not counted");
}
