/* The shower beside the matrix element of γ* → qq̄gg, at one point or over all of phase space. */
#pragma once

#include "qcd/amplitudes.h"
#include "shower/correction.h"

/* Two gluons by k_t/Q and η about the z axis, at this azimuth from each other. */
typedef struct {
    double kt[2], eta[2];
    double dphi;
} ShsGluonPair;

/* The quark and the antiquark lie along ±z and take what is left of E ± p_z. All four are then
 * boosted to rest and rescaled. Returns false if nothing is left. */
bool shs_matching_legs(const ShsGluonPair *gluons, ShsLegs *legs);

/* Ratios to the full matrix element, summed over both colour orders. */
typedef struct {
    double plain;     /* of the ordered histories, with only the first branching exact */
    double corrected; /* with mec 2: 1, less what any order lacks that is capped or not reached */
    double unordered; /* the share of the orders that no ordered history leads to */
    double matrix_element;
} ShsMatch;

/* A Z decay with mec 2, and with the shower of these settings. It may not resolve. */
ShsSettings shs_matching_settings(const ShsSettings *settings);

/* The model is of a Z decay that mec 2 covers. `scratch` is working memory. */
ShsMatch shs_matching_at(const ShsModel *model, const ShsLegs *legs, ShsState *scratch);
