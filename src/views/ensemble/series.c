#include "views/ensemble/series.h"

#include "scene/annotations.h"
#include "scene/markup.h"
#include "views/common/shower_style.h"

#define FAINTEST 3e-4 /* of the fullest bin's entries: emptier bins at the ends are left out */
#define DEEPEST 12.0  /* how far a logarithmic y axis may reach, in ln y */
#define HEADROOM 0.27 /* of the height, for the key */
enum { LONGEST_NAME = 32 };

static bool differs(const ShsEnsemble *ensemble, const ShsParameter *row)
{
    for (int n = 1; n < ensemble->count; n++)
        if (!shs_parameter_equal(row, &ensemble->results[n]->settings,
                                 &ensemble->results[0]->settings))
            return true;
    return false;
}

char *shs_series_name(const ShsEnsemble *ensemble, int index)
{
    static const char *const levels[] = {"partons", "primary hadrons", "hadrons"};
    static const char *const in_shower_name[] = {"shower", "recoil",  "sectors",
                                                 "event",  "hadrons", NULL};
    const ShsResult *result = ensemble->results[index];
    if (!result->is_showered || ensemble->is_named)
        return shs_markup_quote(ensemble->names[index], LONGEST_NAME);
    g_autofree char *shower = shs_shower_name(&result->settings);
    GString *name = g_string_new(shower);
    if (!shs_result_is_generated(result)) {
        g_autofree char *file = shs_markup_quote(ensemble->names[index], LONGEST_NAME);
        g_string_printf(name, "%s · %s", file, shower);
    }
    ShsSettings settings = result->settings;
    if (differs(ensemble, shs_parameters_find(&shs_settings_table, "hadrons")))
        g_string_append_printf(name, " · %s", levels[settings.hadrons]);
    shs_settings_simplify(&settings);
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++) {
        if (g_strv_contains(in_shower_name, row->name) || !shs_settings_is_given(&settings, row) ||
            !differs(ensemble, row))
            continue;
        if (row->unit)
            g_string_append_printf(name, " · %s %s", row->name,
                                   shs_markup_energy(shs_parameter_get(row, &settings)).text);
        else
            g_string_append_printf(name, " · %s %s", row->name,
                                   shs_parameter_format(row, &settings).text);
    }
    return g_string_free(name, FALSE);
}

char *shs_series_label(const ShsEnsemble *ensemble, int index)
{
    g_autofree char *name = shs_series_name(ensemble, index);
    return g_strdup_printf("%c: %s", shs_series_letter(index), name);
}

void shs_series_add_row(ShsScene *scene, const ShsEnsemble *ensemble, int index)
{
    g_autofree char *label = scene->spreadsheet ? shs_series_label(ensemble, index) : NULL;
    SHS_ADD_ROW(scene->spreadsheet, {"series", .markup = label});
}

ShsInk shs_series_ink(const ShsEnsemble *ensemble, int index)
{
    static const ShsInk spare[] = {SHS_INK_GLUON, SHS_INK_QUARK, SHS_INK_STRING, SHS_INK_ROSE};
    int spares = 0;
    unsigned taken = 0;
    ShsInk ink = SHS_INK_TEXT;
    for (int n = 0; n <= index; n++) {
        const ShsResult *result = ensemble->results[n];
        ink = shs_family_ink(result->is_showered ? result->settings.shower
                             : n == 0            ? SHS_APOLLO
                                                 : SHS_VINCIA);
        ink = taken >> ink & 1 ? spare[spares++] : ink;
        taken |= 1U << ink;
    }
    return ink;
}

char *shs_series_link(const ShsResult *result, const ShsBin *bin)
{
    if (!shs_result_is_generated(result) || bin->count == 0)
        return NULL;
    g_autofree char *query = shs_settings_to_query(&result->settings);
    return g_strdup_printf("%s%sevent=%" G_GINT64_FORMAT, query, *query ? "&" : "", bin->example);
}

char *shs_series_common(const ShsEnsemble *ensemble)
{
    const ShsSettings *settings = &ensemble->results[0]->settings;
    for (int n = 0; n < ensemble->count; n++) {
        const ShsResult *result = ensemble->results[n];
        if (!shs_result_is_generated(result) || result->settings.process != settings->process ||
            result->settings.energy != settings->energy)
            return g_strdup("");
    }
    return g_strdup_printf("%s at %s", shs_settings_label(settings, "process"),
                           shs_markup_energy(settings->energy).text);
}

bool shs_series_are_missing(ShsScene *scene, const ShsEnsemble *ensemble)
{
    scene->world = (ShsSides){0, 1, 1, 0};
    if (ensemble && ensemble->results[0]->events > 0)
        return false;
    scene->description = g_strdup("No events yet.");
    shs_mark_text(
        shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "empty"), 0.5, 0.5), 0.5,
        0.5, "No events yet");
    return true;
}

ShsMark *shs_series_add_line(ShsScene *scene, const ShsEnsemble *ensemble, int index,
                             const char *name)
{
    ShsMark *line =
        shs_scene_add(scene, SHS_SHAPE_LINE, index % 2 ? SHS_ROLE_CURVE_DASHED : SHS_ROLE_CURVE,
                      "%s-%d", name, index);
    line->ink = shs_series_ink(ensemble, index);
    line->scale = index % 2 ? 1 : 0.75;
    return line;
}

void shs_series_add_cell_row(ShsScene *scene, const ShsEnsemble *ensemble, int index, int row,
                             int column, const char *quantity, ShsEstimate y)
{
    shs_series_add_row(scene, ensemble, index);
    SHS_ADD_CELLS(scene->spreadsheet, {"eta_low", column * SHS_LUND_CELL},
                  {"eta_high", (column + 1) * SHS_LUND_CELL},
                  {"kt_over_Q_low", exp(-(row + 1) * SHS_LUND_CELL)},
                  {"kt_over_Q_high", exp(-row * SHS_LUND_CELL)}, {quantity, y.value},
                  {"error", y.error});
}

static int64_t entries(const ShsPlot *plot, int bin)
{
    int64_t count = 0;
    for (int n = 0; n < plot->ensemble->count; n++)
        count += plot->ensemble->results[n]->histograms[plot->observable].bins[bin].count;
    return count;
}

static void choose_bins(ShsPlot *plot)
{
    double least = 0;
    for (int bin = 0; !plot->table && bin < plot->bins->count; bin++)
        least = fmax(least, FAINTEST * (double)entries(plot, bin));
    plot->end = plot->bins->count;
    while (plot->first < plot->end - 1 && (double)entries(plot, plot->first) < least)
        plot->first++;
    while (plot->end > plot->first + 1 && (double)entries(plot, plot->end - 1) < least)
        plot->end--;
    double low = plot->bins->low[plot->first], high = low;
    for (int bin = plot->first; bin < plot->end; bin++)
        high = fmax(high, plot->bins->high[bin]);
    plot->is_log_x &= low > 0;
    plot->left = plot->is_log_x ? log(low) : low;
    plot->right = plot->is_log_x ? log(high) : high;
    if (!(plot->right > plot->left))
        plot->right = plot->left + fmax(1, fabs(plot->left));
}

static void choose_heights(ShsPlot *plot)
{
    double lowest = INFINITY, highest = 0;
    for (int bin = plot->first; bin < plot->end; bin++) {
        for (int n = plot->table ? -1 : 0; n < plot->ensemble->count; n++) {
            double value = n < 0 ? shs_plot_datum(plot, bin).y : shs_plot_value(plot, n, bin).value;
            lowest = isnormal(value) && value > 0 ? fmin(lowest, value) : lowest;
            highest = isnormal(value) ? fmax(highest, value) : highest;
        }
    }
    highest = highest > 0 ? highest : 1;
    plot->top = plot->is_log_y ? log(highest) : highest;
    plot->bottom = plot->is_log_y ? CLAMP(log(lowest / 2), plot->top - DEEPEST, plot->top - 1) : 0;
    plot->top +=
        HEADROOM * (plot->top - plot->bottom) * (plot->is_log_y ? (plot->table ? 1.1 : 0.6) : 1.6);
}

ShsPlot shs_plot(const ShsEnsemble *ensemble, int observable)
{
    ShsPlot plot = {
        .ensemble = ensemble,
        .observable = observable,
        .bins = &ensemble->results[0]->histograms[observable],
        .table = shs_tables_find(ensemble->tables, observable),
        .is_log_x = shs_observables[observable].is_logarithmic,
        .is_log_y = observable < SHS_Y23 || observable == SHS_XP,
    };
    choose_bins(&plot);
    choose_heights(&plot);
    return plot;
}

double shs_plot_x(const ShsPlot *plot, int bin, double side)
{
    double low = plot->bins->low[bin], high = plot->bins->high[bin];
    double x = plot->is_log_x ? log(low) + side * log(high / low) : low + side * (high - low);
    return (x - plot->left) / (plot->right - plot->left);
}

double shs_plot_y(const ShsPlot *plot, double value)
{
    double y = plot->is_log_y ? log(value) : value;
    return fmin(fmax((y - plot->bottom) / (plot->top - plot->bottom), 0), 1);
}

static double jacobian(const ShsPlot *plot, int bin)
{
    double low = plot->bins->low[bin], high = plot->bins->high[bin];
    return plot->is_log_x ? (high - low) / log(high / low) : 1;
}

ShsEstimate shs_plot_value(const ShsPlot *plot, int index, int bin)
{
    ShsEstimate y = shs_result_bin(plot->ensemble->results[index], plot->observable, bin);
    return (ShsEstimate){y.value * jacobian(plot, bin), y.error * jacobian(plot, bin)};
}

double shs_plot_band(const ShsPlot *plot, int index, int bin, bool is_upper)
{
    const ShsResult *result = plot->ensemble->results[index];
    ShsEstimate y = shs_result_bin(result, plot->observable, bin);
    double low = y.value - y.error, high = y.value + y.error;
    if (result->band)
        shs_result_envelope(result, plot->observable, bin, &low, &high);
    return (is_upper ? high : low) * jacobian(plot, bin);
}

ShsDatum shs_plot_datum(const ShsPlot *plot, int bin)
{
    ShsDatum point = shs_table_point(plot->table, (guint)bin);
    double factor = jacobian(plot, bin);
    return (ShsDatum){point.low, point.high, factor * point.y, factor * point.down,
                      factor * point.up};
}

double shs_plot_reference(const ShsPlot *plot, int bin)
{
    return plot->table ? shs_plot_datum(plot, bin).y : shs_plot_value(plot, 0, bin).value;
}

char *shs_plot_quantity(const ShsPlot *plot)
{
    const char *symbol = shs_observables[plot->observable].symbol;
    if (plot->observable == SHS_MEAN_MULTIPLICITY)
        return g_strdup(symbol);
    bool needs_brackets = plot->observable == SHS_THRUST || plot->observable == SHS_HEAVY_JET_MASS;
    return g_strdup_printf("(1/*%c*) d*%c* / d%s%s%s", plot->observable == SHS_XB ? 'n' : 'N',
                           plot->observable > SHS_MULTIPLICITY ? 'n' : 'N',
                           plot->is_log_x   ? " ln "
                           : needs_brackets ? "("
                                            : " ",
                           symbol, needs_brackets ? ")" : "");
}

/* The cells that the rows of configurations and of data share. */
static void add_bin_cells(const ShsPlot *plot, ShsSpreadsheet *spreadsheet, int bin, ShsEstimate y)
{
    bool has_edges = plot->observable != SHS_MEAN_MULTIPLICITY;
    bool has_ratio = plot->table || plot->ensemble->count > 1;
    g_autofree char *quantity = shs_plot_quantity(plot);
    SHS_ADD_CELLS(
        spreadsheet, {"observable", .text = shs_observables[plot->observable].choice.name},
        {"quantity", .markup = quantity}, {"bin_low", has_edges ? plot->bins->low[bin] : NAN},
        {"bin_high", has_edges ? plot->bins->high[bin] : NAN}, {"value", y.value},
        {"error", y.error},
        {plot->table ? "ratio_to_data" : "ratio_to_A",
         has_ratio ? y.value / shs_plot_reference(plot, bin) : NAN});
}

void shs_plot_add_rows(const ShsPlot *plot, ShsScene *scene)
{
    ShsSpreadsheet *spreadsheet = scene->spreadsheet;
    for (int index = 0; spreadsheet && index < plot->ensemble->count; index++) {
        const ShsResult *result = plot->ensemble->results[index];
        for (int bin = plot->first; bin < plot->end; bin++) {
            shs_series_add_row(scene, plot->ensemble, index);
            add_bin_cells(plot, spreadsheet, bin, shs_plot_value(plot, index, bin));
            SHS_ADD_CELLS(
                spreadsheet,
                {"entries", (double)result->histograms[plot->observable].bins[bin].count},
                {"band_low", result->band ? shs_plot_band(plot, index, bin, false) : NAN},
                {"band_high", result->band ? shs_plot_band(plot, index, bin, true) : NAN});
        }
    }
    for (int bin = plot->first; spreadsheet && plot->table && bin < plot->end; bin++) {
        ShsDatum point = shs_plot_datum(plot, bin);
        SHS_ADD_ROW(spreadsheet, {"series", .text = plot->table->credit});
        add_bin_cells(plot, spreadsheet, bin, (ShsEstimate){point.y, (point.down + point.up) / 2});
        SHS_ADD_CELLS(spreadsheet, {"error_down", point.down}, {"error_up", point.up});
    }
}
