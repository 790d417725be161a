/* From a table as its file has it to one that a histogram can be compared with: (1/N) dn/dx in bins
 * of the observable itself, or the one row of a mean. */
#pragma once

#include "analysis/table.h"

/* What there is to tell of each observable's table, or NULL. Start from zero. */
typedef struct {
    char *of[SHS_OBSERVABLE_COUNT];
} ShsTableNotices;

void shs_table_notices_clear(ShsTableNotices *notices);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsTableNotices, shs_table_notices_clear)

/* Fitted copies of the tables that are assigned, without those that cannot be the observable's.
 * `tables` may be NULL. `energy` is the events' √s, or 0 while it is not known. */
GPtrArray *shs_tables_fit(const GPtrArray *tables, double energy, ShsTableNotices *notices);

/* "data at 189 GeV, events at 91.2", for the caller to free; or NULL if they agree, or if either is
 * not known. */
char *shs_table_energy_notice(const ShsTable *table, double energy);
