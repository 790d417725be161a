/* The numbers that describe one event, and their weighted means over many. */
#pragma once

#include "analysis/shapes.h"
#include "shower/state.h"

enum { SHS_LAST_RESOLUTION = 5, SHS_MEAN_COUNT = 12 };

typedef struct {
    int count, quarks;
    ShsShapes shapes;
    double y[SHS_LAST_RESOLUTION + 1]; /* y[2] is Durham's y23 */
    double earlier_y;                  /* the largest of the merges before y56 */
} ShsMeasures;

typedef struct {
    double value, error;
} ShsEstimate;

/* Measures particles in their event's rest frame. With fewer than two, all but the counts are NaN.
 */
ShsMeasures shs_measures(const ShsParticle *particles, int count);

/* The same with NaN for the shapes or the resolutions, which saves half the time. */
ShsMeasures shs_measures_some(const ShsParticle *particles, int count, bool has_shapes,
                              bool has_resolutions);

/* "partons", "quarks", "one_minus_thrust", …, "frac_y56_above_0.0003" */
extern const char *const shs_mean_names[SHS_MEAN_COUNT];

/* For weights w and values x: Σ w, Σ w², Σ wx, Σ w²x and Σ w²x². */
enum { SHS_SUM_W, SHS_SUM_WW, SHS_SUM_WX, SHS_SUM_WWX, SHS_SUM_WWXX, SHS_SUM_COUNT };

/* Start from zero. */
typedef struct {
    double sums[SHS_MEAN_COUNT][SHS_SUM_COUNT];
} ShsMeans;

void shs_means_add(ShsMeans *means, const ShsMeasures *measures, double weight);
void shs_means_merge(ShsMeans *means, const ShsMeans *other);
double shs_means_value(const ShsMeans *means, int index);
double shs_means_error(const ShsMeans *means, int index);
