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
