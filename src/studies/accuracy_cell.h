/* Some events of one cell of an accuracy study. */
#pragma once

#include "studies/accuracy.h"

typedef struct {
    ShsCell cell; /* its own sums */
    ShsRange range;
    bool needs_weight, is_whole;
    uint64_t exceeded;
    GError *error;
} ShsSlice;

/* Of the study it reads only what it is asked to do. It leaves off once `goes_on` says so. */
void shs_slice_fill(ShsSlice *slice, const ShsAccuracy *accuracy, bool (*goes_on)(const void *data),
                    const void *data);
