#include "kinematics/momentum.h"

#include <math.h>

enum { NEWTON_STEPS = 100 };
#define BACK_TO_BACK 1e-16 /* a sine that keeps η finite */

double shs_vector_norm(ShsVector a)
{
    return sqrt(shs_vector_dot(a, a));
}

ShsVector shs_vector_unit(ShsVector a)
{
    double norm = shs_vector_norm(a);
    return norm > 0 ? shs_vector_scale(a, 1 / norm) : a;
}

ShsVector shs_vector_normal(ShsVector unit)
{
    return shs_vector_unit(
        shs_vector_cross(unit, fabs(unit.x) < 0.5 ? (ShsVector){.x = 1} : (ShsVector){.y = 1}));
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
    ShsVector u = shs_vector_unit(a), v = shs_vector_unit(b);
    double sine = shs_vector_norm(shs_vector_cross(u, v)), cosine = shs_vector_dot(u, v);
    double size_a = shs_vector_norm(a), size_b = shs_vector_norm(b);
    double cotangent = cosine >= 0 ? (1 + cosine) / sine : (sine + BACK_TO_BACK) / (1 - cosine);
    return (ShsLundPoint){.eta = log(cotangent), .kt = (size_a < size_b ? size_a : size_b) * sine};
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
