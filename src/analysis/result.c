#include "analysis/result.h"

const ShsChoice shs_bands[SHS_BAND_COUNT] = {
    {"none", "No band"}, {"string", "String band"}, {"scale", "Scale band"}};

void shs_histogram_resize(ShsHistogram *histogram, int count)
{
    g_free(histogram->low);
    g_free(histogram->bins);
    histogram->count = count;
    histogram->low = g_new0(double, 2 * count);
    histogram->high = histogram->low + count;
    histogram->bins = g_new0(ShsBin, count);
}

/* Rounded, so that files show 0.06 and not 0.060000000000000005. */
static double usual_edge(const ShsObservable *observable, int index)
{
    double part = (double)index / observable->bins;
    ShsText rounded;
    g_ascii_formatd(rounded.text, sizeof rounded.text, "%.9g",
                    observable->is_logarithmic
                        ? observable->low * pow(observable->high / observable->low, part)
                        : observable->low + (observable->high - observable->low) * part);
    return g_ascii_strtod(rounded.text, NULL);
}

static ShsResult *new_without_bins(void)
{
    ShsResult *result = g_new0(ShsResult, 1);
    result->parts = g_array_new(FALSE, FALSE, sizeof(ShsPart));
    return result;
}

ShsResult *shs_result_new(const ShsSettings *settings, const GPtrArray *tables, bool is_charged)
{
    ShsResult *result = new_without_bins();
    result->is_showered = settings != NULL;
    result->settings = settings ? *settings : shs_settings_default();
    result->is_charged = is_charged;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsTable *table = shs_tables_find(tables, n);
        ShsHistogram *histogram = &result->histograms[n];
        shs_histogram_resize(histogram, table && n != SHS_MEAN_MULTIPLICITY
                                            ? (int)table->points->len
                                            : shs_observables[n].bins);
        histogram->is_charged = is_charged || (table && table->is_charged);
        for (int bin = 0; bin < histogram->count; bin++) {
            histogram->low[bin] = table ? shs_table_point(table, (guint)bin).low
                                        : usual_edge(&shs_observables[n], bin);
            histogram->high[bin] = table ? shs_table_point(table, (guint)bin).high
                                         : usual_edge(&shs_observables[n], bin + 1);
        }
    }
    return result;
}

void shs_result_set_band(ShsResult *result, ShsBand band)
{
    result->band = band == SHS_BAND_STRING && !result->settings.hadrons ? SHS_BAND_NONE : band;
    for (int n = 0; result->band && n < SHS_OBSERVABLE_COUNT; n++)
        result->histograms[n].varied = g_new0(ShsVaried, result->histograms[n].count);
}

int shs_band_variations(ShsBand band)
{
    return band == SHS_BAND_STRING ? SHS_STRING_VARIATIONS : band == SHS_BAND_SCALE ? 2 : 0;
}

ShsResult *shs_result_new_like(const ShsResult *result)
{
    ShsResult *like = new_without_bins();
    like->is_showered = result->is_showered;
    like->settings = result->settings;
    like->is_charged = result->is_charged;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsHistogram *from = &result->histograms[n];
        shs_histogram_resize(&like->histograms[n], from->count);
        memcpy(like->histograms[n].low, from->low, 2 * (size_t)from->count * sizeof(double));
        like->histograms[n].is_charged = from->is_charged;
        like->histograms[n].is_absent = from->is_absent;
    }
    like->has_histograms_only = result->has_histograms_only;
    shs_result_set_band(like, result->band);
    return like;
}

void shs_result_free(ShsResult *result)
{
    if (!result)
        return;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        g_free(result->histograms[n].low);
        g_free(result->histograms[n].bins);
        g_free(result->histograms[n].varied);
    }
    g_free(result->heavy);
    g_array_unref(result->parts);
    g_free(result);
}

ShsHeavy *shs_result_heavy(ShsResult *result)
{
    if (!result->heavy)
        result->heavy = g_new0(ShsHeavy, 1);
    return result->heavy;
}

static void absorb_bins(ShsBin *bins, const ShsBin *others, int count)
{
    for (int n = 0; n < count; n++) {
        if (others[n].count == 0)
            continue;
        bins[n].example =
            bins[n].count ? MIN(bins[n].example, others[n].example) : others[n].example;
        bins[n].count += others[n].count;
        bins[n].sum += others[n].sum;
        bins[n].squares += others[n].squares;
    }
}

static void absorb_band(ShsResult *result, const ShsResult *other)
{
    for (int variation = 0; variation < shs_band_variations(result->band); variation++) {
        result->varied_weight[variation] += other->varied_weight[variation];
        result->histograms[SHS_XB].varied_entries[variation] +=
            other->histograms[SHS_XB].varied_entries[variation];
        for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
            for (int bin = 0; bin < other->histograms[n].count; bin++)
                result->histograms[n].varied[bin][variation] +=
                    other->histograms[n].varied[bin][variation];
    }
}

void shs_result_absorb(ShsResult *result, const ShsResult *other)
{
    result->events += other->events;
    result->hadronic_events += other->hadronic_events;
    result->weight += other->weight;
    result->masses += other->masses;
    result->histograms[SHS_XB].entries += other->histograms[SHS_XB].entries;
    result->histograms[SHS_XB].is_absent &= other->histograms[SHS_XB].is_absent;
    result->sharding = result->sharding.shards ? result->sharding : other->sharding;
    shs_means_merge(&result->means, &other->means);
    shs_jet_rates_merge(&result->jet_rates, &other->jet_rates);
    shs_census_merge(&result->census, &other->census);
    if (other->heavy)
        shs_heavy_merge(shs_result_heavy(result), other->heavy);
    absorb_band(result, other);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        absorb_bins(result->histograms[n].bins, other->histograms[n].bins,
                    other->histograms[n].count);
    for (int row = 0; row < SHS_LUND_CELLS; row++)
        absorb_bins(result->lund[row], other->lund[row], SHS_LUND_CELLS);
    g_array_append_vals(result->parts, other->parts->data, other->parts->len);
}

bool shs_histogram_has_bins_of(const ShsHistogram *histogram, const ShsHistogram *other)
{
    bool is_same = histogram->count == other->count;
    for (int n = 0; is_same && n < histogram->count; n++)
        is_same = histogram->low[n] == other->low[n] && histogram->high[n] == other->high[n];
    return is_same;
}

bool shs_result_is_generated(const ShsResult *result)
{
    return result->is_showered &&
           (result->parts->len == 0 || !*g_array_index(result->parts, ShsPart, 0).source.text);
}

double shs_result_energy(const ShsResult *result)
{
    if (shs_result_is_generated(result))
        return result->settings.energy;
    return result->masses > 0 ? result->masses / (double)result->events : 0;
}

void shs_result_take_mean_row(ShsResult *result, const GPtrArray *tables)
{
    const ShsTable *table = shs_tables_find(tables, SHS_MEAN_MULTIPLICITY);
    if (!table)
        return;
    result->histograms[SHS_MEAN_MULTIPLICITY].low[0] = shs_table_point(table, 0).low;
    result->histograms[SHS_MEAN_MULTIPLICITY].high[0] = shs_table_point(table, 0).high;
}

static bool check_kind(const ShsResult *a, const ShsResult *b, GError **error)
{
    if (a->is_showered != b->is_showered || a->is_charged != b->is_charged ||
        shs_result_is_generated(a) != shs_result_is_generated(b))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "they differ in --charged, or in where their events come from");
    if (a->band != b->band)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "they differ in --band");
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++)
        /* The futures of an edited event are all of that one event. */
        if ((!g_str_equal(row->name, "event") || shs_settings_have_edits(&a->settings)) &&
            !shs_parameter_equal(row, &a->settings, &b->settings))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "they differ in the setting %s: %s and %s", row->name,
                            shs_parameter_format(row, &a->settings).text,
                            shs_parameter_format(row, &b->settings).text);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsHistogram *first = &a->histograms[n], *second = &b->histograms[n];
        if (first->is_charged != second->is_charged ||
            (n != SHS_MEAN_MULTIPLICITY && !shs_histogram_has_bins_of(first, second)))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "they differ in the bins of %s; give each the same --data",
                            shs_observables[n].choice.name);
    }
    return true;
}

bool shs_result_merge(ShsResult *result, const ShsResult *other, GError **error)
{
    if (!check_kind(result, other, error))
        return false;
    for (guint n = 0; n < result->parts->len * other->parts->len; n++) {
        const ShsPart *ours = &g_array_index(result->parts, ShsPart, n / other->parts->len);
        const ShsPart *theirs = &g_array_index(other->parts, ShsPart, n % other->parts->len);
        if (g_str_equal(ours->source.text, theirs->source.text) &&
            shs_range_overlaps(ours->range, theirs->range))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "they overlap, from event %" G_GINT64_FORMAT,
                            MAX(ours->range.first, theirs->range.first));
    }
    shs_result_absorb(result, other);
    return true;
}

/* `weight` is that of all events, or of all entries. */
static ShsEstimate estimate(const ShsBin *bin, double weight, double size)
{
    double norm = bin->count ? weight * size : 1;
    return (ShsEstimate){bin->sum / norm, sqrt(bin->squares) / fabs(norm)};
}

ShsEstimate shs_result_bin(const ShsResult *result, int observable, int bin)
{
    const ShsHistogram *histogram = &result->histograms[observable];
    if (observable != SHS_MEAN_MULTIPLICITY)
        return estimate(&histogram->bins[bin],
                        observable == SHS_XB ? histogram->entries : result->weight,
                        histogram->high[bin] - histogram->low[bin]);
    ShsEstimate mean = estimate(&histogram->bins[0], result->weight, 1);
    mean.error =
        sqrt(fmax(0, pow(mean.error, 2) - pow(mean.value, 2) / (double)MAX(result->events, 1)));
    return mean;
}

void shs_result_envelope(const ShsResult *result, int observable, int bin, double *low,
                         double *high)
{
    const ShsHistogram *histogram = &result->histograms[observable];
    double width =
        observable == SHS_MEAN_MULTIPLICITY ? 1 : histogram->high[bin] - histogram->low[bin];
    const double *weights =
        observable == SHS_XB ? histogram->varied_entries : result->varied_weight;
    *low = *high = shs_result_bin(result, observable, bin).value;
    for (int n = 0; n < shs_band_variations(result->band); n++) {
        double value = histogram->varied[bin][n] / (weights[n] * width);
        *low = fmin(*low, value);
        *high = fmax(*high, value);
    }
}

ShsEstimate shs_result_lund(const ShsResult *result, int row, int column)
{
    return estimate(&result->lund[row][column], result->weight, 2 * SHS_LUND_CELL * SHS_LUND_CELL);
}

int shs_histogram_used(const ShsHistogram *histogram)
{
    int used = histogram->count;
    while (used > 0 && histogram->bins[used - 1].count == 0)
        used--;
    return used;
}
