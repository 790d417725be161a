/* Proposes branchings, in falling t, at a rate that is nowhere below the true one.
 *
 * Scales are crossed in windows of ln t. In each the coupling and the range of the share are taken
 * at their largest, at its floor, so that the rate is constant. */
#pragma once

#include "shower/model.h"
#include "shower/random.h"

typedef struct {
    ShsEnd end;
    double log_reach;
} ShsSource;

typedef struct {
    double log_t, log_floor, log_cutoff;
    double alphas[2]; /* at the floor, by ShsKind */
    double rate[2];   /* per unit of ln t, by ShsKind */
    double width;     /* of the range of ln share, summed over the emitters */
    int emitter_count, splitter_count;
    ShsSource emitters[2 * SHS_MAX_PARTONS];
    ShsEnd splitters[2 * SHS_MAX_PARTONS];
} ShsTrials;

/* Starts at the scale t. */
void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t);

/* Goes on from the present scale, after the state has changed. */
void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state);

/* Fills in a proposal and its bound. Returns false at the cutoff. */
bool shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random, ShsTrial *trial);
