/* Measured data as their files have them. The user brings them: the program ships none. */
#pragma once

#include "analysis/observables.h"

enum { SHS_MAX_POINTS = 2000, SHS_MAX_TABLES = 2000, SHS_UNASSIGNED = -1 };

typedef struct {
    double low, high;
    double y, down, up; /* the errors are not negative */
    double x;           /* where the point is; its middle if the file gives only edges */
    bool has_edges;     /* of its own, and not from shs_table_finish() */
} ShsDatum;

/* What a table's axis is, for an observable x. */
typedef enum {
    SHS_TABLE_UNKNOWN, /* to be told from its name and its bins */
    SHS_TABLE_PLAIN,
    SHS_TABLE_COMPLEMENT, /* 1 − x: T itself */
    SHS_TABLE_LN,
    SHS_TABLE_MINUS_LN,
    SHS_TABLE_LOG10,
    SHS_TABLE_MINUS_LOG10,
    SHS_TABLE_AXES,
} ShsTableAxis;

/* The name that a user gives each, and its words for a notice. */
extern const ShsChoice shs_table_axes[SHS_TABLE_AXES];

/* A point of the file, and how to bring a histogram's bin back to its axis and units. */
typedef struct {
    ShsDatum point;
    int bin; /* or −1 */
    double factor;
} ShsGivenPoint;

/* All its texts are the user's, and valid UTF-8. */
typedef struct {
    char *name, *credit;
    char *axis_name;  /* or "" */
    GArray *points;   /* of ShsDatum, in rising order */
    double energy[2]; /* the range of √s that it states, in GeV; or 0 */
    GPtrArray *notes; /* what reading has left out of it, to be told if it is used */
    int observable;   /* or SHS_UNASSIGNED */
    bool is_charged;  /* measured on charged particles alone */
    ShsTableAxis axis;
    GArray *given; /* of ShsGivenPoint, once table_fit.h has replaced the points; and else empty */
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

void shs_table_name_axis(ShsTable *table, const char *name);

/* Adds a note, unless it has the same already. */
void shs_table_note(ShsTable *table, const char *note);

/* Sorts the points, and gives those without a width the room half way to their neighbours. */
void shs_table_finish(ShsTable *table);

/* Whether a heading means √s, and the energy's unit in GeV if so; else 0. */
double shs_heading_energy_unit(const char *heading);

/* A heading in capitals, with only its letters, digits, minus signs and slashes, and without a unit
 * in square brackets: "$-\ln(y_{23})$" gives "-LNY23". The caller frees it. */
char *shs_heading_essence(const char *heading);

static inline ShsDatum shs_table_point(const ShsTable *table, guint index)
{
    return g_array_index(table->points, ShsDatum, index);
}
