#include "analysis/jet_rates.h"
#include "analysis/jets.h"
#include "analysis/soft_drop.h"
#include "tests/peers/fastjet.h"
#include "tests/support/support.h"

static int final_state(int event, ShsMomentum *momenta)
{
    g_autoptr(ShsHistory) history = history_from("%s energy=%d event=%d", all_processes[event % 3],
                                                 event % 10 ? 91 : 2000, event);
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    for (int id = 0; id < last->count; id++)
        momenta[id] = last->partons[id].p;
    return last->count;
}

static void compare_1000_events(ShsJetAlgorithm algorithm)
{
    for (int event = 0; event < 1000; event++) {
        ShsMomentum momenta[SHS_MAX_PARTONS];
        int count = final_state(event, momenta);

        ShsMerge ours[SHS_MAX_PARTONS];
        int parents[SHS_MAX_PARTONS][2];
        double distances[SHS_MAX_PARTONS];
        shs_jets_cluster(algorithm, momenta, count, ours);
        fastjet_cluster(algorithm == SHS_DURHAM, &momenta[0].e, count, parents[0], distances);
        for (int n = 0; n < count - 1; n++) {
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

static void both_find_fastjets_jets_at_each_cut(void)
{
    int differences = 0;
    for (int event = 0; event < sample_size(1000); event++) {
        ShsMomentum momenta[SHS_MAX_PARTONS];
        int count = final_state(event, momenta), ours[SHS_MAX_PARTONS], firsts[SHS_MAX_PARTONS];
        for (int cut = event % 3; cut < SHS_JET_CUTS; cut += 3) {
            int found[2];
            for (ShsJetAlgorithm algorithm = SHS_DURHAM; algorithm <= SHS_CAMBRIDGE; algorithm++) {
                found[algorithm] = shs_jets_find(algorithm, momenta, count, shs_jet_cut(cut), ours);
                fastjet_find(algorithm == SHS_DURHAM, &momenta[0].e, count, shs_jet_cut(cut),
                             firsts);
                int jets = 0;
                for (int n = 0; n < count; n++)
                    g_assert_cmpint(ours[n], ==, firsts[n] == n ? jets++ : ours[firsts[n]]);
                g_assert_cmpint(found[algorithm], ==, jets);
            }
            differences += found[SHS_DURHAM] != found[SHS_CAMBRIDGE];
        }
    }
    g_assert_cmpint(differences, >, 0);
}

static void the_jet_rates_count_fastjets_jets(void)
{
    ShsJetRates rates = {0};
    int events = sample_size(1000), counts[SHS_JET_CUTS][SHS_JET_CLASSES] = {0};
    for (int event = 0; event < events; event++) {
        ShsMomentum momenta[SHS_MAX_PARTONS];
        ShsParticle particles[SHS_MAX_PARTONS];
        int count = final_state(event, momenta), firsts[SHS_MAX_PARTONS];
        for (int n = 0; n < count; n++)
            particles[n] = (ShsParticle){.p = momenta[n]};
        ShsMeasures measures = shs_measures(particles, count);
        shs_jet_rates_add(&rates, &measures, 0.5);
        for (int cut = 0; cut < SHS_JET_CUTS; cut++) {
            int jets = 0;
            fastjet_find(true, &momenta[0].e, count, shs_jet_cut(cut), firsts);
            for (int n = 0; n < count; n++)
                jets += firsts[n] == n;
            counts[cut][MIN(jets - SHS_FEWEST_JETS, SHS_JET_CLASSES - 1)]++;
        }
    }
    for (int n = 0; n < SHS_JET_CUTS * SHS_JET_CLASSES; n++) {
        int cut = n / SHS_JET_CLASSES, extra = n % SHS_JET_CLASSES;
        double share = (double)counts[cut][extra] / events;
        assert_near(shs_jet_rate(&rates, cut, extra).value, share, 1e-12);
        assert_near(shs_jet_rate(&rates, cut, extra).error, sqrt(share * (1 - share) / events),
                    1e-12);
    }
}

static void soft_drop_keeps_what_a_walk_down_fastjets_tree_does(void)
{
    int dropped = 0;
    for (int event = 0; event < sample_size(1000); event++) {
        ShsMomentum momenta[SHS_MAX_PARTONS];
        bool is_dropped[SHS_MAX_PARTONS];
        int count = final_state(event, momenta), is_kept[SHS_MAX_PARTONS];
        ShsSoftDrop rule = {event % 2 ? 0.1 : 0.3, event % 5 / 2.0};
        dropped += shs_soft_drop(rule, momenta, count, is_dropped);
        fastjet_soft_drop(&momenta[0].e, count, rule.z_cut, rule.beta, is_kept);
        for (int n = 0; n < count; n++)
            g_assert_cmpint(is_dropped[n], ==, !is_kept[n]);
    }
    g_assert_cmpint(dropped, >, sample_size(1000));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(durham_makes_fastjets_merges);
    TEST(cambridge_makes_fastjets_merges);
    TEST(both_find_fastjets_jets_at_each_cut);
    TEST(the_jet_rates_count_fastjets_jets);
    TEST(soft_drop_keeps_what_a_walk_down_fastjets_tree_does);
    return g_test_run();
}
