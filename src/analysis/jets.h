/* Sequential jet clustering for e⁺e⁻, adding four-momenta. */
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

/* Writes the count − 1 merges that lead to one jet, in order. */
void shs_jets_cluster(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count,
                      ShsMerge *merges);

/* y[n] is Durham's y_{n,n+1}, for 2 ≤ n < size: 0 if there are only n partons or fewer.
 * Returns the largest y of the merges before those, or 0. */
double shs_jets_durham_resolutions(const ShsMomentum *momenta, int count, double *y, int size);

/* Finds the jets at this y_cut, where y is Durham's measure over the squared energy of the event.
 * Durham merges until the smallest y is above it. Cambridge takes pairs in order of angle, and
 * where their y is above it makes a jet of the softer.
 *
 * Writes each momentum's jet, and returns their number. They are in order of their first members.
 */
int shs_jets_find(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count, double y_cut,
                  int *jet_of);
