/* The shares of events that have 2, 3, 4, 5, and 6 or more Durham jets, against y_cut. */
#pragma once

#include "analysis/means.h"

enum { SHS_JET_CUTS = 19, SHS_JET_CLASSES = SHS_LAST_RESOLUTION, SHS_FEWEST_JETS = 2 };

/* Start from zero. */
typedef struct {
    double sums[SHS_JET_CUTS][SHS_JET_CLASSES]; /* of the weights */
    double squares[SHS_JET_CUTS][SHS_JET_CLASSES];
} ShsJetRates;

/* From 10⁻⁵ up, four to a decade. */
double shs_jet_cut(int index);

void shs_jet_rates_add(ShsJetRates *rates, const ShsMeasures *measures, double weight);
void shs_jet_rates_merge(ShsJetRates *rates, const ShsJetRates *other);

/* The share of events with SHS_FEWEST_JETS + `extra` jets; NaN if there are no events. */
ShsEstimate shs_jet_rate(const ShsJetRates *rates, int cut, int extra);
