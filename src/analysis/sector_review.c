#include "analysis/sector_review.h"

static ShsJudgement judge(const ShsHistory *history, const ShsSectorRule *rule, int number)
{
    const ShsBranching *made = &shs_history_step(history, number)->branching;
    g_autoptr(ShsState) state = shs_history_state(history, number);
    g_autoptr(GArray) rivals = shs_sectors_list(rule, state);
    double q2 = pow(history->settings.energy, 2);
    ShsJudgement judgement = {.is_kept = rivals->len == 0, .resolution = NAN};
    for (guint n = rivals->len; n-- > 0;) {
        judgement.winner = g_array_index(rivals, ShsClustering, n);
        judgement.winner.resolution *= q2;
        judgement.is_kept =
            shs_sectors_undoes(rule, &judgement.winner, made->kind, made->emitter, made->emitted);
        if (judgement.is_kept)
            judgement.resolution = judgement.winner.resolution;
    }
    return judgement;
}

ShsSectorReview shs_sector_review(const ShsHistory *history, int step)
{
    ShsSectorRule rule = {shs_history_future_settings(history)->shower,
                          shs_history_born(history).flavour};
    ShsSectorReview review = {step, rule.family, g_new0(ShsJudgement, step + 1)};
    for (int number = step; number > 0; number--) {
        review.judgements[number] = judge(history, &rule, number);
        if (review.judgements[number].is_kept)
            continue;
        review.vetoed++;
        review.first_vetoed = number;
    }
    return review;
}

void shs_sector_review_clear(ShsSectorReview *review)
{
    g_clear_pointer(&review->judgements, g_free);
}

bool shs_sector_review_is_due(const ShsHistory *history, int step)
{
    if (!history->edits || !shs_history_future_settings(history)->sectors)
        return false;
    for (int number = 1; number <= MIN(step, shs_history_branchings(history)); number++)
        if (!shs_history_settings_for(history, number)->sectors ||
            shs_history_step(history, number)->branching.is_outside_sector)
            return true;
    return false;
}
