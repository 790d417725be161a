/* Showers many events side by side, each in a lane of its own. They are exactly the events of
 * shs_shower_run().
 *
 * In one event each trial must wait for the verdict on the last, which no processor can foresee.
 * Trials of different events need not. So every lane makes one trial in a round, a sieve vetoes
 * most of those at once, and the rest go to their lanes' showers. */
#pragma once

#include "base/range.h"
#include "base/vectors.h"
#include "shower/shower.h"

typedef struct ShsLanes ShsLanes;

/* The settings must be resolved. */
ShsLanes *shs_lanes_new(const ShsSettings *settings, ShsVectors vectors);

void shs_lanes_free(ShsLanes *lanes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsLanes, shs_lanes_free)

/* Showers these events, and keeps their partons until the next run. */
void shs_lanes_run(ShsLanes *lanes, ShsRange events);

/* The partons of the run's event at `index`, by id. NULL if it or an earlier one has failed. */
const ShsParticle *shs_lanes_event(const ShsLanes *lanes, int index, int *count, GError **error);

/* Adds the totals of all its runs. */
void shs_lanes_add_tally(const ShsLanes *lanes, ShsTally *total);
