#include "kinematics/momentum.h"

#include <math.h>

double shs_vector_norm(ShsVector a)
{
    return sqrt(shs_vector_dot(a, a));
}

ShsVector shs_vector_unit(ShsVector a)
{
    double norm = shs_vector_norm(a);
    return norm > 0 ? shs_vector_scale(a, 1 / norm) : a;
}

double shs_vector_angle(ShsVector a, ShsVector b)
{
    ShsVector u = shs_vector_unit(a), v = shs_vector_unit(b);
    return atan2(shs_vector_norm(shs_vector_cross(u, v)), shs_vector_dot(u, v));
}

double shs_momentum_mass2(ShsMomentum a)
{
    return a.e * a.e - shs_vector_dot(a.p, a.p);
}

ShsLundPoint shs_lund_point(ShsVector a, ShsVector b)
{
    double theta = shs_vector_angle(a, b);
    double soft = fmin(shs_vector_norm(a), shs_vector_norm(b));
    return (ShsLundPoint){.eta = -log(tan(theta / 2)), .kt = soft * sin(theta)};
}

ShsMomentum shs_momentum_boost_from(ShsMomentum a, ShsMomentum frame)
{
    double mass = sqrt(shs_momentum_mass2(frame));
    double e = (frame.e * a.e + shs_vector_dot(frame.p, a.p)) / mass;
    return (ShsMomentum){
        e, shs_vector_add(a.p, shs_vector_scale(frame.p, (a.e + e) / (frame.e + mass)))};
}

ShsMomentum shs_momentum_boost_to(ShsMomentum a, ShsMomentum frame)
{
    return shs_momentum_boost_from(a, (ShsMomentum){frame.e, shs_vector_scale(frame.p, -1)});
}
