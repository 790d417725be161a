/* What the readers of tables share: one table is built at a time, and a damaged one is set aside.
 */
#pragma once

#include "analysis/table.h"
#include "io/stream.h"

typedef struct {
    ShsStream *stream;
    GPtrArray *tables;
    GPtrArray *faults; /* a message for each table that is left out */
    int other_objects; /* that are no tables of one variable */
    char *first_other; /* the name of the first of those */
    ShsTable *table;   /* the one being built; NULL between tables, and once it has a fault */
} ShsTableFile;

ShsTableFile shs_table_file(ShsStream *stream);
void shs_table_file_clear(ShsTableFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsTableFile, shs_table_file_clear)

/* Fails past the limit of tables. An empty name or credit gives way to the file's name. */
bool shs_table_begin(ShsTableFile *file, const char *name, const char *credit, GError **error);

/* Drops the table being built, if there is one. `line` is 0 where there is none to name. */
void shs_table_fault(ShsTableFile *file, int64_t line, const char *format, ...) G_GNUC_PRINTF(3, 4);

void shs_table_end(ShsTableFile *file, int64_t line);

/* Returns why the point cannot be added, or NULL. Its edges are equal if it has none, and its x may
 * be NaN. A point whose y is NaN, or whose bin is open, is left out with a note. */
const char *shs_table_add_point(ShsTable *table, ShsDatum point);

/* A number as tables write it, "inf" too; NaN for anything else. "5%" is that part of `whole`. */
double shs_table_number(const char *text, double whole);

/* Whether a cell says that it has no value. `text` may be NULL. */
bool shs_table_is_blank(const char *text);

/* Reads "91.2", "91.2 GeV", "88 - 94" or "0.1 TO 0.2". Returns false for any other label. */
bool shs_table_range(const char *text, double range[2]);
