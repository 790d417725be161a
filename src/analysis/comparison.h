/* A result beside a fitted table of data. */
#pragma once

#include "analysis/result.h"

typedef struct {
    double chi2;  /* with the errors of both; NaN where it would mean nothing */
    int bins;     /* that went into it */
    char *notice; /* why there is none, or what to bear in mind; or NULL */
} ShsComparison;

ShsComparison shs_comparison(const ShsResult *result, const ShsTable *table);
void shs_comparison_clear(ShsComparison *comparison);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsComparison, shs_comparison_clear)

bool shs_result_has_bins_of(const ShsResult *result, const ShsTable *table);
