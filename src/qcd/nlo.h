/* The NLO weight of a two-parton Born, 1 + c αs/π, as virtual term + integrated counterterms +
 * subtracted real integral.
 *
 * Couplings are MS-bar at μ = Q, and each term is a coefficient of (αs/π) (4π)^ε/Γ(1 − ε). */
#pragma once

#include "qcd/constants.h"
#include "qcd/counterterms.h"
#include "qcd/laurent.h"

typedef struct {
    ShsProcess process;
    ShsSubtraction scheme;
    int flavours;        /* that a gluon splits into, and that run in loops */
    double quark_colour; /* C_F */
} ShsNloOrder;

typedef struct {
    ShsPoles virtual_term; /* renormalised, and for H → gg with the Wilson coefficient */
    ShsPoles counterterms;
    double real, real_error;
} ShsNlo;

ShsNlo shs_nlo(const ShsNloOrder *order);

static inline double shs_nlo_coefficient(const ShsNlo *nlo)
{
    return nlo->virtual_term.finite + nlo->counterterms.finite + nlo->real;
}

/* What `real` integrates over dy₀₁ dy₀₂: R less the counterterms of all pairs. y[k] is the
 * invariant of the two partons that are not k. The last is a gluon. */
double shs_nlo_subtracted_real(const ShsNloOrder *order, const double y[3]);
