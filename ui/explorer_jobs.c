/* Starting and stopping the explorer's jobs, and the user's data for its ensemble. */
#include "hepdata/records.h"
#include "io/tables/table_read.h"
#include "ui/explorer_private.h"
#include "views/ensemble/data_file.h"

void shs_explorer_start(ShsExplorer *self)
{
    if (shs_explorer_screen(self)->subject != SHS_SUBJECT_ACCURACY)
        shs_job_run_forget(&self->ensemble);
    shs_explorer_act(self, "start");
}

void shs_explorer_stop(ShsExplorer *self)
{
    if (shs_explorer_job(self))
        shs_job_stop(shs_explorer_job(self));
}

void shs_explorer_continue(ShsExplorer *self)
{
    if (!self->accuracy.job)
        return;
    ShsAccuracyJob *work = shs_job_copy_work(self->accuracy.job, &shs_accuracy_job_task);
    shs_accuracy_job_extend(work);
    shs_job_run_start(&self->accuracy, work);
    shs_explorer_rebuild(self);
}

const GPtrArray *shs_explorer_tables(ShsExplorer *self)
{
    return self->tables;
}

static void refill_with_tables(ShsExplorer *self)
{
    shs_job_run_forget(&self->ensemble);
    shs_explorer_rebuild(self);
}

void shs_explorer_add_data(ShsExplorer *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(ShsStream) stream = shs_stream_open(path, &error);
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    guint first = self->tables->len;
    if (stream && shs_tables_read(stream, self->tables, notices, &error)) {
        g_autofree char *words = shs_words_data_file(self->tables, first, notices);
        refill_with_tables(self);
        if (words)
            g_signal_emit_by_name(self, "failed", words);
    }
    if (error)
        shs_explorer_refuse(self, error);
}

void shs_explorer_add_lep_data(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    shs_records_read(self->tables, &error);
    refill_with_tables(self);
    if (error)
        shs_explorer_refuse(self, error);
}

void shs_explorer_assign(ShsExplorer *self, guint table)
{
    shs_tables_assign(self->tables, shs_explorer_options(self)->observable, table);
    refill_with_tables(self);
}
