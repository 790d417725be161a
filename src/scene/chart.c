#include "scene/chart.h"

#include "scene/axes.h"
#include "scene/markup.h"

#include <math.h>

#define COLUMN_GAP 0.13 /* of a chart's width */
#define ROW_GAP 0.17    /* of its height */
#define KEY_LINE 0.035  /* of the canvas's width */
#define NAME_ROOM 12.0  /* pixels */
enum { KEY_COLUMNS = 3 };

static int key_rows(int entries)
{
    return (entries + KEY_COLUMNS - 1) / KEY_COLUMNS;
}

void shs_charts_begin(ShsScene *scene, const char *x_title, const char *y_title, int key_entries)
{
    scene->world = (ShsSides){0, 1, 1, 0};
    scene->margins =
        (ShsSides){66, 20, SHS_HEADING + NAME_ROOM, 50 + SHS_LINE_PITCH * key_rows(key_entries)};
    shs_scene_add_axis_title(scene, SHS_AXIS_X, x_title);
    shs_scene_add_axis_title(scene, SHS_AXIS_Y, y_title);
}

static int column_of(const ShsChart *chart)
{
    return chart->index % chart->columns;
}

/* The chart's row in its grid, counted from the bottom. */
static int row_of(const ShsChart *chart)
{
    return chart->rows - 1 - chart->index / chart->columns;
}

static double place(double part, int cell, int cells, double gap)
{
    return (cell * (1 + gap) + CLAMP(part, 0, 1)) / (cells + (cells - 1) * gap);
}

ShsMark *shs_chart_at(const ShsChart *chart, ShsMark *mark, double x, double y)
{
    const ShsSides *range = &chart->range;
    return shs_mark_xy(mark,
                       place((x - range->left) / (range->right - range->left), column_of(chart),
                             chart->columns, COLUMN_GAP),
                       place((y - range->bottom) / (range->top - range->bottom), row_of(chart),
                             chart->rows, ROW_GAP));
}

ShsMark *shs_chart_add(const ShsChart *chart, ShsShape shape, ShsRole role, ShsInk ink,
                       const char *name, int number)
{
    ShsMark *mark =
        shs_scene_add(chart->scene, shape, role, "%s-%d-%d", name, chart->index, number);
    mark->ink = ink;
    return mark;
}

static ShsMark *add_text(const ShsChart *chart, ShsRole role, const char *name, double x, double y)
{
    ShsMark *text = shs_scene_add(chart->scene, SHS_SHAPE_TEXT, role, "%s-%d", name, chart->index);
    return shs_chart_at(chart, text, x, y);
}

void shs_chart_add_frame(const ShsChart *chart, const char *name)
{
    const ShsSides *range = &chart->range;
    ShsMark *axes = shs_chart_add(chart, SHS_SHAPE_LINE, SHS_ROLE_AXIS, SHS_INK_MUTED, "axes", 0);
    shs_chart_at(chart, axes, range->left, range->top);
    shs_chart_at(chart, axes, range->left, range->bottom);
    shs_chart_at(chart, axes, range->right, range->bottom);
    if (!name)
        return;
    ShsMark *text =
        add_text(chart, SHS_ROLE_AXIS_TITLE, "name", (range->left + range->right) / 2, range->top);
    shs_mark_text(text, 0.5, 1, "%s", name)->dy = -2;
}

static void add_tick(const ShsChart *chart, ShsAxis axis, double at, const char *label)
{
    const ShsSides *range = &chart->range;
    bool is_x = axis == SHS_AXIS_X;
    g_autofree char *name = g_strdup_printf("tick-%c%g", "xy"[axis], at);
    ShsMark *line = shs_chart_add(chart, SHS_SHAPE_LINE, SHS_ROLE_GRID, SHS_INK_MUTED, name, 0);
    shs_chart_at(chart, line, is_x ? at : range->right, is_x ? range->top : at);
    shs_chart_at(chart, line, is_x ? at : range->left, is_x ? range->bottom : at);
    if ((is_x ? row_of(chart) : column_of(chart)) > 0)
        return;
    ShsMark *text = shs_chart_add(chart, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, SHS_INK_MUTED, name, 1);
    shs_mark_text(shs_mark_at(text, shs_mark_point(line, 1)), is_x ? 0.5 : 1, is_x ? 0 : 0.5, "%s",
                  label);
    shs_mark_pin(text, is_x ? SHS_SPACE_WORLD : SHS_SPACE_FRAME,
                 is_x ? SHS_SPACE_FRAME : SHS_SPACE_WORLD, is_x ? 0 : -SHS_TICK_GAP,
                 is_x ? SHS_TICK_GAP : 0);
}

void shs_chart_add_x_tick(const ShsChart *chart, double x, const char *label)
{
    add_tick(chart, SHS_AXIS_X, x, label);
}

void shs_chart_add_y_ticks(const ShsChart *chart, double pitch)
{
    for (int n = (int)ceil(chart->range.bottom / pitch); n * pitch <= chart->range.top; n++)
        add_tick(chart, SHS_AXIS_Y, n * pitch, shs_markup_number(n * pitch, 4).text);
}

static ShsMark *with_pen(ShsMark *mark, const ShsCurveLook *pen)
{
    mark->ink = pen->ink;
    mark->scale = pen->scale;
    mark->opacity = pen->opacity;
    return mark;
}

static ShsMark *add_part(const ShsChart *chart, const ShsCurveLook *pen, ShsShape shape,
                         ShsRole role, const char *part, int number)
{
    g_autofree char *name = g_strconcat(pen->name, "-", part, NULL);
    return with_pen(shs_chart_add(chart, shape, role, pen->ink, name, number), pen);
}

static void add_point(const ShsChart *chart, const ShsCurveLook *pen, ShsSample at, int number)
{
    if (at.y < chart->range.bottom || at.y > chart->range.top)
        return;
    if (!pen->has_band && at.error > 0) {
        ShsMark *bar = add_part(chart, pen, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "bar", number);
        shs_chart_at(chart, shs_chart_at(chart, bar, at.x, at.y - at.error), at.x, at.y + at.error);
    }
    ShsMark *point = add_part(chart, pen, pen->point, SHS_ROLE_PRIMARY, "point", number);
    g_autofree char *value = at.error > 0 ? shs_markup_estimate(at.y, at.error)
                                          : g_strdup(shs_markup_number(at.y, 5).text);
    shs_chart_at(chart, point, at.x, at.y)->tooltip = g_strdup_printf("%s: %s", pen->label, value);
    point->scale *= 0.85;
}

static void add_rows(const ShsChart *chart, const ShsCurveLook *pen, const ShsSample *at, int count)
{
    g_autofree char *id = g_strdup_printf("name-%d", chart->index);
    const ShsMark *name = shs_scene_find(chart->scene, id);
    for (int n = 0; n < count; n++)
        SHS_ADD_ROW(chart->scene->spreadsheet, {"chart", NAN, .markup = name ? name->label : NULL},
                    {"series", .markup = pen->label ? pen->label : pen->name},
                    {chart->x_column, at[n].x}, {chart->y_column, at[n].y},
                    {"error", at[n].error > 0 ? at[n].error : NAN});
}

void shs_chart_add_curve(const ShsChart *chart, const ShsCurveLook *pen, const ShsSample *samples,
                         int count)
{
    g_autoptr(GArray) known = g_array_new(FALSE, FALSE, sizeof(ShsSample));
    for (int n = 0; n < count; n++)
        g_array_append_vals(known, &samples[n], isfinite(samples[n].y) != 0);
    const ShsSample *at = &g_array_index(known, ShsSample, 0);
    count = (int)known->len;
    if (chart->scene->spreadsheet)
        add_rows(chart, pen, at, count);
    if (pen->has_band && count > 1) {
        ShsMark *band = add_part(chart, pen, SHS_SHAPE_AREA, SHS_ROLE_BAND, "band", 0);
        for (int n = 0; n < count; n++)
            shs_chart_at(chart, band, at[n].x, at[n].y + at[n].error);
        for (int n = count - 1; n >= 0; n--)
            shs_chart_at(chart, band, at[n].x, at[n].y - at[n].error);
    }
    if (pen->line != SHS_ROLE_COUNT && count > 1) {
        ShsMark *line = add_part(chart, pen, SHS_SHAPE_LINE, pen->line, "line", 0);
        for (int n = 0; n < count; n++)
            shs_chart_at(chart, line, at[n].x, at[n].y);
    }
    for (int n = 0; pen->point != SHS_SHAPE_COUNT && n < count; n++)
        add_point(chart, pen, at[n], n);
}

void shs_charts_add_key(ShsScene *scene, const ShsCurveLook *pen, int entry, int entries)
{
    int rows = key_rows(entries), columns = MIN(entries, KEY_COLUMNS), row = entry / KEY_COLUMNS;
    double left = 0.5 + 0.29 * (entry % KEY_COLUMNS - columns / 2.0) + 0.02;
    double drop = -SHS_LINE_PITCH * (rows - row - 0.25);
    if (pen->line != SHS_ROLE_COUNT) {
        ShsMark *line = shs_scene_add(scene, SHS_SHAPE_LINE, pen->line, "key-%d-line", entry);
        shs_mark_segment(with_pen(line, pen), left, 0, left + 2 * KEY_LINE, 0);
        shs_mark_pin(line, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, drop);
    }
    if (pen->point != SHS_SHAPE_COUNT) {
        ShsMark *point = shs_scene_add(scene, pen->point, SHS_ROLE_PRIMARY, "key-%d-point", entry);
        shs_mark_xy(with_pen(point, pen), left + KEY_LINE, 0)->scale *= 0.85;
        shs_mark_pin(point, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, drop);
    }
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d", entry);
    shs_mark_text(shs_mark_xy(text, left + 2 * KEY_LINE, 0), 0, 0.5, "%s", pen->label)->ink =
        SHS_INK_TEXT;
    shs_mark_pin(text, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 6, drop);
}

void shs_chart_add_notice(const ShsChart *chart, const char *text)
{
    const ShsSides *range = &chart->range;
    ShsMark *mark = add_text(chart, SHS_ROLE_LABEL, "notice", (range->left + range->right) / 2,
                             (range->bottom + 3 * range->top) / 4);
    shs_mark_text(mark, 0.5, 0.5, "%s", text)->ink = SHS_INK_MUTED;
}
