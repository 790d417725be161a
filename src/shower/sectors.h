/* The sector rule: of all the ways to take one parton out of a state, the one with the smallest
 * resolution is the only one that a shower may have made. */
#pragma once

#include "settings/scheme.h"
#include "shower/state.h"

typedef struct {
    ShsFamily family; /* whose resolution to use */
    int born_flavour; /* 0 for H → gg */
} ShsSectorRule;

typedef struct {
    ShsKind kind;
    int emitter, emitted, spectator; /* ids */
    double resolution;               /* in units of Q² */
} ShsClustering;

/* The clustering of smallest resolution. The state must have three partons or more. */
ShsClustering shs_sectors_winner(const ShsSectorRule *rule, const ShsState *state);

/* Every allowed ShsClustering, the winner first. */
GArray *shs_sectors_list(const ShsSectorRule *rule, const ShsState *state);

/* Whether the clustering undoes the branching that made `emitted` from `emitter`. */
bool shs_sectors_undoes(const ShsSectorRule *rule, const ShsClustering *clustering, ShsKind kind,
                        int emitter, int emitted);

/* t_ij = q² x_j / (x_i + x_j − q²): the evolution variable of both of Apollo's maps. Here q² is
 * s_ij, or a pair's mass². */
static inline double shs_apollo_resolution(double x_i, double x_j, double q2)
{
    return q2 * (x_j / (x_i + x_j - q2));
}

/* The logarithm of the number of sequences of allowed clusterings that lead from the state back to
 * the Born, whether or not their scales are ordered. The sector rule keeps one, and a
 * shower makes even that only if it is ordered. */
double shs_sectors_log_histories(const ShsSectorRule *rule, const ShsState *state);
