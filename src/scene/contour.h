/* Filled contours of a field on a grid, by marching squares. */
#pragma once

#include "scene/scene.h"

typedef struct {
    ShsSides extent;
    int columns, rows;
    double *values; /* [row · columns + column], from the bottom left. NaN is below every level */
} ShsField;

ShsVector shs_field_point(const ShsField *field, double column, double row);

/* Makes the mark one polygon that covers wherever the field is above the level. Its loops are
 * joined by lines without area, so it must not be stroked. */
void shs_field_outline(const ShsField *field, double level, ShsMark *mark);
