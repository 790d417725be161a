#include "analysis/soft_drop.h"

#include "analysis/jets.h"

#include <glib.h>
#include <math.h>

typedef enum { KEPT, TESTED, DROPPED } Fate;

double shs_soft_drop_threshold(ShsSoftDrop rule, double angle)
{
    return rule.z_cut * pow(G_SQRT2 * sin(angle / 2), rule.beta);
}

int shs_soft_drop(ShsSoftDrop rule, const ShsMomentum *momenta, int count, bool *is_dropped)
{
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count);
    g_autofree Fate *fates = g_new0(Fate, 2 * count); /* by the number of a jet */
    shs_jets_cluster(SHS_CAMBRIDGE, momenta, count, merges);
    for (int n = count - 2; n >= 0; n--) {
        const int *parents = merges[n].parents;
        Fate fate = n == count - 2 ? TESTED : fates[count + n];
        fates[parents[0]] = fates[parents[1]] = fate;
        if (fate != TESTED || n == count - 2)
            continue;
        ShsMomentum pair[2];
        for (int m = 0; m < 2; m++)
            pair[m] = parents[m] < count ? momenta[parents[m]] : merges[parents[m] - count].sum;
        int softer = pair[1].e < pair[0].e;
        if (pair[softer].e / merges[n].sum.e >
            shs_soft_drop_threshold(rule, shs_vector_angle(pair[0].p, pair[1].p)))
            fates[parents[0]] = fates[parents[1]] = KEPT;
        else
            fates[parents[softer]] = DROPPED;
    }
    int dropped = 0;
    for (int n = 0; n < count; n++) {
        is_dropped[n] = fates[n] == DROPPED;
        dropped += is_dropped[n];
    }
    return dropped;
}
