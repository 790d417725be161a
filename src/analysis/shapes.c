#include "analysis/shapes.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

enum { FEWEST_TO_SWEEP = 20 };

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
        double sign = copysign(n != a && n != b, shs_vector_dot(momenta[n].p, normal));
        sum = shs_vector_add(sum, shs_vector_scale(momenta[n].p, sign));
    }
    return sum;
}

/* The plane through each pair, with the pair on either side of it. */
static void try_pairs(const ShsMomentum *momenta, int count, int a, ShsVector *best)
{
    for (int b = 0; b < a; b++) {
        ShsVector p_a = momenta[a].p, p_b = momenta[b].p;
        ShsVector rest = signed_sum(momenta, count, shs_vector_cross(p_a, p_b), a, b);
        keep_longer_sum(best, rest, shs_vector_add(p_a, p_b));
        keep_longer_sum(best, rest, shs_vector_sub(p_a, p_b));
    }
}

typedef struct {
    double order; /* rises with the azimuth */
    ShsVector p;
} Crossing;

static int by_order(const void *a, const void *b)
{
    double first = ((const Crossing *)a)->order, second = ((const Crossing *)b)->order;
    return (first > second) - (first < second);
}

/* The same planes for many momenta: turn one about momentum a, and let the others cross it in turn.
 */
static void sweep(const ShsMomentum *momenta, int count, int a, Crossing *crossings,
                  ShsVector *best)
{
    ShsVector axis = shs_vector_unit(momenta[a].p), sum = {0};
    ShsVector x = shs_vector_unit(
        shs_vector_cross(axis, fabs(axis.x) < 0.5 ? (ShsVector){.x = 1} : (ShsVector){.y = 1}));
    ShsVector y = shs_vector_cross(axis, x);
    int others = 0;
    for (int n = 0; n < count; n++) {
        if (n == a)
            continue;
        ShsVector p = shs_vector_scale(momenta[n].p, shs_vector_dot(momenta[n].p, y) >= 0 ? 1 : -1);
        double along = shs_vector_dot(p, x), size = fabs(along) + shs_vector_dot(p, y);
        crossings[others++] = (Crossing){size > 0 ? -along / size : 0, p};
        sum = shs_vector_add(sum, p);
    }
    qsort(crossings, (size_t)others, sizeof *crossings, by_order);
    for (int n = 0; n < others; n++) {
        sum = shs_vector_sub(sum, shs_vector_scale(crossings[n].p, 2));
        keep_longer_sum(best, sum, momenta[a].p);
    }
}

/* The best dividing plane can be turned until it touches two momenta, so only those are tried. */
static ShsVector thrust_axis(const ShsMomentum *momenta, int count)
{
    g_autofree Crossing *crossings = count >= FEWEST_TO_SWEEP ? g_new0(Crossing, count) : NULL;
    ShsVector best = {0}, widest_normal = {0};
    for (int a = 0; a < count; a++) {
        if (crossings)
            sweep(momenta, count, a, crossings, &best);
        else
            try_pairs(momenta, count, a, &best);
        keep_longer(&widest_normal, shs_vector_cross(momenta[a].p, momenta[0].p));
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
    /* With q = p/√|p|, each term is |q_a × q_b|². */
    g_autofree ShsVector *q = g_new0(ShsVector, count);
    double sum = 0;
    for (int a = 0; a < count; a++) {
        double size = shs_vector_norm(momenta[a].p);
        q[a] = shs_vector_scale(momenta[a].p, size > 0 ? 1 / sqrt(size) : 0);
        for (int b = 0; b < a; b++) {
            ShsVector area = shs_vector_cross(q[a], q[b]);
            sum += shs_vector_dot(area, area);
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
