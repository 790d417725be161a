/* The mean Lund subjet multiplicity of a two-jet event at next-to-double-logarithmic accuracy
 * (Medves, Soto-Ontoso and Soyez, arXiv:2205.02861), for a cut at k_t = Q e^(−L):
 *
 *     N = h₁(ξ) + √αs h₂(ξ) + O(αs),    ξ = αs L².
 *
 * Unlike a global event shape it counts what gluons radiate, at every depth. */
#pragma once

#include "studies/nll.h"

/* N is the sum of the three. */
typedef struct {
    double double_log;     /* h₁ */
    double hard_collinear; /* the part of √αs h₂ from hard q → qg, g → gg and g → qq̄ */
    double running;        /* the part from the running of the coupling */
} ShsNdlMultiplicity;

/* With five flavours. */
ShsNdlMultiplicity shs_ndl_multiplicity(const ShsTheory *theory, double xi);
