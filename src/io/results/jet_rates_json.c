#include "io/results/jet_rates_json.h"

#define KEY "jet_rates"

void shs_json_add_jet_rates(json_object *object, const ShsJetRates *rates)
{
    if (!isfinite(shs_jet_rate(rates, 0, 0).value))
        return;
    json_object *list = shs_json_add_array(object, KEY);
    for (int cut = 0; cut < SHS_JET_CUTS; cut++) {
        double values[SHS_JET_CLASSES], errors[SHS_JET_CLASSES];
        for (int extra = 0; extra < SHS_JET_CLASSES; extra++) {
            values[extra] = shs_jet_rate(rates, cut, extra).value;
            errors[extra] = shs_jet_rate(rates, cut, extra).error;
        }
        json_object *entry = shs_json_add_object(list, NULL);
        shs_json_add_number(entry, "y_cut", shs_jet_cut(cut));
        shs_json_add_numbers(entry, "rates", values, SHS_JET_CLASSES);
        shs_json_add_numbers(entry, "errors", errors, SHS_JET_CLASSES);
        shs_json_add_numbers(entry, "sums", rates->sums[cut], SHS_JET_CLASSES);
        shs_json_add_numbers(entry, "squares", rates->squares[cut], SHS_JET_CLASSES);
    }
}

bool shs_json_get_jet_rates(json_object *object, ShsJetRates *rates, GError **error)
{
    json_object *list = json_object_object_get(object, KEY);
    bool is_sound = !list || (json_object_is_type(list, json_type_array) &&
                              json_object_array_length(list) == SHS_JET_CUTS);
    for (size_t cut = 0; list && is_sound && cut < SHS_JET_CUTS; cut++) {
        json_object *entry = json_object_array_get_idx(list, cut);
        is_sound = shs_json_get_numbers(json_object_object_get(entry, "sums"), rates->sums[cut],
                                        SHS_JET_CLASSES) &&
                   shs_json_get_numbers(json_object_object_get(entry, "squares"),
                                        rates->squares[cut], SHS_JET_CLASSES);
    }
    return is_sound || shs_json_wrong(error, KEY, "19 cuts, each with five sums and five squares");
}
