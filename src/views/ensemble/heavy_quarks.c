/* What a bottom quark's mass does: the dead cone in the Lund plane, and its hard spectrum. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "studies/lep.h"
#include "views/builders.h"
#include "views/common/dead_cone.h"
#include "views/ensemble/colour_bar.h"
#include "views/ensemble/series.h"

#define NOISIEST 0.15 /* a ratio's error: noisier cells are left blank */
#define FULL_RATIO 2.0
#define KEY_ROW 0.1 /* of the highest bin: room above it, for each row of the key */

static bool has_class(const ShsResult *result, ShsBornClass class)
{
    return result->heavy && result->heavy->charged[class][1] > 0;
}

/* The first configuration that has the events for it; or −1, and the scene says what is missing. */
static int begin(ShsScene *scene, const ShsEnsemble *ensemble, const char *title, bool needs_light)
{
    shs_scene_retitle(scene, title);
    scene->margins = (ShsSides){70, 18, SHS_HEADING, 50};
    if (shs_series_are_missing(scene, ensemble))
        return -1;
    bool has_masses = false;
    for (int index = 0; index < ensemble->count; index++) {
        const ShsResult *result = ensemble->results[index];
        has_masses |= result->settings.masses;
        if (has_class(result, SHS_BORN_BOTTOM) &&
            (!needs_light || has_class(result, SHS_BORN_LIGHT)))
            return index;
    }
    scene->description = g_strdup(!has_masses   ? "Turn on Quark masses, under More settings."
                                  : needs_light ? "This needs Z decays to both b and light quarks."
                                                : "This needs generated decays to b quarks.");
    shs_scene_add_notice(scene, scene->description);
    return -1;
}

static void shade(const void *data G_GNUC_UNUSED, ShsMark *mark, double part)
{
    mark->ink = part < 0.5 ? SHS_DEAD_CONE_INK : SHS_INK_TEAL;
    mark->opacity = fmin(1, fabs(2 * part - 1));
}

static void add_cells(ShsScene *scene, const ShsEnsemble *ensemble, int index, int rows)
{
    const ShsHeavy *heavy = ensemble->results[index]->heavy;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < rows; column++) {
            ShsEstimate ratio = shs_heavy_lund_ratio(heavy, row, column);
            if (!(ratio.error < NOISIEST))
                continue;
            ShsMark *cell =
                shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "cell-%d-%d", row, column);
            shs_mark_box(cell, column * SHS_LUND_CELL, -(row + 1) * SHS_LUND_CELL, SHS_LUND_CELL,
                         SHS_LUND_CELL);
            shade(NULL, cell, ratio.value / FULL_RATIO);
            cell->tooltip = shs_markup_estimate(ratio.value, ratio.error);
            shs_series_add_cell_row(scene, ensemble, index, row, column, "b_over_light", ratio);
        }
    }
}

void shs_view_dead_cone(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                        const ShsViewOptions *options)
{
    int index = begin(scene, options->ensemble, "Lund density, b / light", true);
    if (index < 0)
        return;
    const ShsResult *result = options->ensemble->results[index];
    const ShsSettings *settings = &result->settings;
    g_autofree char *hint =
        g_strdup_printf("%c: partons, following the quark", shs_series_letter(index));
    shs_scene_add_hint(scene, hint);
    scene->description = g_strdup("The emissions of a bottom quark over those of a light one, by "
                                  "rapidity and transverse momentum.");
    /* Below the cutoff both planes hold only what recoil has moved there. */
    int rows =
        (int)CLAMP(log(settings->energy / settings->cutoff) / SHS_LUND_CELL, 1, SHS_LUND_CELLS);
    double height = rows * SHS_LUND_CELL;
    scene->world = (ShsSides){0, height, 0, -height};
    shs_scene_add_axis(scene, SHS_AXIS_X, "*η*");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t} / *Q*");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, false);
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    add_cells(scene, options->ensemble, index, rows);
    shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "rim"), 0, 0, height,
                     -height);
    shs_scene_add_colour_bar(scene, &(ShsColourBar){"fewer from b  ·  more from b", 0,
                                                    FULL_RATIO / 2, FULL_RATIO, shade});

    double eta = shs_dead_cone_eta(2 * settings->bottom_mass / settings->energy);
    if (eta >= height)
        return;
    ShsMark *edge = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE_DASHED, "edge");
    double top = -fmax(0.85 * eta, 0.3 * height);
    shs_mark_segment(edge, eta, -height, eta, top)->ink = SHS_INK_TEXT;
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "edge-name");
    shs_mark_text(shs_mark_xy(name, eta, top), eta < 0.75 * height ? 0 : 1, 1, "*θ* = *m*/*E*")
        ->dy = -2;
}

static void add_spectrum(ShsScene *scene, const ShsEnsemble *ensemble, int index, ShsXKind kind,
                         int row)
{
    const ShsHeavy *heavy = ensemble->results[index]->heavy;
    const char *particle = kind == SHS_X_OF_HADRON ? "B hadron" : "b quark";
    ShsMark *line = shs_series_add_line(scene, ensemble, index, "spectrum");
    for (int bin = 0; bin < SHS_X_BINS; bin++) {
        ShsEstimate y = shs_heavy_x_bin(heavy, kind, bin);
        double low = (double)bin / SHS_X_BINS, high = (bin + 1.0) / SHS_X_BINS;
        shs_mark_segment(line, low, y.value, high, y.value);
        shs_series_add_row(scene, ensemble, index);
        SHS_ADD_CELLS(scene->spreadsheet, {"particle", .text = particle}, {"bin_low", low},
                      {"bin_high", high}, {"value", y.value}, {"error", y.error});
    }
    ShsEstimate mean =
        shs_heavy_figure(heavy, kind == SHS_X_OF_HADRON ? SHS_HADRON_X : SHS_QUARK_X);
    g_autofree char *value = shs_markup_estimate(mean.value, mean.error);
    g_autofree char *text =
        g_strdup_printf("%c: %s, mean %s", shs_series_letter(index), particle, value);
    shs_mark_text(shs_scene_add_key(scene, row, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, text), 0.5, 0.5,
                  index % 2 ? "╌" : "━")
        ->ink = line->ink;
}

static ShsXKind kind_of(const ShsResult *result)
{
    return result->heavy->x[SHS_X_OF_HADRON][1] > 0 ? SHS_X_OF_HADRON : SHS_X_OF_QUARK;
}

void shs_view_b_spectrum(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                         const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    if (begin(scene, ensemble, "What the b keeps", false) < 0)
        return;
    double highest = 1;
    int rows = 0;
    bool is_measured = false;
    for (int index = 0; index < ensemble->count; index++) {
        const ShsResult *result = ensemble->results[index];
        if (!has_class(result, SHS_BORN_BOTTOM))
            continue;
        for (int bin = 0; bin < SHS_X_BINS; bin++)
            highest = fmax(highest, shs_heavy_x_bin(result->heavy, kind_of(result), bin).value);
        add_spectrum(scene, ensemble, index, kind_of(result), rows++);
        is_measured |= shs_lep_suits(&result->settings);
    }
    if (is_measured) {
        g_autofree char *value =
            shs_markup_estimate(SHS_MEASURED_B_X.value, SHS_MEASURED_B_X.error);
        g_autofree char *text = g_strconcat("DELPHI: B hadron, mean ", value, NULL);
        shs_scene_add_key(scene, rows++, SHS_SHAPE_DOT, SHS_ROLE_DATUM, text)->scale = 1.4;
        shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "measured"),
                    SHS_MEASURED_B_X.value, 0)
            ->scale = 1.4;
    }
    scene->world = (ShsSides){0, 1, highest * (1 + KEY_ROW * rows), 0};
    scene->description = g_strdup(
        "The share of the beam's energy that a B hadron has, or without hadrons a b quark.");
    shs_scene_add_axis(scene, SHS_AXIS_X, "*x* = 2*E*/*Q*");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "(1/*n*) d*n*/d*x*");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, false);
    shs_scene_add_linear_ticks(scene, SHS_AXIS_Y, false);
}
