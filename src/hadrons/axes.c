#include "hadrons/axes.h"

#include <glib.h>
#include <math.h>

#define BACK_TO_BACK 1e-9
#define UNIT_ENOUGH 1e-14
#define FOLDED 1e-4 /* 1 − cos θ between two tangents that span no plane */

/* The direction of the light-like p − λ·other with the smaller λ. */
static inline ShsVector light_like(ShsMomentum p, ShsMomentum other)
{
    double own = shs_momentum_dot(p, p), both = shs_momentum_dot(p, other);
    double root = sqrt(MAX(both * both - own * shs_momentum_dot(other, other), 0));
    return shs_vector_unit(shs_vector_sub(p.p, shs_vector_scale(other.p, own / (both + root))));
}

/* The same for two that are light-like but for rounding, which matters when they are fast. */
SHS_INLINE ShsVector mended(ShsMomentum p, ShsMomentum other)
{
    p = shs_momentum_add_scaled(shs_momentum_scale(p, 2 * shs_momentum_dot(p, other)),
                                -shs_momentum_dot(p, p), other);
    ShsVector way = shs_vector_scale(p.p, 1 / p.e); /* which spares a root, unless p is very fast */
    return fabs(shs_vector_dot(way, way) - 1) < UNIT_ENOUGH ? way : shs_vector_unit(p.p);
}

SHS_INLINE ShsAxes axes_of(ShsVector a, ShsVector b)
{
    /* Their lengths are the cosine and the sine of half the angle. */
    ShsVector middle = shs_vector_scale(shs_vector_add(a, b), 0.5),
              apart = shs_vector_scale(shs_vector_sub(a, b), 0.5);
    double cosine2 = shs_vector_dot(middle, middle), sine2 = shs_vector_dot(apart, apart);
    double inverse = 1 / sqrt(cosine2 * sine2), cotangent = cosine2 * inverse;
    if (!(cosine2 > BACK_TO_BACK * BACK_TO_BACK)) {
        middle = shs_vector_normal(apart);
        inverse = 1;
        cotangent = sqrt(cosine2);
    }
    middle = shs_vector_scale(middle, inverse);
    return (ShsAxes){{{1, a}, {1, b}}, {{0, shs_vector_cross(apart, middle)}, {cotangent, middle}}};
}

ShsAxes shs_axes_new(ShsMomentum first, ShsMomentum second)
{
    return axes_of(light_like(first, second), light_like(second, first));
}

/* The plane of the string at a point: its X, and the direction along the string normal to that. */
typedef struct {
    ShsMomentum time, space;
} Plane;

SHS_INLINE Plane plane_at(const ShsSheet *sheet, ShsSheetPoint at, ShsMomentum x)
{
    if (at.u == 0) { /* an end has no rest frame, and looks to a typical break */
        ShsSheetWalk walk = {at, x};
        if (!shs_sheet_reach(sheet, &walk, 1 + sheet->end_mass2[0]))
            walk = shs_sheet_walk_from(sheet, (ShsSheetPoint){walk.at.u, sheet->count});
        at = walk.at;
        x = walk.x;
    }
    ShsMomentum ku = shs_sheet_direction(sheet, at.u), kv = shs_sheet_direction(sheet, at.v);
    double gamma = shs_momentum_dot(x, x), by_u = shs_momentum_dot(x, ku),
           by_v = shs_momentum_dot(x, kv);
    if (shs_momentum_dot(ku, kv) * gamma < FOLDED * by_u * by_v) {
        kv = x;
        by_v = gamma;
    }
    return (Plane){x, shs_momentum_add_scaled(shs_momentum_scale(ku, by_v), -by_u, kv)};
}

ShsAxes shs_axes_at(const ShsSheet *sheet, ShsSheetPoint at, ShsMomentum x)
{
    Plane plane = plane_at(sheet, at, x);
    double scale = sqrt(fabs(shs_momentum_dot(plane.time, plane.time) /
                             shs_momentum_dot(plane.space, plane.space)));
    ShsMomentum first = shs_momentum_add_scaled(plane.time, scale, plane.space),
                second = shs_momentum_add_scaled(plane.time, -scale, plane.space);
    return axes_of(mended(first, second), mended(second, first));
}

/* Projecting from one transverse plane on to another is a 2 × 2 matrix, which is the sum of a
 * multiple of a rotation and a multiple of a reflection. The larger of those two terms, scaled to
 * keep lengths, is the orthogonal factor of the matrix's polar decomposition. */
ShsDoubles shs_axes_carry(const ShsAxes *from, const ShsAxes *to, ShsDoubles coordinates)
{
    ShsDoubles first = shs_axes_coordinates(to, from->across[0]),
               second = shs_axes_coordinates(to, from->across[1]);
    double determinant_sign = first[0] * second[1] < first[1] * second[0] ? -1 : 1;
    ShsDoubles x_axis = first + determinant_sign * (ShsDoubles){second[1], -second[0]};
    x_axis /= sqrt(x_axis[0] * x_axis[0] + x_axis[1] * x_axis[1]);
    ShsDoubles y_axis = determinant_sign * (ShsDoubles){-x_axis[1], x_axis[0]};
    return coordinates[0] * x_axis + coordinates[1] * y_axis;
}

ShsMomentum shs_axes_across(const ShsAxes *axes, ShsMomentum p)
{
    return shs_axes_vector(axes, shs_axes_coordinates(axes, p));
}

ShsMomentum shs_axes_along(const ShsAxes *axes, ShsMomentum p, int index)
{
    ShsVector apart = shs_vector_sub(axes->along[0].p, axes->along[1].p);
    return shs_momentum_scale(axes->along[index], 2 * shs_momentum_dot(p, axes->along[!index]) /
                                                      shs_vector_dot(apart, apart));
}
