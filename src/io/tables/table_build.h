/* What the readers of tables share. */
#pragma once

#include "analysis/table.h"
#include "io/stream.h"

/* NULL past the limit. Without a credit it gets the file's name. */
ShsTable *shs_table_begin(ShsStream *stream, GPtrArray *tables, const char *name,
                          const char *credit, GError **error);

/* Returns why the point cannot be added, or NULL once it has been. */
const char *shs_table_add_point(ShsTable *table, ShsDatum point);

/* Adds one source's shifts of the value, in quadrature, on the side to which each goes. */
void shs_datum_add_error(ShsDatum *point, double first, double second);
