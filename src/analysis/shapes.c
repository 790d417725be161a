#include "analysis/shapes.h"

#include "analysis/thrust.h"

/* C from the tensor Σ p p/|p|, as three times the sum of its principal 2 × 2 minors. With one axis
 * along the thrust, nothing large cancels in a narrow event. */
static double c_parameter(const ShsMomentum *momenta, int count, ShsVector axis, double total)
{
    ShsVector x = shs_vector_normal(axis), y = shs_vector_cross(axis, x);
    double xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0;
    for (int n = 0; n < count; n++) {
        ShsVector p = momenta[n].p;
        ShsVector a = {shs_vector_dot(p, x), shs_vector_dot(p, y), shs_vector_dot(p, axis)};
        ShsVector u = shs_vector_unit(a);
        xx += a.x * u.x, yy += a.y * u.y, zz += a.z * u.z;
        xy += a.x * u.y, xz += a.x * u.z, yz += a.y * u.z;
    }
    double minors = xx * yy - xy * xy + (xx + yy) * zz - xz * xz - yz * yz;
    return 3 * (minors < 0 ? 0 : minors) / (total * total);
}

ShsShapes shs_shapes(const ShsMomentum *momenta, int count)
{
    ShsVector axis = shs_thrust_axis(momenta, count);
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
        .c_parameter = c_parameter(momenta, count, axis, total),
        .total_broadening = (across[0] + across[1]) / (2 * total),
        .wide_broadening = fmax(across[0], across[1]) / (2 * total),
        .heavy_jet_mass = fmax(heavier, 0) / (energy * energy),
    };
}
