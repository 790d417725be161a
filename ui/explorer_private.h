/* What the explorer's own files share. */
#pragma once

#include "ui/explorer.h"
#include "ui/job_run.h"

struct _ShsExplorer {
    GObject parent;
    ShsController *controller;
    ShsMemo *memo;
    char *path; /* of the file that was opened last */
    ShsScreenContent *content;
    const ShsRemedy *remedy;
    GHashTable *cameras; /* by a scene's camera name */
    guint timer;         /* for the controller's next tick */
    ShsJobRun ensemble, accuracy;
    GPtrArray *tables; /* of ShsTable */
    bool has_looked_for_lep;
    bool is_progressing;
};

/* Starts any job that the screen wants, builds the screen's content, and emits "changed". */
void shs_explorer_rebuild(ShsExplorer *self);
