#include "scene/axes.h"

#include "scene/markup.h"

#include <math.h>
#include <stdlib.h>

#define X_TITLE_DROP 24.0 /* pixels */
#define FEW_DECADES 3.2   /* up to here a log axis also marks 2 and 5 */
#define LINEAR_TICKS 5.0  /* at least */

void shs_scene_add_axis(ShsScene *scene, ShsAxis axis, const char *title)
{
    bool is_x = axis == SHS_AXIS_X;
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "axis-%c", "xy"[axis]);
    shs_mark_pin(shs_mark_segment(line, 0, 0, is_x, !is_x), SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 0);
    shs_scene_add_axis_title(scene, axis, title);
}

void shs_scene_add_axis_title(ShsScene *scene, ShsAxis axis, const char *title)
{
    if (!title)
        return;
    bool is_x = axis == SHS_AXIS_X;
    ShsMark *text =
        shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "axis-%c-title", "xy"[axis]);
    text->upright = !is_x;
    if (is_x) {
        shs_mark_text(shs_mark_xy(text, 0.5, 0), 0.5, 0, "%s", title);
        shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, X_TITLE_DROP);
    } else {
        shs_mark_text(shs_mark_xy(text, 0, 0.5), 0.5, 0.5, "%s", title);
        shs_mark_pin(text, SHS_SPACE_CANVAS, SHS_SPACE_FRAME, SHS_PAD + 2, 0);
    }
}

void shs_scene_add_tick(ShsScene *scene, ShsAxis axis, double at, const char *label)
{
    g_autofree char *name = g_strdup_printf("%c%s", "xy"[axis], shs_text_exact(at).text);
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GRID, "grid-%s", name);
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "tick-%s", name);
    if (axis == SHS_AXIS_X) {
        shs_mark_pin(shs_mark_segment(line, at, 0, at, 1), SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 0);
        shs_mark_text(shs_mark_xy(text, at, 0), 0.5, 0, "%s", label);
        shs_mark_pin(text, SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, SHS_TICK_GAP);
    } else {
        shs_mark_pin(shs_mark_segment(line, 0, at, 1, at), SHS_SPACE_FRAME, SHS_SPACE_WORLD, 0, 0);
        shs_mark_text(shs_mark_xy(text, 0, at), 1, 0.5, "%s", label);
        shs_mark_pin(text, SHS_SPACE_FRAME, SHS_SPACE_WORLD, -SHS_TICK_GAP, 0);
    }
}

static void axis_range(const ShsScene *scene, ShsAxis axis, double *low, double *high)
{
    *low = axis == SHS_AXIS_X ? scene->world.left : scene->world.bottom;
    *high = axis == SHS_AXIS_X ? scene->world.right : scene->world.top;
}

void shs_scene_add_log_ticks(ShsScene *scene, ShsAxis axis, double sign)
{
    static const int multiples[] = {1, 5, 2};
    double start, end;
    axis_range(scene, axis, &start, &end);
    double low = fmin(sign * start, sign * end) / G_LN10;
    double high = fmax(sign * start, sign * end) / G_LN10;
    size_t used = high - low <= FEW_DECADES ? G_N_ELEMENTS(multiples) : 1;
    for (size_t n = 0; n < used; n++) {
        for (int decade = (int)floor(low); decade <= (int)high; decade++) {
            double value = multiples[n] * pow(10, decade);
            if (log10(value) < low || log10(value) > high)
                continue;
            g_autofree char *power = g_strdup_printf("10^{%d}", decade);
            shs_scene_add_tick(scene, axis, sign * log(value),
                               used == 1 && decade >= 3 ? power : shs_markup_number(value, 1).text);
        }
    }
}

void shs_scene_add_linear_ticks(ShsScene *scene, ShsAxis axis, bool mirrored)
{
    double low, high;
    axis_range(scene, axis, &low, &high);
    double pitch = shs_round_down((high - low) / LINEAR_TICKS);
    for (int n = (int)ceil(low / pitch); n * pitch <= high; n++)
        shs_scene_add_tick(scene, axis, n * pitch,
                           shs_markup_number((mirrored ? abs(n) : n) * pitch, 3).text);
}

double shs_round_down(double value)
{
    double decade = pow(10, floor(log10(value))), leading = value / decade;
    return decade * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}
