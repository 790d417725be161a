#include "views/ensemble/colour_bar.h"

#include "scene/markup.h"

#define LEFT 0.52 /* of the frame */
#define WIDTH 0.42
#define BASE 0.88
enum { SHADES = 21 };

static void add_text(ShsScene *scene, const char *id, double part, double drop, const char *text)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "bar-%s", id);
    shs_mark_text(shs_mark_xy(mark, LEFT + WIDTH * part, BASE), 0.5, 0.5, "%s", text);
    shs_mark_pin(mark, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, drop);
}

void shs_scene_add_colour_bar(ShsScene *scene, const ShsColourBar *bar)
{
    for (int n = 0; n < SHADES; n++) {
        ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "shade-%d", n);
        shs_mark_box(mark, LEFT + WIDTH * n / SHADES, BASE, WIDTH / SHADES, 0.04);
        bar->shade(bar->data, shs_mark_pin(mark, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 0),
                   (double)n / (SHADES - 1));
    }
    add_text(scene, "low", 0, 11, shs_markup_number(bar->low, 2).text);
    add_text(scene, "high", 1, 11, shs_markup_number(bar->high, 3).text);
    add_text(scene, "middle", 0.5, 11, shs_markup_number(bar->middle, 3).text);
    add_text(scene, "title", 0.5, 30, bar->title);
}
