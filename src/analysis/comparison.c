#include "analysis/comparison.h"

#include "analysis/table_fit.h"

#define LARGEST_INTEGRAL 1.25 /* of a distribution that is normalised to 1 */
#define LARGEST_FACTOR 10.0   /* between the integrals of data and events in the same bins */

bool shs_result_has_bins_of(const ShsResult *result, const ShsTable *table)
{
    const ShsHistogram *histogram = &result->histograms[table->observable];
    bool is_same = table->points->len == (guint)histogram->count;
    for (int bin = 0;
         is_same && table->observable != SHS_MEAN_MULTIPLICITY && bin < histogram->count; bin++)
        is_same = shs_table_point(table, (guint)bin).low == histogram->low[bin] &&
                  shs_table_point(table, (guint)bin).high == histogram->high[bin];
    return is_same;
}

/* Why the table cannot be (1/N) dn/dx of these events, or NULL. The caller frees it. */
static char *find_mismatch(const ShsResult *result, const ShsTable *table)
{
    const char *observable = shs_observables[table->observable].choice.name;
    if (!shs_result_has_bins_of(result, table))
        return g_strdup("the events were filled into other bins");
    if (shs_histogram_used(&result->histograms[table->observable]) == 0)
        return g_strdup_printf("no event falls into its bins; is it a table of %s?", observable);
    if (table->observable == SHS_MEAN_MULTIPLICITY)
        return NULL;
    double data = 0, events = 0;
    for (guint bin = 0; bin < table->points->len; bin++) {
        ShsDatum point = shs_table_point(table, bin);
        data += point.y * (point.high - point.low);
        events +=
            shs_result_bin(result, table->observable, (int)bin).value * (point.high - point.low);
    }
    bool is_normalised = table->observable <= SHS_MULTIPLICITY || table->observable == SHS_XB;
    bool is_too_high =
        is_normalised ? data > LARGEST_INTEGRAL : data > LARGEST_FACTOR * fmax(events, 1);
    bool is_too_low = events > 0.5 && LARGEST_FACTOR * data < events;
    if (!is_too_high && !is_too_low)
        return NULL;
    return g_strdup_printf("it integrates to %.3g where the events give %.3g, so it is not "
                           "(1/N) dn/dx of %s",
                           data, events, observable);
}

ShsComparison shs_comparison(const ShsResult *result, const ShsTable *table)
{
    g_autofree char *mismatch = find_mismatch(result, table);
    if (mismatch)
        return (ShsComparison){NAN, 0, g_strconcat("no χ², as ", mismatch, NULL)};
    ShsComparison out = {0};
    for (guint bin = 0; bin < table->points->len; bin++) {
        ShsDatum point = shs_table_point(table, bin);
        ShsEstimate ours = shs_result_bin(result, table->observable, (int)bin);
        double error = hypot(ours.error, ours.value > point.y ? point.up : point.down);
        out.chi2 += error > 0 ? pow((ours.value - point.y) / error, 2) : 0;
        out.bins += error > 0;
    }
    if (out.bins == 0 || !isfinite(out.chi2))
        return (ShsComparison){NAN, 0, g_strdup("no χ², as neither side has a usable error")};
    out.notice = shs_table_energy_notice(table, shs_result_energy(result));
    return out;
}

void shs_comparison_clear(ShsComparison *comparison)
{
    g_clear_pointer(&comparison->notice, g_free);
}
