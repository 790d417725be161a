/* A sector map as rows, each cut into the spans that its owners have. Rows lie closer together
 * wherever a border bends, begins or ends. Lengths are in the map's coordinates. */
#pragma once

#include "analysis/sector_map.h"

typedef struct {
    double left, right;
    ShsOwner owner;
} ShsSpan;

typedef struct {
    double y;
    GArray *spans; /* of ShsSpan, from left to right, with those that are outside phase space */
} ShsSectorRow;

/* The rows from `floor` up to `top`, as ShsSectorRow. Straight lines from one row to the next
 * follow the borders to about a 600th of that height. */
GArray *shs_sector_rows_scan(const ShsSectorMap *map, double floor, double top);

/* Whether two rows have the same owners in the same order. */
bool shs_sector_rows_match(const ShsSectorMap *map, const ShsSectorRow *a, const ShsSectorRow *b);

static inline ShsSpan *shs_sector_row_span(const ShsSectorRow *row, int index)
{
    return &g_array_index(row->spans, ShsSpan, index);
}
