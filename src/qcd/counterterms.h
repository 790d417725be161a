/* The paper's two subtraction schemes, for γ* → qq̄ + gluons.
 *
 * Each divides the real matrix element R among the pairs (i, j), in which j is emitted and i stays,
 * and gives each pair a counterterm K_ij with the same soft and collinear limits as its part.
 * The legs are at rest, with Q = 1, and values are normalised as in amplitudes.h. */
#pragma once

#include "qcd/colour.h"

typedef enum {
    SHS_PROJECTORS,       /* colour-ordered, from the shower's kernels and its radiation map */
    SHS_SECTOR_FUNCTIONS, /* Born-local, with the splitting map */
} ShsSubtraction;

typedef struct {
    double real;        /* W_ij R */
    double counterterm; /* K_ij */
} ShsSubtracted;

/* Without `has_spin`, g → gg is averaged over the gluon's polarisation, which is wrong. */
ShsSubtracted shs_subtract(ShsSubtraction scheme, const ShsLegs *legs, int i, int j, bool has_spin);

/* σ_ij/Σσ, with σ_ij = 1/(E_j (1 − cos θ_ij)). */
double shs_sector_function(const ShsLegs *legs, int i, int j);

/* The projector of a pair is its K_ij over their sum, in each colour layer. Here each K_ij is first
 * divided by its whole Born. Else a pair whose Born holds the unresolved gluon would be as singular
 * as the pair that emits it, and take a part of its limit. */
typedef struct {
    double kernels[SHS_MOST_LAYERS][SHS_MOST_LEGS][SHS_MOST_LEGS]; /* without colour factors */
    double borns[SHS_MOST_LEGS][SHS_MOST_LEGS];
    double sums[SHS_MOST_LAYERS];
} ShsProjectors;

void shs_projectors(const ShsLegs *legs, bool has_spin, ShsProjectors *out);

static inline double shs_projector(const ShsProjectors *projectors, int layer, int i, int j)
{
    double kernel = projectors->kernels[layer][i][j];
    return kernel > 0 ? kernel / projectors->borns[i][j] / projectors->sums[layer] : 0;
}
