/* The painter's pen, as SVG. assets/web/raster.js makes a PNG of that. */
#include "wasm/svg.h"

void shs_svg_append_colour(GString *out, const char *part, ShsRgba colour)
{
    g_string_append_printf(out, " %s=\"#%06x\"", part, colour.rgb);
    if (colour.opacity < 1)
        g_string_append_printf(out, " %s-opacity=\"%.3f\"", part, colour.opacity);
}

void shs_pen_save(ShsPen *pen)
{
    g_array_append_val(pen->saved, pen->groups);
}

void shs_pen_restore(ShsPen *pen)
{
    for (; pen->groups > g_array_index(pen->saved, int, pen->saved->len - 1); pen->groups--)
        g_string_append(pen->out, "</g>\n");
    g_array_set_size(pen->saved, pen->saved->len - 1);
}

void shs_pen_translate(ShsPen *pen, double x, double y)
{
    g_string_append_printf(pen->out, "<g transform=\"translate(%.2f %.2f)\">", x, y);
    pen->groups++;
}

void shs_pen_rotate(ShsPen *pen, double radians)
{
    g_string_append_printf(pen->out, "<g transform=\"rotate(%.2f)\">", radians * 180 / G_PI);
    pen->groups++;
}

static bool is_same_box(ShsSides a, ShsSides b)
{
    return a.left == b.left && a.right == b.right && a.top == b.top && a.bottom == b.bottom;
}

void shs_pen_clip(ShsPen *pen, ShsSides box)
{
    if (pen->clips == 0 || !is_same_box(box, pen->last_clip))
        g_string_append_printf(pen->out,
                               "<clipPath id=\"clip%d\"><rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" "
                               "height=\"%.2f\"/></clipPath>\n",
                               ++pen->clips, box.left, box.top, MAX(box.right - box.left, 0),
                               MAX(box.bottom - box.top, 0));
    pen->last_clip = box;
    g_string_append_printf(pen->out, "<g clip-path=\"url(#clip%d)\">", pen->clips);
    pen->groups++;
}

void shs_pen_flood(ShsPen *pen, ShsRgba colour)
{
    g_string_append_printf(pen->out, "<rect width=\"%d\" height=\"%d\"", pen->width, pen->height);
    shs_svg_append_colour(pen->out, "fill", colour);
    g_string_append(pen->out, "/>\n");
}

void shs_pen_begin_path(ShsPen *pen)
{
    g_string_truncate(pen->path, 0);
}

void shs_pen_move_to(ShsPen *pen, double x, double y)
{
    g_string_append_printf(pen->path, "M%.2f %.2f", x, y);
}

void shs_pen_line_to(ShsPen *pen, double x, double y)
{
    g_string_append_printf(pen->path, "%c%.2f %.2f", pen->path->len ? 'L' : 'M', x, y);
}

void shs_pen_circle(ShsPen *pen, double x, double y, double radius)
{
    shs_pen_move_to(pen, x + radius, y);
    for (int side = -1; side <= 1; side += 2)
        g_string_append_printf(pen->path, "a%.2f %.2f 0 0 1 %.2f 0", radius, radius,
                               2 * side * radius);
}

void shs_pen_close_path(ShsPen *pen)
{
    g_string_append_c(pen->path, 'Z');
}

void shs_pen_fill(ShsPen *pen, ShsRgba colour)
{
    if (pen->path->len == 0)
        return;
    g_string_append_printf(pen->out, "<path d=\"%s\"", pen->path->str);
    shs_svg_append_colour(pen->out, "fill", colour);
    g_string_append(pen->out, "/>\n");
}

void shs_pen_stroke(ShsPen *pen, ShsRgba colour, ShsStroke stroke)
{
    g_string_append_printf(pen->out, "<path d=\"%s\" stroke-width=\"%.2f\"", pen->path->str,
                           stroke.width);
    shs_svg_append_colour(pen->out, "stroke", colour);
    if (stroke.dash > 0)
        g_string_append_printf(pen->out, " stroke-dasharray=\"%.2f\" stroke-linecap=\"butt\"",
                               stroke.dash);
    g_string_append(pen->out, "/>\n");
}

GBytes *shs_pen_draw_image(ShsImageFormat format, int width, int height, ShsDrawing *draw,
                           const void *data, GError **error)
{
    if (format != SHS_IMAGE_SVG) {
        shs_fail(error, SHS_ERROR_USAGE, NULL,
                 "PDF needs the installed program; export SVG, and print that");
        return NULL;
    }
    g_autoptr(GString) path = g_string_new(NULL);
    g_autoptr(GArray) saved = g_array_new(FALSE, FALSE, sizeof(int));
    ShsPen pen = {g_string_new(NULL), path, width, height, .saved = saved};
    g_string_printf(pen.out,
                    "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                    "viewBox=\"0 0 %d %d\" font-family=\"" SHS_FONT_FAMILY "\" fill=\"none\" "
                    "stroke-linecap=\"round\" stroke-linejoin=\"round\" "
                    "text-rendering=\"geometricPrecision\">\n",
                    width, height, width, height);
    shs_pen_save(&pen);
    draw(&pen, data);
    shs_pen_restore(&pen);
    return g_string_free_to_bytes(g_string_append(pen.out, "</svg>\n"));
}
