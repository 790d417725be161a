/* A widget that shows one scene, tweens to the next, and turns the pointer into requests. */
#pragma once

#include "paint/projection.h"
#include "ui/explorer.h"
#include "ui/theme.h"

#include <adwaita.h>

#define SHS_TYPE_CANVAS (shs_canvas_get_type())
G_DECLARE_FINAL_TYPE(ShsCanvas, shs_canvas, SHS, CANVAS, GtkDrawingArea)

ShsCanvas *shs_canvas_new(ShsExplorer *explorer);

/* A canvas must be given a scene before it is mapped. */
void shs_canvas_show(ShsCanvas *self, ShsScene *scene);

/* The scene as it is seen once any tween has ended. */
ShsViewport shs_canvas_viewport(ShsCanvas *self);

/* Drags and zooms the view by so many presses of a key. */
void shs_canvas_nudge(ShsCanvas *self, int right, int down, int closer);

/* The factor by which a scroll zooms. A wheel counts in clicks, and a touchpad in pixels. */
double shs_canvas_scroll_zoom(double distance, GdkScrollUnit unit);
