/* The Lund plane of one event. Leaves lie flat at their true coordinates, so that every point can
 * be read off the axes. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/lund_plane.h"
#include "views/common/shower_style.h"

#include <math.h>

enum { MOST_LEAVES = 24 };

/* What the softer branch can radiate: smaller angles, and less than its own energy. */
static void add_leaf(const ShsPlane *plane, const ShsDeclustering *point, double opacity)
{
    ShsVector apex = shs_plane_position(point);
    double height = fmax(0, apex.y - plane->cutoff);
    ShsMark *leaf =
        shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_LEAF, "leaf-%d", point->id);
    shs_mark_segment(shs_mark_at(leaf, apex), apex.x, apex.y - height,
                     apex.x + point->side * height, apex.y - height);
    leaf->opacity = opacity * (point->depth > 0 ? 0.6 : 1);
}

static void add_stem(const ShsPlane *plane, const ShsDeclustering *parent,
                     const ShsDeclustering *point)
{
    ShsMark *stem =
        shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_STEM, "stem-%d", point->id);
    shs_mark_at(shs_mark_at(stem, shs_plane_position(parent)), shs_plane_position(point));
}

static void add_emissions(const ShsPlane *plane, const GArray *points)
{
    const ShsStep *step = shs_history_step(plane->history, plane->number);
    const ShsDeclustering *newest = shs_lund_find(points, step->count - 1);
    bool is_crowded = points->len > MOST_LEAVES;
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        if (!is_crowded || point->depth == 0)
            add_leaf(plane, point, shs_crowding_scale(step->count));
        if (point->depth > 0 && (!is_crowded || point == newest))
            add_stem(plane, shs_lund_at(points, point->parent), point);
    }
    if (newest) {
        shs_scene_ring_emission(plane->scene, newest->id, shs_plane_position(newest));
        shs_scene_name_emission(plane->scene, step, newest, shs_plane_position(newest), 11);
    }
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        shs_mark_at(shs_scene_add_emission(plane->scene, "", plane->history, plane->number, point),
                    shs_plane_position(point));
        if (point != newest && points->len <= SHS_PLANE_MOST_NAMES)
            shs_scene_name_emission(plane->scene, step, point, shs_plane_position(point), 6);
    }
}

/* The trials between the last branching and this one. Those outside phase space have no place. */
static void add_trials(const ShsPlane *plane)
{
    const GArray *vetoed = shs_history_step(plane->history, plane->number - 1)->vetoed;
    for (guint n = 0; n < vetoed->len; n++) {
        const ShsBranching *trial = &g_array_index(vetoed, ShsBranching, n);
        if (trial->kt > 0 && !isnan(trial->eta))
            shs_scene_add_trial(plane->scene, plane->history, plane->number - 1, n,
                                (ShsVector){trial->eta, log(trial->kt), 0});
    }
}

void shs_view_lund(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    ShsPlane plane = shs_plane(scene, history, (int)options->step, options->coordinates);
    g_autoptr(GArray) points = shs_lund_of_step(history, plane.number, options->coordinates);
    scene->description =
        g_strdup_printf("Lund plane: %u emissions, by angle and transverse momentum.", points->len);
    shs_scene_name_shower(scene, &history->settings);
    shs_plane_add_axes(&plane);

    ShsShape shape = shs_family_point(history->settings.shower);
    bool is_emitted = options->coordinates == SHS_LUND_EMITTED;
    shs_scene_add_key(scene, 0, shape, SHS_ROLE_PRIMARY,
                      is_emitted ? "primary, as emitted" : "primary")
        ->scale = 0.85;
    shs_scene_add_key(scene, 1, shape, SHS_ROLE_SECONDARY, "on a leaf");
    if (options->trials)
        shs_scene_add_key(scene, 2, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "vetoed trial");
    if (options->trials && history->settings.sectors)
        shs_scene_add_sector_veto_key(scene, 3);

    shs_plane_add_backdrop(&plane);
    if (options->trials && plane.number > 0)
        add_trials(&plane);
    add_emissions(&plane, points);
}
