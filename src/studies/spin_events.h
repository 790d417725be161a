/* The azimuth Δψ between two successive planes of collinear branchings, measured on an event.
 *
 * Each of its two jets is declustered in angle. The first plane is that of the widest declustering
 * in which the softer branch has more than SHS_SPIN_CUT of the energy. The second is the same
 * within that softer branch. A *channel* has a gluon between them, and is told by the branches' net
 * flavours. */
#pragma once

#include "shower/shower.h"

#define SHS_SPIN_CUT 0.1
#define SHS_SPIN_LAMBDA (-0.5) /* αs ln(cutoff/Q) of a resummed run */

/* The first is a quark's branching or a gluon's, and the second is g → gg or g → qq̄. */
typedef enum { SHS_QG_GG, SHS_QG_QQ, SHS_GG_GG, SHS_GG_QQ, SHS_SPIN_CHANNELS } ShsSpinChannel;

extern const ShsChoice shs_spin_channels[SHS_SPIN_CHANNELS];

typedef struct {
    ShsSpinChannel channel;
    double dpsi; /* from 0 to π */
} ShsPlanes;

/* Returns how many of the two jets have a channel. It keeps its digits at any angle. */
int shs_spin_measure(const ShsState *state, ShsPlanes found[2]);

/* The model with the cutoff of a resummed run. */
ShsModel shs_spin_model(const ShsModel *model);

/* Showers a Born with that model, but for gluons too soft to matter. At second order it makes just
 * two hard branchings, at angles far apart. */
bool shs_spin_run(ShsShower *shower, bool is_second_order, ShsRandom *random, GError **error);
