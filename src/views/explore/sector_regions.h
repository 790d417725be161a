/* The outlines of a sector map's regions, found by scanning it row by row. */
#pragma once

#include "analysis/sector_map.h"

typedef struct {
    ShsOwner owner;
    GArray *rows; /* of ShsSpan, from the bottom up */
    double area;
} ShsRegion;

typedef struct {
    double left, right, y;
} ShsSpan;

/* The regions above `floor`, the largest first. `pitch` is the height of a row. */
GPtrArray *shs_regions_trace(const ShsSectorMap *map, double floor, double pitch);

/* The middle of the region's widest stretch, where a label fits best. */
ShsVector shs_region_heart(const ShsRegion *region);
