#include "analysis/shapes.h"

#include <math.h>

static void keep_longer(ShsVector *best, ShsVector candidate)
{
    if (shs_vector_dot(candidate, candidate) > shs_vector_dot(*best, *best))
        *best = candidate;
}

/* Tries a + b and a − b. */
static void keep_longer_sum(ShsVector *best, ShsVector a, ShsVector b)
{
    keep_longer(best, shs_vector_add(a, b));
    keep_longer(best, shs_vector_sub(a, b));
}

/* Σ ±p over all but a and b, with the sign of the side of the plane that each is on. */
static ShsVector signed_sum(const ShsMomentum *momenta, int count, ShsVector normal, int a, int b)
{
    ShsVector sum = {0};
    for (int n = 0; n < count; n++) {
        double sign = shs_vector_dot(momenta[n].p, normal) >= 0 ? 1 : -1;
        if (n != a && n != b)
            sum = shs_vector_add(sum, shs_vector_scale(momenta[n].p, sign));
    }
    return sum;
}

/* The best dividing plane can be turned until it touches two momenta. So try the plane through each
 * pair, with the pair on either side of it. */
static ShsVector thrust_axis(const ShsMomentum *momenta, int count)
{
    ShsVector best = {0}, widest_normal = {0};
    for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
            ShsVector p_a = momenta[a].p, p_b = momenta[b].p, normal = shs_vector_cross(p_a, p_b);
            ShsVector rest = signed_sum(momenta, count, normal, a, b);
            keep_longer_sum(&best, rest, shs_vector_add(p_a, p_b));
            keep_longer_sum(&best, rest, shs_vector_sub(p_a, p_b));
            keep_longer(&widest_normal, normal);
        }
    }
    /* In a planar event all those planes are one. It is divided by a line through one momentum. */
    for (int a = 0; a < count; a++) {
        ShsVector normal = shs_vector_cross(momenta[a].p, widest_normal);
        keep_longer_sum(&best, signed_sum(momenta, count, normal, a, a), momenta[a].p);
    }
    return shs_vector_unit(best);
}

static double c_parameter(const ShsMomentum *momenta, int count, double total)
{
    double sum = 0;
    for (int a = 0; a < count; a++) {
        ShsVector u = shs_vector_unit(momenta[a].p);
        for (int b = 0; b < a; b++) {
            ShsVector sine = shs_vector_cross(u, shs_vector_unit(momenta[b].p));
            sum += shs_vector_norm(momenta[a].p) * shs_vector_norm(momenta[b].p) *
                   shs_vector_dot(sine, sine);
        }
    }
    return 3 * sum / (total * total);
}

ShsShapes shs_shapes(const ShsMomentum *momenta, int count)
{
    ShsVector axis = thrust_axis(momenta, count);
    ShsMomentum hemispheres[2] = {0};
    double across[2] = {0}, total = 0, deficit = 0;
    for (int n = 0; n < count; n++) {
        double size = shs_vector_norm(momenta[n].p), along = shs_vector_dot(momenta[n].p, axis);
        double transverse = shs_vector_norm(shs_vector_cross(momenta[n].p, axis));
        int side = along >= 0;
        hemispheres[side] = shs_momentum_add(hemispheres[side], momenta[n]);
        across[side] += transverse;
        total += size;
        if (size > 0)
            deficit += transverse * transverse / (size + fabs(along)); /* |p| − |p·n| */
    }
    double energy = hemispheres[0].e + hemispheres[1].e;
    double heavier = fmax(shs_momentum_mass2(hemispheres[0]), shs_momentum_mass2(hemispheres[1]));
    return (ShsShapes){
        .thrust_axis = axis,
        .one_minus_thrust = deficit / total,
        .c_parameter = c_parameter(momenta, count, total),
        .total_broadening = (across[0] + across[1]) / (2 * total),
        .wide_broadening = fmax(across[0], across[1]) / (2 * total),
        .heavy_jet_mass = fmax(heavier, 0) / (energy * energy),
    };
}
