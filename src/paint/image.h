/* A view, or a whole screen with its caption, as a PNG, SVG or PDF file; or a view's numbers as
 * CSV. */
#pragma once

#include "paint/pen.h"
#include "views/screen.h"

/* The name of each is its extension, and its label its media type. */
extern const ShsChoice shs_image_formats[SHS_IMAGE_FORMAT_COUNT];

/* Finds the format from a file name's extension. */
bool shs_image_format_of(const char *name, ShsImageFormat *format, GError **error);

/* The same for a grid of scenes, which has no CSV. */
bool shs_drawn_format_of(const char *name, ShsImageFormat *format, GError **error);

/* A view or a whole screen: one of the two is set. */
typedef struct {
    const ShsView *view;
    const ShsScreen *screen;
} ShsPicture;

bool shs_picture_find(const char *name, ShsPicture *picture, GError **error);

static inline ShsSubject shs_picture_subject(ShsPicture picture)
{
    return picture.screen ? picture.screen->subject : picture.view->subject;
}

static inline int shs_picture_last_step(ShsPicture picture, const ShsHistory *history)
{
    return picture.screen                ? shs_screen_last_step(picture.screen, history)
           : picture.view->build_hadrons ? shs_view_last_step(history)
                                         : shs_history_branchings(history);
}

/* A screen's content; or for a view, one with that scene alone and no caption. */
ShsScreenContent *shs_picture_content(ShsPicture picture, const ShsHistory *history,
                                      const ShsViewOptions *options);

/* A picture on its way from one step's content to the next. */
typedef struct {
    ShsPicture picture;
    const ShsHistory *history;
    const ShsViewOptions *options;            /* with the size to paint at */
    const ShsScreenContent *content, *before; /* the second may be NULL */
    double progress;
} ShsMoment;

void shs_image_paint(ShsPen *pen, const ShsMoment *moment);

/* The picture, with a line under it that says what it shows. The options must be resolved. In a
 * screen their camera is for the left picture, and for any that shares its camera. */
GBytes *shs_image_render(ShsPicture picture, const ShsHistory *history,
                         const ShsViewOptions *options, ShsImageFormat format, GError **error);

/* Writes it to a file, whole or not at all, in the format of the path's extension. */
bool shs_image_save(ShsPicture picture, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, GError **error);

/* The same for scenes in a grid, row by row. The options give the whole's size and theme. */
bool shs_image_save_grid(ShsScene *const *scenes, int columns, int rows,
                         const ShsViewOptions *options, const char *path, GError **error);
