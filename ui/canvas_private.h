/* What the canvas's own files share. */
#pragma once

#include "ui/canvas.h"

struct _ShsCanvas {
    GtkDrawingArea parent;
    ShsExplorer *explorer;
    ShsScene *scene, *before;
    AdwAnimation *tween;
    ShsVector pointer;
    ShsCamera grabbed; /* the camera when a drag or a pinch began */
    ShsGrab held;
    bool is_dragging;
    bool is_holding;    /* a handle is being dragged */
    bool had_branching; /* and has put a branching into the hand */
    char *cursor;       /* the id of the mark that the keyboard is on, or NULL */
};

/* canvas_pointer.c */
void shs_canvas_add_pointer(ShsCanvas *self);
const ShsMark *shs_canvas_mark_at(ShsCanvas *self, double x, double y);

/* Tells the controller of a click at a pixel. `mark` is NULL for the background. */
void shs_canvas_click(ShsCanvas *self, const ShsMark *mark, double x, double y);

/* Tells the controller that what was grabbed is dragged to a pixel, or dropped there. */
void shs_canvas_drag(ShsCanvas *self, ShsInputKind kind, const ShsGrab *grab, double x, double y);

/* canvas_keys.c */
void shs_canvas_add_keys(ShsCanvas *self);
void shs_canvas_describe(ShsCanvas *self);
void shs_canvas_paint_cursor(ShsCanvas *self, const ShsProjection *projection, cairo_t *cr);
