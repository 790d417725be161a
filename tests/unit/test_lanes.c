/* Events showered side by side against the same one at a time, with each kind of vector that this
 * processor has. */
#include "shower/lanes.h"
#include "tests/support/support.h"

static void assert_same_partons(const ShsParticle *own, const ShsParticle *plain, int count)
{
    for (int id = 0; id < count; id++) {
        g_assert_cmpint(own[id].pdg, ==, plain[id].pdg);
        g_assert_cmpint(own[id].colour, ==, plain[id].colour);
        g_assert_cmpint(own[id].anticolour, ==, plain[id].anticolour);
        g_assert_cmpfloat(own[id].mass, ==, plain[id].mass);
        g_assert_cmpfloat(momentum_distance(own[id].p, plain[id].p), ==, 0);
    }
}

/* Returns how many of the events were made before one failed. */
static int compare_run(ShsLanes *lanes, ShsShower *shower, ShsRange events)
{
    static ShsParticle plain[SHS_MAX_PARTONS];
    shs_lanes_run(lanes, events);
    for (int index = 0; index < events.count; index++) {
        g_autoptr(GError) error = NULL;
        int count;
        const ShsParticle *own = shs_lanes_event(lanes, index, &count, &error);
        if (!shs_shower_run(shower, events.first + index * events.stride, NULL, NULL)) {
            g_assert_null(own);
            assert_contains(error->message, "limit of 1000 partons");
            return index;
        }
        g_assert_no_error(error);
        g_assert_cmpint(count, ==, shs_shower_export(shower, plain));
        assert_same_partons(own, plain, count);
    }
    return (int)events.count;
}

/* A long run, then one with fewer events than lanes, and then one with none. */
static void compare(ShsSettings settings, int events)
{
    for (ShsVectors vectors = SHS_VECTORS_BASIC; vectors <= shs_vectors_widest(); vectors++) {
        g_autoptr(ShsLanes) lanes = shs_lanes_new(&settings, vectors);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        const ShsRange runs[] = {{10000 * (int64_t)vectors, events, 1}, {7, 3, 5}, {0, 0, 1}};
        for (guint n = 0; n < G_N_ELEMENTS(runs); n++)
            g_assert_cmpint(compare_run(lanes, shower, runs[n]), ==, runs[n].count);
        ShsTally tally = {0};
        shs_lanes_add_tally(lanes, &tally);
        g_assert_cmpuint(tally.trials, ==, shs_shower_tally(shower)->trials);
        g_assert_cmpuint(tally.corrected, ==, shs_shower_tally(shower)->corrected);
        g_assert_cmpfloat(tally.largest_acceptance, ==,
                          shs_shower_tally(shower)->largest_acceptance);
    }
}

static void lanes_make_the_plain_events_in_every_mode(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (const char *const *process = all_processes; *process; process++)
            for (int mec = 0; mec <= 1; mec++)
                compare(settings_from("%s %s mec=%d", *mode, *process, mec), sample_size(600));
        compare(settings_from("%s colour=leading flavours=0 running=0 alphas=0.3", *mode),
                sample_size(600));
        compare(settings_from("%s process=hgg energy=1e5", *mode), sample_size(10));
    }
}

static void lanes_make_the_plain_events_with_all_physics(void)
{
    for (const char *const *mode = all_modes; *mode; mode++)
        compare(settings_from("%s spin=on colour=full", *mode), sample_size(600));
    for (const char *const *mode = massive_modes; *mode; mode++)
        for (const char *const *process = all_processes; *process; process++)
            compare(settings_from("%s %s", *mode, *process), sample_size(600));
    compare(settings_from("mec=2"), sample_size(600));
    compare(settings_from("shower=vincia sectors=on mec=2"), sample_size(600));
    compare(settings_from("preset=lep"), sample_size(600));
    compare(settings_from("preset=vincia-tune shower=vincia sectors=on"), sample_size(600));
}

/* Some of these events fit, and later ones reach the limit sooner than earlier ones. */
static void lanes_fail_at_the_first_event_with_too_many_partons(void)
{
    ShsSettings settings = settings_from("running=0 alphas=1 cutoff=0.01");
    g_autoptr(ShsLanes) lanes = shs_lanes_new(&settings, shs_vectors_widest());
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    int made = 0;
    for (int64_t first = 0; first < 120; first += 40) {
        int count = compare_run(lanes, shower, (ShsRange){first, 40, 1});
        g_assert_cmpint(count, <, 40);
        made += count;
    }
    g_assert_cmpint(made, >, 0);
    /* After its thousandth parton this one has only trials that the sieve would veto. */
    compare_run(lanes, shower, (ShsRange){1548, 1, 1});
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(lanes_make_the_plain_events_in_every_mode);
    TEST(lanes_make_the_plain_events_with_all_physics);
    TEST(lanes_fail_at_the_first_event_with_too_many_partons);
    return g_test_run();
}
