/* The soft and the collinear parts that kernels are made of, each times s_ij. */
#pragma once

#include "qcd/kernels.h"

typedef double (*Collinear)(const ShsInvariants *s);

/* The same branching seen from the other end of the dipole. */
static inline ShsInvariants mirrored(const ShsInvariants *s)
{
    return (ShsInvariants){.ij = s->jk, .jk = s->ij, .ik = s->ik, .ijk = s->ijk};
}

static inline double eikonal(const ShsInvariants *s)
{
    return 2 * s->ik / s->jk;
}

/* 2 s_ik (p_i·n) / (s_jk (p_i·n) + s_ij (p_k·n)): the emitter's part of the eikonal. */
static inline double partitioned_eikonal(const ShsInvariants *s)
{
    return 2 * s->ik / (s->jk + s->ij * s->partition);
}

/* y_jk → 1 − z */
static inline double quark_collinear(const ShsInvariants *s)
{
    return s->jk / s->ijk;
}

/* y_jk y_ik → z (1 − z) */
static inline double gluon_collinear(const ShsInvariants *s)
{
    double inverse = 1 / s->ijk;
    return (s->jk * inverse) * (s->ik * inverse);
}

/* In a sector one dipole carries all of g → gg: its own half, and the neighbouring dipole's,
 * 2 (1 − z)/z + z (1 − z). The s_ij in the denominator removes a false pole at i ∥ k. */
static inline double sector_gluon_collinear(const ShsInvariants *s)
{
    return 2 * s->jk / (s->ik + s->ij) + 2 * gluon_collinear(s);
}

/* The same for Apollo, where the neighbouring dipole's term has to fade at wide angles. Without the
 * subtraction, which vanishes for i ∥ j, a soft gluon would radiate 13 % too much there. */
static inline double apollo_sector_gluon_collinear(const ShsInvariants *s)
{
    double excess = s->jk - s->ij * s->partition;
    return 2 * (excess > 0 ? excess : 0) / (s->ik + s->ij) + 2 * gluon_collinear(s);
}

/* An antenna has the colour factor of the end that the emission is collinear to. */
static inline double antenna_colour_share(const ShsInvariants *s)
{
    return s->ij / (s->ij + s->jk);
}

#define WHERE_G "\nG(y) = [2 y|1 − y] + 2 y y_ik"
#define WHERE_APOLLO_G                                                                             \
    "\nG = [2 max(0, d)|s_ik + s_ij] + 2 y_jk y_ik\nd = s_jk − s_ij [p_k·n|p_i·n]\nn = p_j − Q"
#define KERNEL(function, bound, hard_bound, formula)                                               \
    static const ShsKernel function##_kernel = {formula, function, bound, hard_bound}
