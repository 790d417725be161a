/* What the controller's own files share. Their functions change the state as they go, and
 * shs_controller_take() puts it back if one of them fails. */
#pragma once

#include "control/controller.h"

/* What a lesson's card asks of the controller. */
typedef struct {
    bool has_hands; /* else nothing can be dragged, and a switch showers another event */
    bool is_in_lesson;
    bool stays;    /* the card goes on with the reader's own event, if the last goal was met */
    ShsWords only; /* in a lesson: the names of the options that keep their controls */
    ShsWords goal; /* a query */
} ShsRules;

/* Plain data: copy it freely. */
typedef struct {
    ShsPlace place;
    ShsFileUse file;
    ShsSettings aside; /* those of the file that is set aside */
    int64_t aside_singlet;
    ShsWords redo; /* the gestures that have been undone, the next to redo first */
    bool plays;
    bool has_begun;   /* the user has gone beyond the Born, so all controls show */
    bool is_unfolded; /* the caption's numbers show */
    int64_t pile;     /* the number of futures that the dice's pile is growing to, or 0 */
    ShsRules rules;
} ShsControlState;

/* An event, with what it was made from. It is reference counted. */
typedef struct {
    ShsSettings settings;
    bool is_from_file, is_saved;
    int64_t singlet;
    ShsHistory *whole, *history;
} ShsLoaded;

struct ShsController {
    ShsControlState state;
    ShsLoaded *loaded;
    ShsMemo *memo;
    const ShsFile *file; /* during an input */
    bool has_new_file;
    bool is_dragging; /* the last input was a drag, which the pictures follow with no tween */
    char *notice;
    ShsRemedy remedy;
};

/* state.c */
ShsControlState shs_control_state_default(void);
bool shs_control_state_set(ShsControlState *state, const char *name, const char *text,
                           GError **error);

/* loading.c */
void shs_loaded_unref(ShsLoaded *loaded);

/* Brings the event in step with the state, and resolves the options for it. */
bool shs_control_settle(ShsController *controller, GError **error);

/* Shows the event of other settings, with the options that carry over to another event. */
bool shs_control_load(ShsController *controller, const ShsSettings *settings, GError **error);

/* Whether the event is one that gestures can edit. */
bool shs_control_has_hands(const ShsController *controller);

void shs_control_notify(ShsController *controller, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* changes.c. The pairs of a change act in order, and settings that follow each other together. */
bool shs_control_change(ShsController *controller, const char *query, GError **error);

/* address.c */
bool shs_control_open(ShsController *controller, const char *address, GError **error);
bool shs_control_open_file(ShsController *controller, GError **error);

/* editing.c */
bool shs_control_make_gesture(ShsController *controller, const ShsSettings *edited, int step,
                              GError **error);
bool shs_control_switch(ShsController *controller, const ShsSettings *wanted, GError **error);
bool shs_control_place(ShsController *controller, const ShsPlacement *placement, GError **error);
bool shs_control_drop(ShsController *controller, GError **error);
bool shs_control_split(ShsController *controller, GError **error);
bool shs_control_undo(ShsController *controller, GError **error);
bool shs_control_redo(ShsController *controller, GError **error);
bool shs_control_restore_original(ShsController *controller, GError **error);
bool shs_control_find_veto(ShsController *controller, GError **error);

/* pointer.c */
bool shs_control_point(ShsController *controller, const ShsInput *input, GError **error);

/* commands.c */
bool shs_control_act(ShsController *controller, const char *action, GError **error);

/* remedy.c. `pairs` are `count` names and values that the settings have refused. */
ShsRemedy shs_remedy_find(const ShsSettings *settings, const char *const *pairs, int count);

/* complaint.c. Says why the control `name` was refused, and sets the remedy's field and words. */
void shs_remedy_explain(ShsRemedy *remedy, const char *name, const GError *error);
