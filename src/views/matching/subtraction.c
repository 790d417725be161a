/* How counterterms converge, and the NLO weight that they give. */
#include "scene/axes.h"
#include "scene/chart.h"
#include "scene/markup.h"
#include "settings/weight.h"
#include "views/builders.h"

#define MISMATCH "log_{10} |1 − *R*|"
#define MOST_DIGITS 9.0
#define LARGEST_COUPLING 0.2
enum { QUICK_APPROACHES = 30, STEPS = 4 };

static const ShsCurveLook median_pen = {
    "median", "Median", SHS_INK_APOLLO, SHS_ROLE_CURVE, SHS_SHAPE_DOT, 0.9, 1};
static const ShsCurveLook worst_pen = {
    "worst", "Worst", SHS_INK_MUTED, SHS_ROLE_CURVE_DASHED, SHS_SHAPE_DIAMOND, 0.8, 1};

/* The chart's x is −log₁₀ x, so that the limit is to the right. */
static void add_decades(const ShsChart *chart, int pitch)
{
    for (int n = 0; n <= SHS_APPROACH_DECADES; n += pitch) {
        g_autofree char *label = n ? g_strdup_printf("10^{−%d}", n) : g_strdup("1");
        shs_chart_add_x_tick(chart, n, label);
    }
}

static void add_curve(const ShsChart *chart, const ShsCurveLook *pen, const ShsCurve *curve,
                      double sign)
{
    g_autofree ShsSample *samples = g_new(ShsSample, curve->samples->len);
    for (guint n = 0; n < curve->samples->len; n++)
        samples[n] =
            (ShsSample){-log10(shs_curve_sample(curve, n).x), sign * shs_curve_sample(curve, n).y};
    shs_chart_add_curve(chart, pen, samples, (int)curve->samples->len);
}

static const char *limit_name(const ShsApproach *approach)
{
    return approach->limit == SHS_LIMIT_SOFT        ? "soft gluon"
           : approach->partner == SHS_PARTNER_QUARK ? "q ∥ g"
                                                    : "g ∥ g";
}

void shs_view_subtraction(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                          const ShsViewOptions *options)
{
    ShsApproach approach = options->approach;
    shs_scene_retitle(scene, shs_subtractions[approach.scheme].label);
    shs_scene_add_hint(scene, approach.spin ? "*R* = counterterm / matrix element"
                                            : "without spin correlations");
    scene->description = g_strdup("How the counterterm approaches the matrix element in the soft "
                                  "and collinear limits, for two and three gluons.");
    shs_charts_begin(scene, "*x*", MISMATCH, 2);
    shs_charts_add_key(scene, &median_pen, 0, 2);
    shs_charts_add_key(scene, &worst_pen, 1, 2);
    for (int n = 0; n < 4; n++) {
        approach.gluons = 2 + n % 2;
        approach.limit = n < 2 ? SHS_LIMIT_SOFT : SHS_LIMIT_COLLINEAR;
        ShsChart chart = {scene,
                          n,
                          2,
                          2,
                          {-0.3, SHS_APPROACH_DECADES + 0.3, 3, -MOST_DIGITS},
                          "minus_log10_x",
                          "log10_mismatch"};
        g_autofree char *name =
            g_strdup_printf("γ\\* → qq̄%s, %s", n % 2 ? "ggg" : "gg", limit_name(&approach));
        g_autoptr(ShsStudy) study = shs_subtraction_study(&approach, SHS_USUAL_APPROACHES, 1);
        shs_chart_add_frame(&chart, name);
        add_decades(&chart, 1);
        shs_chart_add_y_ticks(&chart, 2);
        add_curve(&chart, &worst_pen, shs_study_curve(study, 1), 1);
        add_curve(&chart, &median_pen, shs_study_curve(study, 0), 1);
    }
}

/* One approach, with a handle at the options' x. The world's x is from 0 to 1 over the decades. */
void shs_view_digits(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                     const ShsViewOptions *options)
{
    const ShsApproach *approach = &options->approach;
    g_autofree char *hint =
        g_strdup_printf("%s · dashed: the median of %d", limit_name(approach), QUICK_APPROACHES);
    shs_scene_retitle(scene, "Does NLO's counterterm match QCD?");
    shs_scene_add_hint(scene, hint);
    scene->description =
        g_strdup("The digits to which the counterterm and the matrix element agree, against x.");
    scene->handle = "depth";
    shs_charts_begin(scene,
                     approach->limit == SHS_LIMIT_SOFT ? "*x*: the gluon gets softer →"
                                                       : "*x*: the pair gets more collinear →",
                     "Digits", 0);
    scene->margins = (ShsSides){56, 28, SHS_HEADING, 44};
    ShsChart chart = {scene,
                      0,
                      1,
                      1,
                      {0, SHS_APPROACH_DECADES, MOST_DIGITS, -1},
                      "minus_log10_x",
                      "agreeing_digits"};
    shs_chart_add_frame(&chart, NULL);
    add_decades(&chart, 1);
    shs_chart_add_y_ticks(&chart, 4);

    g_autoptr(ShsStudy) many = shs_subtraction_study(approach, QUICK_APPROACHES, 1);
    g_autoptr(ShsStudy) one = shs_subtraction_study(approach, 1, STEPS);
    add_curve(&chart,
              &(ShsCurveLook){"median", "Median", SHS_INK_MUTED, SHS_ROLE_CURVE_DASHED,
                              SHS_SHAPE_COUNT, 0.8, 1},
              shs_study_curve(many, 0), -1);
    add_curve(&chart,
              &(ShsCurveLook){"this", "This approach", scene->accent, SHS_ROLE_CURVE,
                              SHS_SHAPE_COUNT, 1, 1},
              shs_study_curve(one, 0), -1);
    ShsLegs start = shs_approach_start(approach, 0);
    double digits =
        -shs_subtracted_mismatch(shs_approach_at(approach, &start, pow(10, -options->depth)));
    ShsMark *ring = shs_chart_add(&chart, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, SHS_INK_TEXT, "depth", 0);
    shs_chart_at(&chart, ring, options->depth, digits)->tooltip =
        g_strdup("Drag it towards the limit");
    ring->handle = "depth";
}

void shs_view_nlo(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsSettings *settings = &history->settings;
    ShsNloOrder order = shs_settings_nlo_order(settings, options->approach.scheme);
    ShsNlo nlo = shs_nlo(&order);
    double slope = shs_nlo_coefficient(&nlo) / SHS_PI, top = 1 + slope * LARGEST_COUPLING,
           alphas = shs_settings_nlo_alphas(settings);
    g_autofree char *formula =
        g_strdup_printf("%s: 1 + %s *α*_{s}/π", shs_settings_label(settings, "process"),
                        shs_markup_number(shs_nlo_coefficient(&nlo), 5).text);
    shs_scene_add_subtitle(scene, formula);
    scene->description = g_strdup("The Born's NLO weight against the coupling.");
    shs_charts_begin(scene, "*α*_{s}(*Q*)", "NLO weight", 0);
    ShsChart chart = {scene, 0, 1, 1, {0, LARGEST_COUPLING, top, 1}, "alphas", "nlo_weight"};
    shs_chart_add_frame(&chart, NULL);
    for (int n = 0; n <= 4; n++)
        shs_chart_add_x_tick(&chart, n * LARGEST_COUPLING / 4,
                             shs_markup_number(n * LARGEST_COUPLING / 4, 2).text);
    shs_chart_add_y_ticks(&chart, shs_round_down((top - 1) / 4));
    shs_chart_add_curve(&chart,
                        &(ShsCurveLook){"weight", "NLO weight", scene->accent, SHS_ROLE_CURVE,
                                        SHS_SHAPE_COUNT, 1, 1},
                        (ShsSample[]){{0, 1}, {LARGEST_COUPLING, top}}, 2);
    shs_chart_add_curve(&chart,
                        &(ShsCurveLook){"here", "At this energy", scene->accent, SHS_ROLE_COUNT,
                                        SHS_SHAPE_DOT, 1.2, 1},
                        &(ShsSample){alphas, 1 + slope * alphas}, 1);
}
