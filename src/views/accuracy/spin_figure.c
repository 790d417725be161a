#include "views/accuracy/spin_figure.h"

#include "scene/annotations.h"
#include "scene/chart.h"
#include "views/accuracy/plan_style.h"

enum { CURVE_POINTS = 41, PENS = SHS_SPIN_ORDERS + 1 };

static void add_channel(ShsScene *scene, const ShsSpinStudy *study, ShsSpinChannel channel,
                        const ShsCurveLook *pens)
{
    static const char *const angles[] = {"0", "π/4", "π/2", "3π/4", "π"};
    double reach = channel % 2 ? 0.8 : 0.12, a = shs_spin_resummed(channel);
    ShsChart chart = {
        scene, (int)(channel % 2 * 2 + channel / 2), 2, 2, {0, SHS_PI, 1 + reach, 1 - reach}};
    shs_chart_add_frame(&chart, shs_spin_channels[channel].label);
    for (int n = 0; n < (int)G_N_ELEMENTS(angles); n++)
        shs_chart_add_x_tick(&chart, n * SHS_PI / 4, angles[n]);
    shs_chart_add_y_ticks(&chart, channel % 2 ? 0.25 : 0.05);
    ShsSample samples[CURVE_POINTS];
    for (int n = 0; n < CURVE_POINTS; n++)
        samples[n] = (ShsSample){n * SHS_PI / (CURVE_POINTS - 1),
                                 1 + a * cos(2 * n * SHS_PI / (CURVE_POINTS - 1))};
    shs_chart_add_curve(&chart, &pens[SHS_SPIN_ORDERS], samples, CURVE_POINTS);
    for (int order = 0; order < SHS_SPIN_ORDERS; order++) {
        for (int bin = 0; bin < SHS_SPIN_BINS; bin++)
            samples[bin] = shs_planes_bin(&study->tallies[order][channel], bin);
        shs_chart_add_curve(&chart, &pens[order], samples, SHS_SPIN_BINS);
    }
}

ShsScene *shs_spin_figure(const ShsSpinStudy *study)
{
    ShsScene *scene = shs_scene_new("spin", shs_plan_ink(&study->plan));
    const ShsCurveLook pens[PENS] = {
        {"second", shs_spin_orders[SHS_SECOND_ORDER].label, SHS_INK_MUTED, SHS_ROLE_COUNT,
         SHS_SHAPE_DIAMOND, 0.8, 1},
        {"resummed", shs_spin_orders[SHS_RESUMMED].label, scene->accent, SHS_ROLE_COUNT,
         SHS_SHAPE_DOT, 0.9, 1},
        {"nll", "NLL", SHS_INK_TEXT, SHS_ROLE_CURVE_DASHED, SHS_SHAPE_COUNT, 0.8, 0.8},
    };
    g_autofree char *name = shs_plan_name(&study->plan);
    shs_scene_add_title(scene, "The angle between two planes");
    shs_scene_add_subtitle(scene, name);
    scene->description =
        g_strdup("The angle between the planes of two collinear branchings, in four channels.");
    shs_charts_begin(scene, "Δ*ψ*", "Rate over its mean", PENS);
    for (int n = 0; n < PENS; n++)
        shs_charts_add_key(scene, &pens[n], n, PENS);
    for (int channel = 0; channel < SHS_SPIN_CHANNELS; channel++)
        add_channel(scene, study, (ShsSpinChannel)channel, pens);
    return scene;
}
