/* A shower's ratio to resummation at each coupling, its limit, and how that is found. */
#include "scene/axes.h"
#include "scene/chart.h"
#include "scene/markup.h"
#include "studies/accuracy_verdict.h"
#include "views/accuracy/plan_style.h"
#include "views/builders.h"
#include "views/common/shower_style.h"

#define WELL_MEASURED 0.1 /* an error: only such points set the range */
#define LIMIT "Limit *α*_{s} → 0"
#define RATIO_COLUMN "shower_over_resummation"

static ShsCurveLook theory_pen(int test)
{
    return (ShsCurveLook){
        "nll", shs_nll_order(test), SHS_INK_TEXT, SHS_ROLE_CURVE_DASHED, SHS_SHAPE_COUNT, 0.8, 0.8};
}

/* One of the job's showers, or before the start the one that it will be. */
typedef struct {
    ShsPlan plan;
    const ShsAccuracy *accuracy; /* NULL before the start */
} Entry;

static Entry entry_of(const ShsHistory *history, const ShsViewOptions *options, int index)
{
    if (options->accuracy_job)
        return (Entry){options->accuracy_job->entries[index]->plan,
                       options->accuracy_job->entries[index]};
    return (Entry){shs_accuracy_job_plan(&history->settings, &options->question, index)};
}

static int entry_count(const ShsViewOptions *options)
{
    return options->accuracy_job ? options->accuracy_job->count : SHS_ACCURACY_SHOWERS;
}

static int first_test(const Entry *entry)
{
    return shs_plan_first_test(&entry->plan);
}

static char *name_of(const Entry *entry)
{
    return shs_plan_name(&entry->plan);
}

static ShsCurveLook limit_pen(const Entry *entry, const char *name)
{
    ShsFamily family = shs_schemes[entry->plan.recoil].family;
    return (ShsCurveLook){
        name, LIMIT, shs_plan_ink(&entry->plan), SHS_ROLE_CURVE, shs_family_point(family), 1,
        1,    true};
}

static ShsCurveLook coupling_pen(const Entry *entry, int coupling, ShsText *name, ShsText *label)
{
    static const ShsInk inks[SHS_MOST_COUPLINGS] = {SHS_INK_MUTED, SHS_INK_STRING, SHS_INK_GLUON,
                                                    SHS_INK_QUARK, SHS_INK_ROSE,   SHS_INK_TEXT};
    *name = shs_text_exact(entry->plan.couplings[coupling]);
    g_snprintf(label->text, sizeof label->text, "*α*_{s} = %.8s", name->text);
    return (ShsCurveLook){name->text, label->text, inks[coupling], SHS_ROLE_CURVE, SHS_SHAPE_DOT,
                          0.5,        0.8};
}

static double furthest(const ShsRatios *ratios)
{
    double largest = 0;
    for (const ShsSample *at = ratios->at; at < ratios->at + ratios->count; at++)
        if (at->error < WELL_MEASURED)
            largest = fmax(largest, fabs(at->y - 1) + at->error);
    return largest;
}

static double usual_reach(int test)
{
    return test == SHS_NLL_SPIN ? 1 : shs_nll_is_shape(test) ? 0 : 0.5;
}

/* Every chart runs from 1 − reach to 1 + reach, in few sizes so that it seldom jumps. */
static double choose_reach(const ShsViewOptions *options)
{
    static const double reaches[] = {0.12, 0.25, 0.5, 1};
    const ShsAccuracyJob *accuracy_job = options->accuracy_job;
    double largest = accuracy_job ? 0 : usual_reach(shs_question_test(&options->question));
    for (int n = 0; accuracy_job && n < accuracy_job->count; n++) {
        const ShsAccuracy *accuracy = accuracy_job->entries[n];
        for (int test = 0; test < SHS_NLL_TESTS; test++) {
            if (!shs_plan_has(&accuracy->plan, test))
                continue;
            ShsLimit limit = shs_accuracy_limit(accuracy, test);
            largest = fmax(largest, fmax(usual_reach(test),
                                         shs_nll_is_azimuth(test) ? 0 : furthest(&limit.ratios)));
            for (int coupling = 0;
                 !shs_nll_is_azimuth(test) && coupling < accuracy->plan.coupling_count;
                 coupling++) {
                ShsRatios ratios = shs_accuracy_ratios(accuracy, test, coupling);
                largest = fmax(largest, furthest(&ratios));
            }
        }
    }
    size_t choice = 0;
    while (choice + 1 < G_N_ELEMENTS(reaches) && reaches[choice] < largest)
        choice++;
    return reaches[choice];
}

static void add_theory_line(const ShsChart *chart, int test)
{
    ShsCurveLook pen = theory_pen(test);
    ShsSample ends[] = {{chart->range.left, 1}, {chart->range.right, 1}};
    shs_chart_add_curve(chart, &pen, ends, 2);
}

/* The λ of a shape's point, or the ξ of the multiplicity's. */
static double point_x(const ShsPlan *plan, int point)
{
    return shs_plan_has_shapes(plan) ? shs_plan_lambda(plan, point) : shs_plan_xi(point);
}

static void add_x_ticks(const ShsChart *chart, const ShsPlan *plan, int test)
{
    static const char *const angles[] = {"0", "π/4", "π/2", "3π/4", "π"};
    for (int n = 0; shs_nll_is_azimuth(test) && n < 5; n++)
        shs_chart_add_x_tick(chart, n * SHS_PI / 4, angles[n]);
    for (int point = 0; !shs_nll_is_azimuth(test) && point < SHS_NLL_POINTS; point += 2)
        shs_chart_add_x_tick(chart, point_x(plan, point),
                             shs_markup_number(point_x(plan, point), 3).text);
}

static void add_ratio_chart(ShsChart chart, const Entry *entry, int test, double reach,
                            const char *name)
{
    double first = point_x(&entry->plan, 0), last = point_x(&entry->plan, SHS_NLL_POINTS - 1),
           margin = (last - first) / (2 * (SHS_NLL_POINTS - 1));
    chart.range = shs_nll_is_azimuth(test)
                      ? (ShsSides){0, SHS_PI, 1 + reach, 1 - reach}
                      : (ShsSides){first - margin, last + margin, 1 + reach, 1 - reach};
    chart.x_column = shs_nll_is_azimuth(test) ? "delta_psi_rad"
                     : shs_nll_is_shape(test) ? "lambda"
                                              : "xi";
    chart.y_column = RATIO_COLUMN;
    shs_chart_add_frame(&chart, name);
    add_x_ticks(&chart, &entry->plan, test);
    shs_chart_add_y_ticks(&chart, shs_round_down(reach / 2));
    add_theory_line(&chart, test);
    if (!entry->accuracy) {
        shs_chart_add_notice(&chart, "Press Start");
        return;
    }
    for (int n = 0; n < entry->plan.coupling_count; n++) {
        ShsText id, label;
        ShsCurveLook pen = coupling_pen(entry, n, &id, &label);
        ShsRatios ratios = shs_accuracy_ratios(entry->accuracy, test, n);
        shs_chart_add_curve(&chart, &pen, ratios.at, ratios.count);
    }
    ShsLimit limit = shs_accuracy_limit(entry->accuracy, test);
    ShsCurveLook pen = limit_pen(entry, "limit");
    shs_chart_add_curve(&chart, &pen, limit.ratios.at, limit.ratios.count);
}

/* Sets up the axes, and the key of the entry's curves. */
static void begin_ratios(ShsScene *scene, const Entry *entry, bool is_shared)
{
    int test = first_test(entry);
    int couplings = entry->plan.coupling_count, entries = couplings + 1 + (couplings > 1);
    if (shs_nll_is_azimuth(test))
        shs_charts_begin(scene, shs_nll_tests[test].symbol, "Shower / NLL", entries);
    else if (shs_nll_is_shape(test))
        shs_charts_begin(scene, "*λ* = *α*_{s} ln *v*", "*Σ*_{shower} / *Σ*_{NLL}", entries);
    else
        shs_charts_begin(scene, "*ξ* = *α*_{s}*L*^{2}", "Hard collinear term / NDL", entries);
    for (int n = 0; n < couplings; n++) {
        ShsText id, label;
        ShsCurveLook pen = coupling_pen(entry, n, &id, &label);
        shs_charts_add_key(scene, &pen, n, entries);
    }
    ShsCurveLook pen = limit_pen(entry, "limit");
    pen.ink = is_shared ? SHS_INK_TEXT : pen.ink;
    if (couplings > 1)
        shs_charts_add_key(scene, &pen, couplings, entries);
    pen = theory_pen(test);
    shs_charts_add_key(scene, &pen, entries - 1, entries);
}

static void describe(ShsScene *scene, const Entry *entry)
{
    int test = first_test(entry);
    g_autofree char *name = name_of(entry);
    ShsLimit limit = entry->accuracy ? shs_accuracy_limit(entry->accuracy, test) : (ShsLimit){0};
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    scene->description =
        g_strdup_printf("%s: the ratio of %s to %s at each coupling, and its limit. %s.",
                        shs_nll_tests[test].choice.label, name, shs_nll_order(test),
                        shs_verdict_label(&verdict, test));
}

static void add_entry(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                      int index)
{
    Entry entry = entry_of(history, options, index);
    int test = first_test(&entry);
    g_autofree char *name = name_of(&entry);
    scene->accent = limit_pen(&entry, "").ink;
    shs_scene_retitle(scene, shs_nll_tests[test].choice.label);
    shs_scene_add_subtitle(scene, name)->ink = scene->accent;
    describe(scene, &entry);
    begin_ratios(scene, &entry, false);
    scene->margins.top = SHS_HEADING;
    add_ratio_chart((ShsChart){scene, 0, 1, 1}, &entry, test, choose_reach(options), NULL);
}

void shs_view_nll_first(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    add_entry(scene, history, options, 0);
}

void shs_view_nll_second(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    add_entry(scene, history, options, entry_count(options) - 1);
}

/* A chart for each shower; or, with several shapes, for each of those. */
void shs_view_nll_figure(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    Entry first = entry_of(history, options, 0);
    bool has_all = !shs_plan_is_single(&first.plan);
    int charts = has_all ? SHS_NLL_SHAPES : entry_count(options), rows = 1 + has_all;
    if (charts == 1) {
        add_entry(scene, history, options, 0);
        return;
    }
    g_autofree char *shower = name_of(&first);
    scene->accent = limit_pen(&first, "").ink;
    shs_scene_retitle(scene, has_all ? "Event shapes against NLL"
                                     : shs_nll_tests[first_test(&first)].choice.label);
    if (has_all)
        shs_scene_add_subtitle(scene, shower)->ink = scene->accent;
    describe(scene, &first);
    begin_ratios(scene, &first, !has_all);
    double reach = choose_reach(options);
    for (int n = 0; n < charts; n++) {
        Entry entry = has_all ? first : entry_of(history, options, n);
        int test = first_test(&entry) + (has_all ? n : 0);
        g_autofree char *name = has_all ? g_strdup(shs_nll_tests[test].symbol) : name_of(&entry);
        add_ratio_chart((ShsChart){scene, n, charts / rows, rows}, &entry, test, reach, name);
    }
}

/* The ratios at one point against the coupling, with their line and its end. */
static void add_fit(const ShsChart *chart, const Entry *entry, const char *name)
{
    int test = first_test(entry), point = chart->index, count = entry->plan.coupling_count;
    ShsLimit limit = shs_accuracy_limit(entry->accuracy, test);
    ShsSample samples[SHS_MOST_COUPLINGS], end = limit.ratios.at[point];
    for (int n = 0; n < count; n++) {
        samples[n] = shs_accuracy_ratios(entry->accuracy, test, n).at[point];
        samples[n].x = shs_plan_small_parameter(&entry->plan, n);
    }
    g_autofree char *shower = name_of(entry), *fit = g_strconcat(name, "-fit", NULL);
    g_autofree char *line_label = g_strconcat(shower, ", fitted line", NULL),
                    *limit_label = g_strconcat(shower, ", limit", NULL);
    ShsCurveLook pen = limit_pen(entry, fit);
    pen.label = limit_label;
    end.x = 0;
    double top = shs_plan_small_parameter(&entry->plan, 0);
    shs_chart_add_curve(
        chart, &(ShsCurveLook){fit, line_label, pen.ink, SHS_ROLE_BORDER, SHS_SHAPE_COUNT, 1, 0.7},
        (ShsSample[]){end, {top, end.y + top * limit.slopes[point]}}, 2);
    shs_chart_add_curve(chart, &pen, &end, 1);
    shs_chart_add_curve(chart,
                        &(ShsCurveLook){name, shower, pen.ink, SHS_ROLE_COUNT, pen.point, 0.55, 1},
                        samples, count);
}

void shs_view_nll_fits(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    Entry first = entry_of(history, options, 0);
    int test = first_test(&first);
    bool is_azimuth = shs_nll_is_azimuth(test), is_ndl = test == SHS_NLL_MULTIPLICITY;
    int points = is_azimuth ? SHS_DPSI_BINS : SHS_NLL_POINTS;
    double reach = choose_reach(options), top = shs_plan_small_parameter(&first.plan, 0);
    scene->description =
        g_strdup_printf("At each point, the ratio to %s against the coupling, and the "
                        "straight line to its limit.",
                        shs_nll_order(test));
    shs_charts_begin(scene, is_ndl ? "√*α*_{s}" : "*α*_{s}", is_ndl ? "Over NDL" : "Over NLL", 0);
    shs_scene_add_hint(scene, "The limit is where a line meets *α*_{s} = 0");
    scene->margins.bottom = 40;
    for (int point = 0; point < points; point++) {
        ShsChart chart = {scene,
                          point,
                          points,
                          1,
                          {-0.08 * top, 1.1 * top, 1 + reach, 1 - reach},
                          is_ndl ? "sqrt_alphas" : "alphas",
                          RATIO_COLUMN};
        g_autofree char *name =
            is_azimuth ? g_strdup_printf("%.1f π", (point + 0.5) / points)
                       : g_strdup_printf("%s = %s", is_ndl ? "*ξ*" : "*λ*",
                                         shs_markup_number(point_x(&first.plan, point), 3).text);
        shs_chart_add_frame(&chart, name);
        shs_chart_add_x_tick(&chart, 0, "0");
        shs_chart_add_x_tick(&chart, top, shs_markup_number(top, 3).text);
        shs_chart_add_y_ticks(&chart, shs_round_down(0.9 * reach));
        add_theory_line(&chart, test);
        for (int n = 0; options->accuracy_job && n < options->accuracy_job->count; n++) {
            Entry entry = entry_of(history, options, n);
            add_fit(&chart, &entry, n ? "second" : "first");
        }
    }
}
