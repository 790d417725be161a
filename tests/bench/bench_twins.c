/* How often a follower has to stop, how far those that do not end up from their leader, and how
 * often a fork changes an earlier gluon. */
#include "analysis/fork.h"
#include "analysis/pair.h"
#include "history/twin.h"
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
        g_autoptr(ShsHistory) leader = shs_history_record_number(shower, event, NULL);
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

static void measure_forks(void)
{
    enum { BINS = 4 };
    double gluons[BINS] = {0}, changed[BINS][SHS_SIDES][2] = {0}, telling = 0;
    for (int event = 0; event < EVENTS; event++) {
        g_autoptr(ShsHistory) leader = history_from("event=%d", event);
        g_autoptr(GArray) kicks = shs_forks_kicks(leader, SHS_RECOIL_ANTENNA);
        bool has_one = false;
        for (guint n = 0; n < kicks->len; n++) {
            const ShsKick *kick = shs_kick_at(kicks, n);
            int bin = MIN((int)kick->delta_eta, BINS - 1);
            gluons[bin]++;
            for (int side = 0; side < SHS_SIDES; side++)
                changed[bin][side][kick->is_own_loss[side]] += fabs(kick->ratios[side] - 1) > 0.25;
            has_one |= bin > 0 && fabs(kick->ratios[SHS_FOLLOWER] - 1) > 0.25 &&
                       fabs(kick->ratios[SHS_LEADER] - 1) < 0.07;
        }
        telling += has_one;
    }
    for (int bin = 0; bin < BINS; bin++)
        for (int side = 0; side < SHS_SIDES; side++)
            g_print("delta eta from %d, %-7s: %5.2f %% change by 25 %% by a kick, %5.2f %% by "
                    "their own loss\n",
                    bin, side ? "antenna" : "global", 100 * changed[bin][side][0] / gluons[bin],
                    100 * changed[bin][side][1] / gluons[bin]);
    g_print("%.1f %% of the events have a distant gluon that the antenna alone disturbs\n",
            100 * telling / EVENTS);
}

int main(void)
{
    measure_forks();
    for (int n = 0; n < SHS_SCHEME_COUNT * SHS_SCHEME_COUNT; n++)
        measure(n / SHS_SCHEME_COUNT, n % SHS_SCHEME_COUNT);
    return 0;
}
