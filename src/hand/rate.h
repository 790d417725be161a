/* The rate at which the partons of a step branch, over the Lund plane as the tree has it:
 *
 *     dP = rate · dη d ln √t,
 *
 * summed over the dipoles and averaged over the azimuth. It has the shower's own kernels, phase
 * space and vetoes, and no Sudakov factor. A soft gluon from a quark has the rate 2 αs C_F/π. */
#pragma once

#include "hand/aim.h"

enum { SHS_RATE_COLUMNS = 81, SHS_RATE_ROWS = 41 };

/* The rate on a grid. Its rows go evenly in ln √t from the cutoff to Q, and its columns from
 * −`reach` to `reach`. Each value is the mean over the width of its column. */
typedef struct {
    double reach; /* ln(Q/cutoff) */
    double values[SHS_RATE_ROWS][SHS_RATE_COLUMNS];
} ShsRateMap;

/* The rate of the branchings that have the wish's emitter and flavour. */
void shs_rate_map_fill(ShsRateMap *map, const ShsOutset *outset, const ShsWish *wish);

/* The map's value at x, and at a depth ln(Q/√t). */
double shs_rate_map_at(const ShsRateMap *map, double x, double depth);

/* The rate of gluons from all emitters at one point, to about 1 %. */
double shs_rate_at(const ShsOutset *outset, double x, double scale);
