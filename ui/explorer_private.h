/* What the explorer's own files share. */
#pragma once

#include "ui/explorer.h"

/* Where an event comes from. */
typedef struct {
    ShsSettings settings; /* as the user chose them */
    char *path;           /* NULL for a generated event */
    bool is_saved;        /* else the file is a Les Houches file, which the settings shower */
} ShsOrigin;

struct _ShsExplorer {
    GObject parent;
    ShsOrigin origin;
    ShsOrigin shelved; /* the file that waits while the Ensemble screen generates its own events */
    ShsHistory *whole, *history; /* the event, and its singlet that is shown */
    const ShsScreen *screen;
    ShsViewOptions options;
    ShsBoard *board;
    GHashTable *cameras; /* by a scene's camera name */
    guint player;        /* the timer, while playing */
    ShsRunner *runner;
    bool is_progressing;
};

/* Builds the board, and emits "changed". On the Ensemble screen it first starts what is wanted. */
void shs_explorer_rebuild(ShsExplorer *self);

/* Shows the event from this origin, whose path it copies. */
bool shs_explorer_load(ShsExplorer *self, ShsOrigin origin, GError **error);
