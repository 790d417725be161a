#include "paint/image.h"

#include "io/output.h"
#include "paint/painter.h"
#include "scene/annotations.h"
#include "scene/markup.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define CAPTION_WIDTH 290.0
#define CAPTION_DROP 10.0
#define IDENTITY_HEIGHT 20.0
#define PANEL_SHARE 0.69   /* of a screen's height */
#define TALLEST_SCREEN 0.8 /* of its width */
enum { PNG_PIXELS_PER_POINT = 2, SCREEN_WIDTH = 1320, SCREEN_HEIGHT = 660 };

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

bool shs_picture_find(const char *name, ShsPicture *picture, GError **error)
{
    picture->screen = shs_screen_find(name, NULL);
    picture->view = picture->screen ? NULL : shs_view_find(name, error);
    return picture->screen || picture->view;
}

/* The line that says which event, or which test, a picture shows. */
static ShsScene *new_identity(ShsSubject subject, const ShsHistory *history,
                              const ShsViewOptions *options)
{
    const ShsSettings *settings = &history->settings;
    ShsScene *scene = shs_scene_new("identity", SHS_INK_MUTED);
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "identity");
    shs_mark_pin(shs_mark_xy(line, 1, 1), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, 0)->scale =
        0.85;
    if (subject == SHS_SUBJECT_ENSEMBLE)
        shs_mark_text(line, 1, 0, "Showerscope · bands show one standard error");
    else if (subject == SHS_SUBJECT_ACCURACY)
        shs_mark_text(line, 1, 0,
                      "Showerscope · fixed coupling, leading colour · one standard error");
    else if (subject == SHS_SUBJECT_MATCHING)
        shs_mark_text(line, 1, 0, "Showerscope · massless quarks, full colour");
    else if (subject == SHS_SUBJECT_EVENT)
        shs_mark_text(line, 1, 0,
                      "Showerscope · %s at %s · seed %" G_GINT64_FORMAT ", event %" G_GINT64_FORMAT
                      ", step %d of %d",
                      history->source ? "a singlet from a file"
                                      : shs_settings_label(settings, "process"),
                      shs_markup_energy(settings->energy).text, settings->seed, settings->event,
                      (int)options->step, shs_history_branchings(history));
    else
        shs_mark_text(line, 1, 0, "Showerscope · two-gluon test · *k*_{t1} = %s *Q*, *η*_{1} = %s",
                      shs_markup_number(options->test.kt1, 3).text,
                      shs_markup_number(options->test.eta1, 3).text);
    return scene;
}

static void paint_in(cairo_t *cr, ShsSides box, const ShsScene *scene, const ShsScene *before,
                     ShsCamera camera, const ShsMoment *moment)
{
    const ShsViewOptions *options = moment->options;
    ShsViewport viewport = {scene, camera, box.right - box.left, box.bottom - box.top};
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, before, moment->progress);
    cairo_save(cr);
    cairo_translate(cr, box.left, box.top);
    cairo_rectangle(cr, 0, 0, viewport.width, viewport.height);
    cairo_clip(cr);
    shs_projection_paint(projection, cr, options->theme, (int)options->select);
    cairo_restore(cr);
}

static void paint_slot(cairo_t *cr, ShsSides box, int slot, ShsCamera camera,
                       const ShsMoment *moment)
{
    paint_in(cr, box, moment->content->scenes[slot],
             moment->before ? moment->before->scenes[slot] : NULL, camera, moment);
}

/* Returns the height that the caption needs. */
static double paint_caption(cairo_t *cr, const ShsScreenContent *content, ShsTheme theme,
                            double width)
{
    cairo_save(cr);
    cairo_translate(cr, width - CAPTION_WIDTH - SHS_PAD, CAPTION_DROP);
    double height = shs_caption_paint(content->caption, cr, theme,
                                      content->scenes[SHS_LEFT]->accent, CAPTION_WIDTH);
    cairo_restore(cr);
    return CAPTION_DROP + height;
}

static int height_with_caption(const ShsScreenContent *content, int height)
{
    cairo_surface_t *nowhere = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(nowhere);
    double needed = paint_caption(cr, content, SHS_THEME_LIGHT, SCREEN_WIDTH) + IDENTITY_HEIGHT;
    cairo_destroy(cr);
    cairo_surface_destroy(nowhere);
    return MAX(height, (int)ceil(needed));
}

/* The pictures keep their shape beside a long caption. */
static void paint_content(cairo_t *cr, const ShsMoment *moment, double width, double height)
{
    const ShsScreenContent *content = moment->content;
    const ShsViewOptions *options = moment->options;
    double right = fmax(width - CAPTION_WIDTH - 2 * SHS_PAD, 2),
           bottom = fmin(height, TALLEST_SCREEN * right);
    double middle = PANEL_SHARE * bottom;
    const ShsSides boxes[SHS_SLOT_COUNT] = {
        {0, right / 2, 0, middle}, {right / 2, right, 0, middle}, {0, right, middle, bottom}};
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        bool is_moved =
            g_str_equal(content->scenes[slot]->camera, content->scenes[SHS_LEFT]->camera);
        paint_slot(cr, boxes[slot], slot,
                   is_moved            ? options->camera
                   : slot == SHS_RIGHT ? options->right_camera
                                       : SHS_CAMERA_HOME,
                   moment);
    }
    paint_caption(cr, content, options->theme, width);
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

ShsScreenContent *shs_picture_content(ShsPicture picture, const ShsHistory *history,
                                      const ShsViewOptions *options)
{
    if (picture.screen)
        return shs_screen_content_new(picture.screen, history, options);
    ShsScreenContent *content = g_new0(ShsScreenContent, 1);
    content->scenes[SHS_LEFT] = shs_view_build(picture.view, history, options);
    return content;
}

cairo_status_t shs_image_paint(cairo_surface_t *surface, const ShsMoment *moment)
{
    const ShsViewOptions *options = moment->options;
    double width = (double)options->width, height = (double)options->height,
           foot = height - IDENTITY_HEIGHT;
    cairo_t *cr = cairo_create(surface);
    shs_painter_use_ink(cr, options->theme, SHS_INK_PAPER, 1);
    cairo_paint(cr);
    if (moment->picture.screen)
        paint_content(cr, moment, width, foot);
    else
        paint_slot(cr, (ShsSides){0, width, 0, foot}, SHS_LEFT, options->camera, moment);
    g_autoptr(ShsScene) identity =
        new_identity(shs_picture_subject(moment->picture), moment->history, options);
    paint_in(cr, (ShsSides){0, width, foot, height}, identity, NULL, SHS_CAMERA_HOME, moment);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}

GBytes *shs_image_png(cairo_surface_t *surface)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_write_to_png_stream(surface, append, bytes);
    return g_byte_array_free_to_bytes(bytes);
}

GBytes *shs_image_render(ShsPicture picture, const ShsHistory *history,
                         const ShsViewOptions *options, ShsImageFormat format, GError **error)
{
    g_autoptr(ShsScreenContent) content = shs_picture_content(picture, history, options);
    ShsViewOptions sized = *options;
    sized.width = options->width   ? options->width
                  : picture.screen ? SCREEN_WIDTH
                                   : picture.view->width;
    sized.height = options->height  ? options->height
                   : picture.screen ? SCREEN_HEIGHT
                                    : picture.view->height;
    sized.height = picture.screen ? height_with_caption(content, (int)sized.height) : sized.height;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = new_surface(format, (int)sized.width, (int)sized.height, bytes);
    cairo_status_t status =
        shs_image_paint(surface, &(ShsMoment){picture, history, &sized, content, NULL, 1});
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

bool shs_image_save(ShsPicture picture, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, GError **error)
{
    ShsImageFormat format = SHS_IMAGE_PNG;
    if (!shs_image_format_of(path, &format, error))
        return false;
    g_autoptr(GBytes) image = shs_image_render(picture, history, options, format, error);
    return image &&
           shs_output_save(path, g_bytes_get_data(image, NULL), g_bytes_get_size(image), error);
}
