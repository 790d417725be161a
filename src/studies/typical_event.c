/* The search for an event that shows the recoil behind Δψ₁₂. */
#include "history/twin.h"
#include "studies/accuracy_job.h"

/* Then the window is at k_t1 = 2.5 to 6.7 GeV, above the usual cutoff. */
#define COUPLING 0.1
#define ENERGY 1000.0

#define LEAST_KICK 0.25 /* of gluon 1's k_t, between the two sides of the fork */
#define LEAST_GAP 2.0   /* in η between the gluons, so that QCD would not let one feel the other */
enum { MOST_EVENTS = 200000, STEP = 2 };

static bool leading_pair(const ShsStep *step, ShsLeadingPair *pair)
{
    ShsMomentum momenta[STEP + 2];
    for (int id = 0; id < STEP + 2; id++)
        momenta[id] = (ShsMomentum){step->partons[id].p.e / ENERGY,
                                    shs_vector_scale(step->partons[id].p.p, 1 / ENERGY)};
    return shs_pencil_leading_pair(momenta, STEP + 2, pair);
}

static bool is_typical(const ShsHistory *leader, int follower)
{
    ShsLeadingPair pair, twin_pair;
    if (shs_history_branchings(leader) < STEP ||
        !leading_pair(shs_history_step(leader, STEP), &pair) ||
        !shs_nll_takes_pair(COUPLING, &pair))
        return false;
    const ShsBranching *first = &shs_history_step(leader, 1)->branching,
                       *second = &shs_history_step(leader, STEP)->branching;
    g_autoptr(ShsHistory) twin = shs_twin_fork(leader, STEP, follower);
    return fabs(first->eta - second->eta) > LEAST_GAP && shs_history_branchings(twin) >= STEP &&
           leading_pair(shs_history_step(twin, STEP), &twin_pair) &&
           fabs(log(twin_pair.kt[0] / pair.kt[0])) > LEAST_KICK;
}

/* Most events start too high, and need no history. */
static void see_first(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    if (trial->verdict == SHS_ACCEPTED && shs_shower_state(shower)->count == 2)
        *(double *)data = trial->point.t;
}

bool shs_accuracy_find_typical_event(ShsSettings *settings, int *follower, GError **error)
{
    ShsPlan plan = shs_plan(settings, 1U << SHS_NLL_DPSI);
    ShsSettings found = shs_plan_settings(&plan, COUPLING);
    found.energy = ENERGY;
    bool is_local = found.recoil == SHS_RECOIL_ANTENNA || found.recoil == SHS_RECOIL_DIPOLE;
    *follower = is_local ? SHS_RECOIL_GLOBAL : SHS_RECOIL_ANTENNA;

    g_autoptr(ShsShower) shower = shs_shower_new(&found);
    for (int64_t n = 1; n <= MOST_EVENTS; n++) {
        found.event = (settings->event + n) % (int64_t)SHS_MAX_WHOLE;
        double t = 0;
        if (!shs_shower_run(shower, found.event, &(ShsObserver){see_first, &t}, error))
            return false;
        if (COUPLING * log(t) / 2 > SHS_DPSI_LAMBDA_HIGH)
            continue;
        g_autoptr(ShsHistory) history = shs_history_record_number(shower, found.event, NULL);
        if (is_typical(history, *follower)) {
            shs_settings_simplify(&found);
            *settings = found;
            return true;
        }
    }
    return shs_fail(error, SHS_ERROR_LIMIT, "event", "none of the next %d events is typical",
                    MOST_EVENTS);
}
