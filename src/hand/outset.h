/* The partons of one step, ready for one more branching to be tried on them. Trials are in the
 * shower's units, Q = 1, and all else is in GeV. */
#pragma once

#include "history/history.h"

typedef struct {
    ShsModel model;
    ShsBorn born;
    ShsState *state, *scratch;
    int *sides; /* by id: the half of the Lund plane, ±1, in which a parton's emissions lie */
} ShsOutset;

/* `settings` are those of the branching to come. */
ShsOutset *shs_outset_new(const ShsHistory *history, int step, const ShsSettings *settings);
void shs_outset_free(ShsOutset *outset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsOutset, shs_outset_free)

/* The ends of the ring's links are numbered from 0 to twice the number of partons. */
static inline ShsEnd shs_outset_end(int number)
{
    return (ShsEnd){number / 2, number % 2 ? -1 : +1};
}

/* Whether an end has a dipole, and can make this flavour: 0 for a gluon. */
bool shs_outset_can_branch(const ShsOutset *outset, ShsEnd end, int flavour);

int shs_outset_emitter(const ShsOutset *outset, ShsEnd end);
int shs_outset_partner(const ShsOutset *outset, ShsEnd end);

/* The lowest ln share at which an end can branch at this t. The highest is 0. */
double shs_outset_lowest_share(const ShsOutset *outset, ShsEnd end, int flavour, double t);

/* Gives a proposal its weight and momenta. Returns false outside phase space. */
bool shs_outset_build(const ShsOutset *outset, ShsTrial *trial);

/* The weight of a trial that has been built, with all that the shower then does to it: full colour,
 * the second correction and the sector veto, which makes it 0. */
double shs_outset_final_weight(const ShsOutset *outset, ShsTrial *trial);

/* The new parton of a trial that has been built, in the laboratory. */
ShsMomentum shs_outset_momentum(const ShsOutset *outset, const ShsTrial *trial);

ShsPlacement shs_outset_placement(const ShsOutset *outset, const ShsTrial *trial);

/* η = −ln tan(θ/2) of the angle between the emitter and the new parton. */
double shs_trial_rapidity(const ShsTrial *trial);
