/* What keys and buttons do, for the window and the page alike.
 *
 * An action that changes what is shown is a query, such as "event=4&step=0", which depends on what
 * is shown now. The controller applies its pairs in order, each as if a control had set it, and has
 * more actions of its own in control/commands.c. Those that need the device, such as "present" or
 * "zoom-in", are the front ends'. */
#pragma once

#include "views/screen.h"

/* What shs_place_striking() finds after event 300, picked for its clear picture. */
#define SHS_OPENING_FORK "event=507&pairing=fork&step=2"

typedef struct {
    const char *key; /* by its name in a browser, in lower case if it is a letter */
    const char *action;
} ShsKey;

/* Every key, and then a row of NULLs. */
extern const ShsKey shs_keys[];

/* The keys that come before those while a branching is held. */
extern const ShsKey shs_hand_keys[];

typedef struct {
    const ShsScreen *screen;
    const ShsHistory *history;
    const ShsViewOptions *options; /* resolved */
} ShsShown;

typedef struct {
    const char *name;
    /* Its query, for the caller to free; or NULL where it does not apply. "play" and "random-event"
     * need a timer and chance, so theirs are empty and say only that they apply. */
    char *(*change)(const ShsShown *shown, int by);
    int by;
} ShsAction;

/* Every action that depends on what is shown, and then a row of NULLs. */
extern const ShsAction shs_actions[];

/* The action's query, or NULL if it does not apply or there is no such action. */
char *shs_action_change(const char *name, const ShsShown *shown);

/* The options that only look around in a job's results, up to a NULL. A follower who changes one
 * stays on the presenter's job. */
extern const char *const shs_browsing_options[];

enum { SHS_RANDOM_EVENTS = 1000000 }; /* "random-event" draws a number below this */

/* In milliseconds: the time between steps while an event plays, and that of a step's tween. */
int shs_shown_beat(const ShsShown *shown);
int shs_shown_tween(const ShsShown *shown);
