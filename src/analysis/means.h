/* Means of a fixed set of observables over many events, with their standard errors. */
#pragma once

#include "shower/state.h"

enum { SHS_MEAN_COUNT = 12 };

/* "partons", "quarks", "one_minus_thrust", …, "frac_y56_above_0.0003" */
extern const char *const shs_mean_names[SHS_MEAN_COUNT];

/* Start from zero. */
typedef struct {
    int64_t events;
    double sum[SHS_MEAN_COUNT], sum_of_squares[SHS_MEAN_COUNT];
} ShsMeans;

void shs_means_add(ShsMeans *means, const ShsParticle *particles, int count);
double shs_means_value(const ShsMeans *means, int index);
double shs_means_error(const ShsMeans *means, int index);
