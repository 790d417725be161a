/* The outlines of a sector map's regions. */
#pragma once

#include "analysis/sector_map.h"

typedef struct {
    ShsOwner owner;
    GArray *outline; /* of ShsVector, clockwise */
    double area;
    ShsVector heart; /* where a label fits best */
    double width;    /* at the heart */
} ShsRegion;

/* The regions between `floor` and `top`, the largest first. An outline has no holes, so a region
 * that lies within another comes after it. */
GPtrArray *shs_regions_trace(const ShsSectorMap *map, double floor, double top);
