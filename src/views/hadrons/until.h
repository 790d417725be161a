/* Cuts the marks of a space-time diagram off at a time, which is their y. A mark has the same
 * number of points whatever that time is, so a painter can tween it from one step to the next. */
#pragma once

#include "scene/scene.h"

/* The point at this time on the line through two points. */
ShsVector shs_point_at_time(ShsVector from, ShsVector to, double time);

/* Adds a path that rises in time. Its points after `end` all lie where the path reaches `end`. */
ShsMark *shs_mark_path_until(ShsMark *mark, const ShsVector *points, guint count, double end);

/* Adds the part of a polygon that is earlier than `end`. The corners are ShsVectors. */
ShsMark *shs_mark_polygon_until(ShsMark *mark, const GArray *corners, double end);
