#include "analysis/ensemble.h"

#include "history/twin.h"

enum { BATCHES_IN_A_TURN = 4 }; /* for each thread, before the next configuration has its turn */

ShsEnsemble *shs_ensemble_new(int64_t events, const GPtrArray *tables)
{
    ShsEnsemble *ensemble = g_new0(ShsEnsemble, 1);
    ensemble->events = events;
    ensemble->seconds_left = NAN;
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
    shs_table_notices_clear(&ensemble->notices);
    g_free(ensemble->failure);
    g_free(ensemble);
}

void shs_ensemble_add(ShsEnsemble *ensemble, const ShsSettings *settings)
{
    ShsSettings own = *settings;
    own.event = 0;
    shs_settings_drop_edits(&own);
    shs_settings_simplify(&own);
    for (int n = 0; n < ensemble->count; n++)
        if (shs_settings_equal(&own, &ensemble->results[n]->settings))
            return;
    if (ensemble->count == 0) {
        g_autoptr(GPtrArray) given = ensemble->tables;
        ensemble->tables = shs_tables_fit(given, own.energy, &ensemble->notices);
    }
    if (ensemble->count == SHS_MAX_CONFIGURATIONS)
        return;
    ShsResult *result =
        shs_result_new(&own, ensemble->tables, ensemble->taking.is_charged && own.hadrons);
    shs_result_set_band(result, ensemble->taking.band);
    ensemble->results[ensemble->count++] = result;
}

void shs_ensemble_add_result(ShsEnsemble *ensemble, const ShsResult *result, const char *name)
{
    ShsResult *copy = shs_result_new_like(result);
    shs_result_absorb(copy, result);
    ensemble->names[ensemble->count] = g_strdup(name);
    ensemble->results[ensemble->count++] = copy;
    ensemble->state = SHS_ENSEMBLE_DONE;
}

ShsSettings shs_ensemble_rival(const ShsSettings *only)
{
    ShsSettings rival =
        only->hadrons ? *only : shs_twin_settings(only, shs_twin_default_recoil(only));
    rival.hadrons = SHS_HADRONS_OFF;
    return rival;
}

void shs_ensemble_add_rival(ShsEnsemble *ensemble)
{
    if (ensemble->count != 1)
        return;
    ShsSettings rival = shs_ensemble_rival(&ensemble->results[0]->settings);
    shs_ensemble_add(ensemble, &rival);
}

double shs_ensemble_progress(const ShsEnsemble *ensemble)
{
    double done = 0;
    for (int n = 0; n < ensemble->count; n++)
        done += (double)ensemble->results[n]->events;
    return done / ((double)ensemble->events * ensemble->count);
}

void shs_ensemble_absorb(ShsEnsemble *ensemble, int configuration, const ShsResult *more)
{
    ShsResult *result = ensemble->results[configuration];
    shs_result_absorb(result, more);
    g_array_set_size(result->parts, 1);
    g_array_index(result->parts, ShsPart, 0) = (ShsPart){.range = {0, result->events, 1}};
}

static bool take_turn(void *work, ShsJob *job, GError **error)
{
    ShsEnsemble *ensemble = work;
    int behind = 0;
    for (int n = 1; n < ensemble->count; n++)
        if (ensemble->results[n]->events < ensemble->results[behind]->events)
            behind = n;
    const ShsResult *result = ensemble->results[behind];
    int threads = shs_job_threads(job);
    int64_t size =
        (int64_t)BATCHES_IN_A_TURN * threads * shs_run_batch_size(&result->settings, false);
    ShsFeed feed = {result->settings,
                    {result->events, MIN(size, ensemble->events - result->events), 1},
                    .threads = threads};
    g_autoptr(ShsResult) more = shs_result_new_like(result);
    ShsRunReport report;
    bool is_filled = shs_result_fill(more, &feed, shs_job_goes_on, job, &report, error);
    shs_job_lock(job);
    shs_ensemble_absorb(ensemble, behind, more);
    shs_job_unlock(job);
    return is_filled;
}

static double progress(const void *work)
{
    return shs_ensemble_progress(work);
}

static void *copy(const void *work, ShsJobState state, const char *failure, double seconds_left)
{
    const ShsEnsemble *live = work;
    ShsEnsemble *same = shs_ensemble_new(live->events, live->tables);
    for (int n = 0; n < live->count; n++)
        shs_ensemble_add_result(same, live->results[n], NULL);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        same->notices.of[n] = g_strdup(live->notices.of[n]);
    same->taking = live->taking;
    same->state = state;
    same->seconds_left = seconds_left;
    same->failure = g_strdup(failure);
    return same;
}

static void free_work(void *work)
{
    shs_ensemble_free(work);
}

const ShsTask shs_ensemble_task = {take_turn, progress, copy, free_work};

ShsJob *shs_job_start(ShsEnsemble *ensemble, int threads)
{
    return shs_job_new(&shs_ensemble_task, ensemble, threads);
}

ShsEnsemble *shs_job_snapshot(ShsJob *job)
{
    return shs_job_copy_work(job, &shs_ensemble_task);
}
