#include "ui/ensemble_run.h"

ShsRunner *shs_runner_new(void (*on_progress)(void *data), void *data)
{
    ShsRunner *runner = g_new(ShsRunner, 1);
    *runner = (ShsRunner){g_array_new(FALSE, FALSE, sizeof(ShsSettings)), shs_tables_new(),
                          .on_progress = on_progress, .data = data};
    return runner;
}

void shs_runner_free(ShsRunner *runner)
{
    g_clear_handle_id(&runner->timer, g_source_remove);
    shs_job_free(runner->job);
    shs_ensemble_free(runner->ensemble);
    g_ptr_array_unref(runner->tables);
    g_array_unref(runner->pins);
    g_free(runner);
}

static void look(ShsRunner *runner)
{
    shs_ensemble_free(runner->ensemble);
    runner->ensemble = shs_job_snapshot(runner->job);
}

static gboolean on_timer(void *data)
{
    ShsRunner *runner = data;
    look(runner);
    bool goes_on = runner->ensemble->state == SHS_ENSEMBLE_RUNNING;
    runner->timer = goes_on ? runner->timer : 0;
    runner->on_progress(runner->data);
    return goes_on;
}

void shs_runner_start(ShsRunner *runner, const ShsSettings *settings, int64_t events, bool afresh)
{
    /* The toolbar's settings come last, but before a fourth pin. */
    g_autoptr(GArray) wanted = g_array_copy(runner->pins);
    g_array_insert_vals(wanted, MIN(wanted->len, SHS_MAX_CONFIGURATIONS - 1), settings, 1);
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(events, runner->tables);
    for (guint n = 0; n < wanted->len; n++)
        shs_ensemble_add(ensemble, &g_array_index(wanted, ShsSettings, n));
    shs_ensemble_add_rival(ensemble);
    if (!afresh && runner->ensemble && shs_ensemble_is_like(ensemble, runner->ensemble))
        return;
    shs_job_free(runner->job);
    runner->job = shs_job_start(g_steal_pointer(&ensemble), shs_job_spare_threads());
    look(runner);
    if (!runner->timer)
        runner->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, runner, NULL);
}

void shs_runner_stop(ShsRunner *runner)
{
    if (runner->job)
        shs_job_stop(runner->job);
}

void shs_runner_pin(ShsRunner *runner, const ShsSettings *settings)
{
    ShsSettings pin = *settings;
    pin.event = 0;
    shs_settings_simplify(&pin);
    for (guint n = 0; n < runner->pins->len; n++)
        if (shs_settings_equal(&pin, &g_array_index(runner->pins, ShsSettings, n)))
            return;
    if (runner->pins->len == SHS_MAX_CONFIGURATIONS)
        g_array_remove_index(runner->pins, 0);
    g_array_append_val(runner->pins, pin);
}

void shs_runner_pin_all(ShsRunner *runner)
{
    g_array_set_size(runner->pins, 0);
    for (int n = 0; runner->ensemble && n < runner->ensemble->count; n++)
        shs_runner_pin(runner, &runner->ensemble->results[n]->settings);
}
