#include "io/results/census_json.h"

#define VARIED_ENTRIES "varied_sums_of_entries"

static json_object *histogram_of(json_object *object, int observable)
{
    return json_object_object_get(json_object_object_get(object, "histograms"),
                                  shs_observables[observable].choice.name);
}

static bool has_length(json_object *list, int count)
{
    return json_object_is_type(list, json_type_array) &&
           json_object_array_length(list) == (size_t)count;
}

void shs_json_add_band(json_object *object, const ShsResult *result)
{
    int variations = shs_band_variations(result->band);
    if (variations == 0)
        return;
    shs_json_add_string(object, "band", shs_bands[result->band].name);
    shs_json_add_numbers(object, "varied_sums_of_weights", result->varied_weight, variations);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        json_object *entry = histogram_of(object, n);
        if (result->histograms[n].is_absent)
            continue;
        json_object *lows = shs_json_add_array(entry, "band_low"),
                    *highs = shs_json_add_array(entry, "band_high");
        json_object *sums = shs_json_add_array(entry, "varied_sums");
        if (n == SHS_XB)
            shs_json_add_numbers(entry, VARIED_ENTRIES, result->histograms[n].varied_entries,
                                 variations);
        for (int bin = 0; bin < result->histograms[n].count; bin++) {
            double low, high;
            shs_result_envelope(result, n, bin, &low, &high);
            shs_json_add_number(lows, NULL, low);
            shs_json_add_number(highs, NULL, high);
            shs_json_add_numbers(sums, NULL, result->histograms[n].varied[bin], variations);
        }
    }
}

bool shs_json_get_band(json_object *object, ShsResult *result, GError **error)
{
    int band = SHS_BAND_NONE;
    if (json_object_object_get(object, "band") &&
        !shs_json_get_choice(object, "band", &(ShsChoices)SHS_CHOICES(shs_bands), &band, error))
        return false;
    shs_result_set_band(result, (ShsBand)band);
    size_t variations = (size_t)shs_band_variations(result->band);
    if (variations == 0)
        return true;
    if (!shs_json_get_numbers(json_object_object_get(object, "varied_sums_of_weights"),
                              result->varied_weight, variations))
        return shs_json_wrong(error, "varied_sums_of_weights", "a number for each variation");
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        ShsHistogram *histogram = &result->histograms[n];
        json_object *entry = histogram_of(object, n);
        if (histogram->is_absent)
            continue;
        if (n == SHS_XB && !shs_json_get_numbers(json_object_object_get(entry, VARIED_ENTRIES),
                                                 histogram->varied_entries, variations))
            return shs_json_wrong(error, VARIED_ENTRIES, "a number for each variation");
        json_object *sums = json_object_object_get(entry, "varied_sums");
        bool is_sound = has_length(sums, histogram->count);
        for (int bin = 0; is_sound && bin < histogram->count; bin++)
            is_sound = shs_json_get_numbers(json_object_array_get_idx(sums, (size_t)bin),
                                            histogram->varied[bin], variations);
        if (!is_sound)
            return shs_json_wrong(error, "varied_sums", "a number for each bin and variation");
    }
    return true;
}

static void add_estimate(json_object *parent, const char *key, ShsEstimate estimate)
{
    shs_json_add_numbers(parent, key, (double[]){estimate.value, estimate.error}, 2);
}

void shs_json_add_census(json_object *object, const ShsCensus *census)
{
    if (census->all[1] == 0)
        return;
    json_object *entry = shs_json_add_object(object, "census");
    json_object *yields = shs_json_add_object(entry, "yields"),
                *flow = shs_json_add_array(entry, "flow");
    add_estimate(entry, "valley_ratio", shs_census_valley_ratio(census));
    shs_json_add_numbers(entry, "yield_weights", census->all, 2);
    shs_json_add_numbers(entry, "flow_weights", census->three_jets, 2);
    json_object *yield_sums = shs_json_add_array(entry, "yield_sums"),
                *flow_sums = shs_json_add_array(entry, "flow_sums");
    for (int n = 0; n < SHS_YIELDS; n++) {
        add_estimate(yields, shs_yields[n].choice.name, shs_census_yield(census, n));
        shs_json_add_numbers(yield_sums, NULL, census->yields[n], SHS_COUNT_SUMS);
    }
    for (int n = 0; n < SHS_FLOW_BINS; n++) {
        add_estimate(flow, NULL, shs_census_flow(census, n));
        shs_json_add_numbers(flow_sums, NULL, census->flow[n], SHS_COUNT_SUMS);
    }
}

static bool get_sums(json_object *list, double (*sums)[SHS_COUNT_SUMS], int count)
{
    bool is_sound = has_length(list, count);
    for (int n = 0; is_sound && n < count; n++)
        is_sound = shs_json_get_numbers(json_object_array_get_idx(list, (size_t)n), sums[n],
                                        SHS_COUNT_SUMS);
    return is_sound;
}

bool shs_json_get_census(json_object *object, ShsCensus *census, GError **error)
{
    json_object *entry = json_object_object_get(object, "census");
    return !entry ||
           (shs_json_get_numbers(json_object_object_get(entry, "yield_weights"), census->all, 2) &&
            shs_json_get_numbers(json_object_object_get(entry, "flow_weights"), census->three_jets,
                                 2) &&
            get_sums(json_object_object_get(entry, "yield_sums"), census->yields, SHS_YIELDS) &&
            get_sums(json_object_object_get(entry, "flow_sums"), census->flow, SHS_FLOW_BINS)) ||
           shs_json_wrong(error, "census", "the sums of ten yields and of thirty bins of flow");
}
