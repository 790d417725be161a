#include "ui/job_run.h"

#include "control/order.h"

static void look(ShsJobRun *run)
{
    g_clear_pointer(&run->latest, run->task->free);
    run->latest = shs_job_copy_work(run->job, run->task);
}

static gboolean on_timer(void *data)
{
    ShsJobRun *run = data;
    bool goes_on = !shs_job_has_ended(run->job);
    look(run);
    run->timer = goes_on ? run->timer : 0;
    run->on_progress(run->data);
    return goes_on;
}

void shs_job_run_start(ShsJobRun *run, void *work)
{
    shs_job_free(run->job);
    run->job = shs_job_new(run->task, work, shs_order_threads(run->task));
    look(run);
    if (!run->timer)
        run->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, run, NULL);
}

void shs_job_run_keep_up(ShsJobRun *run, const char *order, const GPtrArray *tables)
{
    if (g_strcmp0(order, run->order) == 0)
        return;
    g_autoptr(json_object) parsed = json_tokener_parse(order);
    const ShsTask *task;
    void *work = shs_order_read(parsed, tables, &task, NULL);
    g_return_if_fail(work && task == run->task);
    shs_job_run_start(run, work);
    g_free(run->order);
    run->order = g_strdup(order);
}

void shs_job_run_forget(ShsJobRun *run)
{
    g_clear_pointer(&run->order, g_free);
}

void shs_job_run_clear(ShsJobRun *run)
{
    g_clear_handle_id(&run->timer, g_source_remove);
    g_clear_pointer(&run->job, shs_job_free);
    g_clear_pointer(&run->latest, run->task->free);
    shs_job_run_forget(run);
}
