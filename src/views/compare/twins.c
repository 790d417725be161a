/* A leader and its twin or an independent shower, together in one picture or each in its own. */
#include "scene/annotations.h"
#include "views/common/event_display.h"
#include "views/common/lund_plane.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/compare/pushes.h"

enum { TRAIL_STEPS = 24 };

/* The leader or the follower. */
typedef struct {
    const ShsHistory *history;
    int number;
    ShsSideStyle style;
    const char *prefix;
    bool is_follower;
    bool has_stopped;
} Layer;

typedef struct {
    ShsScene *scene;
    const ShsViewOptions *options;
    ShsPair *pair;
    Layer layers[2];
    int count;
    const ShsPlane *plane; /* if the picture is one */
} Comparison;

static Layer layer_of(const Comparison *comparison, int side, const char *prefix)
{
    const ShsPair *pair = comparison->pair;
    int number = (int)comparison->options->step;
    ShsSideStyle style = shs_side_style(pair->leader, comparison->options, side);
    if (side == SHS_LEADER)
        return (Layer){pair->leader, number, style, prefix};
    return (Layer){
        .history = pair->follower,
        .number = shs_pair_follower_step(pair, number),
        .style = style,
        .prefix = prefix,
        .is_follower = true,
        .has_stopped = pair->stop && number >= pair->stop,
    };
}

/* `lines` is NULL for a picture that has its own key. */
static Comparison compare(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                          ShsShow shown, const char *const *lines)
{
    Comparison comparison = {scene, options, shs_options_pair(options, history)};
    const ShsPair *pair = comparison.pair;
    comparison.layers[comparison.count++] = layer_of(&comparison, shown == SHS_SHOW_FOLLOWER, "");
    if (shown == SHS_SHOW_BOTH)
        comparison.layers[comparison.count++] = layer_of(&comparison, SHS_FOLLOWER, "twin-");
    if (shown != SHS_SHOW_BOTH || lines)
        shs_scene_name_sides(scene, history, options, shown, lines);
    shs_scene_add_hint(scene, pair->pairing == SHS_PAIRING_TWINS ? "all steps add up"
                                                                 : "independent showers");
    if (comparison.layers[comparison.count - 1].has_stopped) {
        g_autofree char *text = g_strdup_printf("twin stopped before step %d", pair->stop);
        ShsMark *notice = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "stopped");
        shs_mark_text(shs_mark_xy(notice, 1, 1), 1, 0, "%s", text)->ink =
            comparison.layers[comparison.count - 1].style.ink;
        shs_mark_pin(notice, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, SHS_HEADING);
    }
    return comparison;
}

/* Event displays. */

/* The two maps turn the first branching differently. That rotation is taken out, once and for all,
 * so that what is left is recoil. */
static ShsRotation follower_frame(const ShsPair *pair, int number)
{
    ShsRotation frame = shs_display_frame(pair->leader);
    if (pair->pairing != SHS_PAIRING_TWINS)
        return shs_display_frame(pair->follower);
    if (number == 0 || shs_history_step(pair->leader, 0)->count > 2)
        return frame;
    ShsRotation back = shs_twins_fit_rotation(shs_history_step(pair->follower, 1),
                                              shs_history_step(pair->leader, 1));
    for (int row = 0; row < 3; row++)
        frame.rows[row] = shs_rotation_apply(&back, frame.rows[row]);
    return frame;
}

static ShsDisplay display_of(const Comparison *comparison, const Layer *layer)
{
    ShsDisplay display =
        shs_display(comparison->scene, layer->history, layer->number, comparison->options->lengths);
    if (layer->is_follower)
        display.frame = follower_frame(comparison->pair, layer->number);
    display.prefix = layer->prefix;
    display.accent = layer->style.ink;
    display.is_one_colour = comparison->count == 2;
    display.is_outline = comparison->count == 2 && layer->is_follower;
    return display;
}

/* The recoil of one side's latest branching, magnified as it would be beside the other side's. */
static void add_pushes(const Comparison *comparison, int shown_side)
{
    ShsPushes pushes[SHS_SIDES];
    ShsDisplay displays[SHS_SIDES];
    for (int side = 0; side < SHS_SIDES; side++) {
        Layer layer = layer_of(comparison, side, "");
        displays[side] = display_of(comparison, &layer);
        pushes[side] =
            (ShsPushes){layer.history, layer.has_stopped ? 0 : layer.number, side, layer.style, 1};
    }
    shs_pushes_magnify(pushes, displays);
    shs_pushes_add_arrows(&pushes[shown_side], &displays[shown_side]);
    shs_pushes_add_key(&pushes[shown_side], comparison->scene, 0, false);
    if (pushes[shown_side].step > 0)
        shs_scene_add_footnote(comparison->scene, 0, 1, "arrow: the latest push");
}

/* A thin line from a parton to its twin. */
static void add_tie(ShsScene *scene, int id, ShsVector from, ShsVector to)
{
    ShsMark *tie = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "tie-%d", id);
    shs_mark_at(shs_mark_at(tie, from), to)->ink = SHS_INK_TEXT;
    tie->parton = id;
}

static bool has_ties(const Comparison *comparison)
{
    return comparison->count == 2 &&
           shs_pair_is_abreast(comparison->pair, (int)comparison->options->step);
}

static void tie_partons(const Comparison *comparison)
{
    ShsDisplay first = display_of(comparison, &comparison->layers[0]),
               second = display_of(comparison, &comparison->layers[1]);
    for (int id = 0; id < first.step->count; id++)
        add_tie(comparison->scene, id, shs_display_tip(&first, &first.step->partons[id]),
                shs_display_tip(&second, &second.step->partons[id]));
    shs_scene_add_footnote(comparison->scene, 1, 1, "— ties a parton to its twin")->ink =
        SHS_INK_TEXT;
}

void shs_twins_add_events(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                          ShsShow shown)
{
    Comparison comparison =
        compare(scene, history, options, shown, (const char *const[]){"━━", "╌╌"});
    g_autoptr(ShsPair) pair G_GNUC_UNUSED = comparison.pair; /* to free it */
    ShsDisplay first = display_of(&comparison, &comparison.layers[0]);
    scene->description = g_strdup("Event display: the same branchings under two recoil schemes.");
    shs_display_begin(&first);
    if (has_ties(&comparison))
        tie_partons(&comparison);
    if (shown != SHS_SHOW_BOTH)
        shs_display_add_strings(&first);
    for (int n = 0; n < comparison.count; n++) {
        ShsDisplay display = display_of(&comparison, &comparison.layers[n]);
        shs_display_add_partons(&display);
    }
    if (shown != SHS_SHOW_BOTH)
        add_pushes(&comparison, shown == SHS_SHOW_FOLLOWER);
    shs_display_add_labels(&first);
    shs_display_end(&first);
}

/* Lund planes. */

static ShsVector position(const Comparison *comparison, const ShsDeclustering *point)
{
    return shs_plane_confine(comparison->plane, shs_plane_position(point));
}

/* Where each emission has been over the last steps. All trails have the same number of points, so
 * that they tween. */
static void add_trails(const Comparison *comparison, const Layer *layer, const GArray *points)
{
    ShsMark *trails[SHS_MAX_PARTONS];
    ShsVector last[SHS_MAX_PARTONS];
    int count = (int)points->len, length = MIN(TRAIL_STEPS, shs_history_branchings(layer->history));
    for (int n = 0; n < count; n++) {
        trails[n] = shs_scene_add(comparison->scene, SHS_SHAPE_LINE, SHS_ROLE_TRAIL, "%strail-%d",
                                  layer->prefix, shs_lund_at(points, n)->id);
        trails[n]->ink = layer->style.ink;
        trails[n]->scale = trails[n]->opacity = shs_crowding_scale(count);
        last[n] = position(comparison, shs_lund_at(points, n));
        shs_mark_at(trails[n], last[n]);
    }
    for (int age = 1; age <= length; age++) {
        g_autoptr(GArray) earlier =
            shs_lund_of_step(layer->history, MAX(layer->number - age, 0), SHS_LUND_DECLUSTERED);
        for (int n = 0; n < count; n++) {
            const ShsDeclustering *then = shs_lund_find(earlier, shs_lund_at(points, n)->id);
            /* A change of hemisphere is a jump of the picture, not of the parton. */
            if (then && then->side == shs_lund_at(points, n)->side)
                last[n] = position(comparison, then);
            shs_mark_at(trails[n], last[n]);
        }
    }
}

static ShsRole layer_role(const Comparison *comparison, const Layer *layer)
{
    return comparison->count == 2 && layer->is_follower ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY;
}

static void add_emissions(const Comparison *comparison, const Layer *layer, bool with_names)
{
    const ShsStep *step = shs_history_step(layer->history, layer->number);
    g_autoptr(GArray) points =
        shs_lund_of_step(layer->history, layer->number, SHS_LUND_DECLUSTERED);
    if (!has_ties(comparison))
        add_trails(comparison, layer, points);
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        ShsVector at = position(comparison, point);
        bool is_newest = point->id == step->count - 1;
        if (with_names && is_newest)
            shs_scene_ring_emission(comparison->scene, point->id, at);
        ShsMark *mark = shs_scene_add_emission(comparison->scene, layer->prefix, layer->history,
                                               layer->number, point);
        shs_mark_at(mark, at)->ink = layer->style.ink;
        mark->shape = layer->style.point;
        mark->role = layer_role(comparison, layer);
        if (with_names && (is_newest || points->len <= SHS_PLANE_MOST_NAMES))
            shs_scene_name_emission(comparison->scene, step, point, at, is_newest ? 11 : 6);
    }
}

static void tie_emissions(const Comparison *comparison)
{
    const Layer *layers = comparison->layers;
    g_autoptr(GArray) own =
        shs_lund_of_step(layers[0].history, layers[0].number, SHS_LUND_DECLUSTERED);
    g_autoptr(GArray) twins =
        shs_lund_of_step(layers[1].history, layers[1].number, SHS_LUND_DECLUSTERED);
    for (int n = 0; n < (int)own->len; n++) {
        const ShsDeclustering *point = shs_lund_at(own, n), *twin = shs_lund_find(twins, point->id);
        if (twin)
            add_tie(comparison->scene, point->id, position(comparison, point),
                    position(comparison, twin));
    }
}

void shs_twins_add_planes(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                          ShsShow shown)
{
    Comparison comparison = compare(scene, history, options, shown, NULL);
    g_autoptr(ShsPair) pair = comparison.pair;
    scene->description =
        g_strdup("Lund plane: each emission, with the trail along which recoil has moved it.");

    /* Room for both, so that side by side they have the same axes. */
    ShsPlane plane = shs_plane(scene, history, (int)options->step, SHS_LUND_DECLUSTERED);
    shs_plane_make_room(&plane, pair->follower, shs_pair_follower_step(pair, plane.number),
                        SHS_LUND_DECLUSTERED);
    shs_plane_add_axes(&plane);
    for (int n = 0; n < comparison.count; n++) {
        const Layer *layer = &comparison.layers[n];
        ShsMark *key =
            shs_scene_add_key(scene, n, layer->style.point, layer_role(&comparison, layer),
                              layer->style.short_name.text);
        key->ink = layer->style.ink;
        key->scale = 0.9;
    }
    shs_mark_text(shs_scene_add_key(scene, comparison.count, SHS_SHAPE_TEXT, SHS_ROLE_NOTE,
                                    has_ties(&comparison) ? "twins" : "trail"),
                  0.5, 0.5, has_ties(&comparison) ? "—" : "∼");
    shs_plane_add_backdrop(&plane);
    comparison.plane = &plane;
    if (has_ties(&comparison))
        tie_emissions(&comparison);
    for (int n = 0; n < comparison.count; n++)
        add_emissions(&comparison, &comparison.layers[n], n == 0);
}
