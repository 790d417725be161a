/* Whether the verdicts can mislead. Antenna recoil must never agree for √y₂₃, wherever its run is
 * stopped, and Apollo must differ once its gluons cannot branch hard. */
#include "tests/support/accuracy.h"

enum { SEEDS = 20, FIRST_LOOK = 500, MOST_EVENTS = 600000 };

/* Looks at the verdict each time that the run has grown by a tenth, until it differs. */
static bool antenna_ever_agrees(int seed)
{
    ShsPlan plan = plan_for("shower=vincia", "cambridge_y23", NULL);
    plan.seed = seed;
    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_new(&plan);
    ShsNllVerdict verdict = {0};
    double least_excluded = INFINITY;
    while (verdict.outcome == SHS_NLL_UNDECIDED && accuracy->events < MOST_EVENTS) {
        ShsRange more = {accuracy->events, MAX(FIRST_LOOK, accuracy->events / 10), 1};
        shs_accuracy_fill(accuracy, more, &(ShsThreads){(int)g_get_num_processors()}, NULL);
        verdict = verdict_of(accuracy, SHS_NLL_FIRST_SHAPE);
        least_excluded = fmin(least_excluded, verdict.excluded);
    }
    g_print("seed %2d: %s after %" G_GINT64_FORMAT " events; it never excluded less than %.1f %%\n",
            seed, shs_verdict_name(&verdict), accuracy->events, 100 * least_excluded);
    return verdict.outcome == SHS_NLL_AGREES;
}

static bool differs(const char *mode, const char *observable, int events, const char *fault,
                    void (*tamper)(ShsModel *model))
{
    ShsPlan plan = plan_for(mode, observable, NULL);
    g_autoptr(ShsAccuracy) accuracy = run_study(plan, events, tamper);
    ShsNllVerdict verdict = verdict_of(accuracy, shs_plan_first_test(&plan));
    g_print("%s, %s, %s: %s, by %+.1f %% and %.1f standard errors\n", mode, observable, fault,
            shs_verdict_name(&verdict), 100 * verdict.deviation, verdict.sigmas);
    return verdict.outcome == SHS_NLL_DIFFERS;
}

int main(void)
{
    static const struct {
        const char *mode, *observable;
        int events;
    } studies[] = {
        {"process=hgg", "cambridge_y23", 10000},
        {"process=hgg", "lund_multiplicity", 100000},
        {"process=z", "lund_multiplicity", 400000},
    };
    int failures = 0;
    for (size_t n = 0; n < G_N_ELEMENTS(studies); n++) {
        failures += !differs(studies[n].mode, studies[n].observable, studies[n].events,
                             "no g -> qqbar and no hard g -> gg", drop_hard_gluon_branchings);
        failures += !differs(studies[n].mode, studies[n].observable, studies[n].events,
                             "no g -> qqbar", drop_gluon_splitting);
    }
    for (int seed = 1; seed <= SEEDS; seed++)
        failures += antenna_ever_agrees(seed);
    return failures > 0;
}
