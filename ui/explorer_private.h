/* What the explorer's own files share. */
#pragma once

#include "ui/accuracy_run.h"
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
    ShsOrigin set_aside;         /* the file that waits while a screen generates its own events */
    ShsHistory *whole, *history; /* the event, and its singlet that is shown */
    const ShsScreen *screen;
    ShsViewOptions options;
    ShsScreenContent *content;
    GHashTable *cameras; /* by a scene's camera name */
    guint player;        /* the timer, while playing */
    ShsEnsembleRun *ensemble_run;
    ShsAccuracyRun accuracy_run;
    bool is_progressing;
    bool is_changing; /* then nothing is rebuilt until the whole change has been made */
    bool is_dragging; /* a handle, which the pictures follow with no tween */
};

/* Builds the screen's content, and emits "changed". It first starts any job that the screen wants.
 */
void shs_explorer_rebuild(ShsExplorer *self);

/* Shows the event from this origin, whose path it copies. */
bool shs_explorer_load(ShsExplorer *self, ShsOrigin origin, GError **error);

/* Goes to a place. Unless the runs are to be kept, its pins and its test of accuracy replace the
 * present ones. */
bool shs_explorer_arrive(ShsExplorer *self, const char *query, bool keeps_runs, GError **error);
