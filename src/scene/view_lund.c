/* The Lund plane: both hemispheres back to back, in η and ln k_t.
 *
 * Leaves lie flat at their true coordinates, so that every point can be read off the axes. */
#include "analysis/lund.h"
#include "scene/furniture.h"
#include "scene/view.h"
#include "scene/words.h"

#define BELOW_CUTOFF 0.8 /* in ln k_t: recoil and declustering put some points there */
#define HEADROOM 0.04    /* of the height */
#define DEEPEST 6.0 /* in ln k_t below the cutoff: the plane grows no further for a stray point */
enum { MOST_LABELS = 24, MOST_LEAVES = 24 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    int number;
    const ShsStep *step;
    GArray *found;             /* of ShsDeclustering */
    double top, cutoff, floor; /* ln Q, and so on */
    double scale;
} Plane;

static GArray *decluster(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, step->count);
    for (int id = 0; id < step->count; id++)
        momenta[id] = step->partons[id].p;
    return shs_lund_decluster(momenta, step->count, shs_history_step(history, 0)->partons[0].p.p);
}

static const ShsDeclustering *found_at(const GArray *found, guint index)
{
    return &g_array_index(found, ShsDeclustering, index);
}

static bool is_drawable(const ShsDeclustering *declustering)
{
    return isfinite(declustering->point.eta) && declustering->point.kt > 0;
}

static ShsVector position(const ShsDeclustering *declustering)
{
    return (ShsVector){declustering->side * declustering->point.eta, log(declustering->point.kt),
                       0};
}

static void make_room(Plane *plane, const GArray *found)
{
    for (guint n = 0; n < found->len; n++)
        if (is_drawable(found_at(found, n)))
            plane->floor = fmin(plane->floor, position(found_at(found, n)).y - 0.25);
    plane->floor = fmax(plane->floor, plane->cutoff - DEEPEST);
}

/* The part of the plane above `base`, within k_t < Q e^(−|η|). */
static ShsMark *add_triangle(const Plane *plane, ShsRole role, const char *id, double base)
{
    ShsMark *area = shs_scene_add(plane->scene, SHS_SHAPE_AREA, role, "%s", id);
    return shs_mark_xy(shs_mark_segment(area, base - plane->top, base, plane->top - base, base), 0,
                       plane->top);
}

static void add_axes(const Plane *plane)
{
    ShsScene *scene = plane->scene;
    double height = plane->top - plane->floor;
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING, 48};
    scene->world = (ShsSides){-height, height, plane->top + HEADROOM * height, plane->floor};
    shs_scene_add_axis(scene, SHS_AXIS_X, "*η* = −ln tan(*θ*/2)");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t} / GeV");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, true);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);

    const ShsStep *born = shs_history_step(plane->history, 0);
    for (int id = 0; id < 2; id++) {
        ShsMark *side = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "side-%d", id);
        shs_mark_text(shs_mark_xy(side, !id, 0), !id, 0, id ? "← along %s" : "along %s →",
                      shs_words_name(born, id).text);
        shs_mark_pin(side, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 25);
    }
}

static void add_cutoff(const Plane *plane)
{
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "cutoff");
    shs_mark_segment(line, 0, plane->cutoff, 1, plane->cutoff);
    shs_mark_pin(line, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, 0);
    line->tooltip = g_strdup_printf("The shower stops at √*t* = %s",
                                    shs_markup_energy(plane->history->settings.cutoff).text);
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "cutoff-text");
    shs_mark_text(shs_mark_xy(text, 0, plane->cutoff), 0, 1, "cutoff");
    shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 5, -2);
}

static void add_front(const Plane *plane)
{
    double scale = shs_history_scale(plane->history, plane->number), y = log(scale);
    add_triangle(plane, SHS_ROLE_EVOLVED, "evolved", y);
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "front");
    shs_mark_segment(line, y - plane->top, y, plane->scene->world.right, y);
    line->tooltip = g_strdup("The shower has come down to this scale");
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "front-text");
    shs_mark_text(shs_mark_xy(text, 1, y), 1, plane->number > 0, "√*t* = %s",
                  shs_markup_energy(scale).text);
    shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, plane->number > 0 ? -3 : 3);
}

/* What the softer branch can radiate: smaller angles, and less than its own energy. */
static void add_leaf(const Plane *plane, const ShsDeclustering *declustering)
{
    ShsVector apex = position(declustering);
    double height = fmax(0, apex.y - plane->cutoff);
    ShsMark *leaf =
        shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_LEAF, "leaf-%d", declustering->id);
    shs_mark_segment(shs_mark_at(leaf, apex), apex.x, apex.y - height,
                     apex.x + declustering->side * height, apex.y - height);
    leaf->opacity = plane->scale * (declustering->depth > 0 ? 0.6 : 1);
}

static void add_stem(const Plane *plane, const ShsDeclustering *declustering)
{
    ShsMark *stem =
        shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_STEM, "stem-%d", declustering->id);
    shs_mark_at(shs_mark_at(stem, position(found_at(plane->found, (guint)declustering->parent))),
                position(declustering));
}

static void add_point(const Plane *plane, const ShsDeclustering *declustering)
{
    int id = declustering->id;
    ShsMark *point =
        shs_scene_add(plane->scene, shs_family_point(plane->history->settings.shower),
                      declustering->depth ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY, "point-%d", id);
    shs_mark_at(point, position(declustering));
    point->scale = declustering->depth ? plane->scale : sqrt(plane->scale);
    point->parton = id;
    point->tooltip = g_strdup_printf("%s, %s: *k*_{t} = %s, *η* = %s, *z* = %s",
                                     shs_words_name(plane->step, id).text,
                                     declustering->depth ? "on a leaf" : "primary",
                                     shs_markup_energy(declustering->point.kt).text,
                                     shs_markup_number(declustering->point.eta, 3).text,
                                     shs_markup_number(declustering->z, 2).text);
}

static void add_name(const Plane *plane, const ShsDeclustering *declustering, double distance)
{
    ShsMark *name =
        shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", declustering->id);
    shs_mark_text(shs_mark_at(name, position(declustering)), declustering->side > 0, 1, "%s",
                  shs_words_name(plane->step, declustering->id).text);
    shs_mark_pin(name, SHS_SPACE_WORLD, SHS_SPACE_WORLD, -declustering->side * distance,
                 -distance / 2);
    name->scale = 0.92;
}

static void add_emissions(const Plane *plane)
{
    bool is_crowded = plane->found->len > MOST_LEAVES;
    int newest = plane->number > 0 ? plane->step->branching.emitted : SHS_NOTHING;
    for (guint n = 0; n < plane->found->len; n++) {
        const ShsDeclustering *declustering = found_at(plane->found, n);
        if (!is_drawable(declustering))
            continue;
        if (!is_crowded || declustering->depth == 0)
            add_leaf(plane, declustering);
        if (declustering->depth > 0 && (!is_crowded || declustering->id == newest) &&
            is_drawable(found_at(plane->found, (guint)declustering->parent)))
            add_stem(plane, declustering);
        if (declustering->id != newest)
            continue;
        shs_mark_at(
            shs_scene_add(plane->scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "current-%d", newest),
            position(declustering));
        add_name(plane, declustering, 11);
    }
    for (guint n = 0; n < plane->found->len; n++) {
        const ShsDeclustering *declustering = found_at(plane->found, n);
        if (!is_drawable(declustering))
            continue;
        add_point(plane, declustering);
        if (declustering->id != newest && plane->found->len <= MOST_LABELS)
            add_name(plane, declustering, 6);
    }
}

/* The trials between the last branching and this one. Those outside phase space have no place. */
static void add_trials(const Plane *plane)
{
    const ShsStep *before = shs_history_step(plane->history, plane->number - 1);
    for (guint n = 0; n < before->vetoed->len; n++) {
        const ShsBranching *trial = &g_array_index(before->vetoed, ShsBranching, n);
        if (!(trial->kt > 0) || isnan(trial->eta))
            continue;
        ShsMark *cross = shs_scene_add(plane->scene, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "trial-%d-%u",
                                       plane->number, n);
        shs_mark_xy(cross, trial->eta, log(trial->kt))->tooltip = shs_words_trial(before, trial);
    }
}

void shs_view_lund(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    g_autoptr(GArray) found = decluster(history, number);
    g_autoptr(GArray) final = decluster(history, shs_history_branchings(history));
    Plane plane = {
        .scene = scene,
        .history = history,
        .number = number,
        .step = shs_history_step(history, number),
        .found = found,
        .top = log(history->settings.energy),
        .cutoff = log(history->settings.cutoff),
        .floor = log(history->settings.cutoff) - BELOW_CUTOFF,
        .scale = shs_crowding_scale((int)found->len + 2),
    };
    make_room(&plane, final); /* so that the axes keep still from step to step */
    make_room(&plane, found);
    scene->description =
        g_strdup_printf("Lund plane: %u emissions, by angle and transverse momentum.", found->len);

    add_axes(&plane);
    ShsShape point = shs_family_point(history->settings.shower);
    shs_scene_add_key(scene, 0, point, SHS_ROLE_PRIMARY, "primary")->scale = 0.85;
    shs_scene_add_key(scene, 1, point, SHS_ROLE_SECONDARY, "on a leaf");
    if (options->trials)
        shs_scene_add_key(scene, 2, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "vetoed trial");
    add_triangle(&plane, SHS_ROLE_PLANE, "plane", plane.floor);
    add_front(&plane);
    add_cutoff(&plane);
    if (options->trials && number > 0)
        add_trials(&plane);
    add_emissions(&plane);
}
