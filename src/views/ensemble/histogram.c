/* One observable's distribution, above its ratio to the data or to the first configuration.
 * The world is the unit square, and the two panels share it. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/ensemble/series.h"

#define RATIO_TOP 0.27
#define MAIN_BOTTOM 0.32
#define WELL_MEASURED 0.12 /* a ratio's error: only such bins set the panel's range */
#define KEY_WIDTH 0.06     /* of the frame */
enum { LONGEST_CREDIT = 52 };

typedef struct {
    ShsScene *scene;
    ShsPlot plot;
    bool has_ratio;
    double reach; /* the ratio panel runs from 1 − reach to 1 + reach */
} Figure;

typedef enum { MAIN, RATIO } Panel;

/* The world's y of a value. A bin without a reference has no ratio, and lies on the floor. */
static double height(const Figure *figure, Panel panel, int bin, double value)
{
    if (panel == RATIO && shs_plot_reference(&figure->plot, bin) == 0)
        return 0;
    if (panel == RATIO)
        return RATIO_TOP * fmin(fmax(0.5 + (value / shs_plot_reference(&figure->plot, bin) - 1) /
                                               (2 * figure->reach),
                                     0),
                                1);
    double base = figure->has_ratio ? MAIN_BOTTOM : 0;
    return base + (1 - base) * shs_plot_y(&figure->plot, value);
}

static double choose_reach(const Figure *figure)
{
    static const double reaches[] = {0.06, 0.12, 0.3, 0.6, 1};
    double largest = 0;
    for (int bin = figure->plot.first; bin < figure->plot.end; bin++) {
        for (int n = 0; n < figure->plot.ensemble->count; n++) {
            ShsEstimate y = shs_plot_value(&figure->plot, n, bin);
            double spread = fmax(y.error, shs_plot_band(&figure->plot, n, bin, true) - y.value);
            if (y.error < WELL_MEASURED * y.value)
                largest = fmax(largest, fabs(y.value / shs_plot_reference(&figure->plot, bin) - 1) +
                                            spread / y.value);
        }
    }
    size_t choice = 0;
    while (choice + 1 < G_N_ELEMENTS(reaches) && (reaches[choice] < largest || largest == 0))
        choice++;
    return reaches[choice];
}

static void add_x_axis(const Figure *figure)
{
    const ShsPlot *plot = &figure->plot;
    shs_scene_add_axis(figure->scene, SHS_AXIS_X, shs_observables[plot->observable].symbol);
    double span = plot->right - plot->left,
           pitch = plot->is_log_x ? G_LN10 : shs_round_down(span / 4);
    double first = ceil(plot->left / pitch - 1e-9);
    for (int n = 0; plot->observable != SHS_MEAN_MULTIPLICITY && n <= span / pitch; n++) {
        double x = (first + n) * pitch;
        if (x <= plot->right)
            shs_scene_add_tick(figure->scene, SHS_AXIS_X, (x - plot->left) / span,
                               shs_markup_number(plot->is_log_x ? exp(x) : x, 3).text);
    }
}

static void add_y_title(const Figure *figure, const char *id, double at, const char *title)
{
    ShsMark *text = shs_scene_add(figure->scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "%s", id);
    shs_mark_text(shs_mark_xy(text, 0, at), 0.5, 0.5, "%s", title)->upright = true;
    shs_mark_pin(text, SHS_SPACE_CANVAS, SHS_SPACE_WORLD, SHS_PAD + 2, 0);
}

static void add_y_axes(const Figure *figure)
{
    const ShsPlot *plot = &figure->plot;
    g_autofree char *title = shs_plot_quantity(plot);
    shs_scene_add_axis(figure->scene, SHS_AXIS_Y, NULL);
    add_y_title(figure, "y-title", figure->has_ratio ? (1 + MAIN_BOTTOM) / 2 : 0.5, title);
    double pitch = plot->is_log_y ? G_LN10 : shs_round_down(plot->top / 4);
    for (int n = (int)ceil(plot->bottom / pitch); n * pitch < plot->top; n++) {
        double value = plot->is_log_y ? pow(10, n) : n * pitch;
        shs_scene_add_tick(figure->scene, SHS_AXIS_Y, height(figure, MAIN, 0, value),
                           shs_markup_number(value, 3).text);
    }
    if (!figure->has_ratio)
        return;
    add_y_title(figure, "ratio-title", RATIO_TOP / 2, plot->table ? "to data" : "to A");
    double step = shs_round_down(0.9 * figure->reach);
    for (int n = -1; n <= 1; n++)
        shs_scene_add_tick(figure->scene, SHS_AXIS_Y,
                           RATIO_TOP * (0.5 + n * step / (2 * figure->reach)),
                           shs_markup_number(1 + n * step, 3).text);
    shs_mark_segment(shs_scene_add(figure->scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "floor"), 0,
                     MAIN_BOTTOM, 1, MAIN_BOTTOM);
}

static void add_step(const Figure *figure, ShsMark *mark, int bin, double y, bool backwards)
{
    shs_mark_segment(mark, shs_plot_x(&figure->plot, bin, backwards), y,
                     shs_plot_x(&figure->plot, bin, !backwards), y);
}

static void add_curve(const Figure *figure, Panel panel, int index)
{
    const ShsPlot *plot = &figure->plot;
    ShsMark *band =
        shs_scene_add(figure->scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "band-%d-%d", panel, index);
    ShsMark *line = shs_series_add_line(figure->scene, plot->ensemble, index,
                                        panel == MAIN ? "curve" : "ratio");
    band->ink = line->ink;
    bool is_reference =
        panel == RATIO && index == 0 && !plot->table; /* level, even in empty bins */
    for (int bin = plot->first; bin < plot->end; bin++) {
        ShsEstimate y = shs_plot_value(plot, index, bin);
        add_step(figure, line, bin,
                 is_reference ? RATIO_TOP / 2 : height(figure, panel, bin, y.value), false);
        add_step(figure, band, bin,
                 height(figure, panel, bin, shs_plot_band(plot, index, bin, true)), false);
    }
    for (int bin = plot->end - 1; bin >= plot->first; bin--)
        add_step(figure, band, bin,
                 height(figure, panel, bin, shs_plot_band(plot, index, bin, false)), true);
}

static void add_data(const Figure *figure, Panel panel)
{
    for (int bin = figure->plot.first; bin < figure->plot.end; bin++) {
        ShsDatum point = shs_plot_datum(&figure->plot, bin);
        double x = shs_plot_x(&figure->plot, bin, 0.5);
        shs_mark_segment(
            shs_scene_add(figure->scene, SHS_SHAPE_LINE, SHS_ROLE_DATUM, "bar-%d-%d", panel, bin),
            x, height(figure, panel, bin, point.y - point.down), x,
            height(figure, panel, bin, point.y + point.up));
        shs_mark_xy(
            shs_scene_add(figure->scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "datum-%d-%d", panel, bin),
            x, height(figure, panel, bin, point.y));
    }
}

/* Unseen marks for the pointer. The top of a bin opens its configuration's event, and the rest of
 * the column that of the first configuration to have one. */
static void add_targets(const Figure *figure, int bin)
{
    const ShsPlot *plot = &figure->plot;
    ShsMark *column = shs_scene_add(figure->scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "bin-%d", bin);
    add_step(figure, column, bin, 0, false);
    add_step(figure, column, bin, 1, true);
    column->opacity = 0;
    for (int n = 0; n < plot->ensemble->count; n++) {
        const ShsResult *result = plot->ensemble->results[n];
        const ShsBin *contents = &result->histograms[plot->observable].bins[bin];
        if (contents->count == 0)
            continue;
        ShsEstimate y = shs_plot_value(plot, n, bin);
        ShsMark *top =
            shs_scene_add(figure->scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "bin-%d-%d", bin, n);
        shs_mark_xy(top, shs_plot_x(plot, bin, 0.5), height(figure, MAIN, bin, y.value))->opacity =
            0;
        top->link = shs_series_link(result, contents);
        g_autofree char *value = shs_markup_estimate(y.value, y.error);
        top->tooltip = g_strdup_printf("%c: %s, from %s to %s%s", shs_series_letter(n), value,
                                       shs_markup_number(plot->bins->low[bin], 4).text,
                                       shs_markup_number(plot->bins->high[bin], 4).text,
                                       top->link ? ". Click to explore such an event" : "");
        column->link = column->tooltip ? column->link : g_strdup(top->link);
        column->tooltip = column->tooltip ? column->tooltip : g_strdup(top->tooltip);
    }
}

/* Text at the frame's top right, which leaves room for a symbol. */
static void add_key_text(const Figure *figure, int row, const char *text)
{
    ShsMark *words =
        shs_scene_add(figure->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d-text", row);
    shs_mark_text(shs_mark_xy(words, 1 - KEY_WIDTH, 1), 1, 0.5, "%s", text)->ink = SHS_INK_TEXT;
    shs_mark_pin(words, SHS_SPACE_FRAME, SHS_SPACE_FRAME, -8, (row + 0.5) * SHS_LINE_PITCH);
}

static void add_key(const Figure *figure)
{
    const ShsEnsemble *ensemble = figure->plot.ensemble;
    for (int n = 0; n < ensemble->count; n++) {
        g_autofree char *text = shs_series_label(ensemble, n);
        add_key_text(figure, n, text);
        shs_mark_pin(shs_mark_segment(shs_series_add_line(figure->scene, ensemble, n, "key"),
                                      1 - KEY_WIDTH, 1, 1, 1),
                     SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, (n + 0.5) * SHS_LINE_PITCH);
    }
    if (!figure->plot.table)
        return;
    g_autofree char *credit = shs_markup_quote(figure->plot.table->credit, LONGEST_CREDIT);
    add_key_text(figure, ensemble->count, credit);
    ShsMark *dot =
        shs_mark_xy(shs_scene_add(figure->scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "key-data"),
                    1 - KEY_WIDTH / 2, 1);
    shs_mark_pin(dot, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0,
                 (ensemble->count + 0.5) * SHS_LINE_PITCH);
}

static void add_level(const Figure *figure)
{
    const ShsEnsemble *ensemble = figure->plot.ensemble;
    int partonic = 0;
    for (int n = 0; n < ensemble->count; n++)
        partonic += ensemble->results[n]->hadronic_events < ensemble->results[n]->events / 2 + 1;
    g_autofree char *common = shs_series_common(ensemble);
    const char *level = partonic == ensemble->count ? "partons"
                        : partonic > 0
                            ? (figure->plot.bins->is_charged ? "partons and charged particles"
                                                             : "partons and hadrons")
                        : figure->plot.bins->is_charged ? "charged particles"
                                                        : "hadrons";
    if (figure->plot.observable == SHS_XB)
        level = partonic == ensemble->count ? "b quarks"
                : partonic > 0              ? "b quarks and B hadrons"
                                            : "B hadrons";
    g_autofree char *hint = g_strdup_printf("%s%s%s", common, *common ? " · " : "", level);
    shs_scene_add_hint(figure->scene, hint);
    if (partonic == 0 || !figure->plot.table)
        return;
    figure->scene->margins.bottom += SHS_LINE_PITCH;
    shs_scene_add_footnote(figure->scene, 0, 0,
                           partonic == ensemble->count
                               ? "Curves are partons and data are hadrons: expect them to differ."
                               : "The data are hadrons: expect partons to differ.")
        ->dy += 4;
}

static bool has_b_quarks(const ShsEnsemble *ensemble)
{
    for (int n = 0; n < ensemble->count; n++)
        if (ensemble->results[n]->histograms[SHS_XB].entries > 0)
            return true;
    return false;
}

void shs_view_histogram(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                        const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    const char *label = shs_observables[options->observable].choice.label;
    shs_scene_retitle(scene, label);
    scene->margins = (ShsSides){74, 18, SHS_HEADING, 50};
    if (shs_series_are_missing(scene, ensemble))
        return;
    Figure figure = {scene, shs_plot(ensemble, options->observable)};
    if (options->observable == SHS_XB && !has_b_quarks(ensemble)) {
        scene->description = g_strdup("This needs generated decays to b quarks.");
        shs_scene_add_notice(scene, scene->description);
        return;
    }
    figure.has_ratio = figure.plot.table || ensemble->count > 1;
    figure.reach = choose_reach(&figure);
    scene->description =
        g_strdup_printf("%s: a histogram for each of %d configurations%s.", label, ensemble->count,
                        figure.plot.table ? ", with measured data" : "");
    add_level(&figure);
    add_x_axis(&figure);
    add_y_axes(&figure);
    for (Panel panel = MAIN; panel <= (figure.has_ratio ? RATIO : MAIN); panel++) {
        for (int n = 0; n < ensemble->count; n++)
            add_curve(&figure, panel, n);
        if (figure.plot.table)
            add_data(&figure, panel);
    }
    for (int bin = figure.plot.first; bin < figure.plot.end; bin++)
        add_targets(&figure, bin);
    add_key(&figure);
    shs_plot_add_rows(&figure.plot, scene);
}
