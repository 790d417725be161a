#include "kinematics/massive.h"

ShsMomentum shs_massive_to_momentum(ShsSpinor a, double mass, double energy)
{
    ShsMomentum light = shs_spinor_to_momentum(a, energy);
    double tail = shs_massive_tail(shs_spinor_x(a), mass);
    return (ShsMomentum){light.e * (1 + tail), shs_vector_scale(light.p, 1 - tail)};
}

ShsSpinor shs_massive_from_vector(ShsVector p, double mass)
{
    double size2 = shs_vector_dot(p, p), size = sqrt(size2);
    if (size2 == 0)
        return (ShsSpinor){sqrt(mass), 0};
    return shs_spinor_from_vector(p, 2 * size / (sqrt(size2 + mass * mass) + size));
}

ShsSpinor shs_massive_transform(const ShsMatrix *lorentz, ShsSpinor a, double mass)
{
    ShsSpinor head = shs_matrix_apply(lorentz, a);
    if (mass == 0)
        return head;
    ShsSpinor tail = shs_matrix_apply(lorentz, shs_spinor_opposite(a));
    ShsVector p = shs_spinor_to_momentum(tail, shs_massive_tail(shs_spinor_x(a), mass)).p;
    return shs_massive_from_vector(shs_vector_add(shs_spinor_to_momentum(head, 1).p, p), mass);
}

void shs_matrix_add_massive(ShsMatrix *m, double weight, ShsSpinor a, double mass)
{
    ShsSpinor opposite = shs_spinor_opposite(a);
    shs_matrix_add_outer(m, weight, a, a);
    shs_matrix_add_outer(m, weight * shs_massive_tail(shs_spinor_x(a), mass), opposite, opposite);
}
