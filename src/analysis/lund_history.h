/* The emissions of a history's step in the Lund plane, as an array of ShsDeclustering. */
#pragma once

#include "analysis/lund.h"
#include "history/history.h"

typedef enum {
    SHS_LUND_TREE, /* as the branching tree has it: at its √t, on the leaf of its emitter */
    SHS_LUND_DECLUSTERED, /* from the step's momenta, so with all the recoil since */
    SHS_LUND_EMITTED,     /* where each was made, seen from the nearer end of its dipole */
} ShsLundCoordinates;

/* Points with an opening angle of 0 or π, which have no place, are given one at the plane's edge.
 */
GArray *shs_lund_of_step(const ShsHistory *history, int step, ShsLundCoordinates coordinates);

/* Where SHS_LUND_TREE has a trial on the state of a step, whose `points` these are. Its angle is
 * not recorded, so η is that of a gluon with its share of the energy and k_t = √t. */
ShsDeclustering shs_lund_of_trial(const ShsHistory *history, int step, const GArray *points,
                                  const ShsBranching *trial);

/* The least η of a point and of the points on its leaf. A shower lets a parton emit at wider angles
 * than it was emitted at. */
double shs_lund_widest_child(const GArray *points, int index);

/* NULL if no point has that id. */
const ShsDeclustering *shs_lund_find(const GArray *points, int id);

static inline const ShsDeclustering *shs_lund_at(const GArray *points, int index)
{
    return &g_array_index(points, ShsDeclustering, index);
}
