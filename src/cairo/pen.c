#include "cairo/pen.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#define FLATNESS 0.2 /* pixels by which a curve may be off */
enum { PNG_PIXELS_PER_POINT = 2 };

ShsPen *shs_pen_of(cairo_t *cr)
{
    cairo_set_tolerance(cr, FLATNESS);
    return (ShsPen *)cr;
}

void shs_cairo_use_colour(cairo_t *cr, ShsRgba colour)
{
    cairo_set_source_rgba(cr, (colour.rgb >> 16) / 255.0, (colour.rgb >> 8 & 0xff) / 255.0,
                          (colour.rgb & 0xff) / 255.0, colour.opacity);
}

void shs_pen_save(ShsPen *pen)
{
    cairo_save(shs_pen_context(pen));
}

void shs_pen_restore(ShsPen *pen)
{
    cairo_restore(shs_pen_context(pen));
}

void shs_pen_translate(ShsPen *pen, double x, double y)
{
    cairo_translate(shs_pen_context(pen), x, y);
}

void shs_pen_rotate(ShsPen *pen, double radians)
{
    cairo_rotate(shs_pen_context(pen), radians);
}

void shs_pen_clip(ShsPen *pen, ShsSides box)
{
    cairo_t *cr = shs_pen_context(pen);
    cairo_new_path(cr);
    cairo_rectangle(cr, box.left, box.top, box.right - box.left, box.bottom - box.top);
    cairo_clip(cr);
}

void shs_pen_flood(ShsPen *pen, ShsRgba colour)
{
    shs_cairo_use_colour(shs_pen_context(pen), colour);
    cairo_paint(shs_pen_context(pen));
}

void shs_pen_begin_path(ShsPen *pen)
{
    cairo_new_path(shs_pen_context(pen));
}

void shs_pen_move_to(ShsPen *pen, double x, double y)
{
    cairo_move_to(shs_pen_context(pen), x, y);
}

void shs_pen_line_to(ShsPen *pen, double x, double y)
{
    cairo_line_to(shs_pen_context(pen), x, y);
}

void shs_pen_circle(ShsPen *pen, double x, double y, double radius)
{
    cairo_arc(shs_pen_context(pen), x, y, radius, 0, 2 * G_PI);
}

void shs_pen_close_path(ShsPen *pen)
{
    cairo_close_path(shs_pen_context(pen));
}

void shs_pen_fill(ShsPen *pen, ShsRgba colour)
{
    shs_cairo_use_colour(shs_pen_context(pen), colour);
    cairo_fill_preserve(shs_pen_context(pen));
}

void shs_pen_stroke(ShsPen *pen, ShsRgba colour, ShsStroke stroke)
{
    cairo_t *cr = shs_pen_context(pen);
    shs_cairo_use_colour(cr, colour);
    cairo_set_line_width(cr, stroke.width);
    cairo_set_dash(cr, &stroke.dash, stroke.dash > 0, 0);
    cairo_set_line_cap(cr, stroke.dash > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, stroke.is_rough ? CAIRO_LINE_JOIN_BEVEL : CAIRO_LINE_JOIN_ROUND);
    cairo_set_antialias(cr, stroke.is_rough ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_DEFAULT);
    cairo_stroke_preserve(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *shs_cairo_png(cairo_surface_t *surface)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_write_to_png_stream(surface, append, bytes);
    return g_byte_array_free_to_bytes(bytes);
}

static cairo_surface_t *new_surface(ShsImageFormat format, int width, int height, GByteArray *bytes)
{
    if (format == SHS_IMAGE_SVG)
        return cairo_svg_surface_create_for_stream(append, bytes, width, height);
    if (format == SHS_IMAGE_PDF)
        return cairo_pdf_surface_create_for_stream(append, bytes, width, height);
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, PNG_PIXELS_PER_POINT * width, PNG_PIXELS_PER_POINT * height);
    cairo_surface_set_device_scale(surface, PNG_PIXELS_PER_POINT, PNG_PIXELS_PER_POINT);
    return surface;
}

GBytes *shs_pen_draw_image(ShsImageFormat format, int width, int height, ShsDrawing *draw,
                           const void *data, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = new_surface(format, width, height, bytes);
    cairo_t *cr = cairo_create(surface);
    draw(shs_pen_of(cr), data);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS && format == SHS_IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_surface_destroy(surface); /* which writes out a vector format */

    if (status != CAIRO_STATUS_SUCCESS) {
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot draw the picture: %s",
                 cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
