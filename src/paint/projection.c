#include "paint/projection.h"

#include <math.h>

#define REACH 12.0         /* pixels */
#define POINT_PRIORITY 6.0 /* pixels: a dot on a line is picked before the line */
#define FRAME_SLACK 1.0    /* pixels */
#define DEPTH_FADE 0.45    /* of the opacity, at the back of a 3D scene */

static void clear_projected(void *data)
{
    g_free(((ShsProjectedMark *)data)->pixels);
}

static GHashTable *index_marks(const ShsScene *scene)
{
    GHashTable *index = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; scene && n < scene->marks->len; n++)
        g_hash_table_insert(index, shs_scene_mark(scene, n)->id, scene->marks->pdata[n]);
    return index;
}

/* The mark with this id, if `mark` can turn into it point by point. */
static const ShsMark *counterpart(GHashTable *index, const char *id, const ShsMark *mark)
{
    const ShsMark *other = id ? g_hash_table_lookup(index, id) : NULL;
    return other && other->points->len == mark->points->len ? other : NULL;
}

/* Adds `mark`, the fraction `weight` of the way from `other`, which may be NULL. */
static void add_projected(ShsProjection *projection, const ShsMark *mark, const ShsMark *other,
                          double weight, double opacity)
{
    ShsProjectedMark projected = {mark, g_new0(ShsVector, mark->points->len), mark->points->len,
                                  opacity};
    double depth = 0;
    for (guint n = 0; n < projected.count; n++) {
        ShsVector point = shs_mark_point(mark, n);
        if (other)
            point = shs_vector_add(shs_vector_scale(point, weight),
                                   shs_vector_scale(shs_mark_point(other, n), 1 - weight));
        projected.pixels[n] = shs_viewport_project(&projection->viewport, mark, point);
        depth += projected.pixels[n].z / projected.count;
    }
    if (mark->shape != SHS_SHAPE_TEXT)
        projected.opacity *= 1 + DEPTH_FADE * CLAMP(depth, -1, 0);
    g_array_append_val(projection->marks, projected);
}

/* The axes' ranges, the fraction `weight` of the way from one scene's to the next's. */
static ShsSides world_between(ShsSides from, ShsSides to, double weight)
{
    return (ShsSides){
        weight * to.left + (1 - weight) * from.left, weight * to.right + (1 - weight) * from.right,
        weight * to.top + (1 - weight) * from.top, weight * to.bottom + (1 - weight) * from.bottom};
}

ShsProjection *shs_projection_new(const ShsViewport *viewport, const ShsScene *before,
                                  double progress)
{
    ShsProjection *projection = g_new(ShsProjection, 1);
    projection->marks = g_array_new(FALSE, FALSE, sizeof(ShsProjectedMark));
    g_array_set_clear_func(projection->marks, clear_projected);
    if (progress >= 1)
        before = NULL;
    double eased = before ? progress * progress * (3 - 2 * progress) : 1;
    ShsScene tweened = *viewport->scene;
    if (before && !before->is_3d)
        tweened.world = world_between(before->world, tweened.world, eased);
    projection->viewport = *viewport;
    projection->viewport.scene = &tweened; /* only while the marks are projected */

    g_autoptr(GHashTable) old = index_marks(before);
    for (guint n = 0; n < viewport->scene->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(viewport->scene, n);
        const ShsMark *same = counterpart(old, mark->id, mark);
        double opacity = eased * mark->opacity + (same ? (1 - eased) * same->opacity : 0);
        add_projected(projection, mark, same ? same : counterpart(old, mark->from, mark), eased,
                      opacity);
    }

    /* What has gone fades, and goes back to where it came from. */
    g_autoptr(GHashTable) new = index_marks(before ? viewport->scene : NULL);
    for (guint n = 0; before && n < before->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(before, n);
        if (!g_hash_table_contains(new, mark->id))
            add_projected(projection, mark, counterpart(new, mark->from, mark), 1 - eased,
                          (1 - eased) * mark->opacity);
    }
    projection->viewport.scene = viewport->scene;
    return projection;
}

void shs_projection_free(ShsProjection *projection)
{
    if (!projection)
        return;
    g_array_unref(projection->marks);
    g_free(projection);
}

bool shs_projection_shows(const ShsProjection *projection, const ShsMark *mark, ShsVector pixel)
{
    const ShsViewport *viewport = &projection->viewport;
    ShsSides frame = viewport->scene->is_3d ? (ShsSides){0, viewport->width, 0, viewport->height}
                                            : shs_viewport_frame(viewport);
    double x = pixel.x - mark->dx, y = pixel.y - mark->dy;
    return (mark->x_space != SHS_SPACE_WORLD ||
            (x >= frame.left - FRAME_SLACK && x <= frame.right + FRAME_SLACK)) &&
           (mark->y_space != SHS_SPACE_WORLD ||
            (y >= frame.top - FRAME_SLACK && y <= frame.bottom + FRAME_SLACK));
}

static double distance_to_segment(ShsVector a, ShsVector b, double x, double y)
{
    double dx = b.x - a.x, dy = b.y - a.y, length2 = dx * dx + dy * dy;
    double along = length2 > 0 ? ((x - a.x) * dx + (y - a.y) * dy) / length2 : 0;
    along = CLAMP(along, 0, 1);
    return hypot(a.x + along * dx - x, a.y + along * dy - y);
}

static bool contains(const ShsProjectedMark *projected, double x, double y)
{
    bool is_inside = false;
    for (guint n = 0; n < projected->count; n++) {
        ShsVector a = projected->pixels[n], b = projected->pixels[(n + 1) % projected->count];
        if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x))
            is_inside = !is_inside;
    }
    return is_inside;
}

static double distance_to(const ShsProjectedMark *projected, double x, double y)
{
    if (projected->count == 1)
        return hypot(projected->pixels[0].x - x, projected->pixels[0].y - y) - POINT_PRIORITY;
    if (projected->mark->shape == SHS_SHAPE_AREA)
        return contains(projected, x, y) ? REACH
                                         : INFINITY; /* so that anything on it comes first */
    double nearest = INFINITY;
    for (guint n = 1; n < projected->count; n++)
        nearest = fmin(nearest,
                       distance_to_segment(projected->pixels[n - 1], projected->pixels[n], x, y));
    return nearest;
}

const ShsMark *shs_projection_pick(const ShsProjection *projection, double x, double y)
{
    const ShsMark *picked = NULL;
    double nearest = REACH;
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        if (!projected->mark->tooltip && !projected->mark->handle)
            continue;
        double distance = distance_to(projected, x, y);
        if (distance <= nearest) {
            nearest = distance;
            picked = projected->mark;
        }
    }
    return picked;
}
