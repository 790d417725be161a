#include "paint/image.h"

#include "io/output.h"
#include "paint/painter.h"
#include "scene/annotations.h"
#include "scene/markup.h"

#include <string.h>

#define CAPTION_WIDTH 290.0
#define CAPTION_DROP 10.0
#define IDENTITY_HEIGHT 20.0
#define PANEL_SHARE 0.69   /* of a screen's height */
#define TALLEST_SCREEN 0.8 /* of its width */
enum { SCREEN_WIDTH = 1320, SCREEN_HEIGHT = 660 };

const ShsChoice shs_image_formats[SHS_IMAGE_FORMAT_COUNT] = {
    {"png", "image/png"},
    {"svg", "image/svg+xml"},
    {"pdf", "application/pdf"},
    {"csv", "text/csv"},
};

bool shs_image_format_of(const char *name, ShsImageFormat *format, GError **error)
{
    const char *dot = strrchr(name, '.');
    int index = dot ? shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_image_formats), dot + 1) : -1;
    if (index < 0)
        return shs_fail(
            error, SHS_ERROR_USAGE, NULL,
            "%s: the name of a picture must end in .png, .svg or .pdf, or in .csv for its numbers",
            name);
    *format = (ShsImageFormat)index;
    return true;
}

static bool refuse_csv(const char *name, GError **error)
{
    return shs_fail(error, SHS_ERROR_USAGE, NULL,
                    "%s has several pictures, and a CSV file holds the numbers of one", name);
}

bool shs_drawn_format_of(const char *name, ShsImageFormat *format, GError **error)
{
    return shs_image_format_of(name, format, error) &&
           (*format != SHS_IMAGE_CSV || refuse_csv("this figure", error));
}

bool shs_picture_find(const char *name, ShsPicture *picture, GError **error)
{
    picture->screen = shs_screen_find(name, NULL);
    picture->view = picture->screen ? NULL : shs_view_find(name, error);
    return picture->screen || picture->view;
}

/* The line that says which event, or which test, a picture shows. */
static ShsScene *new_identity(ShsPicture picture, const ShsHistory *history,
                              const ShsViewOptions *options)
{
    const ShsSettings *settings = &history->settings;
    ShsSubject subject = shs_picture_subject(picture);
    int last = shs_picture_last_step(picture, history);
    ShsPlan plan = options->accuracy_job ? options->accuracy_job->entries[0]->plan
                                         : shs_accuracy_job_plan(settings, &options->question, 0);
    ShsScene *scene = shs_scene_new("identity", SHS_INK_MUTED);
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "identity");
    shs_mark_pin(shs_mark_xy(line, 1, 1), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, 0)->scale =
        0.85;
    if (subject == SHS_SUBJECT_ENSEMBLE)
        shs_mark_text(line, 1, 0, "Showerscope · bands show %s",
                      options->ensemble && options->ensemble->results[0]->band
                          ? "variations, and else one standard error"
                          : "one standard error");
    else if (subject == SHS_SUBJECT_ACCURACY)
        shs_mark_text(line, 1, 0, "Showerscope · %s, %s coupling%s · one standard error",
                      shs_processes[plan.process].label, plan.runs ? "running" : "fixed",
                      plan.colour == SHS_COLOUR_LEADING ? ", leading colour" : "");
    else if (subject == SHS_SUBJECT_MATCHING)
        shs_mark_text(line, 1, 0, "Showerscope · massless quarks, full colour");
    else if (subject == SHS_SUBJECT_EVENT)
        shs_mark_text(line, 1, 0,
                      "Showerscope · %s at %s · seed %" G_GINT64_FORMAT ", event %" G_GINT64_FORMAT
                      "%s, step %d of %d",
                      history->source ? "a singlet from a file"
                                      : shs_settings_label(settings, "process"),
                      shs_markup_energy(settings->energy).text, settings->seed, settings->event,
                      shs_settings_have_edits(settings) ? ", edited" : "",
                      (int)MIN(options->step, last), last);
    else
        shs_mark_text(line, 1, 0, "Showerscope · two-gluon test · *k*_{t1} = %s *Q*, *η*_{1} = %s",
                      shs_markup_number(options->test.kt1, 3).text,
                      shs_markup_number(options->test.eta1, 3).text);
    return scene;
}

static void paint_in(ShsPen *pen, ShsSides box, const ShsScene *scene, const ShsScene *before,
                     ShsCamera camera, const ShsMoment *moment)
{
    const ShsViewOptions *options = moment->options;
    ShsViewport viewport = {scene, camera, box.right - box.left, box.bottom - box.top};
    g_autoptr(ShsProjection) projection = shs_projection_new(&viewport, before, moment->progress);
    shs_pen_save(pen);
    shs_pen_translate(pen, box.left, box.top);
    shs_pen_clip(pen, (ShsSides){0, viewport.width, 0, viewport.height});
    shs_projection_paint(projection, pen, options->theme);
    shs_pen_restore(pen);
}

static void paint_slot(ShsPen *pen, ShsSides box, int slot, ShsCamera camera,
                       const ShsMoment *moment)
{
    paint_in(pen, box, moment->content->scenes[slot],
             moment->before ? moment->before->scenes[slot] : NULL, camera, moment);
}

static void paint_caption(ShsPen *pen, const ShsScreenContent *content, ShsTheme theme,
                          double width)
{
    shs_pen_save(pen);
    shs_pen_translate(pen, width - CAPTION_WIDTH - SHS_PAD, CAPTION_DROP);
    shs_caption_paint(content->caption, pen, theme, content->scenes[SHS_LEFT]->accent,
                      CAPTION_WIDTH);
    shs_pen_restore(pen);
}

static int height_with_caption(const ShsScreenContent *content, int height)
{
    double caption =
        shs_caption_paint(content->caption, NULL, SHS_THEME_LIGHT, SHS_INK_TEXT, CAPTION_WIDTH);
    return MAX(height, (int)ceil(CAPTION_DROP + caption + IDENTITY_HEIGHT));
}

/* The pictures keep their shape beside a long caption. */
static void paint_content(ShsPen *pen, const ShsMoment *moment, double width, double height)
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
        paint_slot(pen, boxes[slot], slot,
                   is_moved            ? options->camera
                   : slot == SHS_RIGHT ? options->right_camera
                                       : SHS_CAMERA_HOME,
                   moment);
    }
    paint_caption(pen, content, options->theme, width);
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

void shs_image_paint(ShsPen *pen, const ShsMoment *moment)
{
    const ShsViewOptions *options = moment->options;
    double width = (double)options->width, height = (double)options->height,
           foot = height - IDENTITY_HEIGHT;
    shs_pen_flood(pen, shs_rgba(options->theme, SHS_INK_PAPER, 1));
    if (moment->picture.screen)
        paint_content(pen, moment, width, foot);
    else
        paint_slot(pen, (ShsSides){0, width, 0, foot}, SHS_LEFT, options->camera, moment);
    g_autoptr(ShsScene) identity = new_identity(moment->picture, moment->history, options);
    paint_in(pen, (ShsSides){0, width, foot, height}, identity, NULL, SHS_CAMERA_HOME, moment);
}

static void draw_moment(ShsPen *pen, const void *moment)
{
    shs_image_paint(pen, moment);
}

GBytes *shs_image_render(ShsPicture picture, const ShsHistory *history,
                         const ShsViewOptions *options, ShsImageFormat format, GError **error)
{
    if (format == SHS_IMAGE_CSV && picture.view)
        return shs_view_to_csv(picture.view, history, options, error);
    if (format == SHS_IMAGE_CSV) {
        refuse_csv("a whole screen", error);
        return NULL;
    }
    g_autoptr(ShsScreenContent) content = shs_picture_content(picture, history, options);
    ShsViewOptions sized = *options;
    sized.width = options->width   ? options->width
                  : picture.screen ? SCREEN_WIDTH
                                   : picture.view->width;
    sized.height = options->height  ? options->height
                   : picture.screen ? SCREEN_HEIGHT
                                    : picture.view->height;
    sized.height = picture.screen ? height_with_caption(content, (int)sized.height) : sized.height;
    return shs_pen_draw_image(format, (int)sized.width, (int)sized.height, draw_moment,
                              &(ShsMoment){picture, history, &sized, content, NULL, 1}, error);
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

typedef struct {
    ShsScene *const *scenes;
    int columns, rows;
    const ShsViewOptions *options;
} Grid;

static void draw_grid(ShsPen *pen, const void *data)
{
    const Grid *grid = data;
    double width = (double)grid->options->width / grid->columns,
           height = (double)grid->options->height / grid->rows;
    for (int row = 0; row < grid->rows; row++)
        for (int column = 0; column < grid->columns; column++)
            paint_in(
                pen,
                (ShsSides){column * width, (column + 1) * width, row * height, (row + 1) * height},
                grid->scenes[row * grid->columns + column], NULL, SHS_CAMERA_HOME,
                &(ShsMoment){.options = grid->options, .progress = 1});
}

bool shs_image_save_grid(ShsScene *const *scenes, int columns, int rows,
                         const ShsViewOptions *options, const char *path, GError **error)
{
    ShsImageFormat format = SHS_IMAGE_PNG;
    if (!shs_drawn_format_of(path, &format, error))
        return false;
    g_autoptr(GBytes) image =
        shs_pen_draw_image(format, (int)options->width, (int)options->height, draw_grid,
                           &(Grid){scenes, columns, rows, options}, error);
    return image &&
           shs_output_save(path, g_bytes_get_data(image, NULL), g_bytes_get_size(image), error);
}
