/* The histories that compete for one state: the orders in which its partons can be clustered back
 * to the Born. shs_sectors_log_histories() counts them, and the sector veto keeps one. */
#pragma once

#include "history/history.h"

typedef struct {
    GArray *clusterings; /* of ShsClustering, the last branching first; resolutions in GeV² */
    /* The first of them that is not its state's least resolved, and the one that is. For the
     * history that sectors keep, it is −1. */
    int lost_at;
    ShsClustering winner;
    bool is_made; /* it is how this event came about */
} ShsCandidate;

/* An array of ShsCandidate, the one that sectors keep first. If there are more than `most`, it has
 * the one that was made and then one for each other last branching. The Born has none. */
GArray *shs_histories_list(const ShsHistory *history, int step, int most);

static inline const ShsCandidate *shs_candidate_at(const GArray *candidates, guint index)
{
    return &g_array_index(candidates, ShsCandidate, index);
}

static inline const ShsClustering *shs_candidate_clustering(const ShsCandidate *candidate,
                                                            int index)
{
    return &g_array_index(candidate->clusterings, ShsClustering, index);
}

/* One branching of a history that was found by clustering. */
typedef struct {
    ShsClustering clustering;
    double scale; /* its √t, in GeV */
} ShsUndone;

/* An array of ShsUndone, the last branching first: the history that sectors keep, under the shower
 * that rules the event's future. Its scales need not be ordered. */
GArray *shs_histories_kept(const ShsHistory *history, int step);

/* How many there are in all. */
double shs_histories_log_count(const ShsHistory *history, int step);
