/* One frame of a scene: its marks tweened and projected, ready to paint or to point at.
 * assets/web/projection.js is its counterpart. */
#pragma once

#include "paint/camera.h"

typedef struct {
    const ShsMark *mark;
    ShsVector *pixels;
    guint count;
    double opacity;
} ShsProjectedMark;

typedef struct {
    ShsViewport viewport;
    GArray *marks;
} ShsProjection;

/* `progress` runs from 0, at the scene `before`, to 1. Without a tween `before` is NULL.
 * Both scenes must outlive the projection. */
ShsProjection *shs_projection_new(const ShsViewport *viewport, const ShsScene *before,
                                  double progress);
void shs_projection_free(ShsProjection *projection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsProjection, shs_projection_free)

/* Whether the camera has left the pixel within the frame, along the axes that the camera moves. */
bool shs_projection_shows(const ShsProjection *projection, const ShsMark *mark, ShsVector pixel);

/* The nearest mark within reach that has a tooltip, or NULL. Only such marks answer clicks. */
const ShsMark *shs_projection_pick(const ShsProjection *projection, double x, double y);
