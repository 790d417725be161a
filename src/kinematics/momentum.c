#include "kinematics/momentum.h"

#include <math.h>

enum { NEWTON_STEPS = 100 };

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

bool shs_momenta_give_masses(ShsMomentum *bodies, const double *masses, int count,
                             ShsMomentum total)
{
    double energy = sqrt(shs_momentum_mass2(total)), spare = energy, factor = 1;
    for (int n = 0; n < count; n++) {
        bodies[n] = shs_momentum_boost_to(bodies[n], total);
        spare -= masses[n];
    }
    if (count < 2 || !(spare > 0))
        return false;
    for (int step = 0; step < NEWTON_STEPS; step++) { /* the energy is convex in the factor */
        double over = -energy, slope = 0;
        for (int n = 0; n < count; n++) {
            double p2 = shs_vector_dot(bodies[n].p, bodies[n].p);
            double e = sqrt(factor * factor * p2 + masses[n] * masses[n]);
            over += e;
            slope += factor * p2 / e;
        }
        factor -= over / slope;
        if (fabs(over) < 1e-13 * energy)
            break;
    }
    for (int n = 0; n < count; n++)
        bodies[n] = shs_momentum_boost_from(
            shs_momentum_on_shell(shs_vector_scale(bodies[n].p, factor), masses[n]), total);
    return factor > 0;
}
