/* Work that would freeze the window: it runs on a thread, while a spinner turns. */
#include "ui/window_private.h"

typedef struct {
    const ShsErrand *kind;
    void *order;
    GError *error;
} Errand;

static void run(GTask *task, void *self G_GNUC_UNUSED, void *data,
                GCancellable *cancellable G_GNUC_UNUSED)
{
    Errand *errand = data;
    g_task_return_boolean(task, errand->kind->run(errand->order, &errand->error));
}

static void on_done(GObject *window, GAsyncResult *result, void *data)
{
    ShsWindow *self = SHS_WINDOW(window);
    g_autofree Errand *errand = data;
    gtk_widget_set_visible(self->spinner, --self->errands > 0);
    if (g_task_propagate_boolean(G_TASK(result), NULL))
        errand->kind->finish(self, errand->order);
    else
        shs_explorer_refuse(self->explorer, errand->error);
    errand->kind->free(errand->order);
    g_clear_error(&errand->error);
}

void shs_window_send(ShsWindow *self, const ShsErrand *kind, void *order)
{
    Errand *errand = g_memdup2(&(Errand){kind, order}, sizeof *errand);
    g_autoptr(GTask) task = g_task_new(self, NULL, on_done, errand);
    g_task_set_task_data(task, errand, NULL);
    gtk_widget_set_visible(self->spinner, ++self->errands > 0);
    g_task_run_in_thread(task, run);
}

bool shs_window_is_busy(ShsWindow *self)
{
    return self->errands > 0;
}
