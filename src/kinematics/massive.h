/* Massive momenta. A parton of mass m keeps one spinor, λ, which points along it in the singlet's
 * frame and has |λ|² = E + |p|. With λ̄ the opposite spinor,
 *
 *     p = λλ† + τ λ̄λ̄†,    τ = (E − |p|)/(E + |p|) = (m/|λ|²)².
 *
 * So it is on shell by construction, and its products are sums of positive terms. Units are Q = 1,
 * and with m = 0 each function here is its massless form. */
#pragma once

#include "kinematics/spinor.h"

/* τ, from |λ|². */
static inline double shs_massive_tail(double plus, double mass)
{
    return mass > 0 ? (mass / plus) * (mass / plus) : 0;
}

/* x = 2E/Q, from |λ|². */
static inline double shs_massive_x(double plus, double mass)
{
    return plus * (1 + shs_massive_tail(plus, mass));
}

/* 2 p_a·p_b, from |⟨ab⟩|², |a†b|² and the two τ. */
static inline double shs_massive_sum(double bracket2, double overlap2, double tail_a, double tail_b)
{
    return bracket2 * (1 + tail_a * tail_b) + overlap2 * (tail_a + tail_b);
}

/* 2 p_a·p_b, given ⟨ab⟩. */
static inline double shs_massive_product(ShsSpinor a, double m_a, ShsSpinor b, double m_b,
                                         ShsComplex bracket)
{
    if (m_a + m_b == 0)
        return shs_abs2(bracket);
    return shs_massive_sum(shs_abs2(bracket), shs_abs2(shs_spinor_overlap(a, b)),
                           shs_massive_tail(shs_spinor_x(a), m_a),
                           shs_massive_tail(shs_spinor_x(b), m_b));
}

/* The momentum in a singlet of mass `energy`. */
ShsMomentum shs_massive_to_momentum(ShsSpinor a, double mass, double energy);

/* From a three-momentum in units of Q. A parton at rest points along z. */
ShsSpinor shs_massive_from_vector(ShsVector p, double mass);

/* The parton after a Lorentz transformation. */
ShsSpinor shs_massive_transform(const ShsMatrix *lorentz, ShsSpinor a, double mass);

/* m += weight · p */
void shs_matrix_add_massive(ShsMatrix *m, double weight, ShsSpinor a, double mass);

/* The parton with this momentum along z and, at the azimuth of `turn`, across it. */
static inline ShsSpinor shs_massive_in_plane(double along, double across, ShsComplex turn,
                                             double mass)
{
    return shs_massive_from_vector((ShsVector){across * creal(turn), across * cimag(turn), along},
                                   mass);
}
