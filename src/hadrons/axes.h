/* Axes along and across a piece of string. */
#pragma once

#include "base/random.h"
#include "kinematics/momentum.h"

typedef struct {
    ShsMomentum along[2];  /* light-like, with an energy of 1 */
    ShsMomentum across[2]; /* of unit length, and normal to those */
} ShsAxes;

/* For the plane of two momenta. along[0] is the nearer to the first. */
ShsAxes shs_axes_new(ShsMomentum first, ShsMomentum second);

/* The part of a vector that is across. */
ShsMomentum shs_axes_across(const ShsAxes *axes, ShsMomentum p);

/* The part along along[index]. */
ShsMomentum shs_axes_along(const ShsAxes *axes, ShsMomentum p, int index);

/* A vector across, of this length and at a random azimuth. */
ShsMomentum shs_axes_draw(const ShsAxes *axes, double length, ShsRandom *random);
