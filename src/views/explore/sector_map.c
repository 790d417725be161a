/* The sector map: one dipole's phase space for the next gluon, coloured by who owns it. */
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/lund_plane.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/explore/sector_probe.h"
#include "views/explore/sector_regions.h"

#define BELOW_CUTOFF 0.7 /* in ln √t */
#define LEAST_HEIGHT 2.0 /* in ln √t */
#define HEADROOM 0.12    /* of the height */
#define VETOED_OPACITY 0.5
#define OUTLINE_WEIGHT 0.8
#define SHADE 0.15
#define NAMED_AREA 0.012 /* of the height squared: smaller regions have a tooltip alone */
#define NARROW 0.2       /* of the height: a region that a level name would not fit */
#define CHAIN_DROP 15.0  /* pixels from the heading to the chain of dipoles */
enum { MOST_CHAIN_NAMES = 16 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    int number;
    const ShsStep *step;
    const ShsSectorMap *sectors;
    double log_energy; /* the map's y is relative to it */
    double floor, top;
    GHashTable *named; /* each sector is named once, in its largest region */
} Map;

static int end_id(const Map *map, int half)
{
    return map->sectors->state->partons[map->sectors->ends[half].at].id;
}

/* Whose sector it is. The caller frees it. */
static char *name_of(const Map *map, const ShsOwner *owner)
{
    const ShsClustering *winner = &owner->winner;
    if (winner->emitted < map->step->count)
        return g_strdup_printf("%s lower", shs_words_name(map->step, winner->emitted).text);
    if (owner->is_kept && map->sectors->model.scheme->family != SHS_APOLLO)
        return g_strdup("kept");
    return g_strdup_printf("%s %s", owner->is_kept ? "kept, from" : "nearer",
                           shs_words_name_or_new(map->step, winner->emitter).text);
}

static void add_region(const Map *map, const ShsRegion *region, guint index)
{
    const ShsOwner *owner = &region->owner;
    g_autofree char *reason =
        shs_words_sector_reason(map->step, owner, map->sectors->model.scheme->family);
    const char *fate = owner->is_kept ? "kept" : "vetoed";
    ShsMark *area = shs_scene_add(map->scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "region-%d-%d-%u",
                                  map->number, end_id(map, 0), index);
    for (guint n = 0; n < region->outline->len; n++) {
        ShsVector at = g_array_index(region->outline, ShsVector, n);
        shs_mark_xy(area, at.x, at.y + map->log_energy);
    }
    area->scale = OUTLINE_WEIGHT;
    area->ink = owner->is_kept ? map->scene->accent : SHS_INK_MUTED;
    /* Most neighbours differ in shade, too. */
    area->opacity = owner->is_kept ? 1 : VETOED_OPACITY + SHADE * (owner->winner.emitted % 3);
    area->handle = map->scene->hover;
    area->tooltip = g_strdup_printf("A gluon here is %s: %s", fate, reason);

    char *words = name_of(map, owner);
    if (!g_hash_table_add(map->named, words) ||
        region->area < NAMED_AREA * pow(map->top - map->floor, 2))
        return;
    ShsVector heart = region->heart;
    ShsMark *name =
        shs_scene_add(map->scene, SHS_SHAPE_TEXT,
                      owner->is_kept ? SHS_ROLE_SUBTITLE : SHS_ROLE_NOTE, "%s-name", area->id);
    shs_mark_text(shs_mark_xy(name, heart.x, heart.y + map->log_energy), 0.5, 0.5, "%s", words)
        ->ink = SHS_INK_TEXT;
    /* Where a gluon is nearer to the other end, the region is an upright strip. */
    name->upright = !owner->is_kept && owner->winner.emitted >= map->step->count &&
                    region->width < NARROW * (map->top - map->floor);
}

static void add_probe(const Map *map, const ShsViewOptions *options)
{
    double y = log(options->probe_scale) - map->log_energy;
    if (y < map->floor || !shs_sector_map_owner(map->sectors, options->probe_eta, y).exists)
        return;
    ShsMark *ring = shs_scene_add(map->scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "probe");
    shs_mark_xy(ring, options->probe_eta, y + map->log_energy)->scale = 0.7;
}

static void add_axes(const Map *map)
{
    ShsScene *scene = map->scene;
    double height = map->top - map->floor;
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING + 2 * CHAIN_DROP + 4, 48};
    scene->world = (ShsSides){-height, height, map->log_energy + map->top + HEADROOM * height,
                              map->log_energy + map->floor};
    g_autofree char *title =
        g_strdup_printf("rapidity in dipole %s–%s", shs_words_name(map->step, end_id(map, 0)).text,
                        shs_words_name(map->step, end_id(map, 1)).text);
    shs_scene_add_axis(scene, SHS_AXIS_X, title);
    shs_scene_add_axis(scene, SHS_AXIS_Y, "√*t* / GeV");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, true);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    for (int half = 0; half < 2; half++) {
        ShsMark *side = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "side-%d", half);
        shs_mark_text(shs_mark_xy(side, half, 0), half, 0, half ? "from %s →" : "← from %s",
                      shs_words_name(map->step, end_id(map, half)).text);
        shs_mark_pin(side, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 25);
    }
    shs_scene_add_key(scene, 0, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "kept: lowest *k*_{t}")->opacity =
        0.6;
    ShsMark *grey =
        shs_scene_add_key(scene, 1, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "vetoed: another is lower");
    grey->ink = SHS_INK_MUTED;
    grey->opacity = VETOED_OPACITY;
    if (map->history->settings.sectors)
        shs_scene_add_sector_veto_key(scene, 2);
}

static void add_level(const Map *map, ShsRole role, const char *id, double scale, const char *text,
                      int corner)
{
    if (log(scale) > map->scene->world.top)
        return;
    ShsMark *line = shs_scene_add(map->scene, SHS_SHAPE_LINE, role, "%s", id);
    shs_mark_pin(
        shs_mark_segment(line, corner && map->number == 0 ? 0.35 : 0, log(scale), 1, log(scale)),
        SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, 0);
    ShsMark *label = shs_scene_add(map->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "%s-text", id);
    shs_mark_text(shs_mark_slide_along(label, log(scale), corner), corner, 1, "%s", text)->ink =
        line->ink;
    shs_mark_pin(label, SHS_SPACE_FRAME, SHS_SPACE_WORLD, corner ? 0 : 5, -2);
}

/* All the dipoles in colour order, to choose from. */
static void add_chain(const Map *map)
{
    const ShsState *state = map->sectors->state;
    bool is_closed = state->partons[state->count - 1].colour != 0;
    double gaps = state->count - 1 + is_closed, rise = -CHAIN_DROP;
    for (int at = 0; at < state->count + is_closed; at++) {
        const ShsParton *parton = &state->partons[at % state->count];
        if (at < gaps && parton->colour) {
            ShsMark *link =
                shs_scene_add(map->scene, SHS_SHAPE_LINE, SHS_ROLE_STRING, "dipole-%d", parton->id);
            shs_mark_pin(shs_mark_segment(link, (at + 0.06) / gaps, 1, (at + 0.94) / gaps, 1),
                         SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, rise + 4);
            bool is_shown = parton->id == end_id(map, 0);
            link->ink = is_shown ? map->scene->accent : SHS_INK_MUTED;
            link->scale = is_shown ? 3.4 : 1.6;
            link->link = g_strdup_printf("select=%d", parton->id);
            link->tooltip = g_strdup_printf(
                "Show the dipole of %s and %s", shs_words_name(map->step, parton->id).text,
                shs_words_name(map->step, state->partons[(at + 1) % state->count].id).text);
        }
        if (state->count > MOST_CHAIN_NAMES)
            continue;
        ShsMark *name = shs_scene_add(map->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "chain-%d", at);
        shs_mark_text(shs_mark_xy(name, at / gaps, 1), 0.5, 1, "%s",
                      shs_words_name(map->step, parton->id).text);
        shs_mark_pin(name, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, rise);
    }
    ShsMark *title = shs_scene_add(map->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "chain-title");
    shs_mark_text(shs_mark_xy(title, 0, 1), 0, 0.5, "dipole");
    shs_mark_pin(title, SHS_SPACE_CANVAS, SHS_SPACE_FRAME, SHS_PAD / 2, rise - 2);
}

/* What happened next in this dipole: the sector vetoes, and the branching. */
static void add_trials(const Map *map)
{
    ShsVector at, up = {0, map->log_energy, 0};
    for (guint n = 0; n < map->step->vetoed->len; n++) {
        const ShsBranching *trial = &g_array_index(map->step->vetoed, ShsBranching, n);
        if (trial->verdict == SHS_VETO_SECTOR && shs_sector_map_locate(map->sectors, trial, &at))
            shs_scene_add_trial(map->scene, map->history, map->number, n, shs_vector_add(at, up));
    }
    if (map->number == shs_history_branchings(map->history))
        return;
    const ShsBranching *next = &shs_history_step(map->history, map->number + 1)->branching;
    if (!shs_sector_map_locate(map->sectors, next, &at) || fabs(at.x) > map->scene->world.right)
        return;
    ShsMark *point = shs_scene_add(map->scene, shs_family_point(map->history->settings.shower),
                                   SHS_ROLE_SECONDARY, "next");
    shs_mark_at(point, shs_vector_add(at, up))->ink = SHS_INK_TEXT;
    point->step = map->number + 1;
    point->tooltip = g_strdup_printf("The next branching, at its own azimuth of %s",
                                     shs_markup_angle(next->phi).text);
    shs_scene_add_key(map->scene, 2 + map->history->settings.sectors, point->shape, point->role,
                      "next")
        ->ink = point->ink;
}

void shs_view_sectors(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsSettings *settings = &history->settings;
    scene->description = g_strdup(
        "Sector map: a dipole's phase space for one more gluon, by the sector that owns it.");
    g_autoptr(ShsSectorMap) sectors = shs_options_sector_map(options, history);
    scene->hover = "probe";
    Map map = {
        scene, history, number, shs_history_step(history, number), sectors, log(settings->energy)};
    map.top = fmax(fmax(sectors->heights[0], sectors->heights[1]),
                   log(settings->cutoff / settings->energy));
    map.floor =
        fmin(log(settings->cutoff / settings->energy) - BELOW_CUTOFF, map.top - LEAST_HEIGHT);

    shs_scene_add_hint(scene, options->has_hands ? "point to try a gluon, click to make it"
                                                 : "hover or tap to try one more gluon");
    add_axes(&map);
    add_chain(&map);
    g_autoptr(GPtrArray) regions = shs_regions_trace(sectors, map.floor, map.top);
    g_autoptr(GHashTable) named = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    map.named = named;
    bool keeps_some = false;
    for (guint n = 0; n < regions->len; n++) {
        add_region(&map, regions->pdata[n], n);
        keeps_some |= ((ShsRegion *)regions->pdata[n])->owner.is_kept;
    }
    if (!keeps_some)
        shs_scene_add_key(scene, 4, SHS_SHAPE_DOT, SHS_ROLE_GRID,
                          "none kept: an older parton has a lower *k*_{t}")
            ->opacity = 0;
    add_level(&map, SHS_ROLE_CUTOFF, "cutoff", settings->cutoff, "cutoff", 0);
    add_level(&map, SHS_ROLE_FRONT, "front", shs_history_scale(history, number), "now", 1);
    add_trials(&map);
    if (options->probe_scale > 0)
        add_probe(&map, options);
}
