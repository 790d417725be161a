/* In y = ln[(1 − z)/z] the logarithm of f is concave, so it lies under its peak and any tangents.
 * Here y is counted from that peak, and f is 1 there. */
#include "hadrons/lund_z.h"

#include "hadrons/flavour.h"
#include "kinematics/elementary.h"

#include <glib.h>

/* The bound is this much too high, so that a rejection's weight stays near 1. */
#define HEADROOM 2.0
#define FARTHEST_TANGENT 3.0

/* ln f = rise · ln w − bend · ln(1 + w) − fall · w + constant, with w = (1 − z)/z */
typedef struct {
    double rise, bend, fall;
    double peak, peak_z; /* w and z there */
} Shape;

static Shape shape_of(double rise, double bend, double fall)
{
    double half = (fall + bend - rise) / 2, root = half + sqrt(half * half + fall * rise);
    return (Shape){rise, bend, fall, rise / root, root / (root + rise)};
}

/* ln f, given both y and its w. */
static inline double height(const Shape *shape, double y, double w)
{
    return shape->rise * y - shape->bend * log((1 + w) * shape->peak_z) -
           shape->fall * (w - shape->peak);
}

/* Flat between two edges, and falling exponentially beyond each. */
typedef struct {
    double edges[2], tails[2]; /* the tails' lengths are also their areas */
} Bound;

static Bound bound_of(const Shape *shape)
{
    double curvature = shape->peak * (shape->bend * shape->peak_z * shape->peak_z + shape->fall);
    double distance = MIN(sqrt(2 / curvature), FARTHEST_TANGENT);
    double ws[2] = {shape->peak * shs_exp(-distance), shape->peak * shs_exp(distance)};
    Bound bound;
#pragma GCC unroll 2
    for (int side = 0; side < 2; side++) {
        double y = (2 * side - 1) * distance, w = ws[side];
        double per_slope = (1 + w) / ((shape->rise - shape->fall * w) * (1 + w) - shape->bend * w);
        bound.edges[side] = y - height(shape, y, w) * per_slope;
        bound.tails[side] = fabs(per_slope);
    }
    return bound;
}

/* ln f is linear in a and b. `bowler` is r m_Q². */
static void reweight(const Shape *shape, double y, double w, double mt2, double bowler,
                     double chance, bool is_accepted, double *weights)
{
    Shape per_a = {1, 1, 0, shape->peak, shape->peak_z},
          per_b = {0, -bowler, mt2, shape->peak, shape->peak_z};
    double by_a = height(&per_a, y, w), by_b = height(&per_b, y, w);
    for (int n = 0; n < SHS_STRING_VARIATIONS && chance > 0; n++) {
        double delta_a, delta_b;
        shs_string_variation(n, &delta_a, &delta_b);
        double ratio = exp(delta_a * by_a + delta_b * by_b);
        weights[n] *= is_accepted ? ratio : (1 - chance * ratio) / (1 - chance);
    }
}

double shs_lund_draw_z(const ShsStringModel *model, int end, int fresh, double mt2,
                       ShsRandom *random, double *weights)
{
    double mass = shs_end_mass(end);
    double bowler = (abs(end) == 4 ? model->charm_r : model->bottom_r) * mass * mass;
    double a = model->a + model->diquark_a * shs_flavour_is_diquark(end);
    double c = 1 + bowler * model->b +
               model->diquark_a * (shs_flavour_is_diquark(fresh) - shs_flavour_is_diquark(end));
    Shape shape = shape_of(a + 1, a + 2 - c, model->b * mt2);
    Bound bound = bound_of(&shape);
    double flat = bound.edges[1] - bound.edges[0], area = flat + bound.tails[0] + bound.tails[1];
    for (;;) {
        double place = area * shs_random_uniform(random);
        double ceiling = place < flat ? 1 : shs_random_uniform(random); /* the bound there */
        double draw = shs_random_uniform(random);
        if (!weights && draw * HEADROOM > 1 + 1e-9) /* above any chance */
            continue;
        int side = place > flat + bound.tails[0];
        double y = place < flat
                       ? bound.edges[0] + place
                       : bound.edges[side] - (2 * side - 1) * bound.tails[side] * log(ceiling);
        double w = shape.peak * exp(y), log_f = height(&shape, y, w);
        bool is_accepted = log(draw * HEADROOM * ceiling) < log_f;
        if (weights)
            reweight(&shape, y, w, mt2, bowler, exp(log_f) / (HEADROOM * ceiling), is_accepted,
                     weights);
        if (is_accepted)
            return 1 / (1 + w);
    }
}
