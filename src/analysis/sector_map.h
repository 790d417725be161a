/* Which sector owns each part of a dipole's phase space for one more gluon.
 *
 * The plane is the dipole's own Lund triangle: y = ln √t/Q, and x = ±ln(share · √(reach/t)), which
 * is 0 for the softest gluon that an end can make at that t. The end at `colour_end` has x < 0.
 * Every point is branched and judged by the code that the shower vetoes with. */
#pragma once

#include "history/history.h"

typedef struct {
    ShsModel model; /* with sectors on, whatever the history had */
    int born_flavour;
    ShsState *state, *scratch;
    ShsEnd ends[2];    /* at x < 0 and x > 0 */
    double heights[2]; /* the y of each half's apex */
    double phi;
} ShsSectorMap;

typedef struct {
    bool exists;  /* the point is in phase space */
    bool is_kept; /* by the sector veto */
    ShsClustering winner;
} ShsOwner;

/* For the dipole on the colour side of the parton `colour_end`, which must have one. */
ShsSectorMap *shs_sector_map_new(const ShsHistory *history, int step, int colour_end, double phi);
void shs_sector_map_free(ShsSectorMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsSectorMap, shs_sector_map_free)

ShsOwner shs_sector_map_owner(const ShsSectorMap *map, double x, double y);

/* The history with a gluon at this point as its next step, kept or not; or NULL outside phase
 * space. `history` and `step` are those of the map. */
ShsHistory *shs_sector_map_branch(const ShsSectorMap *map, const ShsHistory *history, int step,
                                  double x, double y);

/* Whether two points have the same owner and the same fate. */
bool shs_sector_map_same(const ShsSectorMap *map, const ShsOwner *a, const ShsOwner *b);

/* Where a recorded trial lies. Returns false if it is no emission in this dipole's phase space. */
bool shs_sector_map_locate(const ShsSectorMap *map, const ShsBranching *trial, ShsVector *point);
