#include "ui/ensemble_run.h"

#include "hepdata/records.h"
#include "studies/lep.h"

ShsEnsembleRun *shs_ensemble_run_new(void (*on_progress)(void *data), void *data)
{
    ShsEnsembleRun *run = g_new(ShsEnsembleRun, 1);
    *run = (ShsEnsembleRun){g_array_new(FALSE, FALSE, sizeof(ShsSettings)), shs_tables_new(),
                            .on_progress = on_progress, .data = data};
    return run;
}

void shs_ensemble_run_free(ShsEnsembleRun *run)
{
    g_clear_handle_id(&run->timer, g_source_remove);
    shs_job_free(run->job);
    shs_ensemble_free(run->ensemble);
    g_ptr_array_unref(run->tables);
    g_array_unref(run->pins);
    g_free(run);
}

static void look(ShsEnsembleRun *run)
{
    shs_ensemble_free(run->ensemble);
    run->ensemble = shs_job_snapshot(run->job);
}

static gboolean on_timer(void *data)
{
    ShsEnsembleRun *run = data;
    look(run);
    bool goes_on = run->ensemble->state == SHS_ENSEMBLE_RUNNING;
    run->timer = goes_on ? run->timer : 0;
    run->on_progress(run->data);
    return goes_on;
}

void shs_ensemble_run_start(ShsEnsembleRun *run, const ShsSettings *settings,
                            const ShsViewOptions *options, bool afresh)
{
    /* A damaged cache leaves the button that downloads it again. */
    if (shs_lep_suits(settings) && run->tables->len == 0 && !run->has_looked_for_lep) {
        run->has_looked_for_lep = true;
        afresh |= shs_records_read(run->tables, NULL) && run->tables->len > 0;
    }
    /* The toolbar's settings come last, but before a fourth pin. */
    g_autoptr(GArray) wanted = g_array_copy(run->pins);
    g_array_insert_vals(wanted, MIN(wanted->len, SHS_MAX_CONFIGURATIONS - 1), settings, 1);
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(options->events, run->tables);
    ensemble->taking = options->taking;
    for (guint n = 0; n < wanted->len; n++)
        shs_ensemble_add(ensemble, &g_array_index(wanted, ShsSettings, n));
    shs_ensemble_add_rival(ensemble);
    if (!afresh && run->ensemble && shs_ensemble_is_like(ensemble, run->ensemble))
        return;
    shs_job_free(run->job);
    run->job = shs_job_start(g_steal_pointer(&ensemble), shs_job_spare_threads());
    look(run);
    if (!run->timer)
        run->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, run, NULL);
}

void shs_ensemble_run_stop(ShsEnsembleRun *run)
{
    if (run->job)
        shs_job_stop(run->job);
}

void shs_ensemble_run_pin(ShsEnsembleRun *run, const ShsSettings *settings)
{
    ShsSettings pin = *settings;
    pin.event = 0;
    shs_settings_drop_edits(&pin);
    shs_settings_simplify(&pin);
    for (guint n = 0; n < run->pins->len; n++)
        if (shs_settings_equal(&pin, &g_array_index(run->pins, ShsSettings, n)))
            return;
    if (run->pins->len == SHS_MAX_CONFIGURATIONS)
        g_array_remove_index(run->pins, 0);
    g_array_append_val(run->pins, pin);
}

void shs_ensemble_run_pin_all(ShsEnsembleRun *run)
{
    g_array_set_size(run->pins, 0);
    for (int n = 0; run->ensemble && n < run->ensemble->count; n++)
        shs_ensemble_run_pin(run, &run->ensemble->results[n]->settings);
}
