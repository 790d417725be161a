/* The branching that a person holds, before letting go of it. The option `hand` says where it is
 * held, and the pictures then show the event as it would be. */
#pragma once

#include "hand/rate.h"
#include "views/options.h"

struct ShsAttempt {
    int kept; /* the branchings before it */
    ShsHistory
        *history;       /* it ends with the held branching; or at `kept`, if there is an obstacle */
    char *obstacle;     /* markup: why nothing can branch there; or NULL */
    ShsSettings edited; /* of the event after letting go */
    GBytes *rates;      /* a ShsRateMap for the shading; NULL if the event is too large for one */
    bool is_splitting;
};

/* NULL if the options hold nothing. They must be resolved. */
ShsAttempt *shs_attempt_new(const ShsHistory *history, const ShsViewOptions *options);
void shs_attempt_free(ShsAttempt *attempt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsAttempt, shs_attempt_free)

/* The options that show an attempt's history, in place of those that it was made from. */
ShsViewOptions shs_attempt_options(const ShsAttempt *attempt, const ShsViewOptions *options);

/* Where a pointer is: a point in a scene's coordinates. In three dimensions it is a line of sight,
 * through that point and through a second point that is nearer to the eye. */
typedef struct {
    ShsVector at, nearer;
} ShsSight;

/* The handles that take a branching into the hand. */
#define SHS_HANDLE_EMIT "emit"       /* the Lund plane: a new gluon */
#define SHS_HANDLE_MOVE "move"       /* a point in that plane: the branching that made its parton */
#define SHS_HANDLE_PULL "pull"       /* a parton in the event display: a new gluon out of it */
#define SHS_HANDLE_REPLACE "replace" /* the same in a fork, in place of the step's branching */
#define SHS_HANDLE_STEER "steer"     /* the tip of the newest parton: the step's branching */

/* Puts the hand at a point, to three decimals. */
void shs_hand_put(ShsHand *hand, ShsVector at);

/* Puts the hand where such a handle of a parton is dragged to. Returns false for any other handle.
 */
bool shs_hand_follow(ShsViewOptions *options, const ShsHistory *history, const char *handle,
                     int parton, ShsSight sight);

/* An empty place in the Lund plane, below the step's scale if there is room. */
ShsVector shs_hand_starting_point(const ShsHistory *history, int step);
