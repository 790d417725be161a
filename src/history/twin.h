/* Twins: one history under two recoil schemes.
 *
 * The follower branches the leader's dipoles in the leader's order. At each step its own inverse
 * map reads its variables off the leader's new partons, and its own map applies them to its own. */
#pragma once

#include "history/history.h"

/* The follower, with the leader's partons, ids and colours. It has fewer steps than the leader if
 * it had to stop at a point outside its phase space. Its t need not fall from step to step. */
ShsHistory *shs_twin_follow(const ShsHistory *leader, int recoil);

/* The leader up to the step before, and then that one step with this recoil, aimed at the leader's
 * new parton. It ends a step early if the branching is outside its phase space. */
ShsHistory *shs_twin_fork(const ShsHistory *leader, int step, int recoil);

/* Why a branching can be outside a scheme's phase space, as a clause. */
const char *shs_twin_obstacle(int recoil);

/* The leader's settings, with another recoil and its shower. Sectors stay if that recoil has them.
 */
ShsSettings shs_twin_settings(const ShsSettings *leader, int recoil);

/* The natural rival: the antenna for Apollo, and Apollo for all others. */
int shs_twin_default_recoil(const ShsSettings *leader);

/* One step of following: makes the trial on `state` that is like the branching `seen`.
 *
 * The proposal's end and flavour say which dipole `seen` came from, with `seen.i` as that end. With
 * `c` NaN, the scheme chooses it, and Apollo also the end. Returns false outside phase space. */
bool shs_twin_imitate(const ShsScheme *scheme, const ShsState *state, ShsTriplet seen, double c,
                      ShsTrial *trial);
