#include "io/results/result_write.h"

#include "analysis/comparison.h"

#include <string.h>

#define OUR_PATH "/SHOWERSCOPE/"
#define REFERENCE "/REF"

static void append_numbers(GString *out, const char *separator, const double *numbers, int count)
{
    for (int n = 0; n < count; n++) {
        ShsText number;
        g_ascii_formatd(number.text, sizeof number.text, "%.9g", numbers[n]);
        g_string_append_printf(out, "%s%s", n ? separator : "", number.text);
    }
    g_string_append_c(out, '\n');
}

/* How many bins to write: all, but of the usual multiplicities only up to the last entry. */
static int written_bins(const ShsResult *result, const GPtrArray *tables, int observable)
{
    const ShsHistogram *histogram = &result->histograms[observable];
    return observable == SHS_MULTIPLICITY && !shs_tables_find(tables, observable)
               ? shs_histogram_used(histogram)
               : histogram->count;
}

static void write_comparison(const ShsResult *result, const ShsTable *table, GString *out)
{
    g_auto(ShsComparison) comparison = shs_comparison(result, table);
    g_autofree char *chi2 =
        comparison.bins ? g_strdup_printf("%.1f", comparison.chi2) : g_strdup("-");
    g_string_append_printf(out, "%-24s %12s %10d  %s\n",
                           shs_observables[table->observable].choice.name, chi2, comparison.bins,
                           table->credit);
}

static void write_census(const ShsCensus *census, GString *out)
{
    g_string_append_printf(out, "\n%-24s %12s %10s\n", "yield of", "value", "error");
    for (int n = 0; n < SHS_YIELDS; n++)
        g_string_append_printf(out, "%-24s %12.6g %10.2g\n", shs_yields[n].choice.name,
                               shs_census_yield(census, n).value,
                               shs_census_yield(census, n).error);
}

static void write_heavy(const ShsHeavy *heavy, GString *out)
{
    g_string_append_printf(out, "\n%-24s %12s %10s\n", "heavy quarks", "value", "error");
    for (int n = 0; n < SHS_HEAVY_FIGURES; n++) {
        ShsEstimate figure = shs_heavy_figure(heavy, n);
        if (isfinite(figure.value))
            g_string_append_printf(out, "%-24s %12.6g %10.2g\n", shs_heavy_figures[n].name,
                                   figure.value, figure.error);
    }
}

void shs_result_write_text(const ShsResult *result, const GPtrArray *tables, GString *out)
{
    if (shs_settings_have_edits(&result->settings))
        g_string_append_printf(out, "Futures of event %" G_GINT64_FORMAT " after the edits %s\n",
                               result->settings.event, result->settings.edit);
    g_string_append_printf(
        out, "%" G_GINT64_FORMAT " events at %s level%s\n\n%-24s %12s %10s\n", result->events,
        result->hadronic_events == 0               ? "parton"
        : result->hadronic_events < result->events ? "parton and hadron"
                                                   : "hadron",
        result->is_charged ? ", charged particles" : "", "mean of", "value", "error");
    for (int n = 0; n < SHS_MEAN_COUNT; n++)
        g_string_append_printf(out, "%-24s %12.6g %10.2g\n", shs_mean_names[n],
                               shs_means_value(&result->means, n),
                               shs_means_error(&result->means, n));
    if (result->census.all[1] > 0)
        write_census(&result->census, out);
    if (result->heavy)
        write_heavy(result->heavy, out);
    bool has_data = false;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsTable *table = shs_tables_find(tables, n);
        if (table && !has_data)
            g_string_append_printf(out, "\n%-24s %12s %10s  %s\n", "against data", "chi2", "bins",
                                   "credit");
        if (table)
            write_comparison(result, table, out);
        has_data |= table != NULL;
    }
    if (has_data && result->hadronic_events <= result->events / 2)
        g_string_append(out,
                        "\nThese are partons, and the data are hadrons: expect them to differ.\n");
}

static void begin_scatter(GString *out, int dimensions, const char *folder, const char *name,
                          const char *title)
{
    g_string_append_printf(
        out,
        "BEGIN YODA_SCATTER%dD_V2 %s%s\nPath: %s%s\nTitle: %s\nType: Scatter%dD\n---\n"
        "# xval\t xerr-\t xerr+\t yval\t yerr-\t yerr+%s\n",
        dimensions, folder, name, folder, name, title, dimensions,
        dimensions == 3 ? "\t zval\t zerr-\t zerr+" : "");
}

/* Rivet lays /ANALYSIS/TABLE over /REF/ANALYSIS/TABLE, if it has that table's points, axis and
 * units. */
static void write_for_rivet(const ShsResult *result, const ShsTable *table, GString *out)
{
    if (!g_regex_match_simple("^" REFERENCE "/[\\w:=.+/-]+\\z", table->name, 0, 0))
        return;
    begin_scatter(out, 2, "", table->name + strlen(REFERENCE), "Showerscope");
    for (guint n = 0; n < table->given->len; n++) {
        const ShsGivenPoint *given = &g_array_index(table->given, ShsGivenPoint, n);
        ShsDatum p = given->point;
        ShsEstimate y = given->bin < 0 ? (ShsEstimate){NAN, 0}
                                       : shs_result_bin(result, table->observable, given->bin);
        double error = given->factor * y.error;
        append_numbers(out, "\t",
                       (double[]){p.x, p.has_edges * (p.x - p.low), p.has_edges * (p.high - p.x),
                                  given->factor * y.value, error, error},
                       6);
    }
    g_string_append(out, "END YODA_SCATTER2D_V2\n\n");
}

void shs_result_write_yoda(const ShsResult *result, const GPtrArray *tables, GString *out)
{
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsHistogram *histogram = &result->histograms[n];
        begin_scatter(out, 2, OUR_PATH, shs_observables[n].choice.name,
                      shs_observables[n].choice.name);
        for (int bin = 0; bin < written_bins(result, tables, n); bin++) {
            double half = (histogram->high[bin] - histogram->low[bin]) / 2;
            ShsEstimate y = shs_result_bin(result, n, bin);
            append_numbers(
                out, "\t",
                (double[]){histogram->low[bin] + half, half, half, y.value, y.error, y.error}, 6);
        }
        g_string_append(out, "END YODA_SCATTER2D_V2\n\n");
        if (shs_tables_find(tables, n))
            write_for_rivet(result, shs_tables_find(tables, n), out);
    }
    begin_scatter(out, 3, OUR_PATH, "lund", "primary Lund density against eta and ln(Q/kt)");
    for (int n = 0; n < SHS_LUND_CELLS * SHS_LUND_CELLS; n++) {
        int row = n / SHS_LUND_CELLS, column = n % SHS_LUND_CELLS;
        double half = SHS_LUND_CELL / 2;
        ShsEstimate z = shs_result_lund(result, row, column);
        if (result->lund[row][column].count > 0)
            append_numbers(out, "\t",
                           (double[]){(2 * column + 1) * half, half, half, (2 * row + 1) * half,
                                      half, half, z.value, z.error, z.error},
                           9);
    }
    g_string_append(out, "END YODA_SCATTER3D_V2\n");
}

void shs_result_write_csv(const ShsResult *result, const GPtrArray *tables, GString *out)
{
    g_string_append(out, result->band ? "observable,low,high,value,error,count,band_low,band_high\n"
                                      : "observable,low,high,value,error,count\n");
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsHistogram *histogram = &result->histograms[n];
        for (int bin = 0; bin < written_bins(result, tables, n); bin++) {
            ShsEstimate y = shs_result_bin(result, n, bin);
            g_string_append_printf(out, "%s,", shs_observables[n].choice.name);
            append_numbers(out, ",",
                           (double[]){histogram->low[bin], histogram->high[bin], y.value, y.error},
                           4);
            g_string_append_printf(g_string_truncate(out, out->len - 1), ",%" G_GINT64_FORMAT ",",
                                   histogram->bins[bin].count);
            double band[2];
            shs_result_envelope(result, n, bin, &band[0], &band[1]);
            if (result->band)
                append_numbers(out, ",", band, 2);
            out->str[out->len - 1] = '\n';
        }
    }
}
