/* What the columns of a CSV block hold, by its heading. */
#pragma once

#include "io/tables/csv_records.h"

typedef enum {
    SHS_COLUMN_X, /* an independent variable, whose edges may follow */
    SHS_COLUMN_LOW,
    SHS_COLUMN_HIGH,
    SHS_COLUMN_Y, /* a dependent variable, whose errors may follow */
    SHS_COLUMN_PLUS,
    SHS_COLUMN_MINUS,
    SHS_COLUMN_SYMMETRIC,
    SHS_COLUMN_UNUSED,
} ShsColumn;

/* What a column holds by its name alone. SHS_COLUMN_Y stands for any variable. */
ShsColumn shs_csv_column_named(const char *name);

/* For a heading in HEPData's order: one for each field, for the caller to free; or NULL if they
 * make no table. `first_y` is the column in which the qualifiers start, or 0. */
ShsColumn *shs_csv_columns(const ShsCsvRecord *heading, int first_y);

/* Whether a record has a field that only a heading would. */
bool shs_csv_has_heading_words(const ShsCsvRecord *record);
