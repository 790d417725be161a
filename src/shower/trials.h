/* Proposes branchings, in falling t, at a rate that is nowhere below the true one.
 *
 * Scales are crossed on a ladder of windows in ln t, which stands on the cutoff. In each window the
 * coupling and the range of the share are taken at their largest, at its floor, so that the rate is
 * constant. */
#pragma once

#include "base/random.h"
#include "shower/model.h"

enum { SHS_RUNG_STEPS = 16 };

/* The couplings at one height, by ShsKind. */
typedef struct {
    double alphas[2];
    double steps[2][SHS_RUNG_STEPS + 1]; /* from here to the next rung; 0 until they are needed */
} ShsRung;

/* A kernel's bounds, times the colour factor's. */
typedef struct {
    double flat, hard;
} ShsHeight;

/* One dipole end's emissions. Its source is made only when it has a trial. */
typedef struct {
    ShsEnd end;
    ShsHeight height;
    double log_reach, log_peak; /* or a little more. Above the peak there is no phase space */
    double log_top;             /* of the shares that the flat part proposes */
} ShsEmitter;

enum { SHS_MAX_ENDS = 2 * SHS_MAX_PARTONS };

/* A window's width in ln t. A narrower window wastes fewer trials, and has to be renewed more
 * often. */
#define SHS_TRIALS_WINDOW 0.5

/* Narrows the range of ln share in which a source emits, for all scales from this one down. */
typedef struct ShsLimiter ShsLimiter;
struct ShsLimiter {
    void (*narrow)(const ShsLimiter *limiter, const ShsState *state, const ShsSource *source,
                   double log_t, double *low, double *high);
    double window; /* to use in place of the usual one */
};

typedef struct {
    const ShsLimiter *limiter; /* or NULL */
    const ShsState *state;     /* as of the last update */
    double window;             /* the ladder's */
    GArray *ladder;            /* of ShsRung, from the cutoff up */
    int rung;                  /* the present window's floor */
    double log_t, log_floor, log_cutoff;
    double rate[2];      /* per unit of ln t, by ShsKind */
    double sum_per_rate; /* from the rate of emissions to `sums` */
    double splitting_bound;
    ShsHeight plain[2][2]; /* of a later massless end, by whether it and its partner are gluons */
    ShsSource source;      /* of the last trial */
    int emitter_count, splitter_count;
    ShsEmitter emitters[SHS_MAX_ENDS];
    double sums[SHS_MAX_ENDS + 1]; /* of the emitters' integrated bounds, before each */
    int splitters[SHS_MAX_ENDS];   /* the emitters that are gluons */
} ShsTrials;

void shs_trials_init(ShsTrials *trials);
void shs_trials_clear(ShsTrials *trials);

/* Call it before a start. NULL lifts the limits. */
void shs_trials_limit(ShsTrials *trials, const ShsLimiter *limiter);

/* Starts at the scale t. From one start to the next only the model's energy and process may differ.
 */
void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t);

/* Goes on from the present scale, after the state has changed. */
void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state);

/* Fills in a proposal and its bounds, and returns its source. Returns NULL at the cutoff. */
const ShsSource *shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random,
                                 ShsTrial *trial);

/* Whether the coupling of the last trial, times its weight, is above `needed`. The exact one is
 * slow, and only the closest calls need it. */
bool shs_trials_is_above(ShsTrials *trials, const ShsModel *model, const ShsTrial *trial,
                         double needed);
