/* The form in which the page holds tables between requests. */
#pragma once

#include "analysis/table.h"
#include "io/json.h"

json_object *shs_tables_to_json(const GPtrArray *tables);
bool shs_tables_from_json(json_object *array, GPtrArray *tables, GError **error);
