#include "analysis/ensemble.h"

#include "shower/twin.h"

enum { BATCHES_IN_A_TURN = 4 }; /* for each thread, before the next configuration has its turn */

ShsEnsemble *shs_ensemble_new(int64_t events, const GPtrArray *tables)
{
    ShsEnsemble *ensemble = g_new0(ShsEnsemble, 1);
    ensemble->events = events;
    ensemble->tables = shs_tables_new();
    for (int observable = 0; observable < SHS_OBSERVABLE_COUNT; observable++)
        if (shs_tables_find(tables, observable))
            shs_tables_add_copy(ensemble->tables, shs_tables_find(tables, observable));
    return ensemble;
}

void shs_ensemble_free(ShsEnsemble *ensemble)
{
    if (!ensemble)
        return;
    for (int n = 0; n < ensemble->count; n++) {
        shs_result_free(ensemble->results[n]);
        g_free(ensemble->names[n]);
    }
    g_ptr_array_unref(ensemble->tables);
    g_free(ensemble->failure);
    g_free(ensemble);
}

void shs_ensemble_add(ShsEnsemble *ensemble, const ShsSettings *settings)
{
    ShsSettings own = *settings;
    own.event = 0;
    shs_settings_simplify(&own);
    for (int n = 0; n < ensemble->count; n++)
        if (shs_settings_equal(&own, &ensemble->results[n]->settings))
            return;
    if (ensemble->count < SHS_MAX_CONFIGURATIONS)
        ensemble->results[ensemble->count++] = shs_result_new(&own, ensemble->tables, false);
}

void shs_ensemble_add_result(ShsEnsemble *ensemble, const ShsResult *result, const char *name)
{
    ShsResult *copy = shs_result_new_like(result);
    shs_result_absorb(copy, result);
    ensemble->names[ensemble->count] = g_strdup(name);
    ensemble->results[ensemble->count++] = copy;
    ensemble->state = SHS_ENSEMBLE_DONE;
}

bool shs_ensemble_is_like(const ShsEnsemble *a, const ShsEnsemble *b)
{
    bool is_like = a->count == b->count && a->events == b->events;
    for (int n = 0; is_like && n < a->count; n++)
        is_like = shs_settings_equal(&a->results[n]->settings, &b->results[n]->settings);
    return is_like;
}

void shs_ensemble_add_rival(ShsEnsemble *ensemble)
{
    if (ensemble->count != 1)
        return;
    const ShsSettings *only = &ensemble->results[0]->settings;
    ShsSettings rival = shs_twin_settings(only, shs_twin_default_recoil(only));
    shs_ensemble_add(ensemble, &rival);
}

double shs_ensemble_progress(const ShsEnsemble *ensemble)
{
    double done = 0;
    for (int n = 0; n < ensemble->count; n++)
        done += (double)ensemble->results[n]->events;
    return done / ((double)ensemble->events * ensemble->count);
}

struct ShsJob {
    GThread *thread;
    int threads;
    int is_stopping; /* atomic */
    GMutex lock;     /* over what changes in the ensemble, which the job's thread alone writes */
    ShsEnsemble *ensemble;
};

static bool goes_on(void *job, int64_t delivered G_GNUC_UNUSED)
{
    return !g_atomic_int_get(&((ShsJob *)job)->is_stopping);
}

static bool take_turn(ShsJob *job, ShsResult *result, GError **error)
{
    int64_t size =
        (int64_t)BATCHES_IN_A_TURN * job->threads * shs_run_batch_size(&result->settings, false);
    ShsFeed feed = {result->settings,
                    {result->events, MIN(size, job->ensemble->events - result->events), 1},
                    .threads = job->threads};
    g_autoptr(ShsResult) more = shs_result_new_like(result);
    ShsRunReport report;
    bool is_filled = shs_result_fill(more, &feed, goes_on, job, &report, error);
    g_mutex_lock(&job->lock);
    shs_result_absorb(result, more);
    g_array_set_size(result->parts, 1);
    g_array_index(result->parts, ShsPart, 0) = (ShsPart){.range = {0, result->events, 1}};
    g_mutex_unlock(&job->lock);
    return is_filled;
}

static void *run_job(void *data)
{
    ShsJob *job = data;
    ShsEnsemble *ensemble = job->ensemble;
    g_autoptr(GError) error = NULL;
    while (goes_on(job, 0) && shs_ensemble_progress(ensemble) < 1) {
        ShsResult *furthest_behind = ensemble->results[0];
        for (int n = 1; n < ensemble->count; n++)
            if (ensemble->results[n]->events < furthest_behind->events)
                furthest_behind = ensemble->results[n];
        if (!take_turn(job, furthest_behind, &error))
            break;
    }
    g_mutex_lock(&job->lock);
    ensemble->state = error                                 ? SHS_ENSEMBLE_FAILED
                      : shs_ensemble_progress(ensemble) < 1 ? SHS_ENSEMBLE_STOPPED
                                                            : SHS_ENSEMBLE_DONE;
    ensemble->failure = error ? g_strdup(error->message) : NULL;
    g_mutex_unlock(&job->lock);
    return NULL;
}

int shs_job_spare_threads(void)
{
    return MAX(1, (int)g_get_num_processors() - 1);
}

ShsJob *shs_job_start(ShsEnsemble *ensemble, int threads)
{
    ShsJob *job = g_new0(ShsJob, 1);
    job->ensemble = ensemble;
    job->threads = threads;
    g_mutex_init(&job->lock);
    job->thread = g_thread_new("ensemble", run_job, job);
    return job;
}

ShsEnsemble *shs_job_snapshot(ShsJob *job)
{
    const ShsEnsemble *live = job->ensemble;
    ShsEnsemble *copy = shs_ensemble_new(live->events, live->tables);
    g_mutex_lock(&job->lock);
    for (int n = 0; n < live->count; n++)
        shs_ensemble_add_result(copy, live->results[n], NULL);
    copy->state = live->state;
    copy->failure = g_strdup(live->failure);
    g_mutex_unlock(&job->lock);
    return copy;
}

bool shs_job_is_running(ShsJob *job)
{
    g_mutex_lock(&job->lock);
    bool is_running = job->ensemble->state == SHS_ENSEMBLE_RUNNING;
    g_mutex_unlock(&job->lock);
    return is_running && goes_on(job, 0);
}

void shs_job_stop(ShsJob *job)
{
    g_atomic_int_set(&job->is_stopping, true);
}

void shs_job_free(ShsJob *job)
{
    if (!job)
        return;
    shs_job_stop(job);
    g_thread_join(job->thread);
    g_mutex_clear(&job->lock);
    shs_ensemble_free(job->ensemble);
    g_free(job);
}
