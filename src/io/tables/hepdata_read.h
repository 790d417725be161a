/* HEPData's tables, in the layout of its YAML: each document has "independent_variables" and
 * "dependent_variables", and each of the latter becomes a table. Numbers may be strings, and a
 * value may have the "line" that it came from. */
#pragma once

#include "io/json.h"
#include "io/tables/table_build.h"

/* `documents` is an array. */
bool shs_hepdata_read(json_object *documents, ShsTableFile *file, GError **error);

/* The documents of the JSON that HEPData's pages give out, or of one in that layout already. */
json_object *shs_hepdata_from_json(json_object *given);

/* The length of a member that is an array, or else 0; and one of its elements, or NULL. */
static inline size_t shs_json_length(json_object *object, const char *key)
{
    json_object *array = shs_json_member(object, key, json_type_array);
    return array ? json_object_array_length(array) : 0;
}

static inline json_object *shs_json_element(json_object *object, const char *key, size_t index)
{
    json_object *array = shs_json_member(object, key, json_type_array);
    return array ? json_object_array_get_idx(array, index) : NULL;
}
