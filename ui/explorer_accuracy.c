/* What the explorer does on the Accuracy screen. */
#include "ui/explorer_private.h"

void shs_explorer_continue(ShsExplorer *self)
{
    shs_accuracy_run_continue(&self->accuracy_run);
    shs_explorer_rebuild(self);
}

void shs_explorer_find_typical(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *query = shs_place_typical(&self->origin.settings, &error);
    if (!query || !shs_explorer_arrive(self, query, true, &error))
        shs_explorer_refuse(self, error);
}
