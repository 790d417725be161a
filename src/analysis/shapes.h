/* Event shapes, of momenta in their centre-of-mass frame. n is the thrust axis, and the plane
 * normal to it divides the event into two hemispheres. */
#pragma once

#include "kinematics/momentum.h"

typedef struct {
    ShsVector thrust_axis;
    double one_minus_thrust; /* 1 − max Σ|p·n| / Σ|p| */
    double c_parameter;      /* (3/2) Σ_ab |p_a||p_b| sin²θ_ab / (Σ|p|)² */
    double total_broadening; /* Σ|p × n| / 2Σ|p| */
    double wide_broadening;  /* the same over one hemisphere, whichever gives more */
    double heavy_jet_mass;   /* the larger hemisphere mass², over (ΣE)² */
} ShsShapes;

ShsShapes shs_shapes(const ShsMomentum *momenta, int count);
