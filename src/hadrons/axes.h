/* Axes along and across a piece of string. */
#pragma once

#include "base/random.h"
#include "hadrons/sheet.h"
#include "kinematics/elementary.h"

typedef struct {
    ShsMomentum along[2];  /* light-like, with an energy of 1 */
    ShsMomentum across[2]; /* of unit length, and normal to those */
} ShsAxes;

/* For the plane of two momenta. along[0] is the nearer to the first. */
ShsAxes shs_axes_new(ShsMomentum first, ShsMomentum second);

/* At a point of a sheet, whose X is given. They are at rest there, so that no soft kink can tilt
 * them far. */
ShsAxes shs_axes_at(const ShsSheet *sheet, ShsSheetPoint at, ShsMomentum x);

/* Turns a transverse vector from one piece of string to another, and returns its new coordinates.
 * Of all maps that keep lengths and angles this is the nearest to a projection. So an isotropic p_T
 * stays isotropic, and a component that is transverse to both pieces does not change. */
ShsDoubles shs_axes_carry(const ShsAxes *from, const ShsAxes *to, ShsDoubles coordinates);

/* A vector's coordinates across, and the vector across that has these. */
static inline ShsDoubles shs_axes_coordinates(const ShsAxes *axes, ShsMomentum p)
{
    return (ShsDoubles){-shs_momentum_dot(p, axes->across[0]),
                        -shs_momentum_dot(p, axes->across[1])};
}

static inline ShsMomentum shs_axes_vector(const ShsAxes *axes, ShsDoubles coordinates)
{
    return shs_momentum_add_scaled(shs_momentum_scale(axes->across[0], coordinates[0]),
                                   coordinates[1], axes->across[1]);
}

/* The part of a vector that is across. */
ShsMomentum shs_axes_across(const ShsAxes *axes, ShsMomentum p);

/* The part along along[index]. */
ShsMomentum shs_axes_along(const ShsAxes *axes, ShsMomentum p, int index);

/* Coordinates of this length, at a random azimuth. */
static inline ShsDoubles shs_axes_draw(double length, ShsRandom *random)
{
    return length * shs_cos_sin(2 * SHS_PI * shs_random_uniform(random));
}
