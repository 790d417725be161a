/* What only hadrons show: their yields by species, and their flow between three jets. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "studies/lep.h"
#include "views/builders.h"
#include "views/ensemble/series.h"

#define BARS_WIDTH 0.72 /* of a species' room */
#define KEY_ROW 0.3     /* of room above the curves, in ln y, for each row of the key */

static bool has_census(const ShsEnsemble *ensemble, int index)
{
    return ensemble->results[index]->census.all[1] > 0;
}

/* Returns how many configurations have hadrons. If none has, the scene says so. */
static int begin(ShsScene *scene, const ShsEnsemble *ensemble, const char *title)
{
    shs_scene_retitle(scene, title);
    scene->margins = (ShsSides){62, 18, SHS_HEADING, 50};
    if (shs_series_are_missing(scene, ensemble))
        return 0;
    int count = 0;
    for (int index = 0; index < ensemble->count; index++)
        count += has_census(ensemble, index);
    if (count == 0) {
        scene->description = g_strdup(ensemble->results[0]->hadronic_events > 0
                                          ? "This counts our own hadrons, and not a file's."
                                          : "Turn on Hadrons, under More settings.");
        shs_scene_add_notice(scene, scene->description);
    }
    return count;
}

/* At the frame's top right. */
static void add_key_text(ShsScene *scene, int row, ShsInk ink, const char *text)
{
    ShsMark *words = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d-text", row);
    shs_mark_text(shs_mark_xy(words, 1, 1), 1, 0.5, "%s", text)->ink = ink;
    shs_mark_pin(words, SHS_SPACE_FRAME, SHS_SPACE_FRAME, -8, (row + 0.5) * SHS_LINE_PITCH);
}

static void add_key(ShsScene *scene, const ShsEnsemble *ensemble, int index, int row)
{
    g_autofree char *text = shs_series_label(ensemble, index);
    add_key_text(scene, row, shs_series_ink(ensemble, index), text);
}

static void add_name(ShsScene *scene, int number, double x, const char *text)
{
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "name-%d", number);
    shs_mark_text(shs_mark_xy(name, x, scene->world.bottom), 0.5, 0, "%s", text)->dy = SHS_TICK_GAP;
}

/* Widens the world's heights to hold a value. */
static void make_room(ShsScene *scene, double value)
{
    if (!(value > 0))
        return;
    scene->world.top = fmax(scene->world.top, log(value));
    scene->world.bottom = fmin(scene->world.bottom, log(value / 1.5));
}

static void add_bars(ShsScene *scene, const ShsEnsemble *ensemble, int index, int place, int places)
{
    for (int species = 0; species < SHS_YIELDS; species++) {
        ShsEstimate yield = shs_census_yield(&ensemble->results[index]->census, species);
        if (!(yield.value > 0))
            continue;
        ShsMark *bar =
            shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_REGION, "yield-%d-%d", index, species);
        shs_mark_box(bar, species + 0.5 + BARS_WIDTH * ((double)place / places - 0.5),
                     scene->world.bottom, BARS_WIDTH / places,
                     log(yield.value) - scene->world.bottom);
        shs_series_add_row(scene, ensemble, index);
        SHS_ADD_CELLS(scene->spreadsheet, {"species", .text = shs_yields[species].choice.name},
                      {"number_per_event", yield.value}, {"error", yield.error});
        bar->ink = shs_series_ink(ensemble, index);
        g_autofree char *value = shs_markup_estimate(yield.value, yield.error);
        bar->tooltip = g_strdup_printf("%c: %s %s in an event", shs_series_letter(index), value,
                                       shs_yields[species].choice.label);
    }
}

static void add_measured(ShsScene *scene, int row)
{
    for (int species = 0; species < SHS_YIELDS; species++) {
        ShsMark *dot = shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "measured-%d", species);
        shs_mark_xy(dot, species + 0.5, log(shs_yields[species].at_z))->scale = 1.4;
        dot->tooltip = g_strdup_printf("Measured: %g", shs_yields[species].at_z);
        SHS_ADD_ROW(scene->spreadsheet, {"series", .text = "Particle Data Group"},
                    {"species", .text = shs_yields[species].choice.name},
                    {"number_per_event", shs_yields[species].at_z});
    }
    add_key_text(scene, row, SHS_INK_TEXT, "● measured (Particle Data Group)");
}

void shs_view_yields(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                     const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    int count = begin(scene, ensemble, "Yields");
    if (count == 0)
        return;
    bool is_measured = true;
    scene->world = (ShsSides){0, SHS_YIELDS, log(shs_yields[0].at_z), log(0.05)};
    for (int index = 0; index < ensemble->count; index++) {
        is_measured &=
            !has_census(ensemble, index) || shs_lep_suits(&ensemble->results[index]->settings);
        for (int species = 0; species < SHS_YIELDS; species++)
            make_room(scene, shs_census_yield(&ensemble->results[index]->census, species).value);
    }
    scene->world.top += KEY_ROW;
    scene->description = g_strdup("How many hadrons of ten species an event has.");
    shs_scene_add_hint(scene, "with antiparticles");
    shs_scene_add_axis(scene, SHS_AXIS_X, NULL);
    shs_scene_add_axis(scene, SHS_AXIS_Y, "number in an event");
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    for (int species = 0; species < SHS_YIELDS; species++)
        add_name(scene, species, species + 0.5, shs_yields[species].choice.label);
    for (int index = 0, place = 0; index < ensemble->count; index++) {
        if (!has_census(ensemble, index))
            continue;
        add_bars(scene, ensemble, index, place, count);
        add_key(scene, ensemble, index, place++);
    }
    if (is_measured)
        add_measured(scene, count);
}

static void add_flow(ShsScene *scene, const ShsEnsemble *ensemble, int index, int row)
{
    const ShsCensus *census = &ensemble->results[index]->census;
    ShsMark *line = shs_series_add_line(scene, ensemble, index, "flow");
    for (int bin = 0; bin < SHS_FLOW_BINS; bin++) {
        ShsEstimate flow = shs_census_flow(census, bin);
        double y = fmax(log(flow.value), scene->world.bottom);
        shs_mark_segment(line, bin, y, bin + 1, y);
        int gap = bin / SHS_FLOW_GAP_BINS, tenth = bin % SHS_FLOW_GAP_BINS;
        shs_series_add_row(scene, ensemble, index);
        SHS_ADD_CELLS(scene->spreadsheet, {"from_jet", gap + 1},
                      {"to_jet", (gap + 1) % SHS_FLOW_GAPS + 1},
                      {"part_of_gap_low", (double)tenth / SHS_FLOW_GAP_BINS},
                      {"part_of_gap_high", (tenth + 1.0) / SHS_FLOW_GAP_BINS},
                      {"particles_per_event", flow.value}, {"error", flow.error});
    }
    ShsEstimate ratio = shs_census_valley_ratio(census);
    g_autofree char *value = isfinite(ratio.error) ? shs_markup_estimate(ratio.value, ratio.error)
                                                   : g_strdup("not yet known");
    g_autofree char *more = g_strconcat("right valley / left: ", value, NULL);
    add_key(scene, ensemble, index, 2 * row);
    add_key_text(scene, 2 * row + 1, line->ink, more);
}

static void add_valley(ShsScene *scene, int gap, const char *words)
{
    double left = gap * SHS_FLOW_GAP_BINS + SHS_VALLEY_FIRST,
           width = SHS_VALLEY_END - SHS_VALLEY_FIRST;
    double height = 0.62 * (scene->world.top - scene->world.bottom);
    shs_mark_box(shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_PLANE, "valley-%d", gap), left,
                 scene->world.bottom, width, height);
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "valley-%d-name", gap);
    shs_mark_text(shs_mark_xy(name, left + width / 2, scene->world.bottom + height), 0.5, 1, "%s",
                  words)
        ->dy = -3;
}

void shs_view_string_effect(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                            const ShsViewOptions *options)
{
    static const char *const jets[] = {"1", "2", "3", "1"};
    const ShsEnsemble *ensemble = options->ensemble;
    int count = begin(scene, ensemble, "String effect");
    if (count == 0)
        return;
    scene->world = (ShsSides){0, SHS_FLOW_BINS, 0, -1};
    for (int index = 0; index < ensemble->count; index++)
        for (int bin = 0; bin < SHS_FLOW_BINS; bin++)
            make_room(scene, shs_census_flow(&ensemble->results[index]->census, bin).value);
    scene->world.top += KEY_ROW * 2 * count;
    scene->description = g_strdup("The flow of hadrons between the jets of three-jet events.");
    shs_scene_add_hint(scene, "three Durham jets at *y*_{cut} = " G_STRINGIFY(SHS_FLOW_CUT));
    shs_scene_add_axis(scene, SHS_AXIS_X, "jets by energy: 3 is most often the gluon");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "particles in a tenth of a gap");
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    for (int n = 0; n <= SHS_FLOW_GAPS; n++)
        shs_scene_add_tick(scene, SHS_AXIS_X, n * SHS_FLOW_GAP_BINS, jets[n]);
    add_valley(scene, 0, "no string");
    add_valley(scene, 2, "string");
    for (int index = 0, row = 0; index < ensemble->count; index++)
        if (has_census(ensemble, index))
            add_flow(scene, ensemble, index, row++);
}
