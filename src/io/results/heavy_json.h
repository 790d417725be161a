/* A result's "heavy_quarks". */
#pragma once

#include "analysis/result.h"
#include "io/json.h"

/* Adds nothing for NULL. */
void shs_json_add_heavy(json_object *object, const ShsHeavy *heavy);

/* It need not be there. */
bool shs_json_get_heavy(json_object *object, ShsResult *result, GError **error);
