/* The histories that Explore draws, against the engine's count and its veto. */
#include "analysis/histories.h"
#include "tests/support/support.h"

static ShsHistory *event_of(int number, bool has_sectors)
{
    return history_from("shower=%s sectors=%d %s event=%d", number % 2 ? "apollo" : "vincia",
                        has_sectors, all_processes[number % 3], number);
}

static char *spelt(const ShsCandidate *candidate, ShsFamily family)
{
    GString *text = g_string_new(NULL);
    for (int level = 0; level < (int)candidate->clusterings->len; level++) {
        const ShsClustering *c = shs_candidate_clustering(candidate, level);
        bool has_emitter = family == SHS_APOLLO || c->kind == SHS_SPLITTING;
        g_string_append_printf(text, "%d %d %d, ", c->kind, c->emitted,
                               has_emitter ? c->emitter : -1);
    }
    return g_string_free(text, FALSE);
}

static void assert_distinct_with_one_made_and_one_kept(const GArray *candidates, ShsFamily family)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int made = 0;
    for (guint n = 0; n < candidates->len; n++) {
        const ShsCandidate *candidate = shs_candidate_at(candidates, n);
        g_assert_true(g_hash_table_add(seen, spelt(candidate, family)));
        g_assert_cmpint(candidate->lost_at < 0, ==, n == 0);
        if (n > 0)
            g_assert_cmpfloat(candidate->winner.resolution, <=,
                              shs_candidate_clustering(candidate, candidate->lost_at)->resolution);
        made += candidate->is_made;
    }
    g_assert_cmpint(made, ==, 1);
}

static void they_are_as_many_as_the_engine_counts(void)
{
    int with_quark_pairs = 0;
    for (int event = 0; event < sample_size(150); event++) {
        g_autoptr(ShsHistory) history = event_of(event, false);
        for (int step = 1; step <= MIN(shs_history_branchings(history), 3); step++) {
            g_autoptr(GArray) all = shs_histories_list(history, step, 10000);
            g_assert_cmpint(all->len, ==, lround(exp(shs_histories_log_count(history, step))));
            assert_distinct_with_one_made_and_one_kept(all, history->settings.shower);
            with_quark_pairs += shs_history_step(history, step)->branching.kind == SHS_SPLITTING;
        }
    }
    g_assert_cmpint(with_quark_pairs, >, 0);
}

static void a_selection_has_the_one_that_was_made(void)
{
    int others = 0;
    for (int event = 0; event < sample_size(300); event++) {
        g_autoptr(ShsHistory) history = event_of(event, false);
        int last = shs_history_branchings(history);
        g_autoptr(GArray) some = shs_histories_list(history, last, 4);
        g_assert_cmpint(some->len, <=, 4);
        if (last == 0)
            continue;
        assert_distinct_with_one_made_and_one_kept(some, history->settings.shower);
        others += !shs_candidate_at(some, 0)->is_made;
    }
    g_assert_cmpint(others, >, sample_size(300) / 2);
}

static void the_survivor_is_the_one_that_the_veto_kept(void)
{
    for (int event = 0; event < sample_size(600); event++) {
        g_autoptr(ShsHistory) history = event_of(event, true);
        int last = shs_history_branchings(history);
        g_autoptr(GArray) some = shs_histories_list(history, last, 2);
        for (int level = 0; level < last; level++) {
            const ShsClustering *kept = shs_candidate_clustering(shs_candidate_at(some, 0), level);
            const ShsBranching *made = &shs_history_step(history, last - level)->branching;
            g_assert_true(kept->emitted == made->emitted && kept->emitter == made->emitter);
            if (made->kind == SHS_EMISSION)
                assert_relative(kept->resolution, made->t, 1e-6);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(they_are_as_many_as_the_engine_counts);
    TEST(a_selection_has_the_one_that_was_made);
    TEST(the_survivor_is_the_one_that_the_veto_kept);
    return g_test_run();
}
