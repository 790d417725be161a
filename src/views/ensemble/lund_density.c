/* The primary Lund plane of an ensemble as a map: one density, or the ratio of two. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/ensemble/colour_bar.h"
#include "views/ensemble/series.h"

#define NOISIEST 0.15  /* a ratio's relative error: noisier cells are left blank */
#define FULL_RATIO 1.5 /* has the full colour */
#define FAINTEST 0.02  /* of the densest cell: the axes need not reach fainter ones */

typedef struct {
    ShsScene *scene;
    const ShsEnsemble *ensemble;
    int index;
    bool is_ratio;
    double densest;
} Map;

static ShsEstimate value_at(const Map *map, int row, int column)
{
    ShsEstimate own = shs_result_lund(map->ensemble->results[map->index], row, column);
    if (!map->is_ratio)
        return own;
    ShsEstimate first = shs_result_lund(map->ensemble->results[0], row, column);
    double ratio = own.value / first.value;
    return (ShsEstimate){ratio, ratio * hypot(own.error / own.value, first.error / first.value)};
}

/* A ratio takes the colour of the configuration that has more. */
static void shade(const Map *map, ShsMark *mark, double value)
{
    mark->ink = shs_series_ink(map->ensemble, map->is_ratio && value < 1 ? 0 : map->index);
    mark->opacity =
        fmin(1, map->is_ratio ? fabs(log(value)) / log(FULL_RATIO) : value / map->densest);
}

/* All configurations share one colour scale and one pair of axes. */
static void choose_scales(Map *map)
{
    int rows = 8;
    for (int pass = 0; pass < 2; pass++) {
        for (int n = 0; n < map->ensemble->count * SHS_LUND_CELLS * SHS_LUND_CELLS; n++) {
            int cell = n / map->ensemble->count, row = cell / SHS_LUND_CELLS;
            ShsEstimate y = shs_result_lund(map->ensemble->results[n % map->ensemble->count], row,
                                            cell % SHS_LUND_CELLS);
            map->densest = fmax(map->densest, y.value);
            rows = pass > 0 && y.value > FAINTEST * map->densest ? MAX(rows, row + 1) : rows;
        }
    }
    double unit = map->densest > 0 ? shs_round_down(map->densest / 2.5) : 1;
    map->densest = unit * fmax(1, ceil(map->densest / unit));
    map->scene->world = (ShsSides){0, rows * SHS_LUND_CELL, 0, -rows * SHS_LUND_CELL};
}

static void add_cell(const Map *map, int row, int column)
{
    const ShsResult *result = map->ensemble->results[map->index];
    ShsEstimate y = value_at(map, row, column);
    if (!(y.value > 0 && isfinite(y.value)) || (map->is_ratio && !(y.error < NOISIEST * y.value)))
        return;
    ShsMark *cell =
        shs_scene_add(map->scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "cell-%d-%d", row, column);
    shade(map,
          shs_mark_box(cell, column * SHS_LUND_CELL, -(row + 1) * SHS_LUND_CELL, SHS_LUND_CELL,
                       SHS_LUND_CELL),
          y.value);
    shs_series_add_cell_row(map->scene, map->ensemble, map->index, row, column,
                            map->is_ratio ? "ratio_to_A" : "density", y);
    cell->link = shs_series_link(result, &result->lund[row][column]);
    g_autofree char *value = shs_markup_estimate(y.value, y.error);
    cell->tooltip = g_strdup_printf(
        "%s%s", value, cell->link ? ". Click to explore an event with an emission here" : "");
}

static void shade_bar(const void *data, ShsMark *mark, double part)
{
    const Map *map = data;
    shade(map, mark, map->is_ratio ? pow(FULL_RATIO, 2 * part - 1) : map->densest * part);
}

static void add_colour_bar(const Map *map)
{
    g_autofree char *title =
        g_strdup_printf("more in A  ·  more in %c", shs_series_letter(map->index));
    ShsColourBar ratio = {title, 1 / FULL_RATIO, 1, FULL_RATIO, shade_bar, map};
    ShsColourBar density = {
        "emissions per d*η* d ln *k*_{t}", 0, map->densest / 2, map->densest, shade_bar, map};
    shs_scene_add_colour_bar(map->scene, map->is_ratio ? &ratio : &density);
}

void shs_view_density(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    static ShsViewBuilder *const others[] = {shs_view_jet_rates, shs_view_yields,
                                             shs_view_string_effect, shs_view_dead_cone,
                                             shs_view_b_spectrum};
    if (options->map >= SHS_MAP_JET_RATES) {
        others[options->map - SHS_MAP_JET_RATES](scene, history, options);
        return;
    }
    const ShsEnsemble *ensemble = options->ensemble;
    scene->margins = (ShsSides){70, 18, SHS_HEADING, 50};
    if (shs_series_are_missing(scene, ensemble))
        return;
    bool wants_ratio = options->map > SHS_MAP_RATIO;
    int index =
        MIN(options->map - (wants_ratio ? SHS_MAP_RATIO : SHS_MAP_DENSITY), ensemble->count - 1);
    Map map = {scene, ensemble, index, wants_ratio && index > 0};
    g_autofree char *title = g_strdup_printf(
        map.is_ratio ? "Lund density, %c / A" : "Lund density, %c", shs_series_letter(index));
    g_autofree char *name = shs_series_name(ensemble, index);
    shs_scene_retitle(scene, title);
    shs_scene_add_subtitle(scene, name)->ink = shs_series_ink(ensemble, index);
    scene->description = g_strdup_printf(
        "%s: primary emissions in one hemisphere, by rapidity and transverse momentum.", title);

    choose_scales(&map);
    shs_scene_add_axis(scene, SHS_AXIS_X, "*η*");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t} / *Q*");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, false);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    for (int row = 0; row < -scene->world.bottom / SHS_LUND_CELL; row++)
        for (int column = 0; column < SHS_LUND_CELLS; column++)
            add_cell(&map, row, column);
    add_colour_bar(&map);
}
