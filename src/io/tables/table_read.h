/* Measured data from YODA 1 and 2, and from HEPData's CSV, JSON and YAML. The contents tell which
 * it is. */
#pragma once

#include "analysis/table.h"
#include "io/stream.h"

/* Adds the file's tables of one variable, and to `notices` a string for all that it leaves out. A
 * damaged table is left out, and it is an error only if none remains. */
bool shs_tables_read(ShsStream *stream, GPtrArray *tables, GPtrArray *notices, GError **error);
