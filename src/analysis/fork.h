/* A fork: one state, one branching, and two recoil maps. Whatever differs afterwards is recoil.
 *
 * A gluon's k_t and rapidity are measured in the event's frame, as in the Lund plane: from the
 * present direction of whichever of the Born's two partons was nearer to it before. */
#pragma once

#include "history/history.h"

enum { SHS_BEFORE = -1, SHS_LEADER, SHS_FOLLOWER, SHS_SIDES };

/* In rapidity. Further apart than this, QCD emits two soft gluons independently. */
#define SHS_FAR 1.0

typedef struct {
    int step;
    const ShsHistory *sides[SHS_SIDES]; /* they agree before the step; the leader is borrowed */
} ShsFork;

ShsFork shs_fork(const ShsHistory *leader, int step, int recoil);
void shs_fork_clear(ShsFork *fork);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsFork, shs_fork_clear)

/* False if the branching is outside that side's phase space, and at step 0, which has none. */
static inline bool shs_fork_is_made(const ShsFork *fork, int side)
{
    return fork->step > 0 && shs_history_branchings(fork->sides[side]) >= fork->step;
}

/* The parton that pays for the branching. An antenna has none of its own, so it is the end that is
 * nearer in angle. All others are bystanders. The side must have made the branching. */
int shs_fork_emitter(const ShsFork *fork, int side);

/* Whether the parton is one of the two that the others are measured from. */
bool shs_fork_is_axis(const ShsHistory *history, int id);

/* Where any other parton is on one side, or SHS_BEFORE. η is positive towards the first of the two.
 */
ShsLundPoint shs_fork_place(const ShsFork *fork, int side, int id);

/* What a fork does to one earlier gluon. */
typedef struct {
    int step, id;
    double delta_eta;         /* the size of its distance from the new parton */
    double ratios[SHS_SIDES]; /* k_t after over before; NaN if the side has no outcome */
    /* It is the emitter, and most of the change is the energy that it has paid. Any other change is
     * a kick: a bystander's, or one that turns the emitter. */
    bool is_own_loss[SHS_SIDES];
    double energy_ratios[SHS_SIDES]; /* its energy after over before */
    /* The Born's two are still an axis for it and for the new parton: both are harder, and neither
     * is splitting. Else QCD's independence says nothing, and the axis itself may swing. */
    bool is_soft;
} ShsKick;

/* An array with a ShsKick for each gluon that was there before and still is, but the Born's. */
GArray *shs_fork_kicks(const ShsFork *fork);

/* Those of every step. */
GArray *shs_forks_kicks(const ShsHistory *leader, int recoil);

/* Of the soft and distant gluons, the one that this side kicks hardest; or NULL. */
const ShsKick *shs_kicks_hardest(const GArray *kicks, int side);

static inline const ShsKick *shs_kick_at(const GArray *kicks, guint index)
{
    return &g_array_index(kicks, ShsKick, index);
}

/* Of the events after `settings->event`, the fork in which local recoil most disturbs a distant
 * bystander that the other scheme leaves alone. It looks at 300 events, or fewer if they are large.
 */
bool shs_forks_find_striking(const ShsSettings *settings, int recoil, int64_t *event, int *step,
                             GError **error);
