/* What the sector rule says about partons that are already there: which of their branchings it
 * would have vetoed, and by which one history a sector shower reaches them. */
#pragma once

#include "analysis/histories.h"

typedef struct {
    bool is_kept;
    ShsClustering winner; /* of the state that the branching made; its resolution is in GeV² */
    double resolution;    /* of the branching itself, or NaN if it is no allowed clustering */
} ShsJudgement;

typedef struct {
    int step;
    ShsFamily family;         /* whose resolution it uses */
    ShsJudgement *judgements; /* by the branching's number, from 1 to `step` */
    int vetoed, first_vetoed; /* how many, and the number of the first or 0 */
} ShsSectorReview;

/* Judges the branchings up to a step, by the rule of the shower that rules the event's future. */
ShsSectorReview shs_sector_review(const ShsHistory *history, int step);
void shs_sector_review_clear(ShsSectorReview *review);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsSectorReview, shs_sector_review_clear)

/* Whether sectors are on, although a branching up to this step escaped their veto. */
bool shs_sector_review_is_due(const ShsHistory *history, int step);
