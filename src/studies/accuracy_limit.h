/* What an accuracy study's sums say: the ratio to resummation, and its limit at αs = 0. */
#pragma once

#include "studies/accuracy.h"
#include "studies/study.h"

/* Against an azimuth, λ or ξ. A point without events has y NaN. */
typedef struct {
    int count;
    ShsSample at[SHS_NLL_POINTS];
} ShsRatios;

/* The shower over NLL at each point. For an azimuth that is of the shapes, with mean 1. For the
 * multiplicity it is of the hard collinear terms: what is left of the mean without NDL's other
 * two. */
ShsRatios shs_accuracy_ratios(const ShsAccuracy *accuracy, int test, int coupling);

/* The rate of events in the window of Δψ₁₂, over NLL's. Its x is the coupling. */
ShsSample shs_accuracy_pair_rate(const ShsAccuracy *accuracy, int coupling);

/* At each point, the straight line in shs_plan_small_parameter() through the couplings' ratios,
 * weighted by their errors.
 */
typedef struct {
    int test;
    ShsRatios ratios; /* at αs = 0 */
    double slopes[SHS_NLL_POINTS];
    bool is_bent;   /* the couplings' ratios do not lie on such lines */
    bool is_sparse; /* a few populations carry some ratio, whose error then means little */
    bool has_gluon_jets;
} ShsLimit;

ShsLimit shs_accuracy_limit(const ShsAccuracy *accuracy, int test);

/* A live verdict looks many times, so it calls only a very small chance none. */
#define SHS_NO_CHANCE 1e-5

/* The chance of so large a χ², summed over the limit's points. */
double shs_limit_chance(const ShsLimit *limit, double chi2, double freedom);

/* A curve for each coupling, and "limit" if there are several. */
ShsStudy *shs_accuracy_study(const ShsAccuracy *accuracy, int test);
