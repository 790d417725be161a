/* A quark line in two components, for the amplitudes. Four-vectors are matrices as in spinor.h.
 * The other chirality gives the complex conjugate. */
#pragma once

#include "kinematics/spinor.h"

static inline ShsMatrix shs_line_outer(ShsSpinor a, ShsSpinor b)
{
    return (ShsMatrix){a.up * conj(b.up), a.up * conj(b.down), a.down * conj(b.up),
                       a.down * conj(b.down)};
}

static inline ShsMatrix shs_line_add(ShsMatrix a, ShsMatrix b)
{
    return (ShsMatrix){a.uu + b.uu, a.ud + b.ud, a.du + b.du, a.dd + b.dd};
}

/* −Re J·J′* of two currents, each given as Σ (antiquark's end)(quark's end)†. γ* → qq̄ has Q². */
static inline double shs_line_product(const ShsMatrix *a, const ShsMatrix *b)
{
    return creal(a->ud * conj(b->ud) + a->du * conj(b->du) - a->uu * conj(b->dd) -
                 a->dd * conj(b->uu));
}
