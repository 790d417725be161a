/* Measured data, which the user brings: the program ships none. */
#pragma once

#include "analysis/observables.h"

enum { SHS_MAX_POINTS = 2000, SHS_MAX_TABLES = 2000, SHS_UNASSIGNED = -1 };

typedef struct {
    double low, high;
    double y, down, up; /* the errors are not negative */
} ShsDatum;

/* Its names are the user's text. */
typedef struct {
    char *name;
    char *credit;
    GArray *points;  /* of ShsDatum, in rising order */
    int observable;  /* or SHS_UNASSIGNED */
    bool is_charged; /* measured on charged particles alone */
} ShsTable;

/* An array that frees its tables. */
GPtrArray *shs_tables_new(void);

/* The table belongs to the array. One that is known by its name gets its observable and credit. */
ShsTable *shs_tables_add(GPtrArray *tables, const char *name, const char *credit);
ShsTable *shs_tables_add_copy(GPtrArray *tables, const ShsTable *table);

/* The last that is assigned to the observable, or NULL. `tables` may be NULL. */
const ShsTable *shs_tables_find(const GPtrArray *tables, int observable);

/* Gives the observable this table and no other; or none, for an index out of range. */
void shs_tables_assign(GPtrArray *tables, int observable, guint index);

/* Sorts the points, and gives those without a width the room half way to their neighbours. */
void shs_table_finish(ShsTable *table);

static inline ShsDatum shs_table_point(const ShsTable *table, guint index)
{
    return g_array_index(table->points, ShsDatum, index);
}
