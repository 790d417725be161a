#include "views/common/dead_cone.h"

#include "scene/annotations.h"
#include "views/common/words.h"

enum { MOST_CONES = 8 };

static char *explain(const ShsStep *step, int id)
{
    return g_strdup_printf("The dead cone of %s: it radiates little within *m*/*E* = %s",
                           shs_words_name(step, id).text,
                           shs_markup_angle(shs_dead_cone_angle(&step->partons[id])).text);
}

bool shs_display_add_dead_cones(const ShsDisplay *display, int row)
{
    int cones = 0;
    for (int id = 0; id < display->step->count && cones < MOST_CONES; id++) {
        const ShsParticle *quark = &display->step->partons[id];
        if (quark->mass == 0)
            continue;
        g_autofree char *name = g_strdup_printf("dead-cone-%d", id);
        shs_display_add_cone(display, quark->p, shs_dead_cone_angle(quark), SHS_DEAD_CONE_INK,
                             name);
        shs_scene_edit(display->scene, "%s", name)->tooltip = explain(display->step, id);
        cones++;
    }
    if (cones > 0)
        shs_scene_add_footnote(display->scene, 0, row, "◣ dead cone, *θ* < *m*/*E*")->ink =
            SHS_DEAD_CONE_INK;
    return cones > 0;
}

void shs_plane_add_dead_cones(const ShsPlane *plane)
{
    const ShsStep *step = shs_history_step(plane->history, plane->number);
    for (int id = 0; id < 2; id++) {
        double side = id ? -1 : 1, eta = shs_dead_cone_eta(shs_dead_cone_angle(&step->partons[id]));
        double height = plane->top - plane->floor;
        if (eta >= height)
            continue;
        ShsMark *corner =
            shs_scene_add(plane->scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "dead-cone-%d", id);
        shs_mark_xy(
            shs_mark_segment(corner, side * eta, plane->top - eta, side * eta, plane->floor),
            side * height, plane->floor);
        corner->ink = SHS_DEAD_CONE_INK;
        corner->opacity = 0.7;
        ShsMark *edge =
            shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "dead-edge-%d", id);
        shs_mark_segment(edge, side * eta, plane->top - eta, side * eta, plane->floor)->ink =
            SHS_DEAD_CONE_INK;
        edge->tooltip = explain(step, id);
        ShsMark *name =
            shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "dead-cone-%d-name", id);
        shs_mark_text(shs_mark_xy(name, side * eta, plane->floor), id, 1, "dead cone")->ink =
            SHS_DEAD_CONE_INK;
        shs_mark_pin(name, SHS_SPACE_WORLD, SHS_SPACE_WORLD, side * 5, -2);
    }
}
