/* mec 2: how far it stays below the matrix element, how often it is capped, and what it costs. */
#include "analysis/jets.h"
#include "studies/matching.h"
#include "studies/subtraction.h"
#include "tests/support/support.h"

#include <stdio.h>

#define FOUR_JETS 0.005 /* Durham's y34 */
enum { POINTS = 400000, EVENTS = 1000000, ROUNDS = 20 };

static bool has_four_jets(const ShsLegs *legs)
{
    ShsMomentum momenta[4];
    double y[4];
    for (int leg = 0; leg < 4; leg++)
        momenta[leg] = shs_spinor_to_momentum(legs->p[leg], 1);
    shs_jets_durham_resolutions(momenta, 4, y, 4);
    return y[3] > FOUR_JETS;
}

/* A point counts in part if only one of its colour orders is reached. */
static void print_reach(const ShsModel *model)
{
    g_autoptr(ShsState) scratch = shs_state_new();
    ShsRandom random = shs_random(1, 0);
    double totals[2] = {0}, missed[2] = {0}, unordered[2] = {0};
    for (int n = 0; n < POINTS; n++) {
        ShsLegs legs = shs_legs_draw(4, &random);
        ShsMatch match = shs_matching_at(model, &legs, scratch);
        double weights[] = {1, has_four_jets(&legs) ? match.matrix_element : 0};
        for (int by = 0; by < 2; by++) {
            totals[by] += weights[by];
            missed[by] += weights[by] * (1 - match.corrected);
            unordered[by] += weights[by] * match.unordered;
        }
    }
    for (int by = 0; by < 2; by++)
        printf("  missing from %s: %.3f %%, of which %.3f %% is unordered\n",
               by ? "the four-jet rate" : "the volume", 100 * missed[by] / totals[by],
               100 * unordered[by] / totals[by]);
}

static void print_cost(const char *mode)
{
    ShsSettings settings[] = {settings_from("%s mec=1", mode), settings_from("%s mec=2", mode)};
    g_autoptr(ShsShower) plain = shs_shower_new(&settings[0]);
    g_autoptr(ShsShower) corrected = shs_shower_new(&settings[1]);
    double times[2] = {0};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        gint64 start = g_get_monotonic_time();
        for (int n = 0; n < EVENTS / ROUNDS; n++)
            shs_shower_run(turn % 2 ? corrected : plain, turn / 2 * (EVENTS / ROUNDS) + n, NULL,
                           NULL);
        times[turn % 2] += (double)(g_get_monotonic_time() - start) / EVENTS;
    }
    const ShsTally *tally = shs_shower_tally(corrected);
    printf("  %.1f µs against %.1f: %.1f times; %d trials capped, %d above the bound\n", times[1],
           times[0], times[1] / times[0], (int)tally->capped, (int)tally->exceeded);
}

int main(void)
{
    static const char *const modes[] = {"shower=apollo", "shower=apollo sectors=on",
                                        "shower=vincia", "shower=vincia sectors=on"};
    for (size_t n = 0; n < G_N_ELEMENTS(modes); n++) {
        ShsSettings settings = settings_from("%s mec=2", modes[n]);
        ShsModel model = shs_model(&settings);
        puts(modes[n]);
        print_reach(&model);
        print_cost(modes[n]);
    }
    return 0;
}
