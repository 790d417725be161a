/* Long work on a thread of its own, which others may look at and stop. */
#pragma once

#include "base/error.h"

typedef enum { SHS_JOB_RUNNING, SHS_JOB_DONE, SHS_JOB_STOPPED, SHS_JOB_FAILED } ShsJobState;

enum { SHS_LOOK_INTERVAL = 200 }; /* milliseconds between a window's looks at a job */

typedef struct ShsJob ShsJob;

/* A kind of work. */
typedef struct {
    /* Does a little more. It alone changes the work, and holds shs_job_lock() while it does. */
    bool (*take_turn)(void *work, ShsJob *job, GError **error);
    double (*progress)(const void *work); /* from 0 to 1 */
    void *(*copy)(const void *work, ShsJobState state, const char *failure, double seconds_left);
    void (*free)(void *work);
} ShsTask;

/* How long the rest will take at the pace so far, or NaN while that cannot be told. `since` is the
 * monotonic time at which the progress was `start`. */
double shs_seconds_left(int64_t since, double start, double progress);

/* "40 s left", "3 min left", or "" for NaN. The caller frees it. */
char *shs_time_left(double seconds);

/* All cores but one, which is left for drawing. */
int shs_job_spare_threads(void);

/* Takes the work. Its threads give way to all others. */
ShsJob *shs_job_new(const ShsTask *task, void *work, int threads);

/* A copy of the work as it is now, or NULL if it is of another kind. Any thread may ask. */
void *shs_job_copy_work(ShsJob *job, const ShsTask *task);

/* False as soon as it is asked to stop. */
bool shs_job_is_running(ShsJob *job);

/* True once its last turn is over, so that a copy of its work has the final state. */
bool shs_job_has_ended(ShsJob *job);

/* Returns at once. What has been done stays. */
void shs_job_stop(ShsJob *job);

/* Stops it, and waits for its threads. */
void shs_job_free(ShsJob *job);

/* Another holder keeps a job readable after shs_job_free(), and the last of them waits. */
ShsJob *shs_job_ref(ShsJob *job);
void shs_job_unref(ShsJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsJob, shs_job_unref)

/* Lowers the calling thread's priority to that of a job's. */
void shs_job_give_way(void);

/* A task calls these during its turn. shs_job_goes_on() suits a ShsSink, and any thread may ask it.
 */
int shs_job_threads(const ShsJob *job);
bool shs_job_goes_on(void *job, int64_t delivered);
void shs_job_lock(ShsJob *job);
void shs_job_unlock(ShsJob *job);
