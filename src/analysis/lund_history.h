/* The emissions of a history's step in the Lund plane, as an array of ShsDeclustering. */
#pragma once

#include "analysis/lund.h"
#include "shower/history.h"

typedef enum {
    SHS_LUND_DECLUSTERED, /* from the step's momenta, so with all the recoil since */
    SHS_LUND_EMITTED,     /* where each was made, seen from the nearer end of its dipole */
} ShsLundCoordinates;

/* Points with an opening angle of 0 or π, which have no place, are given one at the plane's edge.
 */
GArray *shs_lund_of_step(const ShsHistory *history, int step, ShsLundCoordinates coordinates);

/* NULL if no point has that id. */
const ShsDeclustering *shs_lund_find(const GArray *points, int id);

static inline const ShsDeclustering *shs_lund_at(const GArray *points, int index)
{
    return &g_array_index(points, ShsDeclustering, index);
}
