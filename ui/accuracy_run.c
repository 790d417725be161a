#include "ui/accuracy_run.h"

static void look(ShsAccuracyRun *run)
{
    shs_accuracy_job_free(run->latest);
    run->latest = shs_job_copy_work(run->job, &shs_accuracy_job_task);
}

static gboolean on_timer(void *data)
{
    ShsAccuracyRun *run = data;
    look(run);
    bool goes_on = run->latest->state == SHS_JOB_RUNNING;
    run->timer = goes_on ? run->timer : 0;
    run->on_progress(run->data);
    return goes_on;
}

static void start(ShsAccuracyRun *run, ShsAccuracyJob *work)
{
    shs_job_free(run->job);
    run->job = shs_job_new(&shs_accuracy_job_task, work, (int)g_get_num_processors());
    look(run);
    if (!run->timer)
        run->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, run, NULL);
}

void shs_accuracy_run_keep_up(ShsAccuracyRun *run, const ShsSettings *settings,
                              const ShsQuestion *question, bool may_start)
{
    if (run->latest ? !shs_accuracy_job_is_for(run->latest, settings, question) : may_start)
        start(run, shs_accuracy_job_new(settings, question, 0));
}

void shs_accuracy_run_continue(ShsAccuracyRun *run)
{
    if (!run->job)
        return;
    ShsAccuracyJob *work = shs_job_copy_work(run->job, &shs_accuracy_job_task);
    shs_accuracy_job_extend(work);
    start(run, work);
}

void shs_accuracy_run_clear(ShsAccuracyRun *run)
{
    g_clear_handle_id(&run->timer, g_source_remove);
    shs_job_free(run->job);
    shs_accuracy_job_free(run->latest);
    *run = (ShsAccuracyRun){run->on_progress, run->data};
}
