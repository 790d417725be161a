/* How a piece of string looks, in the event display and in the close-up below it. */
#pragma once

#include "scene/scene.h"

/* A tube is two lines: its wall, and over that a paler core. This adds the wall, without points.
 * The width is in pixels. */
ShsMark *shs_tube_add_wall(ShsScene *scene, const char *id, double width);

/* Adds one core through finished walls that follow each other and are equally wide. It is
 * translucent paper, so it does not show in a gap between them. */
ShsMark *shs_tube_add_core(ShsScene *scene, const char *id, ShsMark *const *walls, int count);
