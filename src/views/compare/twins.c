/* A leader and its follower, together in one picture or each in its own. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/event_display.h"
#include "views/common/lund_plane.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

enum { LEADER = 1, FOLLOWER = 2, BOTH = LEADER | FOLLOWER };
enum { TRAIL_STEPS = 24, MOST_RINGS = 40 };

/* The leader or the follower. */
typedef struct {
    const ShsHistory *history;
    int number;
    ShsInk ink;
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
} Comparison;

/* Two of one shower's schemes need another ink to tell them apart. */
static ShsInk follower_ink(const ShsPair *pair)
{
    ShsFamily family = pair->follower->settings.shower;
    return family == pair->leader->settings.shower ? SHS_INK_QUARK : shs_family_ink(family);
}

static Comparison compare(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                          int shown)
{
    Comparison comparison = {scene, options, shs_options_pair(options, history)};
    const ShsPair *pair = comparison.pair;
    int number = (int)options->step;
    if (shown & LEADER)
        comparison.layers[comparison.count++] = (Layer){history, number, scene->accent, ""};
    if (shown & FOLLOWER)
        comparison.layers[comparison.count++] = (Layer){
            .history = pair->follower,
            .number = shs_pair_follower_step(pair, number),
            .ink = follower_ink(pair),
            .prefix = shown == BOTH ? "twin-" : "",
            .is_follower = true,
            .has_stopped = pair->stop && number >= pair->stop,
        };
    scene->accent = comparison.layers[0].ink;
    if (shown != BOTH)
        shs_scene_name_shower(scene, &comparison.layers[0].history->settings);
    else
        shs_scene_add_hint(scene,
                           pair->pairing == SHS_PAIRING_TWINS ? "twins" : "independent showers");
    if (comparison.layers[comparison.count - 1].has_stopped) {
        g_autofree char *text = g_strdup_printf("twin stopped before step %d", pair->stop);
        ShsMark *notice = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "stopped");
        shs_mark_text(shs_mark_xy(notice, 1, 1), 1, 0, "%s", text)->ink = follower_ink(pair);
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
    /* One magnification for both, or the smaller recoil could look the larger. */
    const ShsPair *pair = comparison->pair;
    int number = (int)comparison->options->step;
    if (shs_pair_is_abreast(pair, number))
        display.magnification = fmin(shs_display_magnification(pair->leader, number),
                                     shs_display_magnification(pair->follower, number));
    display.prefix = layer->prefix;
    display.accent = layer->ink;
    display.is_one_colour = comparison->count == 2;
    display.is_outline = comparison->count == 2 && layer->is_follower;
    return display;
}

/* A symbol at the tip of each parton that took some of this step's recoil. */
static void mark_takers(const ShsDisplay *display, const Layer *layer)
{
    for (int id = 0; layer->number > 0 && id < MIN(display->step->count - 1, MOST_RINGS); id++) {
        if (!shs_history_recoils(layer->history, layer->number, id))
            continue;
        ShsMark *mark =
            shs_scene_add(display->scene, shs_family_point(layer->history->settings.shower),
                          SHS_ROLE_CURRENT, "%staker-%d", layer->prefix, id);
        shs_mark_at(mark, shs_display_tip(display, &display->step->partons[id]))->ink = layer->ink;
        mark->scale = 0.7 * display->scale;
    }
}

static void build_events(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                         int shown)
{
    Comparison comparison = compare(scene, history, options, shown);
    g_autoptr(ShsPair) pair G_GNUC_UNUSED = comparison.pair; /* to free it */
    ShsDisplay first = display_of(&comparison, &comparison.layers[0]);
    scene->description = g_strdup("Event display: partons that took the last recoil are ringed.");
    shs_display_begin(&first);
    shs_scene_add_footnote(scene, 1, 1, "ringed: took recoil");
    if (shown != BOTH)
        shs_display_add_strings(&first);
    for (int n = 0; n < comparison.count; n++) {
        const Layer *layer = &comparison.layers[n];
        ShsDisplay display = display_of(&comparison, layer);
        const char *name = shs_schemes[layer->history->settings.recoil].choice.name;
        shs_display_add_partons(&display);
        if (layer->has_stopped)
            continue;
        mark_takers(&display, layer);
        shs_display_add_recoil(&display, 1 - n, shown == BOTH ? name : "recoil");
    }
    for (int n = 0; shown == BOTH && n < comparison.count; n++) {
        const ShsSettings *settings = &comparison.layers[n].history->settings;
        g_autofree char *text =
            g_strdup_printf("%s %s", n ? "╌╌" : "━━", shs_settings_label(settings, "shower"));
        ShsMark *key = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "key-%d", n);
        shs_mark_text(shs_mark_xy(key, 0, 1), 0, 0, "%s", text)->ink = comparison.layers[n].ink;
        shs_mark_pin(key, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD,
                     SHS_HEADING + n * SHS_LINE_PITCH);
    }
    shs_display_add_labels(&first);
    shs_display_end(&first);
}

/* Lund planes. */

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
        trails[n]->ink = layer->ink;
        trails[n]->scale = trails[n]->opacity = shs_crowding_scale(count);
        last[n] = shs_plane_position(shs_lund_at(points, n));
        shs_mark_at(trails[n], last[n]);
    }
    for (int age = 1; age <= length; age++) {
        g_autoptr(GArray) earlier =
            shs_lund_of_step(layer->history, MAX(layer->number - age, 0), SHS_LUND_DECLUSTERED);
        for (int n = 0; n < count; n++) {
            const ShsDeclustering *then = shs_lund_find(earlier, shs_lund_at(points, n)->id);
            /* A change of hemisphere is a jump of the picture, not of the parton. */
            if (then && then->side == shs_lund_at(points, n)->side)
                last[n] = shs_plane_position(then);
            last[n].y = fmax(last[n].y, comparison->scene->world.bottom);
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
    add_trails(comparison, layer, points);
    for (int n = 0; n < (int)points->len; n++) {
        const ShsDeclustering *point = shs_lund_at(points, n);
        ShsVector at = shs_plane_position(point);
        bool is_newest = point->id == step->count - 1;
        if (with_names && is_newest)
            shs_scene_ring_emission(comparison->scene, point->id, at);
        ShsMark *mark = shs_scene_add_emission(comparison->scene, layer->prefix, layer->history,
                                               layer->number, point);
        shs_mark_at(mark, at)->ink = layer->ink;
        mark->role = layer_role(comparison, layer);
        if (with_names && (is_newest || points->len <= SHS_PLANE_MOST_NAMES))
            shs_scene_name_emission(comparison->scene, step, point, at, is_newest ? 11 : 6);
    }
}

static void build_planes(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                         int shown)
{
    Comparison comparison = compare(scene, history, options, shown);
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
        const ShsSettings *settings = &layer->history->settings;
        ShsMark *key = shs_scene_add_key(scene, n, shs_family_point(settings->shower),
                                         layer_role(&comparison, layer),
                                         shs_schemes[settings->recoil].choice.name);
        key->ink = layer->ink;
        key->scale = 0.9;
    }
    shs_mark_text(
        shs_scene_add_key(scene, comparison.count, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "trail"), 0.5,
        0.5, "∼");
    shs_plane_add_backdrop(&plane);
    for (int n = 0; n < comparison.count; n++)
        add_emissions(&comparison, &comparison.layers[n], n == 0);
}

#define VIEW(name, build, shown)                                                                   \
    void shs_view_##name(ShsScene *scene, const ShsHistory *history,                               \
                         const ShsViewOptions *options)                                            \
    {                                                                                              \
        build(scene, history, options, shown);                                                     \
    }

VIEW(compare_event, build_events, BOTH)
VIEW(leader_event, build_events, LEADER)
VIEW(follower_event, build_events, FOLLOWER)
VIEW(compare_lund, build_planes, BOTH)
VIEW(leader_lund, build_planes, LEADER)
VIEW(follower_lund, build_planes, FOLLOWER)
