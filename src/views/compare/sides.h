/* The leader and the follower as Compare draws them, and what draws each pairing. */
#pragma once

#include "analysis/fork.h"
#include "views/options.h"

/* Which of the two a picture has. */
typedef enum { SHS_SHOW_LEADER = 1, SHS_SHOW_FOLLOWER, SHS_SHOW_BOTH } ShsShow;

static inline bool shs_shows(ShsShow shown, int side)
{
    return shown >> side & 1;
}

typedef struct {
    ShsText name;       /* "Vincia · antenna recoil" */
    ShsText short_name; /* "Vincia · antenna" */
    ShsText actor;      /* in a sentence: "Vincia", or "Vincia (dipole)" */
    ShsInk ink;
    ShsShape point;
} ShsSideStyle;

/* The two always differ, even if both are schemes of one shower. */
ShsSideStyle shs_side_style(const ShsHistory *leader, const ShsViewOptions *options, int side);

/* Names the one side that the picture shows, or both in a key at its top left. `lines` has a sample
 * of each side's line. */
void shs_scene_name_sides(ShsScene *scene, const ShsHistory *leader, const ShsViewOptions *options,
                          ShsShow shown, const char *const *lines);

#define SHS_NOTABLE_KICK 0.1 /* the change of a k_t that is pointed out */

/* The kicks of every step, or of the present one alone in a long event. */
GArray *shs_options_kicks(const ShsViewOptions *options, const ShsHistory *history);

/* The hardest of them on a distant gluon, if it is notable; or NULL. Writes its side. */
const ShsKick *shs_kicks_worst(const GArray *kicks, int *side);

/* Whether the energy that the gluon has lost accounts for all but a little of its change of k_t. */
static inline bool shs_kick_keeps_angle(const ShsKick *kick, int side)
{
    return fabs(kick->ratios[side] / kick->energy_ratios[side] - 1) <= SHS_NOTABLE_KICK;
}

/* The largest own loss of an emitter that is far from the new parton, if it is notable; or NULL.
 * Writes its side. */
const ShsKick *shs_kicks_largest_distant_loss(const GArray *kicks, int *side);

typedef void ShsPairBuilder(ShsScene *scene, const ShsHistory *history,
                            const ShsViewOptions *options, ShsShow shown);

ShsPairBuilder shs_fork_add_events, shs_fork_add_planes, shs_twins_add_events, shs_twins_add_planes;
