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

/* NULL past the limit. Without a credit it gets the file's name. */
ShsTable *shs_table_begin(ShsStream *stream, GPtrArray *tables, const char *name,
                          const char *credit, GError **error);

/* Returns why the point cannot be added, or NULL once it has been. */
const char *shs_table_add_point(ShsTable *table, ShsDatum point);

/* Adds one source's shifts of the value, in quadrature, on the side to which each goes. */
void shs_datum_add_error(ShsDatum *point, double first, double second);
