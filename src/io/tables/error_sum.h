/* A point's errors from their labelled sources. Parts add in quadrature, and a total stands in
 * place of the parts that it holds. */
#pragma once

#include "analysis/table.h"

typedef enum {
    SHS_SOURCE_STATISTICAL,
    SHS_SOURCE_OTHER,
    SHS_SOURCE_ALL_STATISTICAL,
    SHS_SOURCE_ALL_SYSTEMATIC,
    SHS_SOURCE_TOTAL,
    SHS_SOURCE_KINDS,
} ShsErrorSource;

/* Start from zero. */
typedef struct {
    double down[SHS_SOURCE_KINDS], up[SHS_SOURCE_KINDS];
} ShsErrorSum;

/* "total", "stat+sys" and "total systematic uncertainty" are totals; "sys, total cross section" is
 * not. */
ShsErrorSource shs_error_source(const char *label);

/* Adds one source's two shifts of the value, each on the side to which it goes. */
void shs_error_sum_add(ShsErrorSum *sum, ShsErrorSource source, double first, double second);

/* Sets the point's errors, and notes in the table where a total has replaced its parts. */
void shs_error_sum_apply(const ShsErrorSum *sum, ShsTable *table, ShsDatum *point);
