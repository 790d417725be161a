/* What the painter draws with, in pixels. src/cairo is the pen of the program, and wasm/ has one
 * that writes SVG in a browser. */
#pragma once

#include "base/error.h"
#include "paint/camera.h"
#include "scene/style.h"

typedef struct ShsPen ShsPen;

typedef struct {
    unsigned rgb;
    double opacity;
} ShsRgba;

static inline ShsRgba shs_rgba(ShsTheme theme, ShsInk ink, double opacity)
{
    return (ShsRgba){shs_ink_colours[ink].rgb[theme], opacity};
}

/* A restore undoes the moves, turns and clips since its save. */
void shs_pen_save(ShsPen *pen);
void shs_pen_restore(ShsPen *pen);
void shs_pen_translate(ShsPen *pen, double x, double y);
void shs_pen_rotate(ShsPen *pen, double radians);
void shs_pen_clip(ShsPen *pen, ShsSides box);

/* Covers all that is not clipped. */
void shs_pen_flood(ShsPen *pen, ShsRgba colour);

/* The path lasts until the next one begins. A line that comes first starts it. */
void shs_pen_begin_path(ShsPen *pen);
void shs_pen_move_to(ShsPen *pen, double x, double y);
void shs_pen_line_to(ShsPen *pen, double x, double y);
void shs_pen_circle(ShsPen *pen, double x, double y, double radius);
void shs_pen_close_path(ShsPen *pen);

typedef struct {
    double width;
    double dash;   /* the length of dashes and gaps, or 0 */
    bool is_rough; /* for a path of thousands of tiny segments, where speed counts */
} ShsStroke;

void shs_pen_fill(ShsPen *pen, ShsRgba colour);
void shs_pen_stroke(ShsPen *pen, ShsRgba colour, ShsStroke stroke);

/* Holds one text at a time, measured and ready to show. */
typedef struct ShsLettering ShsLettering;

ShsLettering *shs_lettering_new(void);
void shs_lettering_free(ShsLettering *lettering);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsLettering, shs_lettering_free)

typedef struct {
    double size;
    bool is_bold;
    double wrap; /* the width at which lines break, or 0 */
    bool is_flush_right;
} ShsTextStyle;

typedef struct {
    double width, height;
    double baseline; /* of the first line, from the top */
} ShsTextSize;

ShsTextSize shs_lettering_set(ShsLettering *lettering, const char *markup, ShsTextStyle style);

/* With the text's top left corner at the point. The second draws a rim around its letters. */
void shs_pen_write(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour);
void shs_pen_write_rim(ShsPen *pen, ShsLettering *lettering, double x, double y, ShsRgba colour,
                       double width);

/* A pen draws all but CSV, which holds a picture's numbers. */
typedef enum {
    SHS_IMAGE_PNG,
    SHS_IMAGE_SVG,
    SHS_IMAGE_PDF,
    SHS_IMAGE_CSV,
    SHS_IMAGE_FORMAT_COUNT
} ShsImageFormat;

typedef void ShsDrawing(ShsPen *pen, const void *data);

/* Gives the drawing a pen on a blank image, and returns that image's file. */
GBytes *shs_pen_draw_image(ShsImageFormat format, int width, int height, ShsDrawing *draw,
                           const void *data, GError **error);
