/* Microseconds an event at the Z pole, one at a time and in lanes with each kind of vector. A
 * compiler that leaves the sieve scalar shows here, as wider vectors then gain nothing. */
#include "shower/lanes.h"
#include "tests/support/support.h"

enum { EVENTS = 256, RUNS = 40, TURNS = 7 };

static void run_plain(ShsShower *shower, int64_t first)
{
    static ShsParticle partons[SHS_MAX_PARTONS];
    for (int64_t event = first; event < first + EVENTS; event++) {
        shs_shower_run(shower, event, NULL, NULL);
        shs_shower_export(shower, partons);
    }
}

/* One at a time if `vectors` is negative. */
static double time_of(const ShsSettings *settings, int vectors)
{
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    g_autoptr(ShsLanes) lanes = vectors < 0 ? NULL : shs_lanes_new(settings, (ShsVectors)vectors);
    int64_t start = g_get_monotonic_time(), events = (int64_t)RUNS * EVENTS;
    for (int64_t first = 0; first < events; first += EVENTS)
        if (lanes)
            shs_lanes_run(lanes, (ShsRange){first, EVENTS, 1});
        else
            run_plain(shower, first);
    return (double)(g_get_monotonic_time() - start) / (double)events;
}

int main(void)
{
    g_print("The best of %d turns %17s %8s %8s %8s\n", TURNS, "plain", "basic", "AVX2", "AVX-512");
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s", *mode);
        double best[] = {INFINITY, INFINITY, INFINITY, INFINITY};
        int ways = 2 + (int)shs_vectors_widest();
        for (int turn = 0; turn < TURNS * ways; turn++)
            best[turn % ways] = fmin(best[turn % ways], time_of(&settings, turn % ways - 1));
        g_print("%-28s", *mode);
        for (int way = 0; way < ways; way++)
            g_print(" %8.2f", best[way]);
        g_print("\n");
    }
    return 0;
}
