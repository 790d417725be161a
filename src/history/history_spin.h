/* The spins of a recorded event, which follow from its momenta. */
#pragma once

#include "history/history.h"
#include "shower/spin.h"

typedef struct {
    double degree;
    ShsVector direction; /* of its electric field, in the laboratory */
} ShsPolarisation;

/* One for each parton of the step, by id. `weight`, which may be NULL, becomes that of the step's
 * branching. The caller frees the array. */
ShsPolarisation *shs_history_polarisations(const ShsHistory *history, int step,
                                           ShsSpinWeight *weight);
