/* The member "jet_rates" of a result. */
#pragma once

#include "analysis/jet_rates.h"
#include "io/json.h"

/* Adds nothing if the rates have no events. */
void shs_json_add_jet_rates(json_object *object, const ShsJetRates *rates);

/* Leaves the rates as they are if the member is absent. */
bool shs_json_get_jet_rates(json_object *object, ShsJetRates *rates, GError **error);
