#include "analysis/pair.h"

#include "analysis/fork.h"
#include "history/twin.h"

const ShsChoice shs_pairings[SHS_PAIRING_INDEPENDENT + 1] = {
    {"fork", "Fork"}, {"twins", "Twins"}, {"independent", "Independent"}};

static ShsHistory *all_forks(const ShsHistory *leader, int recoil)
{
    ShsHistory *outcomes = shs_twin_fork(leader, 0, recoil);
    for (int step = 1; step <= shs_history_branchings(leader); step++) {
        g_auto(ShsFork) fork = shs_fork(leader, step, recoil);
        if (shs_fork_is_made(&fork, SHS_FOLLOWER))
            shs_history_add_copy(outcomes, shs_history_step(fork.sides[SHS_FOLLOWER], step));
        else
            shs_history_add_step(outcomes, 0)->branching =
                shs_history_step(leader, step)->branching;
    }
    return outcomes;
}

ShsPair *shs_pair_new(const ShsHistory *leader, int recoil, ShsPairing pairing, GError **error)
{
    ShsSettings settings = shs_twin_settings(&leader->settings, recoil);
    shs_settings_drop_edits(&settings); /* an independent follower has other partons */
    bool are_twins = pairing == SHS_PAIRING_TWINS;
    if (!shs_settings_check_massive_recoil(&settings, recoil, "with", error))
        return NULL;
    if (leader->source && pairing == SHS_PAIRING_INDEPENDENT) {
        shs_fail(error, SHS_ERROR_USAGE, "pairing",
                 "an event from a file can only have a twin or forks");
        return NULL;
    }
    ShsHistory *follower = are_twins                     ? shs_twin_follow(leader, recoil)
                           : pairing == SHS_PAIRING_FORK ? all_forks(leader, recoil)
                                                         : shs_history_record(&settings, error);
    if (!follower)
        return NULL;
    int reached = shs_history_branchings(follower);
    ShsPair *pair = g_new(ShsPair, 1);
    *pair = (ShsPair){leader, follower, pairing,
                      are_twins && reached < shs_history_branchings(leader) ? reached + 1 : 0};
    return pair;
}

void shs_pair_free(ShsPair *pair)
{
    if (!pair)
        return;
    shs_history_free(pair->follower);
    g_free(pair);
}

int shs_pair_follower_step(const ShsPair *pair, int step)
{
    int number = shs_history_branchings(pair->follower);
    if (pair->pairing != SHS_PAIRING_INDEPENDENT)
        return MIN(step, number);
    while (step < shs_history_branchings(pair->leader) && number > 0 &&
           shs_history_scale(pair->follower, number) < shs_history_scale(pair->leader, step))
        number--;
    return number;
}

bool shs_pair_is_abreast(const ShsPair *pair, int step)
{
    return pair->pairing == SHS_PAIRING_TWINS && step <= shs_history_branchings(pair->follower);
}

ShsTwinDistance shs_pair_distance(const ShsPair *pair, int step)
{
    return shs_twin_distance(shs_history_step(pair->leader, step),
                             shs_history_step(pair->follower, step));
}
