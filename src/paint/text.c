/* Finds room for each text and paints it. assets/web/text.js is its counterpart. */
#include "paint/painter.h"

#include <math.h>

#define LINE_HEIGHT 1.2 /* in font sizes */
#define BASELINE 0.95   /* from the top of the box, in font sizes */
#define CLEARANCE 3.0   /* pixels between a text and its neighbours or the canvas's edge */
#define STANDOFF 6.0    /* pixels between a text and the tip that it names */
#define FAINT 0.5       /* the opacity of a mark that a name may cover */
#define HALO_WIDTH 5.0
#define HALO_OPACITY 0.9

enum { FLIP_X = 1, FLIP_Y = 2, FLIPS = 4 };

/* Such a text names a line, and may stand at any of its points. */
static bool slides(const ShsProjectedMark *projected)
{
    return projected->count > 2;
}

static int count_places(const ShsProjectedMark *projected)
{
    if (slides(projected))
        return 2 * (int)projected->count;
    return projected->mark->role == SHS_ROLE_LABEL ? FLIPS : 1;
}

/* One of the places where the text can be, perhaps mirrored in its point, and moved onto the
 * canvas. Place 0 is the one that it wants most. */
static ShsSides wanted_box(const ShsViewport *viewport, const ShsProjectedMark *projected,
                           double width, double height, int place)
{
    static const double turns[FLIPS] = {0, 1.2, -1.2, 1.9}; /* of a name beyond a tip, in radians */
    const ShsMark *mark = projected->mark;
    int flips = slides(projected) ? place % 2 * FLIP_Y : place;
    ShsVector at =
        projected->pixels[(int)projected->count - 1 - (slides(projected) ? place / 2 : 0)];
    double left = flips & FLIP_X ? at.x - 2 * mark->dx - (1 - mark->align_x) * width
                                 : at.x - mark->align_x * width;
    double top = flips & FLIP_Y ? at.y - 2 * mark->dy - (1 - mark->align_y) * height
                                : at.y - mark->align_y * height;
    if (projected->count == 2) {
        double angle =
            atan2(at.y - projected->pixels[0].y, at.x - projected->pixels[0].x) + turns[flips];
        left += cos(angle) * (STANDOFF + width / 2);
        top += sin(angle) * (STANDOFF + height / 2);
    }
    left = fmax(CLEARANCE, fmin(left, viewport->width - CLEARANCE - width));
    top = fmax(CLEARANCE, fmin(top, viewport->height - CLEARANCE - height));
    return (ShsSides){left, left + width, top, top + height};
}

static bool has_room(const ShsViewport *viewport, const GArray *placed, ShsSides box)
{
    for (guint n = 0; n < placed->len; n++) {
        const ShsSides *other = &g_array_index(placed, ShsPlacedText, n).box;
        if (box.left < other->right + CLEARANCE && other->left < box.right + CLEARANCE &&
            box.top < other->bottom && other->top < box.bottom)
            return false;
    }
    return box.right <= viewport->width && box.bottom <= viewport->height;
}

/* Whether a segment, which may be a point, meets the box: no axis separates them. */
static bool meets(ShsSides box, ShsVector a, ShsVector b)
{
    double x = (box.left + box.right - a.x - b.x) / 2, y = (box.top + box.bottom - a.y - b.y) / 2;
    double width = (box.right - box.left) / 2 + CLEARANCE, height = (box.bottom - box.top) / 2;
    double dx = (b.x - a.x) / 2, dy = (b.y - a.y) / 2;
    return fabs(x) <= width + fabs(dx) && fabs(y) <= height + fabs(dy) &&
           fabs(x * dy - y * dx) <= width * fabs(dy) + height * fabs(dx);
}

/* How many points and strong lines a name covers. It stands against the rim of its own point, so
 * only the points' centres count. A text that slides minds no lines, but keeps off the rims too. */
static int count_covered(const ShsProjection *projection, ShsSides box, bool is_sliding)
{
    int count = 0;
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *other = &g_array_index(projection->marks, ShsProjectedMark, n);
        const ShsStyle *style = &shs_styles[other->mark->role];
        bool is_point = other->count == 1;
        if (other->mark->shape == SHS_SHAPE_TEXT || other->mark->opacity <= FAINT ||
            !(is_point || (style->stroke == 1 && !is_sliding)))
            continue;
        double rim = is_sliding ? style->size * other->mark->scale : 0;
        ShsSides near = {box.left - rim, box.right + rim, box.top - rim, box.bottom + rim};
        for (guint m = !is_point; m < other->count; m++)
            count += meets(near, other->pixels[m - !is_point], other->pixels[m]);
    }
    return count;
}

/* A text with several places takes the first that covers least. */
static bool find_room(const ShsProjection *projection, const GArray *placed,
                      const ShsProjectedMark *projected, double width, double height,
                      ShsSides *found)
{
    int places = count_places(projected), least = G_MAXINT;
    for (int place = 0; place < places && least > 0; place++) {
        ShsSides box = wanted_box(&projection->viewport, projected, width, height, place);
        int covered = !has_room(&projection->viewport, placed, box) ? G_MAXINT
                      : places > 1 ? count_covered(projection, box, slides(projected))
                                   : 0;
        *found = covered < least ? box : *found;
        least = MIN(least, covered);
    }
    return least < G_MAXINT;
}

/* Such a text has a rim of paper, so that no line can hide it. */
static bool is_among_marks(const ShsViewport *viewport, ShsSides box)
{
    ShsSides frame = shs_viewport_frame(viewport);
    return viewport->scene->is_3d || (box.left < frame.right && frame.left < box.right &&
                                      box.top < frame.bottom && frame.top < box.bottom);
}

static void paint_text(ShsPen *pen, ShsTheme theme, const ShsProjectedMark *projected,
                       ShsLettering *lettering, ShsSides box, double drop, bool has_halo)
{
    const ShsMark *mark = projected->mark;
    shs_pen_save(pen);
    shs_pen_translate(pen, box.left, mark->upright ? box.bottom : box.top);
    if (mark->upright)
        shs_pen_rotate(pen, -SHS_PI / 2);
    if (has_halo)
        shs_pen_write_rim(pen, lettering, 0, drop,
                          shs_rgba(theme, SHS_INK_PAPER, HALO_OPACITY * projected->opacity),
                          HALO_WIDTH);
    shs_pen_write(pen, lettering, 0, drop, shs_rgba(theme, mark->ink, projected->opacity));
    shs_pen_restore(pen);
}

GArray *shs_text_layout_paint(const ShsProjection *projection, ShsPen *pen, ShsTheme theme)
{
    GArray *placed = g_array_new(FALSE, FALSE, sizeof(ShsPlacedText));
    g_autoptr(ShsLettering) lettering = shs_lettering_new();
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        const ShsMark *mark = projected->mark;
        if (mark->shape != SHS_SHAPE_TEXT ||
            !shs_projection_shows(projection, mark, projected->pixels[projected->count - 1]))
            continue;
        double size = shs_styles[mark->role].size * mark->scale;
        ShsTextSize set = shs_lettering_set(lettering, mark->label,
                                            (ShsTextStyle){size, shs_styles[mark->role].bold});
        double length = set.width, height = LINE_HEIGHT * size;
        ShsPlacedText text = {mark};
        if (!find_room(projection, placed, projected, mark->upright ? height : length,
                       mark->upright ? length : height, &text.box))
            continue;
        g_array_append_val(placed, text);
        if (pen)
            paint_text(pen, theme, projected, lettering, text.box, BASELINE * size - set.baseline,
                       is_among_marks(&projection->viewport, text.box));
    }
    return placed;
}
