/* Four-vectors, as files and pictures want them. The shower itself works with spinors. */
#pragma once

#include <math.h>
#include <stdbool.h>

#define SHS_PI 3.14159265358979323846

typedef struct {
    double x, y, z;
} ShsVector;

typedef struct {
    double e;
    ShsVector p;
} ShsMomentum;

static inline ShsVector shs_vector_add(ShsVector a, ShsVector b)
{
    return (ShsVector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline ShsVector shs_vector_sub(ShsVector a, ShsVector b)
{
    return (ShsVector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline ShsVector shs_vector_scale(ShsVector a, double factor)
{
    return (ShsVector){a.x * factor, a.y * factor, a.z * factor};
}

static inline double shs_vector_dot(ShsVector a, ShsVector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline ShsVector shs_vector_cross(ShsVector a, ShsVector b)
{
    return (ShsVector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline ShsMomentum shs_momentum_add(ShsMomentum a, ShsMomentum b)
{
    return (ShsMomentum){a.e + b.e, shs_vector_add(a.p, b.p)};
}

static inline ShsMomentum shs_momentum_sub(ShsMomentum a, ShsMomentum b)
{
    return (ShsMomentum){a.e - b.e, shs_vector_sub(a.p, b.p)};
}

static inline ShsMomentum shs_momentum_scale(ShsMomentum a, double factor)
{
    return (ShsMomentum){a.e * factor, shs_vector_scale(a.p, factor)};
}

/* a + factor · b */
static inline ShsMomentum shs_momentum_add_scaled(ShsMomentum a, double factor, ShsMomentum b)
{
    return shs_momentum_add(a, shs_momentum_scale(b, factor));
}

static inline double shs_momentum_dot(ShsMomentum a, ShsMomentum b)
{
    return a.e * b.e - shs_vector_dot(a.p, b.p);
}

static inline ShsMomentum shs_momentum_on_shell(ShsVector p, double mass)
{
    return (ShsMomentum){sqrt(shs_vector_dot(p, p) + mass * mass), p};
}

double shs_vector_norm(ShsVector a);

/* The null vector stays null. */
ShsVector shs_vector_unit(ShsVector a);

/* Some unit vector at right angles to this one. */
ShsVector shs_vector_normal(ShsVector unit);

/* In [0, π], from sine and cosine together so that it is accurate at both ends. */
double shs_vector_angle(ShsVector a, ShsVector b);

double shs_momentum_mass2(ShsMomentum a);

/* Where a pair of momenta lies in the Lund plane. */
typedef struct {
    double eta; /* −ln tan(θ/2), with θ the opening angle */
    double kt;  /* |p_soft| sin θ */
} ShsLundPoint;

ShsLundPoint shs_lund_point(ShsVector a, ShsVector b);

/* From the rest frame of `frame` to the one in which it has that momentum; or back. */
ShsMomentum shs_momentum_boost_from(ShsMomentum a, ShsMomentum frame);
ShsMomentum shs_momentum_boost_to(ShsMomentum a, ShsMomentum frame);

/* Gives each body its mass, and scales all momenta in their rest frame until the energy is as it
 * was. False if that cannot be. */
bool shs_momenta_give_masses(ShsMomentum *bodies, const double *masses, int count,
                             ShsMomentum total);
