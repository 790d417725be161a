/* CSV as spreadsheets save it: separated by commas, semicolons or tabs, with fields in quotes that
 * may span lines, and perhaps with decimal commas. */
#pragma once

#include "io/stream.h"

typedef struct {
    GStrv
        fields; /* without white space at their ends, and without the empty ones at the record's */
    int count;
    int padded_count; /* with those */
    int64_t line;
} ShsCsvRecord;

/* An array of ShsCsvRecord. The separator is the one that gives the most numbers. */
GArray *shs_csv_records(ShsStream *stream, GError **error);

/* "" beyond its end. */
static inline const char *shs_csv_field(const ShsCsvRecord *record, int index)
{
    return index >= 0 && index < record->count ? record->fields[index] : "";
}
