/* Paints a projected scene. assets/web/painter.js is its counterpart. */
#pragma once

#include "paint/pen.h"
#include "paint/projection.h"
#include "scene/caption.h"

void shs_projection_paint(const ShsProjection *projection, ShsPen *pen, ShsTheme theme);

/* Paints down from the origin, and returns the height that it took. With `pen` NULL it only
 * measures. */
double shs_caption_paint(const ShsCaption *caption, ShsPen *pen, ShsTheme theme, ShsInk accent,
                         double width);

/* The pieces that the painter's files share. */

/* Begin a path: a mark's line or outline; or its arrowhead, which is empty if it has none. */
void shs_outline_body(ShsPen *pen, const ShsProjectedMark *projected);
void shs_outline_head(ShsPen *pen, const ShsProjectedMark *projected);

/* A text that found room. */
typedef struct {
    const ShsMark *mark;
    ShsSides box; /* in pixels */
} ShsPlacedText;

/* Paints the projection's texts, and returns the ShsPlacedText of each one that found room. With
 * `pen` NULL it only places them. */
GArray *shs_text_layout_paint(const ShsProjection *projection, ShsPen *pen, ShsTheme theme);
