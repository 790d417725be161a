/* Gluons' linear polarisation in collinear branchings.
 *
 * With quarks' helicities summed, a gluon's density matrix, and the matrix of all that it decays
 * to, are real and symmetric in a linear basis. Each is then one *Stokes number*, P e^{2iψ}: the
 * degree P of polarisation along the azimuth ψ. Here ψ is measured from the branching's plane, and
 * a share is the emission's part of the energy. */
#pragma once

#include "kinematics/spinor.h"

/* The Stokes number of the gluon of q → qg. `mass_term` is m²/s_ij. */
double shs_polarisation_from_quark(double share, double mass_term);

/* That of the decay g → qq̄. `mass_term` is m² over the pair's mass². */
double shs_polarisation_to_quarks(double share, double mass_term);

typedef enum { SHS_LEG_PARENT, SHS_LEG_EMITTER, SHS_LEG_EMITTED, SHS_LEGS } ShsLeg;

/* What g → gg gives to one leg, from the Stokes numbers of the two others. */
ShsComplex shs_polarisation_of_leg(ShsLeg leg, double share, const ShsComplex stokes[SHS_LEGS]);
