/* The surface that a string sweeps out, as seen from one end (Sjöstrand, Nucl. Phys. B248 (1984)
 * 469; Ferreres-Solé and Sjöstrand, arXiv:1808.04619).
 *
 * Lay the light-like momenta k₀, k₁, … end to end: the quark's, half of each gluon's and the
 * antiquark's. That is a curve K(s), on which s counts segments. A point of the sheet is a pair
 * u < v. It lies at X/κ with X = K(v) − K(u), and has Γ = X² = (κτ)². The string between two points
 * has the momentum ΔK(u) + ΔK(v). None of this changes with a soft gluon or a collinear pair.
 *
 * A heavy end is its light-like k₀ and a rest, which goes to its hadron and adds to Γ. */
#pragma once

#include "kinematics/momentum.h"

#include <stdbool.h>

typedef struct {
    int count;
    ShsMomentum *k;
    ShsMomentum *curve; /* K(0) to K(count) */
    double end_mass2[2];
} ShsSheet;

typedef struct {
    double u, v;
} ShsSheetPoint;

/* Copies the segments. */
ShsSheet shs_sheet_new(const ShsMomentum *k, int count, double first_mass2, double last_mass2);

/* The same from its other end. */
ShsSheet shs_sheet_reversed(const ShsSheet *sheet);

void shs_sheet_clear(ShsSheet *sheet);

static inline ShsSheetPoint shs_sheet_mirror(const ShsSheet *sheet, ShsSheetPoint point)
{
    return (ShsSheetPoint){sheet->count - point.v, sheet->count - point.u};
}

ShsMomentum shs_sheet_curve(const ShsSheet *sheet, double s);

/* The segment that s is in. */
ShsMomentum shs_sheet_direction(const ShsSheet *sheet, double s);

/* The s at which the curve has this energy. */
double shs_sheet_at_energy(const ShsSheet *sheet, double energy);

/* X. */
ShsMomentum shs_sheet_place(const ShsSheet *sheet, ShsSheetPoint point);

/* A point that was walked to, with its X and the momentum that was gathered on the way. */
typedef struct {
    ShsSheetPoint at;
    ShsMomentum x, gathered;
} ShsSheetWalk;

ShsSheetWalk shs_sheet_walk_from(const ShsSheet *sheet, ShsSheetPoint point);

/* Walks on, in v or in u, to this Γ. False if the sheet ends first. */
bool shs_sheet_reach(const ShsSheet *sheet, ShsSheetWalk *walk, double gamma);

/* Gathers `extra`, and walks on at constant Γ until what it has gathered has this mass. */
bool shs_sheet_cut(const ShsSheet *sheet, const ShsSheetWalk *from, const ShsMomentum *extra,
                   double mass, ShsSheetWalk *cut);
