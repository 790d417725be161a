/* Proposes branchings, in falling t, at a rate that is nowhere below the true one.
 *
 * Scales are crossed on a ladder of windows in ln t, which stands on the cutoff. In each window the
 * coupling and the range of the share are taken at their largest, at its floor, so that the rate is
 * constant. Every dipole has two emitters, which are numbered in the order of the ring. */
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

SHS_INLINE double shs_height_at(ShsHeight height, double share)
{
    return height.flat + height.hard * (share * share) * (share * share);
}

/* The share at which its integral is `rest`. The hard part comes first, and then the flat part
 * from ln share = `log_top` down. */
SHS_INLINE double shs_height_share(ShsHeight height, double log_top, double rest)
{
    double hard = height.hard / SHS_HARD_POWER;
    return rest < hard ? sqrt(sqrt(rest / hard)) : shs_exp(log_top + (hard - rest) / height.flat);
}

/* The bounds on one dipole's emissions, each for its two emitters. */
typedef struct {
    ShsDoubles flat, hard;          /* of their heights */
    ShsDoubles log_reach, log_peak; /* or a little more. Above the peak there is no phase space */
    ShsDoubles log_top;             /* with a limiter: of the shares that the flat part proposes */
    const ShsParton *partons[2];
} ShsBounds;

enum { SHS_MAX_EMITTERS = 2048 }; /* a power of 2, for bisection */
G_STATIC_ASSERT(SHS_MAX_EMITTERS > 2 * SHS_MAX_PARTONS);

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
    double rate, splitting_rate; /* per unit of ln t: of all trials, and of those splittings */
    double sum_per_rate;         /* from the rate of emissions to `sums` */
    double splitting_bound;
    /* The heights of a later massless dipole, by whether each end is a gluon. */
    ShsDoubles plain_flat[2][2], plain_hard[2][2];
    int emitter_count, splitter_count;
    /* Of the emitters' integrated bounds, before each. After the total they are infinite. */
    double sums[SHS_MAX_EMITTERS];
    ShsBounds dipoles[SHS_MAX_PARTONS];
    int splitters[SHS_MAX_EMITTERS]; /* the emitters that are gluons */
} ShsTrials;

/* Later calls take the same model, in which only the energy and the process may change. */
void shs_trials_init(ShsTrials *trials, const ShsModel *model);
void shs_trials_clear(ShsTrials *trials);

/* Saves working out the couplings twice, for two of one model and thread that have no limiter. */
void shs_trials_share_ladder(ShsTrials *trials, const ShsTrials *other);

/* Call it before a start. NULL lifts the limits. */
void shs_trials_limit(ShsTrials *trials, const ShsLimiter *limiter);

/* Starts at the scale t. */
void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t);

/* Goes on from the present scale, after the state has changed. */
void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state);

/* Fills in a proposal and its bounds, from three random numbers. Returns false at the cutoff. */
bool shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random, ShsTrial *trial);

/* Whether the coupling of the last trial, times its weight, is above `needed`. The exact one is
 * slow, and only the closest calls need it. */
bool shs_trials_is_above(ShsTrials *trials, const ShsModel *model, const ShsTrial *trial,
                         double needed);

/* The steps of shs_trials_next(), which lanes.h takes for many events in turn. */

/* The first number gives the wait for the trial, as an integral of the rate. */
static inline double shs_trials_wait(double uniform)
{
    return -log(uniform);
}

/* That integral from the present scale to the window's floor. */
static inline double shs_trials_room(const ShsTrials *trials)
{
    return trials->rate * (trials->log_t - trials->log_floor);
}

/* Moves to the next window, for a wait that has no room, and shortens that. Returns false at the
 * cutoff. */
bool shs_trials_leave_window(ShsTrials *trials, const ShsModel *model, double *wait);

/* Moves to the trial's scale, for a wait that has room. */
static inline void shs_trials_arrive(ShsTrials *trials, double wait)
{
    trials->log_t -= wait / trials->rate;
}

/* The second number chooses the kind, the end and the share. This is where it lies in `sums`, and
 * is negative for a splitting. */
static inline double shs_trials_position(const ShsTrials *trials, double uniform)
{
    return (uniform * trials->rate - trials->splitting_rate) * trials->sum_per_rate;
}

/* The emitter in whose part of the sum `position` lies. It bisects without branches, in the steps
 * that `most` emitters would need. */
static inline int shs_trials_find_emitter(const ShsTrials *trials, double position, int most)
{
    size_t first = 0;
    for (size_t step = (size_t)1 << (g_bit_storage((gulong)most - 1) - 1); step > 0; step /= 2)
        first = trials->sums[first + step] <= position ? first + step : first;
    return MIN((int)first, trials->emitter_count - 1);
}

/* Fills in the end, the flavour, the share and the bounds that the second number chooses. */
void shs_trials_propose(const ShsTrials *trials, const ShsModel *model, double uniform,
                        ShsTrial *trial);

/* The same, for a caller that has found the emitter and the share. */
void shs_trials_propose_emission(const ShsTrials *trials, int emitter, double share,
                                 ShsTrial *trial);

/* The third number gives φ. */
static inline double shs_trials_draw_phi(ShsRandom *random)
{
    return 2 * SHS_PI * shs_random_uniform(random);
}
