/* From a scene's coordinates to a canvas's pixels. assets/web/camera.js is its counterpart. */
#pragma once

#include "scene/scene.h"
#include "scene/viewpoint.h"

typedef struct {
    const ShsScene *scene;
    ShsCamera camera;
    double width, height;
} ShsViewport;

/* The canvas less the scene's margins, in pixels from the top left. */
ShsSides shs_viewport_frame(const ShsViewport *viewport);

/* Pixels from the top left; z is the depth, +1 at the front of a 3D scene. */
ShsVector shs_viewport_project(const ShsViewport *viewport, const ShsMark *mark, ShsVector point);

/* The point of a 2D world at this pixel. */
ShsVector shs_viewport_unproject(const ShsViewport *viewport, double x, double y);

/* What a press has taken hold of. It outlives the scene. */
typedef struct {
    const char *handle; /* NULL if nothing: then a drag moves the camera */
    bool is_in_inset;
    double across; /* that inset's place */
    int parton;    /* the mark's, or SHS_NOTHING */
} ShsGrab;

/* `mark` is the one under the press, or NULL. */
ShsGrab shs_viewport_grab(const ShsViewport *viewport, const ShsMark *mark);

/* The pixel in the coordinates of what was grabbed. In a 3D scene it is the point at this depth. */
ShsVector shs_viewport_grabbed(const ShsViewport *viewport, const ShsGrab *grab, double x, double y,
                               double depth);

/* The camera after a drag by these pixels, which turns a 3D scene and slides a 2D one. */
ShsCamera shs_viewport_dragged(const ShsViewport *viewport, double dx, double dy);

/* The camera after zooming about a pixel. */
ShsCamera shs_viewport_zoomed(const ShsViewport *viewport, double factor, double x, double y);
