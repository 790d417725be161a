#include "server/routes/jobs.h"

#include <sys/random.h>

enum { MOST_RUNNING = 8, MOST_OF_A_GUEST = 3, MOST_KEPT = 64 };

typedef struct {
    int64_t id;
    int64_t last_seen; /* on the monotonic clock */
    ShsJob *job;
    GHashTable *guests; /* who want it; NULL if it is no guest's */
    char *digest;       /* of its order, while more guests may join */
} Entry;

struct ShsJobs {
    GTimeSpan life;
    GMutex lock;
    GCond is_closing;
    GQueue entries; /* the one seen longest ago comes first */
    GThread *sweeper;
};

static void free_entry(void *data)
{
    Entry *entry = data;
    if (!entry)
        return;
    shs_job_free(entry->job);
    g_clear_pointer(&entry->guests, g_hash_table_unref);
    g_free(entry->digest);
    g_free(entry);
}

/* Ends the jobs that nobody asks about any more. */
static void *sweep(void *data)
{
    ShsJobs *jobs = data;
    g_mutex_lock(&jobs->lock);
    while (jobs->sweeper) {
        int64_t now = g_get_monotonic_time();
        const Entry *oldest = g_queue_peek_head(&jobs->entries);
        int64_t due = (oldest ? oldest->last_seen : now) + jobs->life;
        if (due <= now)
            free_entry(g_queue_pop_head(&jobs->entries));
        else
            g_cond_wait_until(&jobs->is_closing, &jobs->lock, due);
    }
    g_mutex_unlock(&jobs->lock);
    return NULL;
}

ShsJobs *shs_jobs_new(GTimeSpan life)
{
    ShsJobs *jobs = g_new0(ShsJobs, 1);
    jobs->life = life;
    g_mutex_init(&jobs->lock);
    g_cond_init(&jobs->is_closing);
    g_mutex_lock(&jobs->lock);
    jobs->sweeper = g_thread_try_new("sweeper", sweep, jobs, NULL); /* a browser has no threads */
    g_mutex_unlock(&jobs->lock);
    return jobs;
}

void shs_jobs_free(ShsJobs *jobs)
{
    g_mutex_lock(&jobs->lock);
    GThread *sweeper = g_steal_pointer(&jobs->sweeper);
    g_cond_signal(&jobs->is_closing);
    g_mutex_unlock(&jobs->lock);
    if (sweeper)
        g_thread_join(sweeper);
    g_queue_clear_full(&jobs->entries, free_entry);
    g_cond_clear(&jobs->is_closing);
    g_mutex_clear(&jobs->lock);
    g_free(jobs);
}

/* Hard to guess, so that nobody stops another's job. Never 1, which is the presenter's. */
static int64_t new_id(void)
{
    uint64_t bits;
    if (getentropy(&bits, sizeof bits) != 0)
        bits = (uint64_t)g_random_int() << 32 | g_random_int();
    return (int64_t)(bits % (uint64_t)(SHS_MAX_WHOLE - 1)) + 2;
}

static bool has_room(const ShsJobs *jobs, const char *guest, GError **error)
{
    int running = 0, own = 0;
    for (const GList *link = jobs->entries.head; link; link = link->next) {
        const Entry *entry = link->data;
        bool counts = !guest == !entry->guests && shs_job_is_running(entry->job);
        running += counts;
        own += counts && guest && g_hash_table_contains(entry->guests, guest);
    }
    if (own >= MOST_OF_A_GUEST)
        return shs_fail(error, SHS_ERROR_LIMIT, NULL,
                        "you have %d running jobs already; stop one, or close its page", own);
    return running < MOST_RUNNING ||
           shs_fail(error, SHS_ERROR_LIMIT, NULL,
                    "the server is at its limit of %d running jobs; try again shortly",
                    MOST_RUNNING);
}

/* The ended job that was seen longest ago, if there is no room to keep it. */
static Entry *take_surplus(ShsJobs *jobs)
{
    for (GList *link = jobs->entries.head; link && jobs->entries.length > MOST_KEPT;
         link = link->next) {
        Entry *entry = link->data;
        if (!shs_job_is_running(entry->job)) {
            g_queue_delete_link(&jobs->entries, link);
            return entry;
        }
    }
    return NULL;
}

/* By its digest if that is not NULL, and else by its id. It becomes the one seen last. */
static Entry *visit(ShsJobs *jobs, int64_t id, const char *digest)
{
    for (GList *link = jobs->entries.tail; link; link = link->prev) {
        Entry *entry = link->data;
        if (digest ? g_strcmp0(entry->digest, digest) != 0 : entry->id != id)
            continue;
        entry->last_seen = g_get_monotonic_time();
        g_queue_unlink(&jobs->entries, link);
        g_queue_push_tail_link(&jobs->entries, link);
        return entry;
    }
    return NULL;
}

int64_t shs_jobs_start(ShsJobs *jobs, ShsClaim claim, const ShsTask *task, void *work, int threads,
                       GError **error)
{
    g_autofree char *digest =
        claim.guest ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, claim.order, -1) : NULL;
    g_mutex_lock(&jobs->lock);
    Entry *entry = digest ? visit(jobs, 0, digest) : NULL;
    if (!entry && has_room(jobs, claim.guest, error)) {
        entry = g_new(Entry, 1);
        *entry =
            (Entry){new_id(), g_get_monotonic_time(), shs_job_new(task, work, threads),
                    digest ? g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL) : NULL,
                    g_strdup(digest)};
        g_queue_push_tail(&jobs->entries, entry);
    } else {
        task->free(work);
    }
    if (entry && claim.guest)
        g_hash_table_add(entry->guests, g_strdup(claim.guest));
    int64_t id = entry ? entry->id : 0;
    Entry *surplus = take_surplus(jobs);
    g_mutex_unlock(&jobs->lock);
    free_entry(surplus);
    return id;
}

void shs_jobs_stop(ShsJobs *jobs, int64_t id, const char *guest)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&jobs->lock);
    Entry *entry = visit(jobs, id, NULL);
    if (!entry || !shs_job_is_running(entry->job))
        return;
    if (guest && entry->guests) {
        g_hash_table_remove(entry->guests, guest);
        if (g_hash_table_size(entry->guests) > 0)
            return;
    }
    g_clear_pointer(&entry->digest, g_free);
    shs_job_stop(entry->job);
}

ShsJob *shs_jobs_find(ShsJobs *jobs, int64_t id, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&jobs->lock);
    const Entry *entry = visit(jobs, id, NULL);
    if (entry)
        return shs_job_ref(entry->job);
    shs_fail(error, SHS_ERROR_USAGE, "job",
             "there is no such job; one ends %d minutes after it was last asked about",
             (int)(jobs->life / G_TIME_SPAN_MINUTE));
    return NULL;
}
