/* What the explorer does on the Ensemble screen. */
#include "io/tables/table_read.h"
#include "ui/explorer_private.h"

const ShsRunner *shs_explorer_runner(ShsExplorer *self)
{
    return self->runner;
}

bool shs_explorer_is_progressing(ShsExplorer *self)
{
    return self->is_progressing;
}

void shs_explorer_start(ShsExplorer *self)
{
    if (self->screen->subject == SHS_SUBJECT_ACCURACY)
        shs_explorer_keep_contest(self, true);
    else
        shs_runner_start(self->runner, &self->origin.settings, self->options.events, true);
    shs_explorer_rebuild(self);
}

void shs_explorer_stop(ShsExplorer *self)
{
    if (self->screen->subject != SHS_SUBJECT_ACCURACY)
        shs_runner_stop(self->runner);
    else if (self->referee.job)
        shs_job_stop(self->referee.job);
}

void shs_explorer_pin(ShsExplorer *self)
{
    shs_runner_pin(self->runner, &self->origin.settings);
    shs_explorer_rebuild(self);
}

void shs_explorer_unpin(ShsExplorer *self)
{
    g_array_set_size(self->runner->pins, 0);
    shs_explorer_rebuild(self);
}

void shs_explorer_add_data(ShsExplorer *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(ShsStream) stream = shs_stream_open(path, &error);
    GPtrArray *tables = self->runner->tables;
    guint next = tables->len;
    if (stream && shs_tables_read(stream, tables, &error)) {
        while (next < tables->len &&
               ((ShsTable *)tables->pdata[next])->observable == SHS_UNASSIGNED)
            next++;
        if (next < tables->len)
            shs_explorer_start(self);
        else
            shs_fail(&error, SHS_ERROR_USAGE, NULL,
                     "No table is recognised. Choose an observable, then its table in the list "
                     "beside Data.");
    }
    if (error)
        shs_explorer_refuse(self, error);
}

void shs_explorer_assign(ShsExplorer *self, guint table)
{
    shs_tables_assign(self->runner->tables, self->options.observable, table);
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
        shs_runner_pin_all(self->runner);
        self->screen = &shs_screens[0];
        if (shs_explorer_load(self, (ShsOrigin){settings}, &error))
            shs_explorer_go_to(self, SHS_MAX_PARTONS);
    }
    if (error)
        shs_explorer_refuse(self, error);
}
