/* The window's side of the controller: it passes on what happens, and holds what the controller
 * cannot, which is the file's path, the jobs, the timer and the cameras. It has no widget.
 *
 * Signals: "changed" when anything but a camera has, "moved" when a camera has, and "failed" with
 * a message when a request is refused. A refusal changes nothing, and is preceded by "changed" so
 * that controls go back. */
#pragma once

#include "control/controller.h"

#include <glib-object.h>

#define SHS_TYPE_EXPLORER (shs_explorer_get_type())
G_DECLARE_FINAL_TYPE(ShsExplorer, shs_explorer, SHS, EXPLORER, GObject)

/* `path` is a file to open, or NULL. */
ShsExplorer *shs_explorer_new(const ShsSettings *settings, const char *path, GError **error);

/* These belong to the explorer, and hold until it changes. */
const ShsController *shs_explorer_controller(ShsExplorer *self);
const ShsHistory *shs_explorer_history(ShsExplorer *self); /* the singlet that is shown */
const ShsViewOptions *shs_explorer_options(ShsExplorer *self);
const ShsScreen *shs_explorer_screen(ShsExplorer *self);
const ShsScreenContent *shs_explorer_content(ShsExplorer *self);
const char *shs_explorer_path(ShsExplorer *self); /* NULL for a generated event */

/* The options with what the jobs have filled, for a picture to export. */
ShsViewOptions shs_explorer_filled_options(ShsExplorer *self);

/* Passes an input on. The others are short for the usual inputs. */
void shs_explorer_take(ShsExplorer *self, const ShsInput *input);
void shs_explorer_change(ShsExplorer *self, const char *change);
void shs_explorer_act(ShsExplorer *self, const char *action);
void shs_explorer_set(ShsExplorer *self, const char *name, const char *text);
void shs_explorer_set_number(ShsExplorer *self, const char *name, double value);
void shs_explorer_open(ShsExplorer *self, const char *path);

/* Emits "failed". */
void shs_explorer_refuse(ShsExplorer *self, const GError *error);

/* During "failed": what the controller says of its refusal, or NULL. */
const ShsRemedy *shs_explorer_remedy(ShsExplorer *self);

/* During "changed": whether it comes from a job or a timer, and not from the user. */
bool shs_explorer_is_progressing(ShsExplorer *self);

/* The job that fills the screen, or NULL. */
ShsJob *shs_explorer_job(ShsExplorer *self);
void shs_explorer_start(ShsExplorer *self);
void shs_explorer_stop(ShsExplorer *self);
void shs_explorer_continue(ShsExplorer *self);

/* The user's tables of data. `table` is one of them, for the observable shown; out of range for
 * none. */
const GPtrArray *shs_explorer_tables(ShsExplorer *self);
void shs_explorer_add_data(ShsExplorer *self, const char *path);
void shs_explorer_add_lep_data(ShsExplorer *self);
void shs_explorer_assign(ShsExplorer *self, guint table);

ShsCamera shs_explorer_camera(ShsExplorer *self, const ShsScene *scene);
void shs_explorer_set_camera(ShsExplorer *self, const ShsScene *scene, ShsCamera camera);
void shs_explorer_reset_cameras(ShsExplorer *self);

/* The query that opens the page in the same state. The caller frees it. */
char *shs_explorer_query(ShsExplorer *self);
