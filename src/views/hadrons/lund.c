/* The Lund plane as measured from the hadrons, with the partons' beneath it; or the reverse. */
#include "scene/annotations.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/common/lund_plane.h"
#include "views/hadrons/moment.h"

#define LOWEST_KT 0.03 /* GeV */

static GArray *decluster(const ShsHadronMoment *moment, ShsLevel level, GArray *particles)
{
    g_autoptr(GArray) momenta = shs_moment_momenta(moment, level, particles);
    return momenta->len < 2
               ? g_array_new(FALSE, FALSE, sizeof(ShsDeclustering))
               : shs_lund_decluster((ShsMomentum *)momenta->data, (int)momenta->len,
                                    shs_history_step(moment->history, 0)->partons[0].p.p);
}

static void add_points(const ShsPlane *plane, const ShsHadronMoment *moment, ShsLevel level,
                       bool is_chosen)
{
    g_autoptr(GArray) particles = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) points = decluster(moment, level, particles);
    bool are_hadrons = level == SHS_LEVEL_HADRONS;
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        if (!(point->point.kt > LOWEST_KT) || (!is_chosen && point->depth > 0))
            continue;
        ShsMark *mark = shs_scene_add(plane->scene, are_hadrons ? SHS_SHAPE_DIAMOND : SHS_SHAPE_DOT,
                                      point->depth ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY, "%s-%d",
                                      are_hadrons ? "hadron" : "point", point->id);
        shs_mark_at(mark, shs_plane_confine(plane, shs_plane_position(point)))->scale =
            point->depth ? 0.6 : 0.85;
        shs_spreadsheet_add_emission(plane->scene->spreadsheet, are_hadrons ? "hadrons" : "partons",
                                     point);
        mark->ink = are_hadrons ? SHS_INK_STRING : mark->ink;
        mark->opacity = is_chosen ? 1 : 0.35;
        mark->parton = are_hadrons
                           ? SHS_FIRST_HADRON_ID + g_array_index(particles, int, point->soft)
                           : point->id;
        mark->tooltip = g_strdup_printf(
            "Of the %s, %s: *k*_{t} = %s, *η* = %s", are_hadrons ? "hadrons" : "partons",
            point->depth ? "on a leaf" : "primary", shs_markup_energy(point->point.kt).text,
            shs_markup_number(point->point.eta, 3).text);
    }
}

void shs_view_hadron_lund(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsPlane plane =
        shs_plane(scene, history, shs_history_branchings(history), SHS_LUND_DECLUSTERED);
    plane.floor = fmin(plane.floor, log(LOWEST_KT));
    bool are_hadrons = options->level == SHS_LEVEL_HADRONS;
    scene->description = g_strdup_printf("Lund plane, as measured from the %s.",
                                         are_hadrons ? "hadrons" : "partons");
    shs_scene_add_hint(scene, are_hadrons ? "From the hadrons" : "From the partons");
    shs_plane_add_axes(&plane);
    shs_scene_add_key(scene, 0, SHS_SHAPE_DIAMOND, SHS_ROLE_PRIMARY, "hadrons")->ink =
        SHS_INK_STRING;
    shs_scene_add_key(scene, 1, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "partons");
    shs_scene_add_key(scene, 2, SHS_SHAPE_DOT, SHS_ROLE_SECONDARY, "on a leaf")->ink =
        SHS_INK_MUTED;
    shs_plane_add_triangle(&plane);
    shs_plane_add_cutoff(&plane);
    add_points(&plane, &moment, are_hadrons ? SHS_LEVEL_PARTONS : SHS_LEVEL_HADRONS, false);
    add_points(&plane, &moment, options->level, true);
}
