#include "kinematics/spinor.h"

ShsMomentum shs_spinor_to_momentum(ShsSpinor a, double energy)
{
    double plus = shs_abs2(a.up), minus = shs_abs2(a.down);
    ShsComplex transverse = a.down * conj(a.up);
    ShsVector p = {creal(transverse), cimag(transverse), (plus - minus) / 2};
    return (ShsMomentum){energy * (plus + minus) / 2, shs_vector_scale(p, energy)};
}

ShsSpinor shs_spinor_from_vector(ShsVector p, double energy)
{
    /* Take the root of the light-cone component that does not cancel. */
    double large = sqrt((shs_vector_norm(p) + fabs(p.z)) / energy);
    ShsComplex small = __builtin_complex(p.x, p.y) / energy / large;
    return p.z >= 0 ? (ShsSpinor){large, small} : (ShsSpinor){conj(small), large};
}

void shs_matrix_add_outer(ShsMatrix *m, ShsComplex weight, ShsSpinor a, ShsSpinor b)
{
    ShsSpinor column = shs_spinor_scale(weight, a);
    m->uu += column.up * conj(b.up);
    m->ud += column.up * conj(b.down);
    m->du += column.down * conj(b.up);
    m->dd += column.down * conj(b.down);
}

/* H^(−1/2) = (adj H + m) / (m √(tr H + 2m)) for a 2×2 matrix H with det H = m². */
ShsMatrix shs_matrix_restoring(const ShsMatrix *shift, double mass)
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

ShsMatrix shs_matrix_boost_along(ShsSpinor u, double g, double gain)
{
    ShsMatrix boost = {.uu = g, .dd = g};
    shs_matrix_add_outer(&boost, gain, u, u);
    return boost;
}

ShsMatrix shs_matrix_rotation(double c, double s, double phi)
{
    ShsComplex turn = shs_turn(phi);
    return (ShsMatrix){.uu = c, .ud = -s * conj(turn), .du = s * turn, .dd = c};
}
