/* Sequential jet clustering for e⁺e⁻, adding four-momenta, all the way to one jet. */
#pragma once

#include "kinematics/momentum.h"

typedef enum {
    SHS_DURHAM,    /* first the pair with the smallest 2 min(E_a², E_b²)(1 − cos θ) */
    SHS_CAMBRIDGE, /* first the pair with the smallest 2 (1 − cos θ) */
} ShsJetAlgorithm;

/* Jets are numbered: the `count` inputs first, then the result of each merge in turn. */
typedef struct {
    int parents[2];
    ShsMomentum sum;
    double distance; /* the algorithm's measure */
} ShsMerge;

/* Writes count − 1 merges, in order. */
void shs_jets_cluster(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count,
                      ShsMerge *merges);

/* y[n] is Durham's y_{n,n+1}, for 2 ≤ n < size: 0 if there are only n partons or fewer. */
void shs_jets_durham_resolutions(const ShsMomentum *momenta, int count, double *y, int size);
