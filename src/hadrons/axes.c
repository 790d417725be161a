#include "hadrons/axes.h"

#include <glib.h>
#include <math.h>

#define BACK_TO_BACK 1e-9

/* The direction of the light-like p − λ·other with the smaller λ. */
static inline ShsVector light_like(ShsMomentum p, ShsMomentum other)
{
    double own = shs_momentum_dot(p, p), both = shs_momentum_dot(p, other);
    double root = sqrt(MAX(both * both - own * shs_momentum_dot(other, other), 0));
    return shs_vector_unit(shs_vector_sub(p.p, shs_vector_scale(other.p, own / (both + root))));
}

ShsAxes shs_axes_new(ShsMomentum first, ShsMomentum second)
{
    ShsVector a = light_like(first, second), b = light_like(second, first);
    ShsVector middle = shs_vector_scale(shs_vector_add(a, b), 0.5), apart = shs_vector_sub(a, b);
    double cosine = shs_vector_norm(middle),
           sine = shs_vector_norm(apart) / 2; /* of half the angle */
    apart = shs_vector_scale(apart, 0.5 / sine);
    middle =
        cosine > BACK_TO_BACK ? shs_vector_scale(middle, 1 / cosine) : shs_vector_normal(apart);
    return (ShsAxes){
        {{1, a}, {1, b}},
        {{0, shs_vector_cross(apart, middle)}, {cosine / sine, shs_vector_scale(middle, 1 / sine)}},
    };
}

static ShsMomentum combine(const ShsAxes *axes, double x, double y)
{
    return shs_momentum_add(shs_momentum_scale(axes->across[0], x),
                            shs_momentum_scale(axes->across[1], y));
}

ShsMomentum shs_axes_across(const ShsAxes *axes, ShsMomentum p)
{
    return combine(axes, -shs_momentum_dot(p, axes->across[0]),
                   -shs_momentum_dot(p, axes->across[1]));
}

ShsMomentum shs_axes_along(const ShsAxes *axes, ShsMomentum p, int index)
{
    ShsVector apart = shs_vector_sub(axes->along[0].p, axes->along[1].p);
    return shs_momentum_scale(axes->along[index], 2 * shs_momentum_dot(p, axes->along[!index]) /
                                                      shs_vector_dot(apart, apart));
}

ShsMomentum shs_axes_draw(const ShsAxes *axes, double length, ShsRandom *random)
{
    double phi = 2 * SHS_PI * shs_random_uniform(random);
    return combine(axes, length * cos(phi), length * sin(phi));
}
