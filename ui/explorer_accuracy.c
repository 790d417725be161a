/* What the explorer does on the Accuracy screen. */
#include "ui/explorer_private.h"

static void look(ShsExplorer *self)
{
    ShsAccuracyRun *accuracy_run = &self->accuracy_run;
    shs_accuracy_job_free(accuracy_run->accuracy_job);
    self->options.accuracy_job = accuracy_run->accuracy_job =
        shs_job_copy_work(accuracy_run->job, &shs_accuracy_job_task);
}

static gboolean on_timer(void *data)
{
    ShsExplorer *self = data;
    look(self);
    bool goes_on = self->accuracy_run.accuracy_job->state == SHS_JOB_RUNNING;
    self->accuracy_run.timer = goes_on ? self->accuracy_run.timer : 0;
    shs_explorer_show_progress(self, SHS_SUBJECT_ACCURACY);
    return goes_on;
}

static void run(ShsExplorer *self, ShsAccuracyJob *accuracy_job)
{
    ShsAccuracyRun *accuracy_run = &self->accuracy_run;
    shs_job_free(accuracy_run->job);
    accuracy_run->job =
        shs_job_new(&shs_accuracy_job_task, accuracy_job, (int)g_get_num_processors());
    look(self);
    if (!accuracy_run->timer)
        accuracy_run->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, self, NULL);
}

void shs_explorer_keep_accuracy_job(ShsExplorer *self, bool may_start)
{
    const ShsAccuracyJob *accuracy_job = self->accuracy_run.accuracy_job;
    if (accuracy_job
            ? !shs_accuracy_job_is_for(accuracy_job, &self->origin.settings, self->options.check)
            : may_start)
        run(self, shs_accuracy_job_new(&self->origin.settings, self->options.check));
}

void shs_explorer_continue(ShsExplorer *self)
{
    if (!self->accuracy_run.job)
        return;
    ShsAccuracyJob *accuracy_job =
        shs_job_copy_work(self->accuracy_run.job, &shs_accuracy_job_task);
    shs_accuracy_job_extend(accuracy_job);
    run(self, accuracy_job);
    shs_explorer_rebuild(self);
}

void shs_explorer_find_typical(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *query = shs_place_typical(&self->origin.settings, &error);
    if (!query || !shs_explorer_arrive(self, query, true, &error))
        shs_explorer_refuse(self, error);
}

void shs_accuracy_run_clear(ShsAccuracyRun *accuracy_run)
{
    g_clear_handle_id(&accuracy_run->timer, g_source_remove);
    shs_job_free(accuracy_run->job);
    shs_accuracy_job_free(accuracy_run->accuracy_job);
    *accuracy_run = (ShsAccuracyRun){0};
}
