/* The parts of a result that only some have: its band, and its census of hadrons. */
#pragma once

#include "analysis/result.h"
#include "io/json.h"

/* The object has the result's histograms already. */
void shs_json_add_band(json_object *object, const ShsResult *result);
bool shs_json_get_band(json_object *object, ShsResult *result, GError **error);

void shs_json_add_census(json_object *object, const ShsCensus *census);
bool shs_json_get_census(json_object *object, ShsCensus *census, GError **error);
