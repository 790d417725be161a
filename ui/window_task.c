/* Work that would freeze the window: it runs on a thread, while a spinner turns. */
#include "ui/window_private.h"

typedef struct {
    const ShsWindowTask *kind;
    void *order;
    GError *error;
} Work;

static void run(GTask *task, void *self G_GNUC_UNUSED, void *data,
                GCancellable *cancellable G_GNUC_UNUSED)
{
    Work *work = data;
    g_task_return_boolean(task, work->kind->run(work->order, &work->error));
}

static void on_done(GObject *window, GAsyncResult *result, void *data)
{
    ShsWindow *self = (ShsWindow *)window;
    g_autofree Work *work = data;
    gtk_widget_set_visible(self->spinner, --self->tasks > 0);
    if (g_task_propagate_boolean(G_TASK(result), NULL))
        work->kind->finish(self, work->order);
    else
        shs_explorer_refuse(self->explorer, work->error);
    work->kind->free(work->order);
    g_clear_error(&work->error);
}

void shs_window_run_task(ShsWindow *self, const ShsWindowTask *kind, void *order)
{
    Work *work = g_memdup2(&(Work){kind, order}, sizeof *work);
    g_autoptr(GTask) task = g_task_new(self, NULL, on_done, work);
    g_task_set_task_data(task, work, NULL);
    gtk_widget_set_visible(self->spinner, ++self->tasks > 0);
    g_task_run_in_thread(task, run);
}

bool shs_window_is_busy(ShsWindow *self)
{
    return self->tasks > 0;
}
