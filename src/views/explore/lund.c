/* The Lund plane of one event. Leaves lie flat at their true coordinates, so that every point can
 * be read off the axes. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/dead_cone.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/explore/jet_colours.h"
#include "views/explore/lund_cuts.h"
#include "views/hand/hand.h"

#include <math.h>

enum { MOST_LEAVES = 24 };

#define ROOM_FOR_A_NAME 1.5 /* the height of a leaf, in ln √t */

static ShsVector position(const ShsPlane *plane, const ShsDeclustering *point)
{
    return shs_plane_confine(plane, shs_plane_position(point));
}

/* What the softer branch can radiate at smaller angles, with less than its own energy. */
static void add_leaf(const ShsPlane *plane, const ShsDeclustering *point, double opacity)
{
    ShsVector apex = position(plane, point);
    double height = fmax(0, apex.y - plane->cutoff);
    ShsMark *leaf =
        shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_LEAF, "leaf-%d", point->id);
    shs_mark_xy(shs_mark_at(leaf, apex), apex.x, apex.y - height);
    shs_mark_at(leaf, shs_plane_confine(
                          plane, (ShsVector){apex.x + point->side * height, apex.y - height, 0}));
    leaf->opacity = opacity * (point->depth > 0 ? 0.5 : 1);
    if (plane->number > 1 || height < ROOM_FOR_A_NAME)
        return;
    /* The first leaf says what it is. */
    ShsMark *name = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "meaning-of-leaf");
    shs_mark_xy(name, apex.x + point->side * height / 2, plane->cutoff);
    shs_mark_text(name, 0.5, 1, "the gluon's own leaf")->dy = -6;
    name->ink = SHS_INK_GLUON;
}

static void add_stem(const ShsPlane *plane, const ShsDeclustering *parent,
                     const ShsDeclustering *point)
{
    ShsMark *stem =
        shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_STEM, "stem-%d", point->id);
    shs_mark_at(shs_mark_at(stem, position(plane, parent)), position(plane, point));
}

static void tell_branching(ShsMark *mark, const ShsHistory *history, int number)
{
    if (number == 0)
        return;
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    g_autofree char *reaction = shs_words_reaction(history, number);
    g_free(mark->tooltip);
    mark->tooltip = g_strdup_printf(
        "%s at √*t* = %s, with *θ* = %s", reaction, shs_markup_energy(sqrt(b->t)).text,
        shs_markup_angle(
            shs_vector_angle(step->partons[b->emitter].p.p, step->partons[b->emitted].p.p))
            .text);
}

static void add_emissions(const ShsPlane *plane, const GArray *points, bool has_leaves)
{
    const ShsStep *step = shs_history_step(plane->history, plane->number);
    const ShsDeclustering *newest = shs_lund_find(points, step->count - 1);
    bool is_crowded = points->len > MOST_LEAVES;
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        if (has_leaves && (!is_crowded || point->depth == 0))
            add_leaf(plane, point, shs_crowding_scale(step->count));
        if (point->depth > 0 && (!is_crowded || point == newest))
            add_stem(plane, shs_lund_at(points, point->parent), point);
    }
    if (newest) {
        shs_scene_ring_emission(plane->scene, newest->id, position(plane, newest));
        shs_scene_name_emission(plane->scene, step, newest, position(plane, newest), 11);
    }
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        ShsMark *mark =
            shs_scene_add_emission(plane->scene, "", plane->history, plane->number, point);
        shs_mark_at(mark, position(plane, point));
        if (plane->coordinates == SHS_LUND_TREE)
            tell_branching(mark, plane->history, shs_history_birth(plane->history, point->id));
        if (point != newest && points->len <= SHS_PLANE_MOST_NAMES)
            shs_scene_name_emission(plane->scene, step, point, position(plane, point), 6);
    }
}

/* The trials between the last branching and this one. Those outside phase space have no place. */
static void add_trials(const ShsPlane *plane, const GArray *points)
{
    const GArray *vetoed = shs_history_step(plane->history, plane->number - 1)->vetoed;
    for (guint n = 0; n < vetoed->len; n++) {
        const ShsBranching *trial = &g_array_index(vetoed, ShsBranching, n);
        if (!(trial->kt > 0) || isnan(trial->eta))
            continue;
        ShsVector at = {trial->eta, log(trial->kt), 0};
        if (plane->coordinates == SHS_LUND_TREE) {
            ShsDeclustering point =
                shs_lund_of_trial(plane->history, plane->number - 1, points, trial);
            at = shs_plane_position(&point);
        }
        shs_scene_add_trial(plane->scene, plane->history, plane->number - 1, n, at);
    }
}

/* A line from where the tree has the newest parton to where it is measured. */
static void add_difference(const ShsPlane *plane, const GArray *points)
{
    int id = shs_history_step(plane->history, plane->number)->count - 1;
    g_autoptr(GArray) told = shs_lund_of_step(plane->history, plane->number, SHS_LUND_TREE);
    const ShsDeclustering *from = shs_lund_find(told, id), *to = shs_lund_find(points, id);
    if (!from || !to)
        return;
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_GHOST, "difference");
    shs_mark_at(shs_mark_at(line, position(plane, from)), position(plane, to));
    ShsMark *ghost = shs_scene_add(plane->scene, SHS_SHAPE_DOT, SHS_ROLE_FUTURE, "as-in-tree");
    shs_mark_at(ghost, position(plane, from))->scale = 1.5;
    ghost->tooltip = g_strdup("Where the tree has the newest parton");
}

static void add_key(const ShsPlane *plane, bool has_trials)
{
    static const char *const names[][2] = {
        [SHS_LUND_TREE] = {"from the first partons", "from a later parton"},
        [SHS_LUND_DECLUSTERED] = {"primary", "on a leaf"},
        [SHS_LUND_EMITTED] = {"primary, as emitted", "on a leaf"},
    };
    ShsShape shape = shs_family_point(plane->history->settings.shower);
    shs_scene_add_key(plane->scene, 0, shape, SHS_ROLE_PRIMARY, names[plane->coordinates][0])
        ->scale = 0.85;
    shs_scene_add_key(plane->scene, 1, shape, SHS_ROLE_SECONDARY, names[plane->coordinates][1]);
    if (has_trials)
        shs_scene_add_key(plane->scene, 2, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "vetoed trial");
    if (has_trials && plane->history->settings.sectors)
        shs_scene_add_sector_veto_key(plane->scene, 3);
}

/* What lies under the emissions, unless the hand or the dice need the room. */
static void add_usual_backdrop(const ShsPlane *plane, const GArray *points,
                               const ShsViewOptions *options)
{
    bool has_cuts = options->jets != SHS_JETS_NONE || options->has_soft_drop;
    bool has_trials =
        options->trials && !has_cuts && !shs_options_review_sectors(options, plane->history);
    if (plane->number > 0)
        add_key(plane, has_trials);
    shs_plane_add_cuts(plane, options);
    shs_plane_add_backdrop(plane);
    shs_plane_add_dead_cones(plane);
    if (has_trials && plane->number > 0)
        add_trials(plane, points);
    if (plane->coordinates == SHS_LUND_DECLUSTERED && !has_cuts && plane->number > 0)
        add_difference(plane, points);
}

void shs_view_lund(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    ShsPlane plane =
        shs_plane(scene, history, (int)options->step, shs_options_coordinates(options));
    g_autoptr(GArray) points = shs_lund_of_step(history, plane.number, plane.coordinates);
    ShsJetColours colours = shs_jet_colours(history, options);
    bool is_shaded = options->attempt && plane.coordinates == SHS_LUND_TREE;
    scene->description =
        g_strdup_printf("Lund plane: %u emissions, by angle and transverse momentum.", points->len);
    shs_scene_name_shower_of(scene, history);
    shs_plane_add_axes(&plane);
    if (is_shaded) {
        shs_plane_add_shading(&plane, options->attempt);
        shs_plane_add_cuts(&plane, options);
    } else if (shs_options_roll_dice(options)) {
        shs_plane_add_backdrop(&plane);
        shs_plane_add_dice(&plane, points, options);
    } else {
        add_usual_backdrop(&plane, points, options);
    }
    add_emissions(&plane, points, !is_shaded && options->futures == 0);
    shs_jet_colours_apply(&colours, scene, points);
    if (shs_options_review_sectors(options, history))
        shs_plane_add_sector_verdicts(&plane, points);
    shs_plane_add_handles(&plane, options);
}
