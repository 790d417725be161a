#include "io/tables/table_build.h"

#include <math.h>

#define LARGEST_NUMBER 1e100

ShsTable *shs_table_begin(ShsStream *stream, GPtrArray *tables, const char *name,
                          const char *credit, GError **error)
{
    if (tables->len >= SHS_MAX_TABLES) {
        shs_stream_fail(stream, error, "over the limit of %d tables", SHS_MAX_TABLES);
        return NULL;
    }
    g_autofree char *file = g_path_get_basename(shs_stream_name(stream));
    return shs_tables_add(tables, name && *name ? name : file, credit && *credit ? credit : file);
}

const char *shs_table_add_point(ShsTable *table, ShsDatum point)
{
    if (table->points->len >= SHS_MAX_POINTS)
        return "the table is over the limit of 2000 points";
    if (!(fabs(point.low) + fabs(point.high) + fabs(point.y) + fabs(point.down) + fabs(point.up) <
          LARGEST_NUMBER))
        return "a point has a number that is not finite, or is over 1e100";
    if (point.high < point.low)
        return "a bin's upper edge is below its lower one";
    point.down = fabs(point.down);
    point.up = fabs(point.up);
    g_array_append_val(table->points, point);
    return NULL;
}

void shs_datum_add_error(ShsDatum *point, double first, double second)
{
    point->up = hypot(point->up, fmax(0, fmax(first, second)));
    point->down = hypot(point->down, fmin(0, fmin(first, second)));
}
