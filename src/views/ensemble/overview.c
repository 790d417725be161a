/* Every observable as a small picture to click on, under the ensemble's progress. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/ensemble/series.h"

#define GAP 0.05 /* of a tile */
enum { ROWS = 2 };

static void add_tile(ShsScene *scene, const ShsViewOptions *options, int observable, double x,
                     double y)
{
    const ShsObservable *about = &shs_observables[observable];
    ShsPlot plot = shs_plot(options->ensemble, observable);
    ShsMark *tile =
        shs_scene_add(scene, SHS_SHAPE_AREA,
                      observable == options->observable ? SHS_ROLE_CURRENT : SHS_ROLE_PLANE,
                      "tile-%s", about->choice.name);
    shs_mark_box(tile, x, y, 1 - GAP, 1 - 2 * GAP)->opacity =
        observable == options->observable ? 0.7 : 0.4;
    tile->tooltip = g_strdup(about->choice.label);
    tile->link = g_strconcat("observable=", about->choice.name, NULL);

    for (int n = plot.table ? -1 : 0; n < options->ensemble->count; n++) {
        ShsMark *line =
            shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "curve-%d-%d", observable, n);
        line->ink = n < 0 ? SHS_INK_TEXT : shs_series_ink(options->ensemble, n);
        for (int point = 2 * plot.first; point < 2 * plot.end; point++) {
            int bin = point / 2;
            double value =
                n < 0 ? shs_plot_datum(&plot, bin).y : shs_plot_value(&plot, n, bin).value;
            shs_mark_xy(line, x + GAP + (1 - 3 * GAP) * shs_plot_x(&plot, bin, point % 2),
                        y + GAP + (1 - 4 * GAP) * shs_plot_y(&plot, value));
        }
    }
    shs_plot_add_rows(&plot, scene);
    ShsMark *name =
        shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "name-%d", observable);
    shs_mark_text(shs_mark_xy(name, x + 1 - GAP, y + 1 - 2 * GAP), 1, 0, "%s", about->symbol);
    shs_mark_pin(name, SHS_SPACE_WORLD, SHS_SPACE_WORLD, -6, 3);
}

static void add_progress(ShsScene *scene, double part)
{
    ShsMark *bar = shs_mark_segment(
        shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "progress"), 0, 1, part, 1);
    shs_mark_pin(bar, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, 2)->scale = 2;
}

void shs_view_overview(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                       const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    scene->margins = (ShsSides){SHS_PAD, SHS_PAD / 2, SHS_HEADING - 6, SHS_PAD};
    if (shs_series_are_missing(scene, ensemble))
        return;
    int shown[SHS_OBSERVABLE_COUNT], count = 0;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        if (n < SHS_XP || shs_tables_find(ensemble->tables, n) ||
            (n == SHS_XB && ensemble->results[0]->settings.masses))
            shown[count++] = n;
    int columns = MAX(1, (count + ROWS - 1) / ROWS);
    scene->world = (ShsSides){0, columns, ROWS, 0};
    scene->description = g_strdup_printf("Small histograms of %d observables.", count);
    shs_scene_add_hint(scene, "Click one to enlarge it");
    for (int n = 0; n < count; n++) {
        int row = ROWS - 1 - n / columns;
        add_tile(scene, options, shown[n], n % columns, row);
    }
    if (ensemble->state == SHS_ENSEMBLE_RUNNING)
        add_progress(scene, shs_ensemble_progress(ensemble));
}
