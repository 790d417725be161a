#include "paint/projection.h"

#include <math.h>

#define REACH 12.0         /* pixels */
#define POINT_PRIORITY 6.0 /* pixels: a dot on a line is picked before the line */
#define FRAME_SLACK 1.0    /* pixels */
#define DEPTH_FADE 0.45    /* of the opacity, at the back of a 3D scene */

static void clear_actor(void *data)
{
    g_free(((ShsActor *)data)->pixels);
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
static void add_actor(ShsStage *stage, const ShsMark *mark, const ShsMark *other, double weight,
                      double opacity)
{
    ShsActor actor = {mark, g_new0(ShsVector, mark->points->len), mark->points->len, opacity};
    double depth = 0;
    for (guint n = 0; n < actor.count; n++) {
        ShsVector point = shs_mark_point(mark, n);
        if (other)
            point = shs_vector_add(shs_vector_scale(point, weight),
                                   shs_vector_scale(shs_mark_point(other, n), 1 - weight));
        actor.pixels[n] = shs_viewport_project(&stage->viewport, mark, point);
        depth += actor.pixels[n].z / actor.count;
    }
    if (mark->shape != SHS_SHAPE_TEXT)
        actor.opacity *= 1 + DEPTH_FADE * CLAMP(depth, -1, 0);
    g_array_append_val(stage->actors, actor);
}

ShsStage *shs_stage_new(const ShsViewport *viewport, const ShsScene *before, double progress)
{
    ShsStage *stage = g_new(ShsStage, 1);
    stage->viewport = *viewport;
    stage->actors = g_array_new(FALSE, FALSE, sizeof(ShsActor));
    g_array_set_clear_func(stage->actors, clear_actor);
    if (progress >= 1)
        before = NULL;
    double eased = before ? progress * progress * (3 - 2 * progress) : 1;

    g_autoptr(GHashTable) old = index_marks(before);
    for (guint n = 0; n < viewport->scene->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(viewport->scene, n);
        const ShsMark *same = counterpart(old, mark->id, mark);
        double opacity = eased * mark->opacity + (same ? (1 - eased) * same->opacity : 0);
        add_actor(stage, mark, same ? same : counterpart(old, mark->from, mark), eased, opacity);
    }

    /* What has gone fades, and goes back to where it came from. */
    g_autoptr(GHashTable) new = index_marks(before ? viewport->scene : NULL);
    for (guint n = 0; before && n < before->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(before, n);
        if (!g_hash_table_contains(new, mark->id))
            add_actor(stage, mark, counterpart(new, mark->from, mark), 1 - eased,
                      (1 - eased) * mark->opacity);
    }
    return stage;
}

void shs_stage_free(ShsStage *stage)
{
    if (!stage)
        return;
    g_array_unref(stage->actors);
    g_free(stage);
}

bool shs_stage_shows(const ShsStage *stage, const ShsMark *mark, ShsVector pixel)
{
    const ShsViewport *viewport = &stage->viewport;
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

static bool contains(const ShsActor *actor, double x, double y)
{
    bool is_inside = false;
    for (guint n = 0; n < actor->count; n++) {
        ShsVector a = actor->pixels[n], b = actor->pixels[(n + 1) % actor->count];
        if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x))
            is_inside = !is_inside;
    }
    return is_inside;
}

static double distance_to(const ShsActor *actor, double x, double y)
{
    if (actor->count == 1)
        return hypot(actor->pixels[0].x - x, actor->pixels[0].y - y) - POINT_PRIORITY;
    if (actor->mark->shape == SHS_SHAPE_AREA)
        return contains(actor, x, y) ? REACH : INFINITY; /* so that anything on it comes first */
    double nearest = INFINITY;
    for (guint n = 1; n < actor->count; n++)
        nearest = fmin(nearest, distance_to_segment(actor->pixels[n - 1], actor->pixels[n], x, y));
    return nearest;
}

const ShsMark *shs_stage_pick(const ShsStage *stage, double x, double y)
{
    const ShsMark *picked = NULL;
    double nearest = REACH;
    for (guint n = 0; n < stage->actors->len; n++) {
        const ShsActor *actor = &g_array_index(stage->actors, ShsActor, n);
        if (!actor->mark->tooltip)
            continue;
        double distance = distance_to(actor, x, y);
        if (distance <= nearest) {
            nearest = distance;
            picked = actor->mark;
        }
    }
    return picked;
}
