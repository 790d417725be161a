#include "analysis/jets.h"
#include "tests/peers/fastjet.h"
#include "tests/support/support.h"

static void compare_1000_events(ShsJetAlgorithm algorithm)
{
    for (int event = 0; event < 1000; event++) {
        g_autoptr(ShsHistory) history = history_from(
            "%s energy=%d event=%d", all_processes[event % 3], event % 10 ? 91 : 2000, event);
        const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
        ShsMomentum momenta[SHS_MAX_PARTONS];
        for (int id = 0; id < last->count; id++)
            momenta[id] = last->partons[id].p;

        ShsMerge ours[SHS_MAX_PARTONS];
        int parents[SHS_MAX_PARTONS][2];
        double distances[SHS_MAX_PARTONS];
        shs_jets_cluster(algorithm, momenta, last->count, ours);
        fastjet_cluster(algorithm == SHS_DURHAM, &momenta[0].e, last->count, parents[0], distances);
        for (int n = 0; n < last->count - 1; n++) {
            g_assert_cmpint(MIN(ours[n].parents[0], ours[n].parents[1]), ==, parents[n][0]);
            g_assert_cmpint(MAX(ours[n].parents[0], ours[n].parents[1]), ==, parents[n][1]);
            if (algorithm == SHS_DURHAM)
                assert_relative(ours[n].distance, distances[n],
                                1e-6); /* FastJet's 1 − cos θ cancels */
        }
    }
}

static void durham_makes_fastjets_merges(void)
{
    compare_1000_events(SHS_DURHAM);
}

static void cambridge_makes_fastjets_merges(void)
{
    compare_1000_events(SHS_CAMBRIDGE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(durham_makes_fastjets_merges);
    TEST(cambridge_makes_fastjets_merges);
    return g_test_run();
}
