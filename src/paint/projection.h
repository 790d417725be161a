/* One frame of a scene: its marks tweened and projected, ready to paint or to point at.
 * assets/web/projection.js is its counterpart. */
#pragma once

#include "paint/camera.h"

typedef struct {
    const ShsMark *mark;
    ShsVector *pixels;
    guint count;
    double opacity;
} ShsActor;

typedef struct {
    ShsViewport viewport;
    GArray *actors;
} ShsStage;

/* `progress` runs from 0, at the scene `before`, to 1. Without a tween `before` is NULL.
 * Both scenes must outlive the stage. */
ShsStage *shs_stage_new(const ShsViewport *viewport, const ShsScene *before, double progress);
void shs_stage_free(ShsStage *stage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsStage, shs_stage_free)

/* Whether the camera has left the pixel within the frame, along the axes that the camera moves. */
bool shs_stage_shows(const ShsStage *stage, const ShsMark *mark, ShsVector pixel);

/* The nearest mark within reach that has a tooltip, or NULL. Only such marks answer clicks. */
const ShsMark *shs_stage_pick(const ShsStage *stage, double x, double y);
