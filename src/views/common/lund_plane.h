/* The parts of a flat Lund plane: both hemispheres back to back, in η and ln k_t. */
#pragma once

#include "views/options.h"

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    int number;
    double top, cutoff, floor; /* ln Q, and so on */
    ShsLundCoordinates coordinates;
} ShsPlane;

/* A plane that reaches low enough for the step's points. */
ShsPlane shs_plane(ShsScene *scene, const ShsHistory *history, int number,
                   ShsLundCoordinates coordinates);

/* Lowers the floor, if need be, for the points of another step or history. */
void shs_plane_make_room(ShsPlane *plane, const ShsHistory *history, int number,
                         ShsLundCoordinates coordinates);

/* The same for one k_t. */
void shs_plane_reach_down(ShsPlane *plane, double kt);

void shs_plane_add_axes(const ShsPlane *plane);

/* The triangle; the cutoff; or both, with the evolution front. */
void shs_plane_add_triangle(const ShsPlane *plane);
void shs_plane_add_cutoff(const ShsPlane *plane);
void shs_plane_add_backdrop(const ShsPlane *plane);

/* Gives the label of a level line its places along that line, so that a painter can keep it off the
 * points. `corner` is 0 if it prefers the left end, and 1 for the right. Its x is of the frame. */
ShsMark *shs_mark_slide_along(ShsMark *text, double y, int corner);

ShsVector shs_plane_position(const ShsDeclustering *point);

/* The nearest point within the axes. */
ShsVector shs_plane_confine(const ShsPlane *plane, ShsVector at);

/* A row for an emission, whose η has the sign of its side of the plane. The spreadsheet may be
 * NULL. */
void shs_spreadsheet_add_emission(ShsSpreadsheet *spreadsheet, const char *series,
                                  const ShsDeclustering *point);

/* The mark of an emission of this step, without a position. Its id is `prefix` + "point-N". */
ShsMark *shs_scene_add_emission(ShsScene *scene, const char *prefix, const ShsHistory *history,
                                int number, const ShsDeclustering *point);

/* Writes an emission's name, `distance` pixels towards the middle and up. */
void shs_scene_name_emission(ShsScene *scene, const ShsStep *step, const ShsDeclustering *point,
                             ShsVector at, double distance);

/* The ring round the newest emission. */
void shs_scene_ring_emission(ShsScene *scene, int id, ShsVector at);

/* A vetoed trial on the state of this step, as a cross, unless it is off the axes. Sector vetoes
 * stand out. */
void shs_scene_add_trial(ShsScene *scene, const ShsHistory *history, int number, guint index,
                         ShsVector at);
void shs_scene_add_sector_veto_key(ShsScene *scene, int row);

enum { SHS_PLANE_MOST_NAMES = 24 };
