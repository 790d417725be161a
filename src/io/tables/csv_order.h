/* The columns of a CSV block may come in any order, as long as its heading tells them apart. */
#pragma once

#include "io/tables/csv_records.h"

/* The index of each of a heading's fields, in HEPData's order: x, its lower and upper edge, and
 * each y with its errors, whose + and − stand together. Where the names leave a doubt, the order is
 * the file's own. `first_y` is the column in which the qualifiers start, or 0. The caller frees the
 * result. */
int *shs_csv_order(const ShsCsvRecord *record, int first_y);
