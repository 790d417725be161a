/* Writes what a person does to an event as edits, and takes it back again.
 *
 * A gesture is one act, such as dropping a gluon or turning a switch. Its words start with one or
 * two keeps, of which the first names the step that was shown, and go on with other edits. Gestures
 * are appended to the setting `edit`, so an event's edits are also its list for undoing. */
#pragma once

#include "history/history.h"

typedef struct {
    int shown;                   /* the step to which undoing returns */
    int kept;                    /* how many branchings stay */
    const ShsSettings *settings; /* for the branchings after those */
    const char *ending;          /* a place or an again; or NULL */
} ShsGesture;

/* Gives the settings of the event after a gesture. If its edits would grow too long, the gestures
 * that no longer affect the event are forgotten. */
bool shs_gesture_apply(const ShsGesture *gesture, const ShsHistory *history, ShsSettings *edited,
                       GError **error);

/* "place:0,1,25,0.5,1", to four digits. The caller frees it. */
char *shs_placement_words(const ShsPlacement *placement);

/* The placement that repeats a step's branching. */
ShsPlacement shs_placement_of(const ShsStep *step);

/* Where the last gesture of some edits starts, and where the first gesture ends. */
const char *shs_gestures_last(const char *edits);
const char *shs_gestures_after_first(const char *edits);

/* The step that was shown before the first gesture of these words, and the step after it. */
int shs_gesture_step_before(const char *words);
int shs_gesture_step_after(const char *words);

/* The settings of the event without its last gesture. */
ShsSettings shs_gestures_undone(const ShsHistory *history);

/* The settings that ruled the event's future before its last gesture. They have no edits. */
ShsSettings shs_gestures_former_future(const ShsHistory *history);
