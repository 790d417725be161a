/* In y = ln[(1 − z)/z] the logarithm of f is concave, so it lies under its peak and any tangents.
 */
#include "hadrons/lund_z.h"

#include "hadrons/flavour.h"

#include <math.h>

/* The bound is this much too high, so that a rejection's weight stays near 1. */
#define HEADROOM 2.0
#define FARTHEST_TANGENT 3.0

/* ln f = rise · y − bend · ln(1 + e^y) − fall · e^y */
typedef struct {
    double rise, bend, fall;
} Shape;

static double height(Shape shape, double y)
{
    double w = exp(y);
    return shape.rise * y - shape.bend * log1p(w) - shape.fall * w;
}

static double slope(Shape shape, double y)
{
    double w = exp(y);
    return shape.rise - shape.bend * w / (1 + w) - shape.fall * w;
}

/* Flat between two edges, and falling exponentially beyond each. */
typedef struct {
    double peak, top;
    double edges[2], tails[2]; /* the tails' lengths are also their areas */
} Bound;

static Bound bound_of(Shape shape)
{
    double half = (shape.fall + shape.bend - shape.rise) / 2;
    double w = shape.rise / (half + sqrt(half * half + shape.fall * shape.rise));
    double curvature = shape.bend * w / ((1 + w) * (1 + w)) + shape.fall * w;
    Bound bound = {log(w)};
    bound.top = shape.rise * bound.peak - shape.bend * log1p(w) - shape.fall * w;
    for (int side = 0; side < 2; side++) {
        double y = bound.peak + (2 * side - 1) * fmin(sqrt(2 / curvature), FARTHEST_TANGENT);
        double steepness = slope(shape, y);
        bound.edges[side] = y + (bound.top - height(shape, y)) / steepness;
        bound.tails[side] = 1 / fabs(steepness);
    }
    return bound;
}

/* Returns the logarithm of the bound there. */
static double draw_under(const Bound *bound, ShsRandom *random, double *y)
{
    double flat = bound->edges[1] - bound->edges[0];
    double place = (flat + bound->tails[0] + bound->tails[1]) * shs_random_uniform(random);
    *y = bound->edges[0] + place;
    if (place < flat)
        return bound->top;
    int side = place > flat + bound->tails[0];
    double drop = -log(shs_random_uniform(random));
    *y = bound->edges[side] + (2 * side - 1) * bound->tails[side] * drop;
    return bound->top - drop;
}

/* ln f is linear in a and b. `bowler` is r m_Q². */
static void reweight(double y, double peak, double mt2, double bowler, double chance,
                     bool is_accepted, double *weights)
{
    Shape per_a = {1, 1, 0}, per_b = {0, -bowler, mt2};
    double by_a = height(per_a, y) - height(per_a, peak),
           by_b = height(per_b, y) - height(per_b, peak);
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
    Shape shape = {a + 1, a + 2 - c, model->b * mt2};
    Bound bound = bound_of(shape);
    for (;;) {
        double y, ceiling = draw_under(&bound, random, &y);
        double draw = shs_random_uniform(random);
        if (!weights && draw * HEADROOM > 1 + 1e-9) /* above any chance */
            continue;
        double chance = exp(height(shape, y) - ceiling) / HEADROOM;
        bool is_accepted = draw < chance;
        if (weights)
            reweight(y, bound.peak, mt2, bowler, chance, is_accepted, weights);
        if (is_accepted)
            return 1 / (1 + exp(y));
    }
}
