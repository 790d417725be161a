/* Whether an accuracy study's limit agrees with resummation, and what the run has excluded. */
#pragma once

#include "studies/accuracy_limit.h"

typedef enum { SHS_NLL_UNDECIDED, SHS_NLL_AGREES, SHS_NLL_DIFFERS } ShsNllOutcome;

typedef struct {
    ShsNllOutcome outcome;
    double error;    /* the limit's largest, relative where that is above 1; infinite without any */
    double excluded; /* no point is further from 1 than this, with two standard errors added */
    double to_exclude; /* what `excluded` must fall below for agreement */
    double deviation;  /* from 1, of its point that is furthest in standard errors */
    double sigmas;     /* the same in those */
    int missing;       /* points that have no limit */
    bool is_bent;
} ShsNllVerdict;

/* A limit differs once chance cannot explain what lies beyond the error of its extrapolation. It
 * agrees once chance can explain all of it, and the run has excluded a deviation as large as the
 * failures that this test is known to find. That takes a limit at every point, since a failure may
 * show only at the deepest. */
ShsNllVerdict shs_limit_verdict(const ShsLimit *limit);

/* "undecided", "agrees" or "differs" */
const char *shs_verdict_name(const ShsNllVerdict *verdict);

/* "Agrees with NLL", and so on. */
const char *shs_verdict_label(const ShsNllVerdict *verdict, int test);

/* The verdict in plain sentences, which name the settings that it holds for. The caller frees it.
 */
char *shs_verdict_words(const ShsNllVerdict *verdict, const ShsPlan *plan, int test);
