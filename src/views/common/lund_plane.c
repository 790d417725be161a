#include "views/common/lund_plane.h"

#include "scene/axes.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

#define BELOW_CUTOFF 0.8 /* in ln k_t: recoil and declustering put some points there */
#define DEEPEST 6.0 /* in ln k_t below the cutoff: the plane grows no further for a stray point */
#define UNDERFOOT 0.25 /* in ln k_t, below the lowest point */
#define FORESIGHT 1.2
#define HEADROOM 0.04 /* of the height */

ShsVector shs_plane_position(const ShsDeclustering *point)
{
    return (ShsVector){point->side * point->point.eta, log(point->point.kt), 0};
}

static double lowest(const GArray *points)
{
    double y = INFINITY;
    for (int n = 0; n < (int)points->len; n++)
        y = fmin(y, shs_plane_position(shs_lund_at(points, n)).y - UNDERFOOT);
    return y;
}

void shs_plane_make_room(ShsPlane *plane, const ShsHistory *history, int number,
                         ShsLundCoordinates coordinates)
{
    g_autoptr(GArray) now = shs_lund_of_step(history, number, coordinates);
    g_autoptr(GArray) last =
        shs_lund_of_step(history, shs_history_branchings(history), coordinates);
    /* Some room for what is to come, so that the axes mostly keep still from step to step. */
    plane->floor = fmin(plane->floor, fmax(lowest(last), plane->cutoff - FORESIGHT));
    plane->floor = fmin(plane->floor, fmax(lowest(now), plane->cutoff - DEEPEST));
}

void shs_plane_reach_down(ShsPlane *plane, double kt)
{
    plane->floor = fmin(plane->floor, fmax(log(kt) - UNDERFOOT, plane->cutoff - DEEPEST));
}

ShsPlane shs_plane(ShsScene *scene, const ShsHistory *history, int number,
                   ShsLundCoordinates coordinates)
{
    double cutoff = log(history->settings.cutoff);
    ShsPlane plane = {
        scene,      history, number, log(history->settings.energy), cutoff, cutoff - BELOW_CUTOFF,
        coordinates};
    shs_plane_make_room(&plane, history, number, coordinates);
    return plane;
}

ShsVector shs_plane_confine(const ShsPlane *plane, ShsVector at)
{
    double height = plane->top - plane->floor;
    return (ShsVector){CLAMP(at.x, -height, height), CLAMP(at.y, plane->floor, plane->top), 0};
}

/* The part of the plane above `base`, within k_t < Q e^(−|η|). */
static ShsMark *add_triangle(const ShsPlane *plane, ShsRole role, const char *id, double base)
{
    ShsMark *area = shs_scene_add(plane->scene, SHS_SHAPE_AREA, role, "%s", id);
    return shs_mark_xy(shs_mark_segment(area, base - plane->top, base, plane->top - base, base), 0,
                       plane->top);
}

void shs_plane_add_axes(const ShsPlane *plane)
{
    ShsScene *scene = plane->scene;
    double height = plane->top - plane->floor;
    scene->camera = "lund";
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING, 48};
    scene->world = (ShsSides){-height, height, plane->top + HEADROOM * height, plane->floor};
    shs_scene_add_axis(scene, SHS_AXIS_X, "*η* = −ln tan(*θ*/2)");
    shs_scene_add_axis(scene, SHS_AXIS_Y,
                       plane->coordinates == SHS_LUND_TREE ? "√*t* ≈ *k*_{t} / GeV"
                                                           : "*k*_{t} / GeV");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, true);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);

    const ShsStep *born = shs_history_step(plane->history, 0);
    for (int id = 0; id < 2; id++) {
        ShsMark *side = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "side-%d", id);
        /* A measured jet need not be led by a parton of the Born. */
        if (plane->coordinates == SHS_LUND_DECLUSTERED)
            shs_mark_text(shs_mark_xy(side, !id, 0), !id, 0, id ? "← one jet" : "the other →");
        else
            shs_mark_text(shs_mark_xy(side, !id, 0), !id, 0, id ? "← along %s" : "along %s →",
                          shs_words_name(born, id).text);
        shs_mark_pin(side, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 25);
    }
}

ShsMark *shs_mark_slide_along(ShsMark *text, double y, int corner)
{
    static const double from_corner[] = {0.15, 0.45, 0.3, 0.62,
                                         0}; /* of the frame's width; the best is last */
    for (size_t n = 0; n < G_N_ELEMENTS(from_corner); n++)
        shs_mark_xy(text, corner ? 1 - from_corner[n] : from_corner[n], y);
    return text;
}

void shs_plane_add_cutoff(const ShsPlane *plane)
{
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "cutoff");
    shs_mark_segment(line, 0, plane->cutoff, 1, plane->cutoff);
    shs_mark_pin(line, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, 0);
    line->tooltip = g_strdup_printf("The shower stops at √*t* = %s",
                                    shs_markup_energy(plane->history->settings.cutoff).text);
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "cutoff-text");
    shs_mark_text(shs_mark_slide_along(text, plane->cutoff, 0), 0, 0, "cutoff");
    shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 28, 2);
}

static void add_front(const ShsPlane *plane)
{
    double scale = shs_history_scale(plane->history, plane->number), y = log(scale);
    add_triangle(plane, SHS_ROLE_EVOLVED, "evolved", y);
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "front");
    shs_mark_segment(line, y - plane->top, y, plane->scene->world.right, y);
    line->tooltip = g_strdup("The shower has come down to this scale");
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "front-text");
    shs_mark_xy(text, 1, plane->top); /* in a crowd, the corner is the last place that is free */
    shs_mark_text(shs_mark_slide_along(text, y, 1), 1, plane->number > 0, "√*t* = %s",
                  shs_markup_energy(scale).text);
    shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, plane->number > 0 ? -3 : 3);
}

void shs_plane_add_triangle(const ShsPlane *plane)
{
    add_triangle(plane, SHS_ROLE_PLANE, "plane", plane->floor);
}

void shs_plane_add_backdrop(const ShsPlane *plane)
{
    shs_plane_add_triangle(plane);
    add_front(plane);
    shs_plane_add_cutoff(plane);
}

void shs_spreadsheet_add_emission(ShsSpreadsheet *spreadsheet, const char *series,
                                  const ShsDeclustering *point)
{
    SHS_ADD_ROW(spreadsheet, {"series", .markup = series}, {"id", point->id},
                {"eta", point->side * point->point.eta}, {"kt_GeV", point->point.kt},
                {"z", point->z}, {"depth", point->depth});
}

ShsMark *shs_scene_add_emission(ShsScene *scene, const char *prefix, const ShsHistory *history,
                                int number, const ShsDeclustering *point)
{
    const ShsStep *step = shs_history_step(history, number);
    double scale = shs_crowding_scale(step->count);
    ShsFamily maker =
        shs_history_settings_for(history, shs_history_birth(history, point->id))->shower;
    ShsMark *mark = shs_scene_add(scene, shs_family_point(maker),
                                  point->depth ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY,
                                  "%spoint-%d", prefix, point->id);
    mark->scale = point->depth ? scale : sqrt(scale);
    mark->parton = point->id;
    shs_spreadsheet_add_emission(scene->spreadsheet, "emission", point);
    mark->tooltip = g_strdup_printf(
        "%s, %s: *k*_{t} = %s, *η* = %s, *z* = %s", shs_words_name(step, point->id).text,
        point->depth ? "on a leaf" : "primary", shs_markup_energy(point->point.kt).text,
        shs_markup_number(point->point.eta, 3).text, shs_markup_number(point->z, 2).text);
    return mark;
}

void shs_scene_name_emission(ShsScene *scene, const ShsStep *step, const ShsDeclustering *point,
                             ShsVector at, double distance)
{
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", point->id);
    shs_mark_text(shs_mark_at(name, at), point->side > 0, 1, "%s",
                  shs_words_name(step, point->id).text);
    shs_mark_pin(name, SHS_SPACE_WORLD, SHS_SPACE_WORLD, -point->side * distance, -distance / 2);
    name->scale = 0.92;
}

void shs_scene_ring_emission(ShsScene *scene, int id, ShsVector at)
{
    shs_mark_at(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "current-%d", id), at);
}

static void mark_sector_veto(ShsMark *cross)
{
    cross->ink = SHS_INK_ROSE;
    cross->scale = 1.6;
}

void shs_scene_add_trial(ShsScene *scene, const ShsHistory *history, int number, guint index,
                         ShsVector at)
{
    const ShsSides *world = &scene->world;
    if (!(at.x >= world->left && at.x <= world->right && at.y >= world->bottom &&
          at.y <= world->top))
        return;
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *trial = &g_array_index(step->vetoed, ShsBranching, index);
    ShsMark *cross =
        shs_scene_add(scene, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "trial-%d-%u", number, index);
    shs_mark_at(cross, at)->tooltip = shs_words_trial(step, trial, history->settings.shower);
    SHS_ADD_ROW(
        scene->spreadsheet,
        {"series", .text = trial->verdict == SHS_VETO_SECTOR ? "sector veto" : "vetoed trial"},
        {"eta", at.x}, {"kt_GeV", exp(at.y)});
    if (trial->verdict == SHS_VETO_SECTOR)
        mark_sector_veto(cross);
    else
        cross->opacity = history->settings.sectors ? 0.5 : 1; /* there are many more */
}

void shs_scene_add_sector_veto_key(ShsScene *scene, int row)
{
    mark_sector_veto(shs_scene_add_key(scene, row, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "sector veto"));
}
