/* The shares of events with 2, 3, 4 and more Durham jets, against y_cut. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/ensemble/series.h"

#define TOP 1.08
#define KEY_ROW 0.07     /* of room above that, for each configuration */
#define LEAST_NAMED 0.03 /* a curve that stays below this has no name */

static ShsMark *add_line(ShsScene *scene, const ShsEnsemble *ensemble, int index, int extra)
{
    ShsMark *line =
        shs_scene_add(scene, SHS_SHAPE_LINE, index % 2 ? SHS_ROLE_CURVE_DASHED : SHS_ROLE_CURVE,
                      "rate-%d-%d", index, extra);
    line->ink = shs_series_ink(ensemble, index);
    line->scale = index % 2 ? 1 : 0.75;
    return line;
}

static void add_target(ShsScene *scene, const ShsJetRates *rates, int index, int cut, int extra)
{
    ShsEstimate rate = shs_jet_rate(rates, cut, extra);
    g_autofree char *value = shs_markup_estimate(rate.value, rate.error);
    ShsMark *target =
        shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "point-%d-%d-%d", index, extra, cut);
    shs_mark_xy(target, log(shs_jet_cut(cut)), CLAMP(rate.value, 0, 1))->opacity = 0;
    target->tooltip =
        g_strdup_printf("%c: %s have %d%s jets at *y*_{cut} = %s", shs_series_letter(index), value,
                        SHS_FEWEST_JETS + extra, extra + 1 == SHS_JET_CLASSES ? " or more" : "",
                        shs_markup_number(shs_jet_cut(cut), 2).text);
}

/* Returns its highest point. */
static ShsVector add_rate(ShsScene *scene, const ShsEnsemble *ensemble, int index, int extra)
{
    const ShsJetRates *rates = &ensemble->results[index]->jet_rates;
    ShsVector peak = {0};
    if (!isfinite(shs_jet_rate(rates, 0, extra).value))
        return peak;
    ShsMark *line = add_line(scene, ensemble, index, extra);
    for (int cut = 0; cut < SHS_JET_CUTS; cut++) {
        ShsEstimate rate = shs_jet_rate(rates, cut, extra);
        ShsVector at = {log(shs_jet_cut(cut)), CLAMP(rate.value, 0, 1), 0};
        shs_mark_at(line, at);
        shs_series_add_row(scene, ensemble, index);
        SHS_ADD_CELLS(scene->spreadsheet, {"jets", SHS_FEWEST_JETS + extra},
                      {"or_more", extra + 1 == SHS_JET_CLASSES}, {"y_cut", shs_jet_cut(cut)},
                      {"share_of_events", rate.value}, {"error", rate.error});
        peak = at.y > peak.y ? at : peak;
        if (at.y > 0)
            add_target(scene, rates, index, cut, extra);
    }
    return peak;
}

void shs_view_jet_rates(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                        const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    shs_scene_retitle(scene, "Jet rates");
    scene->margins = (ShsSides){62, 18, SHS_HEADING, 50};
    if (shs_series_are_missing(scene, ensemble))
        return;
    scene->world = (ShsSides){log(shs_jet_cut(0)), log(shs_jet_cut(SHS_JET_CUTS - 1)),
                              TOP + KEY_ROW * ensemble->count, 0};
    scene->description =
        g_strdup("The shares of events with each number of Durham jets, against their resolution.");
    shs_scene_add_hint(scene, "Durham");
    shs_scene_add_axis(scene, SHS_AXIS_X, "*y*_{cut}");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "share of events");
    shs_scene_add_log_ticks(scene, SHS_AXIS_X, 1);
    for (int n = 0; n <= 5; n++)
        shs_scene_add_tick(scene, SHS_AXIS_Y, n / 5.0, shs_markup_number(n / 5.0, 2).text);
    for (int index = 0; index < ensemble->count; index++) {
        g_autofree char *text = shs_series_label(ensemble, index);
        ShsMark *key = shs_scene_add_key(scene, index, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, text);
        shs_mark_text(key, 0.5, 0.5, index % 2 ? "╌" : "━")->ink = shs_series_ink(ensemble, index);
    }
    for (int extra = 0; extra < SHS_JET_CLASSES; extra++) {
        ShsVector peak = {0};
        for (int index = 0; index < ensemble->count; index++) {
            ShsVector own = add_rate(scene, ensemble, index, extra);
            peak = own.y > peak.y ? own : peak;
        }
        if (peak.y < LEAST_NAMED)
            continue;
        bool is_most = extra + 1 == SHS_JET_CLASSES;
        ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "name-%d", extra);
        shs_mark_text(shs_mark_at(name, peak),
                      extra == 0 ? 1
                      : is_most  ? -0.1
                                 : 0.5,
                      1, "%d%s", SHS_FEWEST_JETS + extra,
                      is_most     ? " or more"
                      : extra < 2 ? " jets"
                                  : "")
            ->dy = -3;
    }
}
