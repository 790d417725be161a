/* Many events of one kind, watched for anything that should never happen. */
#pragma once

#include "shower/shower.h"

typedef struct {
    ShsTally tally;
    int not_finite;        /* events with a NaN or an infinity */
    double worst_momentum; /* the largest imbalance, over Q */
    int most_partons;
} Soak;

Soak soak(const ShsSettings *settings, int events);
bool soak_is_clean(const Soak *result);
