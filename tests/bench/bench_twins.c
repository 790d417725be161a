/* How often a follower has to stop, and how far those that do not end up from their leader. */
#include "analysis/pair.h"
#include "shower/twin.h"
#include "tests/support/support.h"

#include <gsl/gsl_statistics_double.h>

enum { EVENTS = 20000 };

static void measure(int leading, int following)
{
    ShsSettings usual = shs_settings_default(), settings = shs_twin_settings(&usual, leading);
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    g_autofree double *angles = g_new0(double, EVENTS), *energies = g_new0(double, EVENTS);
    size_t finished = 0;
    for (int event = 0; event < EVENTS; event++) {
        g_autoptr(ShsHistory) leader = shs_history_record_with(shower, event, NULL);
        g_autoptr(ShsPair) pair = shs_pair_new(leader, following, SHS_PAIRING_TWINS, NULL);
        if (pair->stop)
            continue;
        ShsTwinDistance apart = shs_pair_distance(pair, shs_history_branchings(leader));
        angles[finished] = apart.median.angle * 180 / SHS_PI;
        energies[finished++] = 100 * apart.median.energy;
    }
    g_print("%-9s leads, %-9s follows: %4.1f %% stop; median %4.1f degrees, %4.1f %% in energy\n",
            shs_schemes[leading].choice.name, shs_schemes[following].choice.name,
            100 - 100.0 * (double)finished / EVENTS, gsl_stats_median(angles, 1, finished),
            gsl_stats_median(energies, 1, finished));
}

int main(void)
{
    for (int n = 0; n < SHS_SCHEME_COUNT * SHS_SCHEME_COUNT; n++)
        measure(n / SHS_SCHEME_COUNT, n % SHS_SCHEME_COUNT);
    return 0;
}
