#include "analysis/jet_rates.h"

#define LOWEST_CUT 1e-5
#define CUT_RATIO 1.7782794100389228 /* 10^(1/4) */

double shs_jet_cut(int index)
{
    return pow(10, log10(LOWEST_CUT) + index / 4.0);
}

void shs_jet_rates_add(ShsJetRates *rates, const ShsMeasures *measures, double weight)
{
    if (measures->count < SHS_FEWEST_JETS)
        return;
    /* Clustering stops at the first y above the cut, and later ones may be lower again. */
    int extra = SHS_JET_CLASSES - 1;
    double highest = fmax(measures->earlier_y, measures->y[SHS_LAST_RESOLUTION]),
           y_cut = LOWEST_CUT;
    for (int cut = 0; cut < SHS_JET_CUTS; cut++) {
        while (extra > 0 && highest < y_cut && --extra > 0)
            highest = measures->y[extra + 1];
        rates->sums[cut][extra] += weight;
        rates->squares[cut][extra] += weight * weight;
        y_cut *= CUT_RATIO;
    }
}

void shs_jet_rates_merge(ShsJetRates *rates, const ShsJetRates *other)
{
    for (int cut = 0; cut < SHS_JET_CUTS; cut++) {
        for (int extra = 0; extra < SHS_JET_CLASSES; extra++) {
            rates->sums[cut][extra] += other->sums[cut][extra];
            rates->squares[cut][extra] += other->squares[cut][extra];
        }
    }
}

ShsEstimate shs_jet_rate(const ShsJetRates *rates, int cut, int extra)
{
    double all = 0, squares = 0, own = rates->squares[cut][extra];
    for (int n = 0; n < SHS_JET_CLASSES; n++) {
        all += rates->sums[cut][n];
        squares += rates->squares[cut][n];
    }
    double share = rates->sums[cut][extra] / all;
    return (ShsEstimate){share,
                         sqrt(fmax(own * pow(1 - share, 2) + (squares - own) * share * share, 0)) /
                             fabs(all)};
}
