#include "scene/image.h"

#include "io/output.h"
#include "scene/furniture.h"
#include "scene/markup.h"
#include "scene/painter.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

enum { PNG_PIXELS_PER_POINT = 2 };

const ShsChoice shs_image_formats[SHS_IMAGE_FORMAT_COUNT] = {
    {"png", "image/png"},
    {"svg", "image/svg+xml"},
    {"pdf", "application/pdf"},
};

bool shs_image_format_of(const char *name, ShsImageFormat *format, GError **error)
{
    const char *dot = strrchr(name, '.');
    int index = dot ? shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_image_formats), dot + 1) : -1;
    if (index < 0)
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "%s: the name of a picture must end in .png, .svg or .pdf", name);
    *format = (ShsImageFormat)index;
    return true;
}

/* Moves what is pinned to the bottom up by a line, and writes the event's identity there. */
static void add_identity(ShsScene *scene, const ShsHistory *history, int step)
{
    const ShsSettings *settings = &history->settings;
    scene->margins.bottom += SHS_LINE_PITCH;
    for (guint n = 0; n < scene->marks->len; n++) {
        ShsMark *mark = g_ptr_array_index(scene->marks, n);
        if (mark->y_space == SHS_SPACE_CANVAS && shs_mark_point(mark, 0).y == 0)
            mark->dy -= SHS_LINE_PITCH;
    }
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "identity");
    shs_mark_text(shs_mark_xy(line, 1, 0), 1, 1,
                  "Showerscope · %s at %s · seed %" G_GINT64_FORMAT ", event %" G_GINT64_FORMAT
                  ", step %d of %d",
                  shs_settings_label(settings, "process"), shs_markup_energy(settings->energy).text,
                  settings->seed, settings->event, step, shs_history_branchings(history));
    shs_mark_pin(line, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, -6)->scale = 0.85;
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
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

GBytes *shs_image_render(const ShsView *view, const ShsHistory *history,
                         const ShsViewOptions *options, ShsImageFormat format, GError **error)
{
    int width = options->width ? (int)options->width : view->width;
    int height = options->height ? (int)options->height : view->height;
    g_autoptr(ShsScene) scene = shs_view_build(view, history, options);
    add_identity(scene, history, (int)options->step);
    g_autoptr(ShsStage) stage =
        shs_stage_new(&(ShsViewport){scene, options->camera, width, height}, NULL, 1);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = new_surface(format, width, height, bytes);
    cairo_t *cr = cairo_create(surface);
    shs_stage_paint(stage, cr, options->theme, (int)options->select);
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

bool shs_image_save(const ShsView *view, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, GError **error)
{
    ShsImageFormat format = SHS_IMAGE_PNG;
    if (!shs_image_format_of(path, &format, error))
        return false;
    g_autoptr(GBytes) image = shs_image_render(view, history, options, format, error);
    return image &&
           shs_output_save(path, g_bytes_get_data(image, NULL), g_bytes_get_size(image), error);
}
