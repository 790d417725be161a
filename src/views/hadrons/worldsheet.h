/* Where a string is in space and time: the area that it sweeps out, the paths of its quarks and
 * gluons, and its hadrons' yo-yos. All are projected on one axis of the laboratory. A point is an
 * ShsVector whose x is the position along that axis and whose y is ct, both in fm.
 *
 * hadrons/sheet.h has the coordinates u and v. Time rises with v and falls with u, so a break at
 * (u₀, v₀) removes all of the sheet that has u < u₀ and v > v₀. */
#pragma once

#include "hadrons/hadrons.h"
#include "hadrons/sheet.h"

typedef struct {
    const ShsHadrons *hadrons;
    const ShsString *string;
    const ShsBreak *breaks;
    ShsSheet sheet;
    ShsVector axis;
} ShsWorldsheet;

/* It borrows the hadrons. The axis is a unit vector. */
ShsWorldsheet shs_worldsheet(const ShsHadrons *hadrons, int string, ShsVector axis);
void shs_worldsheet_clear(ShsWorldsheet *worldsheet);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsWorldsheet, shs_worldsheet_clear)

/* Where the string breaks for the nth time along its length; or where an end first turns back. */
ShsVector shs_worldsheet_break(const ShsWorldsheet *worldsheet, int n);

/* Where a gluon has given all its energy to the string, or where an end first turns back. */
ShsVector shs_worldsheet_kink(const ShsWorldsheet *worldsheet, int kink);

/* The area, as polygons: one for each flat region of the sheet that the string reaches before it
 * breaks. Each polygon is a GArray of points. The caller frees the list. */
GPtrArray *shs_worldsheet_regions(const ShsWorldsheet *worldsheet);

/* The path of one of the two quarks of the string's nth hadron, from the break n + side to where
 * it first meets the other quark. The caller frees it. */
GArray *shs_worldsheet_leg(const ShsWorldsheet *worldsheet, int n, int side);

/* From their meeting on, the two quarks run along the sides of a chain of parallelograms. The two
 * sides add up to the hadron's momentum over the tension. */
typedef struct {
    ShsVector meeting, sides[2];
} ShsYoyo;

ShsYoyo shs_worldsheet_yoyo(const ShsWorldsheet *worldsheet, int n);
