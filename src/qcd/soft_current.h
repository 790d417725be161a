/* The amplitude for a soft gluon j of one helicity. That of a dipole (i, k) is
 *
 *     a = ⟨ik⟩/(⟨ij⟩⟨jk⟩),
 *
 * so that 2|a|² is its eikonal. Amplitudes add along a chain, a(i, k) + a(k, l) = a(i, l), and the
 * phase is the direction in which the gluon is polarised. Each is given times a `scale`, such as
 * √t, since its square could overflow. */
#pragma once

#include "kinematics/massive.h"

static inline ShsComplex shs_inverse(ShsComplex z)
{
    return conj(z) * (1 / shs_abs2(z));
}

static inline ShsComplex shs_soft_amplitude(ShsComplex ij, ShsComplex jk, ShsComplex ik,
                                            double scale)
{
    return (scale * shs_inverse(ij)) * (ik * shs_inverse(jk));
}

/* What the mass of parton i adds to the amplitude. That of k takes the same away. */
static inline ShsComplex shs_soft_mass_term(ShsSpinor i, double mass, ShsSpinor j, ShsComplex ij,
                                            double scale)
{
    if (mass == 0)
        return 0;
    /* The tail of massive.h radiates with its share of p_i·p_j. */
    double x = shs_spinor_x(i), tail = shs_massive_tail(x, mass);
    ShsComplex back = shs_spinor_bracket(shs_spinor_opposite(i), j);
    return scale * x * tail * conj(back) * shs_inverse(ij) / (shs_abs2(ij) + tail * shs_abs2(back));
}
