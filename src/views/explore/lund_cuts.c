#include "views/explore/lund_cuts.h"

#include "scene/markup.h"

enum { HALF_POINTS = 40 };

static void make_draggable(ShsMark *mark, const char *handle, const char *tooltip)
{
    mark->handle = handle;
    mark->tooltip = g_strdup(tooltip);
    mark->ink = SHS_INK_TEXT;
}

static void add_knob(const ShsPlane *plane, const ShsMark *line, ShsVector at)
{
    ShsMark *knob = shs_scene_add(plane->scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "%s", line->handle);
    make_draggable(shs_mark_at(knob, at), line->handle, line->tooltip);
    knob->scale = 0.75;
}

static void add_y_cut(const ShsPlane *plane, double y_cut)
{
    double half = plane->scene->world.right;
    ShsVector at =
        shs_plane_confine(plane, (ShsVector){-0.93 * half, plane->top + log(y_cut) / 2, 0});
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE_DASHED, "ycut-line");
    make_draggable(shs_mark_segment(line, -half, at.y, half, at.y), "ycut",
                   "Drag: an emission above this line is a jet of its own");
    add_knob(plane, line, at);
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "ycut-text");
    shs_mark_text(shs_mark_at(text, at), 0, 1, "*y*_{cut} = %s", shs_markup_number(y_cut, 2).text);
    shs_mark_pin(text, SHS_SPACE_WORLD, SHS_SPACE_WORLD, 10, -3);
}

static ShsVector on_soft_drop(const ShsPlane *plane, ShsSoftDrop rule, double eta)
{
    double angle = 2 * atan(exp(-fabs(eta)));
    return shs_plane_confine(
        plane,
        (ShsVector){eta, plane->top + log(shs_soft_drop_threshold(rule, angle) * sin(angle) / 2),
                    0});
}

static void add_soft_drop(const ShsPlane *plane, ShsSoftDrop rule)
{
    double half = plane->scene->world.right;
    while (half > 0.1 && on_soft_drop(plane, rule, 0.98 * half).y == plane->floor)
        half *= 0.98;
    ShsMark *below = shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "zcut-area");
    ShsMark *line = shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "zcut-line");
    below->ink = SHS_INK_MUTED;
    for (int n = -HALF_POINTS; n <= HALF_POINTS; n++) {
        ShsVector at = on_soft_drop(plane, rule, half * n / HALF_POINTS);
        shs_mark_at(line, at);
        shs_mark_at(below, at);
    }
    shs_mark_segment(below, half, plane->floor, -half, plane->floor);
    make_draggable(line, "zcut",
                   "Drag: from the middle outwards, Soft Drop removes what lies below this line, "
                   "until an emission lies above");
    line->scale = 0.75;
    add_knob(plane, line, on_soft_drop(plane, rule, 0));
    ShsMark *text = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "zcut-text");
    shs_mark_text(shs_mark_xy(text, 0, plane->floor), 0.5, 1, "Soft Drop, *z*_{cut} = %s",
                  shs_markup_number(rule.z_cut, 2).text)
        ->dy = -3;
}

void shs_plane_add_cuts(const ShsPlane *plane, const ShsViewOptions *options)
{
    if (options->has_soft_drop)
        add_soft_drop(plane, options->soft_drop);
    if (options->jets != SHS_JETS_NONE)
        add_y_cut(plane, options->y_cut);
}
