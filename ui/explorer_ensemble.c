/* What the explorer does on the Ensemble screen. */
#include "hepdata/records.h"
#include "io/tables/table_read.h"
#include "ui/explorer_private.h"
#include "views/ensemble/data_file.h"

const ShsEnsembleRun *shs_explorer_ensemble_run(ShsExplorer *self)
{
    return self->ensemble_run;
}

bool shs_explorer_is_progressing(ShsExplorer *self)
{
    return self->is_progressing;
}

void shs_explorer_start(ShsExplorer *self)
{
    if (self->screen->subject == SHS_SUBJECT_ACCURACY)
        shs_accuracy_run_keep_up(&self->accuracy_run, &self->origin.settings,
                                 &self->options.question, true);
    else
        shs_ensemble_run_start(self->ensemble_run, &self->origin.settings, &self->options, true);
    shs_explorer_rebuild(self);
}

void shs_explorer_stop(ShsExplorer *self)
{
    if (self->screen->subject != SHS_SUBJECT_ACCURACY)
        shs_ensemble_run_stop(self->ensemble_run);
    else if (self->accuracy_run.job)
        shs_job_stop(self->accuracy_run.job);
}

void shs_explorer_pin(ShsExplorer *self)
{
    shs_ensemble_run_pin(self->ensemble_run, &self->origin.settings);
    shs_explorer_rebuild(self);
}

void shs_explorer_unpin(ShsExplorer *self)
{
    g_array_set_size(self->ensemble_run->pins, 0);
    shs_explorer_rebuild(self);
}

void shs_explorer_add_data(ShsExplorer *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(ShsStream) stream = shs_stream_open(path, &error);
    GPtrArray *tables = self->ensemble_run->tables;
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    guint first = tables->len;
    if (stream && shs_tables_read(stream, tables, notices, &error)) {
        g_autofree char *words = shs_words_data_file(tables, first, notices);
        shs_explorer_start(self);
        if (words)
            g_signal_emit_by_name(self, "failed", words);
    }
    if (error)
        shs_explorer_refuse(self, error);
}

void shs_explorer_add_lep_data(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    if (!shs_records_read(self->ensemble_run->tables, &error))
        shs_explorer_refuse(self, error);
    shs_ensemble_run_start(self->ensemble_run, &self->origin.settings, &self->options, true);
    shs_explorer_rebuild(self);
}

void shs_explorer_assign(ShsExplorer *self, guint table)
{
    shs_tables_assign(self->ensemble_run->tables, self->options.observable, table);
    shs_explorer_start(self);
}

void shs_explorer_follow(ShsExplorer *self, const char *link)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) option = g_strsplit(link, "=", 2);
    ShsSettings settings = shs_settings_default();
    if (shs_parameters_find(&shs_view_table, option[0])) {
        shs_explorer_set(self, option[0], option[1]);
    } else if (shs_settings_read_query(&settings, link, &error) &&
               shs_settings_resolve(&settings, &error)) {
        shs_ensemble_run_pin_all(self->ensemble_run);
        self->screen = &shs_screens[0];
        if (shs_explorer_load(self, (ShsOrigin){settings}, &error))
            shs_explorer_go_to(self, G_MAXINT);
    }
    if (error)
        shs_explorer_refuse(self, error);
}
