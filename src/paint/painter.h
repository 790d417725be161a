/* Paints a projected scene with cairo. assets/web/painter.js is its counterpart. */
#pragma once

#include "paint/projection.h"
#include "scene/caption.h"

#include <cairo.h>
#include <pango/pango.h>

/* `selected` is the id of the parton to highlight, or SHS_NOTHING. */
void shs_projection_paint(const ShsProjection *projection, cairo_t *cr, ShsTheme theme,
                          int selected);

/* Paints down from the origin, and returns the height that it took. */
double shs_caption_paint(const ShsCaption *caption, cairo_t *cr, ShsTheme theme, ShsInk accent,
                         double width);

/* The pieces that the painter's files share. */

PangoLayout *shs_text_layout_new_layout(void);
void shs_text_layout_set(PangoLayout *layout, const char *text, double size, bool bold);

void shs_painter_use_ink(cairo_t *cr, ShsTheme theme, ShsInk ink, double opacity);

/* Add to the path a mark's line or outline, and its arrowhead if it has one. */
void shs_outline_body(cairo_t *cr, const ShsProjectedMark *projected);
void shs_outline_head(cairo_t *cr, const ShsProjectedMark *projected);

/* A text that found room. */
typedef struct {
    const ShsMark *mark;
    ShsSides box; /* in pixels */
} ShsPlacedText;

/* Paints the projection's texts, and returns the ShsPlacedText of each one that found room. With
 * `cr` NULL it only places them. */
GArray *shs_text_layout_paint(const ShsProjection *projection, cairo_t *cr, ShsTheme theme);
