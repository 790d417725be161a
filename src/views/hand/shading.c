/* Shades the Lund plane by the rate at which the shower itself would branch there. */
#include "scene/annotations.h"
#include "scene/contour.h"
#include "views/hand/attempt.h"
#include "views/hand/hand.h"

/* The contours are fractions of the highest rate, to this power. It keeps both the faint edges and
 * the overlaps of leaves apart. */
#define LEVEL_POWER 1.35
#define PEAK_QUANTILE 0.97 /* of the places with any rate: the edge of phase space has spikes */
#define STRAIGHT 0.015     /* in η and ln √t: about a pixel */
#define LAYER_OPACITY 0.085
#define VEIL_OPACITY 0.62
enum { LEVELS = 16 };

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double peak_of(const ShsField *field)
{
    g_autoptr(GArray) rates = g_array_new(FALSE, FALSE, sizeof(double));
    for (int n = 0; n < field->columns * field->rows; n++)
        if (field->values[n] > 0)
            g_array_append_val(rates, field->values[n]);
    g_array_sort(rates, by_size);
    return rates->len ? g_array_index(rates, double, (guint)(PEAK_QUANTILE * rates->len)) : 0;
}

/* Each value becomes a weighted mean with its neighbours along the row, and along the nearer edge
 * of the plane. That calms the contours and leaves the edges of phase space sharp. */
static void smooth(const ShsRateMap *map, ShsRateMap *calm)
{
    *calm = *map;
    for (int row = 1; row + 1 < SHS_RATE_ROWS; row++)
        for (int column = 1; column + 1 < SHS_RATE_COLUMNS; column++) {
            int inwards = column < SHS_RATE_COLUMNS / 2 ? 1 : -1;
            const double *here = &map->values[row][column];
            calm->values[row][column] =
                (4 * here[0] + here[-1] + here[1] + map->values[row + 1][column + inwards] +
                 map->values[row - 1][column - inwards]) /
                8;
        }
}

static void clip_to_triangle(const ShsPlane *plane, ShsMark *layer)
{
    for (guint n = 0; n < layer->points->len; n++) {
        ShsVector *point = &g_array_index(layer->points, ShsVector, n);
        point->x = CLAMP(point->x, point->y - plane->top, plane->top - point->y);
    }
}

/* Whether the points between two of an outline's all lie near the straight line through those two.
 */
static bool is_straight(const ShsVector *from, const ShsVector *to)
{
    ShsVector along = shs_vector_sub(*to, *from);
    double length = shs_vector_norm(along);
    for (const ShsVector *point = from + 1; point < to; point++) {
        ShsVector away = shs_vector_sub(*point, *from);
        double reach = shs_vector_dot(along, away);
        if (!(fabs(shs_vector_cross(along, away).z) < STRAIGHT * length) || reach < 0 ||
            reach > length * length)
            return false;
    }
    return true;
}

/* Drops the points that the eye would not miss, since a drag sends every layer in every frame. */
static void thin_out(ShsMark *layer)
{
    ShsVector *points = (ShsVector *)layer->points->data;
    guint count = layer->points->len, kept = 0;
    for (guint from = 0, to; from < count; from = to) {
        to = from + 1;
        while (to + 1 < count && is_straight(&points[from], &points[to + 1]))
            to++;
        points[kept++] = points[from];
    }
    g_array_set_size(layer->points, kept);
}

static void add_contours(const ShsPlane *plane, const ShsAttempt *attempt)
{
    g_autofree ShsRateMap *map = g_new(ShsRateMap, 1);
    smooth(g_bytes_get_data(attempt->rates, NULL), map);
    ShsField field = {{-map->reach, map->reach, plane->top, plane->top - map->reach},
                      SHS_RATE_COLUMNS,
                      SHS_RATE_ROWS,
                      &map->values[0][0]};
    double peak = peak_of(&field);
    for (int n = 0; n < LEVELS && peak > 0; n++) {
        double level = peak * pow((n + 0.7) / LEVELS, LEVEL_POWER);
        ShsMark *layer = shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "rate-%d", n);
        layer->opacity = LAYER_OPACITY;
        shs_field_outline(&field, level, layer);
        clip_to_triangle(plane, layer);
        thin_out(layer);
    }
}

/* The shower has passed the scales above its last branching, and does not return to them. */
static void add_veil(const ShsPlane *plane)
{
    double y = log(shs_history_scale(plane->history, plane->number)), reach = plane->top - y;
    ShsMark *veil = shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "veil");
    shs_mark_xy(shs_mark_segment(veil, -reach, y, reach, y), 0, plane->top)->ink = SHS_INK_PAPER;
    veil->opacity = VEIL_OPACITY;
}

void shs_plane_add_shading(const ShsPlane *plane, const ShsAttempt *attempt)
{
    ShsPlane before = *plane;
    before.number = attempt->kept;
    if (attempt->rates) {
        add_contours(&before, attempt);
        if (attempt->kept > 0)
            add_veil(&before);
        shs_scene_add_key(plane->scene, 0, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "often")->opacity = 0.6;
        shs_scene_add_key(plane->scene, 1, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "seldom")->opacity =
            2 * LAYER_OPACITY;
    }
    shs_plane_add_backdrop(&before);
    shs_scene_edit(plane->scene, "evolved")->opacity = 0;
}
