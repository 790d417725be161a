/* The recoil of one branching in an event display: an arrow at the tip of each parton that it
 * pushes, and a few words on who is pushed.
 *
 * An arrow is the change of the parton's momentum, on the scale on which the parton's own ray is
 * its energy. A boost of the whole event therefore gives parallel arrows. What an emitter hands to
 * the new parton along its own direction is no recoil, so its arrow shows only how it turns. */
#pragma once

#include "views/common/event_display.h"
#include "views/compare/sides.h"

typedef struct {
    const ShsHistory *history;
    int step; /* of the branching, or 0 if this side has none to show */
    int side;
    ShsSideStyle style;
    double magnification; /* of the arrows */
} ShsPushes;

/* With a magnification of 1. */
ShsPushes shs_fork_pushes(const ShsFork *fork, const ShsViewOptions *options, int side);

/* The arrow of a parton that was there before the step, in the laboratory and over its energy. */
ShsVector shs_pushes_of(const ShsPushes *pushes, int id);

/* "everyone, a little", "only g_{2} and b_{1}". The caller frees it. */
char *shs_pushes_who(const ShsPushes *pushes);

/* Magnifies each side's arrows so that they can be seen in its display. The arrows of the weaker
 * recoil stay the shorter ones. */
void shs_pushes_magnify(ShsPushes pushes[SHS_SIDES], const ShsDisplay displays[SHS_SIDES]);

/* Whether a display has room for this parton's arrow. In a crowd the oldest stand for the rest. */
bool shs_pushes_draws(const ShsPushes *pushes, int id);

void shs_pushes_add_arrows(const ShsPushes *pushes, const ShsDisplay *display);

/* Says who is pushed, how hard, and by what factor the arrows are magnified. `corner` is 0 for the
 * top left and 1 for the top right. A picture that is titled with the side's name needs no other.
 */
void shs_pushes_add_key(const ShsPushes *pushes, ShsScene *scene, int corner, bool with_name);
