/* The one controller of the window and the page: what a key, a click, a drag or a file does to what
 * is shown. A front end passes on what happened, and shows what the controller then holds.
 *
 * The window keeps a controller. The page keeps only its state, as a query, and the server makes a
 * controller from that for each request. The front ends own what needs a device: files, jobs'
 * threads, timers and cameras. */
#pragma once

#include "views/actions.h"
#include "views/hand/attempt.h"
#include "views/place.h"

typedef struct ShsController ShsController;

/* The file that a front end holds: a path, or else bytes in memory. */
typedef struct {
    const char *path;
    const GString *bytes;
} ShsFile;

typedef enum {
    SHS_INPUT_LOOK, /* nothing has happened */
    SHS_INPUT_OPEN, /* `text` is an address, whose faulty parts are left out with a notice */
    SHS_INPUT_TURN, /* the same for a lesson's next card, which may stay with the reader's event */
    SHS_INPUT_FILE, /* the front end holds a new file */
    SHS_INPUT_CHANGE, /* `text` is a query such as "shower=vincia", which controls have set */
    SHS_INPUT_ACTION, /* `text` names the action of a key or a button */
    SHS_INPUT_CLICK,  /* `text` is the link of the mark under the pointer, if it has one */
    SHS_INPUT_DRAG,
    SHS_INPUT_DROP, /* the end of a drag */
} ShsInputKind;

typedef struct {
    ShsInputKind kind;
    const char *text;
    /* For the pointer: what the mark under the press says, or NULL and SHS_NOTHING. */
    const char *handle;
    int parton, step;
    ShsSight sight;
} ShsInput;

/* Why a control's value was refused, and a change that would be accepted in its place. */
typedef struct {
    const char *field;    /* the control's name; NULL if something else was refused */
    char *words;          /* the reason, with the labels of the screen in place of names */
    char *label, *change; /* both NULL if there is no such change */
} ShsRemedy;

/* Starts on an event of these settings, or on a file's. `file` may be NULL, and `memo` is borrowed.
 */
ShsController *shs_controller_new(const ShsSettings *settings, const ShsFile *file, ShsMemo *memo,
                                  GError **error);

/* Starts from a state that shs_controller_state() gave, as names and values in turn. */
ShsController *shs_controller_resume(const GPtrArray *pairs, const ShsFile *file, ShsMemo *memo,
                                     GError **error);

void shs_controller_free(ShsController *controller);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsController, shs_controller_free)

/* Acts on an input. A refusal changes nothing. `file` is the one that the front end holds, or NULL.
 */
bool shs_controller_take(ShsController *controller, const ShsInput *input, const ShsFile *file,
                         GError **error);

/* All that the next functions return belongs to the controller, and holds until its next input. */

/* After a refusal. */
const ShsRemedy *shs_controller_remedy(const ShsController *controller);

/* What the last input could not do, although it was not refused; or NULL. */
const char *shs_controller_notice(const ShsController *controller);

const ShsPlace *shs_controller_place(const ShsController *controller);

/* The history is that of the singlet that is shown. */
ShsShown shs_controller_shown(const ShsController *controller);
const ShsHistory *shs_controller_whole_event(const ShsController *controller);

/* The settings that the controls show, and that jobs run with. They have no edits. */
ShsSettings shs_controller_settings(const ShsController *controller);

typedef enum {
    SHS_FILE_NONE,
    SHS_FILE_SHOWN,
    SHS_FILE_ASIDE, /* it waits while a screen generates its own events */
} ShsFileUse;

ShsFileUse shs_controller_file_use(const ShsController *controller);

/* "generated", "saved" or "lhe". */
const char *shs_controller_origin(const ShsController *controller);

/* The goal of the lesson's card, for goal.h; or "". */
const char *shs_controller_goal(const ShsController *controller);

bool shs_controller_is_playing(const ShsController *controller);

/* False on the first screen, which keeps back the controls that only a shower under way needs. */
bool shs_controller_has_begun(const ShsController *controller);

/* Whether the caption's numbers show beside the pictures. */
bool shs_controller_is_unfolded(const ShsController *controller);

/* Whether an action applies now. */
bool shs_controller_offers(const ShsController *controller, const char *action);

/* The names of all actions, up to a NULL. The caller frees the array alone. */
const char **shs_controller_actions(void);

/* In milliseconds: how long the pictures take to move to the present state, and when the front end
 * is to send the action "tick", or 0 for never. */
int shs_controller_tween(const ShsController *controller);
int shs_controller_wait(const ShsController *controller);

/* The pictures, the caption and the controls. `ensemble` and `accuracy_job` are what the screen's
 * job has filled, or NULL. The caller frees the content. */
ShsScreenContent *shs_controller_content(const ShsController *controller,
                                         const ShsEnsemble *ensemble,
                                         const ShsAccuracyJob *accuracy_job);

/* The query of a link to what is shown, and the query of the whole state. The caller frees them. */
char *shs_controller_address(const ShsController *controller);
char *shs_controller_state(const ShsController *controller);
