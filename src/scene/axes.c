#include "scene/axes.h"

#include "scene/markup.h"

#define X_TITLE_DROP 24.0  /* pixels */
#define KEY_INDENT 14.0    /* pixels */
#define FEW_DECADES 3.2    /* up to here a log axis also marks 2 and 5 */
#define LINEAR_TICKS 5.0   /* at least */
#define ROOMY_PARTONS 16.0 /* up to here marks have their full size */
#define SMALLEST_SCALE 0.45

ShsInk shs_family_ink(ShsFamily family)
{
    return family == SHS_APOLLO ? SHS_INK_APOLLO : SHS_INK_VINCIA;
}

ShsShape shs_family_point(ShsFamily family)
{
    return family == SHS_APOLLO ? SHS_SHAPE_DOT : SHS_SHAPE_DIAMOND;
}

ShsInk shs_scheme_ink(int recoil)
{
    static const ShsInk inks[] = {SHS_INK_APOLLO, SHS_INK_VINCIA, SHS_INK_STRING, SHS_INK_QUARK,
                                  SHS_INK_ROSE};
    return inks[recoil % (int)G_N_ELEMENTS(inks)];
}

char *shs_shower_name(const ShsSettings *settings)
{
    return g_strdup_printf("%s · %s recoil%s", shs_settings_label(settings, "shower"),
                           shs_schemes[settings->recoil].choice.name,
                           settings->sectors ? " · sectors" : "");
}

void shs_scene_add_title(ShsScene *scene, const char *title)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_TITLE, "title");
    shs_mark_text(shs_mark_xy(mark, 0, 1), 0, 0.5, "%s", title);
    shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD, SHS_HEADING / 2);
}

void shs_scene_retitle(ShsScene *scene, const char *title)
{
    g_ptr_array_remove(scene->marks, (void *)shs_scene_find(scene, "title"));
    shs_scene_add_title(scene, title);
}

ShsMark *shs_scene_add_subtitle(ShsScene *scene, const char *subtitle)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "subtitle");
    shs_mark_text(shs_mark_xy(mark, 1, 1), 1, 0.5, "%s", subtitle);
    return shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, SHS_HEADING / 2);
}

void shs_scene_name_shower(ShsScene *scene, const ShsSettings *settings)
{
    g_autofree char *name = shs_shower_name(settings);
    shs_scene_add_subtitle(scene, name);
}

void shs_scene_add_hint(ShsScene *scene, const char *hint)
{
    ShsMark *mark = shs_scene_add_subtitle(scene, hint);
    mark->role = SHS_ROLE_NOTE;
    mark->ink = SHS_INK_MUTED;
}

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

ShsMark *shs_scene_add_key(ShsScene *scene, int row, ShsShape shape, ShsRole role, const char *text)
{
    double drop = (row + 0.5) * SHS_LINE_PITCH;
    ShsMark *words = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d-text", row);
    shs_mark_text(shs_mark_xy(words, 0, 1), 0, 0.5, "%s", text);
    shs_mark_pin(words, SHS_SPACE_FRAME, SHS_SPACE_FRAME, KEY_INDENT + 12, drop);
    ShsMark *symbol = shs_mark_xy(shs_scene_add(scene, shape, role, "key-%d", row), 0, 1);
    return shs_mark_pin(symbol, SHS_SPACE_FRAME, SHS_SPACE_FRAME, KEY_INDENT, drop);
}

ShsMark *shs_scene_add_footnote(ShsScene *scene, int corner, int row, const char *text)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "note-%d-%d", corner, row);
    shs_mark_text(shs_mark_xy(mark, corner, 0), corner, 0.5, "%s", text);
    return shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, corner ? -SHS_PAD : SHS_PAD,
                        -(row + 1) * SHS_LINE_PITCH);
}

ShsMark *shs_mark_box(ShsMark *mark, double left, double bottom, double width, double height)
{
    shs_mark_segment(mark, left, bottom, left + width, bottom);
    return shs_mark_segment(mark, left + width, bottom + height, left, bottom + height);
}

double shs_round_down(double value)
{
    double decade = pow(10, floor(log10(value))), leading = value / decade;
    return decade * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

double shs_crowding_scale(int partons)
{
    return CLAMP(cbrt(ROOMY_PARTONS / partons), SMALLEST_SCALE, 1);
}
