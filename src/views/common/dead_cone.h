/* The dead cone of a massive quark, of half angle θ₀ = m/E, in the pictures of one event. */
#pragma once

#include "views/common/event_display.h"
#include "views/common/lund_plane.h"

#define SHS_DEAD_CONE_INK SHS_INK_ROSE

static inline double shs_dead_cone_angle(const ShsParticle *quark)
{
    return quark->mass / quark->p.e;
}

/* Infinite for an angle of 0. */
static inline double shs_dead_cone_eta(double angle)
{
    return -log(tan(angle / 2));
}

/* Around each massive quark, with a footnote in this row. Returns whether there is any. */
bool shs_display_add_dead_cones(const ShsDisplay *display, int row);

/* The corners beyond the angles of the Born's quarks, as they are at the plane's step. */
void shs_plane_add_dead_cones(const ShsPlane *plane);
