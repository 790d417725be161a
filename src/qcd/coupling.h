/* The strong coupling: the one- or two-loop equation solved exactly from its value at the Z mass,
 * continuous across the charm and bottom thresholds; or the approximate solution that Pythia's
 * Vincia uses. Scales are in GeV². */
#pragma once

#include "qcd/constants.h"

#include <stdbool.h>

typedef struct {
    int loops; /* 0 for a fixed coupling */
    bool cmw;
    bool is_vincias;
    double at_z;
    int fewest_flavours;
    double log_pole2[SHS_FLAVOURS + 1]; /* ln Λ² by number of flavours, from 3 */
} ShsCoupling;

ShsCoupling shs_coupling(double at_z, int loops, bool cmw);

/* The same with five flavours at every scale. */
ShsCoupling shs_coupling_without_thresholds(double at_z, int loops, bool cmw);

/* The coupling of Pythia's Vincia: an expansion in 1/ln(μ²/Λ²), with thresholds at the quarks'
 * masses. CMW rescales Λ, which near the cutoff does far more than the factor on the exact one. */
ShsCoupling shs_coupling_of_vincia(double at_z, int loops, bool cmw);

/* It never rises with μ². At and below the Landau pole it is infinite, but Vincia's stops at 2. */
double shs_coupling_at(const ShsCoupling *coupling, double mu2);

/* The μ² of the Landau pole, and 0 for a fixed coupling. */
double shs_coupling_pole(const ShsCoupling *coupling);

/* How many flavours a gluon can split into at the scale μ². */
int shs_open_flavours(const ShsCoupling *coupling, double mu2);
