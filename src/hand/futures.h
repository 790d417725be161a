/* Many futures of one step: showers that go on from its partons with other random numbers. */
#pragma once

#include "base/memo.h"
#include "history/history.h"

enum { SHS_FEW_FUTURES = 10, SHS_MOST_FUTURES = 1000, SHS_MOST_LATER_POINTS = 12000 };

/* A branching in the Lund plane as the tree has it: ±η and ln(√t/GeV). */
typedef struct {
    float x, y;
} ShsSpot;

typedef struct {
    int count;                      /* fewer than were wanted, if the events are very large */
    double mean_partons, error;     /* at the cutoff */
    ShsSpot next[SHS_MOST_FUTURES]; /* each future's first branching; y is NaN if it has none */
    ShsSpot later[SHS_MOST_LATER_POINTS]; /* the other branchings, as far as there is room */
    int later_counts[SHS_MOST_FUTURES];   /* how many of those the futures up to each have */
} ShsFutures;

/* The edits that open future number `number`. */
bool shs_future_settings(const ShsHistory *history, int step, const ShsSettings *settings,
                         int number, ShsSettings *edited, GError **error);

/* The first `count` futures under `settings`, as the bytes of a ShsFutures. The event must be a
 * generated one. The caller releases them. */
GBytes *shs_futures_get(ShsMemo *memo, const ShsHistory *history, int step,
                        const ShsSettings *settings, int count);

static inline const ShsFutures *shs_futures_in(GBytes *bytes)
{
    return g_bytes_get_data(bytes, NULL);
}
