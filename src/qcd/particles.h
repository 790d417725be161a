/* A particle, and what its PDG code says about it. */
#pragma once

#include "kinematics/momentum.h"

#include <stdbool.h>

/* A particle as the outside world sees it: in GeV, in the laboratory. */
typedef struct {
    int id, pdg, colour, anticolour;
    ShsMomentum p;
    double mass; /* of a parton; else 0 */
} ShsParticle;

/* Of a hadron, a lepton or a quark, in thirds of the proton's. */
int shs_pdg_charge(int pdg);

bool shs_pdg_is_charged(int pdg);
bool shs_pdg_is_hadron(int pdg);

/* Quarks of any flavour, gluons, diquarks and their supersymmetric partners. */
bool shs_pdg_is_coloured(int pdg);
