/* Finds the branching that puts a new parton where a person points. */
#pragma once

#include "hand/outset.h"

enum { SHS_ANY_EMITTER = -1 };

/* What is known of a branching before it is aimed. Where several branchings would do, the likeliest
 * is taken. */
typedef struct {
    int emitter; /* an id, or SHS_ANY_EMITTER */
    int flavour; /* 0 for a gluon */
    /* The branching that is being moved, or NULL. It keeps its azimuth, and tends to keep its
     * emitter. */
    const ShsPlacement *moved;
    ShsVector towards; /* in the laboratory: the side to which an emission from the Born goes */
} ShsWish;

/* Aims at a point of the Lund plane as the tree has it: at ±η, and at √t = `scale`. Of the two
 * branchings with that angle and scale, it takes the one with the softer new parton. Returns false
 * if there is none. */
bool shs_aim_in_plane(const ShsOutset *outset, const ShsWish *wish, double x, double scale,
                      ShsPlacement *placement);

/* Aims at a momentum in the laboratory. The emitter must be given, but an antenna may make its
 * other end the emitter. The branching may lie below the cutoff. */
bool shs_aim_at_momentum(const ShsOutset *outset, const ShsWish *wish, ShsMomentum wanted,
                         ShsPlacement *placement);

/* A step's branching, made from the same partons with the recoil of other settings, as a fork makes
 * it. Returns false if that recoil has no such branching. */
bool shs_aim_with_other_recoil(const ShsHistory *history, int step, const ShsSettings *settings,
                               ShsPlacement *placement);
