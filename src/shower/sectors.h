/* The sector rule: of all the ways to take one parton out of a state, the one with the smallest
 * resolution is its only history. */
#pragma once

#include "shower/scheme.h"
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
