#include "views/hadrons/tube.h"

#define WALL 1.5         /* pixels */
#define CORE_OPACITY 0.6 /* of the paper that pales the tube's inside */

ShsMark *shs_tube_add_wall(ShsScene *scene, const char *id, double width)
{
    ShsMark *wall = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "%s", id);
    wall->ink = SHS_INK_STRING;
    wall->scale = width / shs_styles[SHS_ROLE_CURVE].width;
    return wall;
}

ShsMark *shs_tube_add_core(ShsScene *scene, const char *id, ShsMark *const *walls, int count)
{
    ShsMark *core = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "%s", id);
    for (int n = 0; n < count; n++)
        g_array_append_vals(core->points, walls[n]->points->data, walls[n]->points->len);
    core->ink = SHS_INK_PAPER;
    core->scale = walls[0]->scale - 2 * WALL / shs_styles[SHS_ROLE_CURVE].width;
    core->opacity = CORE_OPACITY;
    return shs_mark_pin(core, walls[0]->x_space, walls[0]->y_space, 0, walls[0]->dy);
}
