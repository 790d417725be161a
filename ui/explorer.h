/* What the window shows, without any widget: an event, a screen, a step and the cameras.
 *
 * Signals: "changed" when anything but a camera has, "moved" when a camera has, and "failed" with
 * a message when a request is refused. A refusal changes nothing, and is followed by "changed" so
 * that controls go back. */
#pragma once

#include "ui/ensemble_run.h"
#include "views/actions.h"
#include "views/place.h"

#include <glib-object.h>

#define SHS_TYPE_EXPLORER (shs_explorer_get_type())
G_DECLARE_FINAL_TYPE(ShsExplorer, shs_explorer, SHS, EXPLORER, GObject)

/* `path` is a file to open, or NULL. */
ShsExplorer *shs_explorer_new(const ShsSettings *settings, const char *path, GError **error);

/* These belong to the explorer, and hold until it changes. */
const ShsHistory *shs_explorer_history(ShsExplorer *self); /* the singlet that is shown */
const ShsHistory *shs_explorer_whole_event(ShsExplorer *self);
const ShsViewOptions *shs_explorer_options(ShsExplorer *self);
ShsShown shs_explorer_shown(ShsExplorer *self);
const ShsScreen *shs_explorer_screen(ShsExplorer *self);
const ShsScreenContent *shs_explorer_content(ShsExplorer *self);
const char *shs_explorer_path(ShsExplorer *self); /* NULL for a generated event */
const ShsEnsembleRun *shs_explorer_ensemble_run(ShsExplorer *self);

/* Changes a setting, which showers a new event, a view option or the "screen". */
void shs_explorer_set(ShsExplorer *self, const char *name, const char *text);
void shs_explorer_set_number(ShsExplorer *self, const char *name, double value);

/* Moves a scene's handle to a point in its coordinates. */
void shs_explorer_drag(ShsExplorer *self, const char *handle, ShsVector to);

/* Goes to a fork in which local recoil fails plainly. */
void shs_explorer_find_striking(ShsExplorer *self);

/* Applies a change, or that of a named action: see views/actions.h. */
void shs_explorer_change(ShsExplorer *self, const char *change);
void shs_explorer_act(ShsExplorer *self, const char *action);

/* Goes to a place: see place.h. */
bool shs_explorer_visit(ShsExplorer *self, const char *query, GError **error);
ShsPlace shs_explorer_place(ShsExplorer *self);

/* The job that fills the screen, or NULL. */
ShsJob *shs_explorer_job(ShsExplorer *self);

void shs_explorer_open(ShsExplorer *self, const char *path);
void shs_explorer_close_file(ShsExplorer *self);

/* The Ensemble screen. `table` is one of the ensemble run's, for the observable shown; out of range
 * for none. */
void shs_explorer_start(ShsExplorer *self);
void shs_explorer_stop(ShsExplorer *self);
void shs_explorer_pin(ShsExplorer *self);
void shs_explorer_unpin(ShsExplorer *self);
void shs_explorer_add_data(ShsExplorer *self, const char *path);
void shs_explorer_add_lep_data(ShsExplorer *self);
void shs_explorer_assign(ShsExplorer *self, guint table);

/* The Accuracy screen, which also has the start and the stop above. */
void shs_explorer_continue(ShsExplorer *self);
void shs_explorer_find_typical(ShsExplorer *self);

/* During "changed": whether it comes from a job's progress, and not from the user. */
bool shs_explorer_is_progressing(ShsExplorer *self);

/* Follows a mark's link. */
void shs_explorer_follow(ShsExplorer *self, const char *link);

/* The step is clamped to the event's, and playing stops. */
void shs_explorer_go_to(ShsExplorer *self, int step);

void shs_explorer_set_playing(ShsExplorer *self, bool playing);
bool shs_explorer_is_playing(ShsExplorer *self);

/* How long the tween to a new step may take. */
int shs_explorer_tween_ms(ShsExplorer *self);

ShsCamera shs_explorer_camera(ShsExplorer *self, const ShsScene *scene);
void shs_explorer_set_camera(ShsExplorer *self, const ShsScene *scene, ShsCamera camera);
void shs_explorer_reset_cameras(ShsExplorer *self);

/* Emits "failed". */
void shs_explorer_refuse(ShsExplorer *self, const GError *error);

/* The query that opens the page in the same state. The caller frees it. */
char *shs_explorer_query(ShsExplorer *self);
