/* Massless momenta as two-component spinors, p = λλ†, with
 *
 *     p = | E + pz      px − i py |
 *         | px + i py   E − pz    |
 *
 * The colour singlet is at rest and has unit mass, so its matrix Q is the identity. A spinor is on
 * shell by construction, and a tiny angle to the z axis is a tiny component with all its digits. */
#pragma once

#include "kinematics/elementary.h"

#include <complex.h>
#include <math.h>

typedef double complex ShsComplex;

#ifdef __clang__
/* Clang before version 18 lacks -fcx-limited-range. It tests each complex product for NaN, and then
 * calls this function of its library to recover any infinity. That branch is slow, and keeps a loop
 * from being vectorised. With the plain product here in the library's place, the branch folds away.
 */
/* NOLINTNEXTLINE(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */
SHS_INLINE ShsComplex __muldc3(double a, double b, double c, double d)
{
    return __builtin_complex(a * c - b * d, a * d + b * c);
}
#endif

typedef struct {
    ShsComplex up, down;
} ShsSpinor;

/* A Lorentz transformation λ → Mλ if det M = 1; or a four-vector if it is Hermitian. */
typedef struct {
    ShsComplex uu, ud, du, dd;
} ShsMatrix;

#define SHS_MATRIX_IDENTITY ((ShsMatrix){1, 0, 0, 1})

static inline double shs_abs2(ShsComplex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* A third of the work, if the compiler knows that the factor is real. */
SHS_INLINE ShsComplex shs_times(ShsComplex factor, ShsComplex z)
{
    return __builtin_constant_p(cimag(factor)) && cimag(factor) == 0 ? creal(factor) * z
                                                                     : factor * z;
}

/* z/|z|, and 1 for zero. */
static inline ShsComplex shs_phase(ShsComplex z)
{
    /* cabs() is slow, and needed only where the square underflows. */
    double square = shs_abs2(z), modulus = square > 1e-290 ? sqrt(square) : cabs(z);
    return modulus > 0 ? z * (1 / modulus) : 1;
}

/* e^{iφ} */
static inline ShsComplex shs_turn(double phi)
{
    ShsDoubles turn = shs_cos_sin(shs_azimuth(phi));
    return __builtin_complex(turn[0], turn[1]);
}

/* x = 2E/Q */
static inline double shs_spinor_x(ShsSpinor a)
{
    return shs_abs2(a.up) + shs_abs2(a.down);
}

/* a†b, of modulus √(x_a x_b) cos(θ/2). */
static inline ShsComplex shs_spinor_overlap(ShsSpinor a, ShsSpinor b)
{
    return conj(a.up) * b.up + conj(a.down) * b.down;
}

/* ⟨ab⟩, of modulus √s_ab. It cancels for close partons: see shs_spinor_bracket_across(). */
static inline ShsComplex shs_spinor_bracket(ShsSpinor a, ShsSpinor b)
{
    return a.up * b.down - a.down * b.up;
}

/* ⟨ac⟩ from ⟨ab⟩ and ⟨bc⟩ by Schouten's identity. It keeps their digits at any angle. */
static inline ShsComplex shs_spinor_bracket_across(ShsSpinor a, ShsComplex ab, ShsSpinor b,
                                                   ShsComplex bc, ShsSpinor c)
{
    double inverse = 1 / shs_spinor_x(b);
    return shs_spinor_overlap(b, a) * inverse * bc + shs_spinor_overlap(b, c) * inverse * ab;
}

/* The same for ⟨ab⟩ = 0. */
static inline ShsComplex shs_spinor_bracket_along(ShsSpinor a, ShsSpinor b, ShsComplex bc)
{
    return shs_spinor_overlap(b, a) * (1 / shs_spinor_x(b)) * bc;
}

static inline ShsSpinor shs_spinor_stretch(double factor, ShsSpinor a)
{
    return (ShsSpinor){factor * a.up, factor * a.down};
}

SHS_INLINE ShsSpinor shs_spinor_scale(ShsComplex factor, ShsSpinor a)
{
    return (ShsSpinor){shs_times(factor, a.up), shs_times(factor, a.down)};
}

/* αa + βb */
SHS_INLINE ShsSpinor shs_spinor_mix(ShsComplex alpha, ShsSpinor a, ShsComplex beta, ShsSpinor b)
{
    a = shs_spinor_scale(alpha, a);
    b = shs_spinor_scale(beta, b);
    return (ShsSpinor){a.up + b.up, a.down + b.down};
}

/* The same energy in the opposite direction, with ⟨a, opposite⟩ = x. */
static inline ShsSpinor shs_spinor_opposite(ShsSpinor a)
{
    return (ShsSpinor){-conj(a.down), conj(a.up)};
}

SHS_INLINE ShsSpinor shs_matrix_apply(const ShsMatrix *m, ShsSpinor a)
{
    return (ShsSpinor){shs_times(m->uu, a.up) + m->ud * a.down,
                       m->du * a.up + shs_times(m->dd, a.down)};
}

/* A complex factor, laid out to multiply a pair of a real and an imaginary part. */
typedef struct {
    ShsDoubles straight, crossed;
} ShsFactor;

static inline ShsFactor shs_factor(ShsComplex z)
{
    return (ShsFactor){{creal(z), creal(z)}, {-cimag(z), cimag(z)}};
}

static inline ShsDoubles shs_factor_apply(ShsFactor factor, ShsDoubles z)
{
    return factor.straight * z + factor.crossed * (ShsDoubles){z[1], z[0]};
}

/* A matrix that is to act on many spinors. It gives the same, with half the instructions. */
typedef struct {
    ShsFactor uu, ud, du, dd;
} ShsTransform;

static inline ShsTransform shs_transform(const ShsMatrix *m)
{
    return (ShsTransform){shs_factor(m->uu), shs_factor(m->ud), shs_factor(m->du),
                          shs_factor(m->dd)};
}

SHS_INLINE void shs_transform_apply(const ShsTransform *m, ShsSpinor *a)
{
    ShsDoubles up, down;
    memcpy(&up, &a->up, sizeof up);
    memcpy(&down, &a->down, sizeof down);
    ShsDoubles new_up = shs_factor_apply(m->uu, up) + shs_factor_apply(m->ud, down),
               new_down = shs_factor_apply(m->du, up) + shs_factor_apply(m->dd, down);
    memcpy(&a->up, &new_up, sizeof new_up);
    memcpy(&a->down, &new_down, sizeof new_down);
}

/* The inverse, if det M = 1; and its inverse up to a phase, if |det M| = 1. */
static inline ShsMatrix shs_matrix_adjugate(const ShsMatrix *m)
{
    return (ShsMatrix){m->dd, -m->ud, -m->du, m->uu};
}

/* The matrix that takes the spinors of +z and −z to these two. */
static inline ShsMatrix shs_matrix_of_columns(ShsSpinor first, ShsSpinor second)
{
    return (ShsMatrix){first.up, second.up, first.down, second.down};
}

/* The momentum in a singlet of mass `energy`. */
ShsMomentum shs_spinor_to_momentum(ShsSpinor a, double energy);
ShsSpinor shs_spinor_from_vector(ShsVector p, double energy);

/* m += weight · ab† */
SHS_INLINE void shs_matrix_add_outer(ShsMatrix *m, ShsComplex weight, ShsSpinor a, ShsSpinor b)
{
    ShsSpinor column = shs_spinor_scale(weight, a);
    m->uu += column.up * conj(b.up);
    m->ud += column.up * conj(b.down);
    m->du += column.down * conj(b.up);
    m->dd += column.down * conj(b.down);
}

/* The pure boost and rescaling that take the four-vector Q + shift, of the given mass, to Q.
 * Q itself never enters a sum, so a tiny shift gives a tiny boost with all its digits.
 * H^(−1/2) = (adj H + m) / (m √(tr H + 2m)) for a 2×2 matrix H with det H = m². */
SHS_INLINE ShsMatrix shs_matrix_restoring(const ShsMatrix *shift, double mass)
{
    double uu = creal(shift->uu), dd = creal(shift->dd);
    double norm = 1 / (mass * sqrt(2 + 2 * mass + uu + dd));
    return (ShsMatrix){
        .uu = norm * (1 + mass + dd),
        .ud = -norm * shift->ud,
        .du = -norm * shift->du,
        .dd = norm * (1 + mass + uu),
    };
}

/* The boost that divides the component along the unit spinor u by g, and multiplies the other by g.
 * `gain` is 1/g − g. */
ShsMatrix shs_matrix_boost_along(ShsSpinor u, double g, double gain);

/* The rotation that takes the z axis to polar angle θ and azimuth φ, from cos(θ/2) and sin(θ/2). */
ShsMatrix shs_matrix_rotation(double c, double s, double phi);
