#include "ui/ensemble_run.h"

ShsEnsembleRun *shs_ensemble_run_new(void (*on_progress)(void *data), void *data)
{
    ShsEnsembleRun *ensemble_run = g_new(ShsEnsembleRun, 1);
    *ensemble_run = (ShsEnsembleRun){g_array_new(FALSE, FALSE, sizeof(ShsSettings)),
                                     shs_tables_new(), .on_progress = on_progress, .data = data};
    return ensemble_run;
}

void shs_ensemble_run_free(ShsEnsembleRun *ensemble_run)
{
    g_clear_handle_id(&ensemble_run->timer, g_source_remove);
    shs_job_free(ensemble_run->job);
    shs_ensemble_free(ensemble_run->ensemble);
    g_ptr_array_unref(ensemble_run->tables);
    g_array_unref(ensemble_run->pins);
    g_free(ensemble_run);
}

static void look(ShsEnsembleRun *ensemble_run)
{
    shs_ensemble_free(ensemble_run->ensemble);
    ensemble_run->ensemble = shs_job_snapshot(ensemble_run->job);
}

static gboolean on_timer(void *data)
{
    ShsEnsembleRun *ensemble_run = data;
    look(ensemble_run);
    bool goes_on = ensemble_run->ensemble->state == SHS_ENSEMBLE_RUNNING;
    ensemble_run->timer = goes_on ? ensemble_run->timer : 0;
    ensemble_run->on_progress(ensemble_run->data);
    return goes_on;
}

void shs_ensemble_run_start(ShsEnsembleRun *ensemble_run, const ShsSettings *settings,
                            int64_t events, bool afresh)
{
    /* The toolbar's settings come last, but before a fourth pin. */
    g_autoptr(GArray) wanted = g_array_copy(ensemble_run->pins);
    g_array_insert_vals(wanted, MIN(wanted->len, SHS_MAX_CONFIGURATIONS - 1), settings, 1);
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(events, ensemble_run->tables);
    for (guint n = 0; n < wanted->len; n++)
        shs_ensemble_add(ensemble, &g_array_index(wanted, ShsSettings, n));
    shs_ensemble_add_rival(ensemble);
    if (!afresh && ensemble_run->ensemble && shs_ensemble_is_like(ensemble, ensemble_run->ensemble))
        return;
    shs_job_free(ensemble_run->job);
    ensemble_run->job = shs_job_start(g_steal_pointer(&ensemble), shs_job_spare_threads());
    look(ensemble_run);
    if (!ensemble_run->timer)
        ensemble_run->timer = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL,
                                                 on_timer, ensemble_run, NULL);
}

void shs_ensemble_run_stop(ShsEnsembleRun *ensemble_run)
{
    if (ensemble_run->job)
        shs_job_stop(ensemble_run->job);
}

void shs_ensemble_run_pin(ShsEnsembleRun *ensemble_run, const ShsSettings *settings)
{
    ShsSettings pin = *settings;
    pin.event = 0;
    shs_settings_simplify(&pin);
    for (guint n = 0; n < ensemble_run->pins->len; n++)
        if (shs_settings_equal(&pin, &g_array_index(ensemble_run->pins, ShsSettings, n)))
            return;
    if (ensemble_run->pins->len == SHS_MAX_CONFIGURATIONS)
        g_array_remove_index(ensemble_run->pins, 0);
    g_array_append_val(ensemble_run->pins, pin);
}

void shs_ensemble_run_pin_all(ShsEnsembleRun *ensemble_run)
{
    g_array_set_size(ensemble_run->pins, 0);
    for (int n = 0; ensemble_run->ensemble && n < ensemble_run->ensemble->count; n++)
        shs_ensemble_run_pin(ensemble_run, &ensemble_run->ensemble->results[n]->settings);
}
