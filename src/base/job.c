#include "base/job.h"

#include <sys/resource.h>

enum { NICENESS = 5 };

struct ShsJob {
    const ShsTask *task;
    GThread *thread;
    int threads;
    int64_t since;
    double start;    /* the progress then */
    int is_stopping; /* atomic */
    GMutex lock;     /* over the rest, which the job's thread alone writes */
    void *work;
    ShsJobState state;
    char *failure;
};

int shs_job_threads(const ShsJob *job)
{
    return job->threads;
}

bool shs_job_goes_on(void *job, int64_t delivered G_GNUC_UNUSED)
{
    return !g_atomic_int_get(&((ShsJob *)job)->is_stopping);
}

void shs_job_lock(ShsJob *job)
{
    g_mutex_lock(&job->lock);
}

void shs_job_unlock(ShsJob *job)
{
    g_mutex_unlock(&job->lock);
}

void shs_job_give_way(void)
{
#ifdef __linux__ /* where a priority is the thread's own, and passes to those that it starts */
    setpriority(PRIO_PROCESS, 0, NICENESS);
#endif
}

static void *run(void *data)
{
    shs_job_give_way();
    ShsJob *job = data;
    g_autoptr(GError) error = NULL;
    while (shs_job_goes_on(job, 0) && job->task->progress(job->work) < 1)
        if (!job->task->take_turn(job->work, job, &error))
            break;
    shs_job_lock(job);
    job->state = error                                ? SHS_JOB_FAILED
                 : job->task->progress(job->work) < 1 ? SHS_JOB_STOPPED
                                                      : SHS_JOB_DONE;
    job->failure = error ? g_strdup(error->message) : NULL;
    shs_job_unlock(job);
    return NULL;
}

int shs_job_spare_threads(void)
{
    return MAX(1, (int)g_get_num_processors() - 1);
}

ShsJob *shs_job_new(const ShsTask *task, void *work, int threads)
{
    ShsJob *job = g_atomic_rc_box_new(ShsJob);
    *job = (ShsJob){.task = task,
                    .threads = threads,
                    .since = g_get_monotonic_time(),
                    .start = task->progress(work),
                    .work = work};
    g_mutex_init(&job->lock);
    job->thread = g_thread_new("job", run, job);
    return job;
}

void *shs_job_copy_work(ShsJob *job, const ShsTask *task)
{
    shs_job_lock(job);
    double left = shs_seconds_left(job->since, job->start, job->task->progress(job->work));
    void *copy = task == job->task ? task->copy(job->work, job->state, job->failure, left) : NULL;
    shs_job_unlock(job);
    return copy;
}

bool shs_job_has_ended(ShsJob *job)
{
    shs_job_lock(job);
    bool has_ended = job->state != SHS_JOB_RUNNING;
    shs_job_unlock(job);
    return has_ended;
}

bool shs_job_is_running(ShsJob *job)
{
    return !shs_job_has_ended(job) && shs_job_goes_on(job, 0);
}

void shs_job_stop(ShsJob *job)
{
    g_atomic_int_set(&job->is_stopping, true);
}

static void clear(void *data)
{
    ShsJob *job = data;
    shs_job_stop(job);
    g_thread_join(job->thread);
    g_mutex_clear(&job->lock);
    job->task->free(job->work);
    g_free(job->failure);
}

ShsJob *shs_job_ref(ShsJob *job)
{
    return g_atomic_rc_box_acquire(job);
}

void shs_job_unref(ShsJob *job)
{
    if (job)
        g_atomic_rc_box_release_full(job, clear);
}

void shs_job_free(ShsJob *job)
{
    if (job)
        shs_job_stop(job);
    shs_job_unref(job);
}
