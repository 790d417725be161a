/* The painter's pen, as cairo. */
#pragma once

#include "paint/pen.h"

#include <cairo.h>

/* The context itself, set up for the painter. */
ShsPen *shs_pen_of(cairo_t *cr);

static inline cairo_t *shs_pen_context(ShsPen *pen)
{
    return (cairo_t *)pen;
}

void shs_cairo_use_colour(cairo_t *cr, ShsRgba colour);

GBytes *shs_cairo_png(cairo_surface_t *surface);
