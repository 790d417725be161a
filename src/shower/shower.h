/* The veto algorithm. An event is a pure function of the settings and its number.
 *
 * A shower is working memory for any number of events. Use one for each thread. */
#pragma once

#include "shower/born.h"
#include "shower/trials.h"

typedef struct ShsShower ShsShower;

/* Told of every trial, with the state that it was tried on. It cannot change the event. */
typedef struct {
    void (*see)(void *data, const ShsShower *shower, const ShsTrial *trial);
    void *data;
} ShsObserver;

/* Totals over all of a shower's events. */
typedef struct {
    uint64_t trials;
    uint64_t exceeded; /* accepted with a density above the bound, and therefore too rarely */
    uint64_t corrected, capped; /* trials that took a factor from correction.h, and its cap */
    double largest_acceptance;  /* leaving the coupling aside */
} ShsTally;

void shs_tally_add(ShsTally *total, const ShsTally *part);

/* The settings must be resolved. */
ShsShower *shs_shower_new(const ShsSettings *settings);

/* The same for a model, which may have been given other kernels or colour factors. */
ShsShower *shs_shower_new_from_model(const ShsModel *model);

void shs_shower_free(ShsShower *shower);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsShower, shs_shower_free)

/* Showers an ordinary event: edited.h applies the settings' edits. It fails only for an event of
 * more than SHS_MAX_PARTONS. `observer` may be NULL. */
bool shs_shower_run(ShsShower *shower, int64_t event, const ShsObserver *observer, GError **error);

/* The same in steps, for a caller that proposes the trials. A start gives the event's random
 * numbers. A try returns false if the event is at SHS_MAX_PARTONS. */
ShsRandom shs_shower_start(ShsShower *shower, int64_t event);
ShsTrials *shs_shower_trials(ShsShower *shower);
bool shs_shower_try(ShsShower *shower, ShsTrial *trial, ShsRandom *random,
                    const ShsObserver *observer);

/* Runs the veto algorithm from the present scale, until there are so many partons or the cutoff is
 * reached. It fails only at SHS_MAX_PARTONS. */
bool shs_shower_evolve(ShsShower *shower, int partons, ShsRandom *random,
                       const ShsObserver *observer, GError **error);

/* Goes on under other settings, which must keep the energy, the masses and the spins. The next
 * start returns to the shower's own. */
void shs_shower_change_settings(ShsShower *shower, const ShsSettings *settings);

/* Runs the veto algorithm up to the next branching, but does not make it. Returns false at the
 * cutoff. One of the next two calls must follow. */
bool shs_shower_draw(ShsShower *shower, ShsRandom *random, ShsTrial *trial);
void shs_shower_accept_drawn(ShsShower *shower, ShsTrial *trial, const ShsObserver *observer);

/* Makes a proposal's branching whatever its chance and its sector, and goes on from its scale.
 * Returns false if the branching is impossible, with the reason in the trial's verdict. */
bool shs_shower_impose(ShsShower *shower, ShsTrial *trial, const ShsObserver *observer);

/* Partons to start from, in their rest frame. */
typedef struct {
    const ShsParticle *partons; /* by id */
    int count;
    double mass, start; /* the highest √t */
    ShsProcess process; /* whose matrix element applies if there are two */
} ShsSinglet;

bool shs_shower_run_singlet(ShsShower *shower, const ShsSinglet *singlet, ShsRandom *random,
                            const ShsObserver *observer, GError **error);

/* Keeps a shower to a part of its phase space. Scales are t, in units of Q². */
typedef struct ShsGate ShsGate;
struct ShsGate {
    ShsLimiter limiter; /* it may leave out trials that `admits` would refuse */
    double start;       /* afterwards, where the shower would go on */
    double stop;        /* `admits` may raise it as it goes. The cutoff holds in any case */
    /* Asked of each trial that has won its draw and has its momenta, before any sector veto. */
    bool (*admits)(ShsGate *gate, const ShsShower *shower, const ShsTrial *trial);
};

/* Puts the shower at its Born: two massless partons along z. */
void shs_shower_reset(ShsShower *shower);

/* Showers the present state further. `observer` may be NULL. */
bool shs_shower_run_gated(ShsShower *shower, ShsGate *gate, ShsRandom *random,
                          const ShsObserver *observer, GError **error);

/* The present state, to put another in its place. Spins are not a part of it. */
ShsState *shs_shower_edit_state(ShsShower *shower);

/* Sets the error for an event of SHS_MAX_PARTONS, and returns false. */
bool shs_fail_too_many_partons(GError **error);

/* The settings that the shower was made with. */
const ShsSettings *shs_shower_settings(const ShsShower *shower);

/* These belong to the shower, and hold until it runs again. */
const ShsState *shs_shower_state(const ShsShower *shower);
const ShsBorn *shs_shower_born(const ShsShower *shower);
const ShsModel *shs_shower_model(const ShsShower *shower);
const ShsTally *shs_shower_tally(const ShsShower *shower);

/* The √t in GeV down to which the last event was showered: the cutoff, unless an edit raised that
 * above the last branching. */
double shs_shower_end_scale(const ShsShower *shower);

/* Writes the present partons, by id, and returns how many there are. */
int shs_shower_export(const ShsShower *shower, ShsParticle *particles);
