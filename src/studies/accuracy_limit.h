/* What an accuracy study's sums say: the ratio to NLL, its limit at αs = 0, and a verdict. */
#pragma once

#include "studies/accuracy.h"
#include "studies/study.h"

/* Against an azimuth or λ. A point without events has y NaN. */
typedef struct {
    int count;
    ShsSample at[SHS_NLL_POINTS];
} ShsRatios;

/* The shower over NLL at each point. For an azimuth that is of the shapes, with mean 1. */
ShsRatios shs_accuracy_ratios(const ShsAccuracy *accuracy, int test, int coupling);

/* The rate of events in the window of Δψ₁₂, over NLL's. Its x is the coupling. */
ShsSample shs_accuracy_pair_rate(const ShsAccuracy *accuracy, int coupling);

/* At each point, the straight line in αs through the couplings' ratios, weighted by their errors.
 */
typedef struct {
    ShsRatios ratios; /* at αs = 0 */
    double slopes[SHS_NLL_POINTS];
    bool is_bent;       /* the couplings' ratios do not lie on such lines */
    bool is_sparse;     /* a few populations carry some ratio, whose error then means little */
    double sharp_error; /* below which it can agree */
} ShsLimit;

ShsLimit shs_accuracy_limit(const ShsAccuracy *accuracy, int test);

typedef enum { SHS_NLL_UNDECIDED, SHS_NLL_AGREES, SHS_NLL_DIFFERS } ShsNllOutcome;

typedef struct {
    ShsNllOutcome outcome;
    double error; /* the limit's largest, relative where that is above 1; infinite without any */
    double deviation; /* from 1, of its point that is furthest in standard errors */
    double sigmas;    /* the same in those */
    bool is_bent, is_sharp;
} ShsNllVerdict;

/* It differs once chance cannot explain what lies beyond 1 %. It agrees once its errors are
 * small and chance can explain all the rest. */
ShsNllVerdict shs_limit_verdict(const ShsLimit *limit);

extern const ShsChoice shs_nll_outcomes[];

/* The verdict in plain sentences, which name the settings that it holds for. The caller frees it.
 */
char *shs_verdict_words(const ShsNllVerdict *verdict, const ShsPlan *plan, int test);

/* A curve for each coupling, and "limit" if there are several. */
ShsStudy *shs_accuracy_study(const ShsAccuracy *accuracy, int test);
