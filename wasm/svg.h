/* What the two halves of the SVG pen share. */
#pragma once

#include "paint/pen.h"

struct ShsPen {
    GString *out, *path;
    int width, height;
    int groups;    /* that are open */
    GArray *saved; /* that count, at each save */
    int clips;     /* defined so far */
    ShsSides last_clip;
};

/* Appends the attributes that paint a "fill" or a "stroke". */
void shs_svg_append_colour(GString *out, const char *part, ShsRgba colour);
