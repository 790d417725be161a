/* Two histories to compare: a leader, and its twin, its forks or an independent shower. */
#pragma once

#include "analysis/twin_distance.h"

typedef enum { SHS_PAIRING_FORK, SHS_PAIRING_TWINS, SHS_PAIRING_INDEPENDENT } ShsPairing;

extern const ShsChoice shs_pairings[SHS_PAIRING_INDEPENDENT + 1];

typedef struct {
    const ShsHistory *leader; /* borrowed */
    /* For forks, each step follows from the leader's step before, and one that cannot be made has
     * no partons. */
    ShsHistory *follower;
    ShsPairing pairing;
    int stop; /* the leader's step that a twin could not take, or 0 */
} ShsPair;

/* Fails only if an independent follower has too many partons. */
ShsPair *shs_pair_new(const ShsHistory *leader, int recoil, ShsPairing pairing, GError **error);
void shs_pair_free(ShsPair *pair);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsPair, shs_pair_free)

/* The follower's step beside one of the leader's: the same one for a twin, while it keeps up, and
 * the one at the same scale for an independent shower. */
int shs_pair_follower_step(const ShsPair *pair, int step);

/* Whether the two have the same partons at this step, so that shs_pair_distance() applies. */
bool shs_pair_is_abreast(const ShsPair *pair, int step);
ShsTwinDistance shs_pair_distance(const ShsPair *pair, int step);
