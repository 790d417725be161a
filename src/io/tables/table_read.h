/* Measured data from YODA 1 and 2, and from HEPData's CSV and JSON. The contents tell which it is.
 */
#pragma once

#include "analysis/table.h"
#include "io/json.h"
#include "io/stream.h"

/* Adds the file's tables of one variable. It is an error if there is none. */
bool shs_tables_read(ShsStream *stream, GPtrArray *tables, GError **error);

/* The form in which the page holds tables between requests. */
json_object *shs_tables_to_json(const GPtrArray *tables);
bool shs_tables_from_json(json_object *array, GPtrArray *tables, GError **error);

/* The formats, one to a file, and what they share. */
bool shs_yoda_read(ShsStream *stream, GPtrArray *tables, GError **error);
bool shs_hepdata_read_csv(ShsStream *stream, GPtrArray *tables, GError **error);
bool shs_hepdata_read_json(ShsStream *stream, GPtrArray *tables, GError **error);
