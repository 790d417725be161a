/* The matrix-element correction of a Z decay's second branching: w = R / Σ histories.
 *
 * The full-colour matrix element is shared among the colour orders as their own squares are, and
 * each order is corrected to its share by the histories that the shower can make of it. So w is
 * positive, but it has no bound: beside the points that no ordered history reaches lie some that
 * only a suppressed one does. There w is capped, and the shower stays below the
 * matrix element. The tally counts such trials. Densities are in units of (8παs)², relative to the
 * Born, with Q = 1. */
#pragma once

#include "shower/model.h"

enum { SHS_MOST_PATHS = 8 };

/* A history of four partons: a first branching from one end of the Born, and then a second. */
typedef struct {
    bool is_from_quark; /* and else from the antiquark */
    double first_t;
    ShsClustering second; /* its resolution is its t */
    double density;       /* C P · C P */
    bool is_ordered;
} ShsPath;

typedef struct {
    int count;
    ShsPath paths[SHS_MOST_PATHS]; /* with sectors, only the one that no veto forbids */
    double shower;                 /* the sum of the ordered ones */
    double share, whole;           /* of the matrix element */
    double factor;                 /* w, after the cap; 0 if no history is ordered */
} ShsCorrection;

/* Works out w for four partons from a qq̄ pair of this flavour. If all are quarks, `emitted` is the
 * id of one of the pair that the gluon made: without sectors each such pair counts as an order of
 * its own. */
void shs_correction(const ShsModel *model, int born_flavour, const ShsState *state, int emitted,
                    ShsCorrection *out);

/* Multiplies a trial's weight by the correction for the new state, `next`. */
void shs_correction_apply(const ShsModel *model, int born_flavour, const ShsState *next,
                          ShsTrial *trial);
