/* The dipole that the sector map shows, and the gluon that is tried where the pointer is. */
#pragma once

#include "analysis/sector_map.h"
#include "views/options.h"

/* For the selected parton's dipole, or else the next to branch. */
ShsSectorMap *shs_options_sector_map(const ShsViewOptions *options, const ShsHistory *history);

/* The history with that gluon as its last step, whose `rival` is the clustering that wins; or NULL
 * if the options name no point in phase space. */
ShsHistory *shs_options_probe(const ShsViewOptions *options, const ShsHistory *history);

/* Why a gluon is kept or vetoed, in a few words. `step` is the state before it. The caller frees
 * it.
 */
char *shs_words_sector_reason(const ShsStep *step, const ShsOwner *owner, ShsFamily family);
