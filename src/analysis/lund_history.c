#include "analysis/lund_history.h"

#define SMALLEST_ANGLE 1e-17 /* what four-vectors can hold */

static GArray *declustered(const ShsHistory *history, int number, ShsVector axis)
{
    const ShsStep *step = shs_history_step(history, number);
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, step->count);
    for (int id = 0; id < step->count; id++)
        momenta[id] = step->partons[id].p;
    return shs_lund_decluster(momenta, step->count, axis);
}

/* `points` has the emissions that came before. */
static ShsDeclustering as_emitted(const ShsStep *step, const GArray *points, ShsVector axis)
{
    const ShsBranching *b = &step->branching;
    ShsVector j = step->partons[b->emitted].p.p;
    int partner = b->kind == SHS_SPLITTING ? b->emitter : shs_step_nearer_end(step);
    ShsVector p = step->partons[partner].p.p;
    const ShsDeclustering *parent_point = shs_lund_find(points, partner);
    ShsDeclustering point = {
        .id = b->emitted,
        .soft = b->emitted,
        .parent = parent_point ? (int)(parent_point - shs_lund_at(points, 0)) : -1,
        .point = shs_lund_point(p, j),
        .z = fmin(shs_vector_norm(p), shs_vector_norm(j)) /
             (shs_vector_norm(p) + shs_vector_norm(j)),
    };
    /* A leaf holds only angles smaller than its own. */
    while (point.parent >= 0 && shs_lund_at(points, point.parent)->point.eta > point.point.eta)
        point.parent = shs_lund_at(points, point.parent)->parent;
    const ShsDeclustering *parent = point.parent >= 0 ? shs_lund_at(points, point.parent) : NULL;
    point.depth = parent ? parent->depth + 1 : 0;
    point.side = parent ? parent->side : shs_vector_dot(shs_vector_add(p, j), axis) >= 0 ? 1 : -1;
    return point;
}

/* η is that of the opening angle. A branching that goes nearly backwards from its emitter is put on
 * the edge of the plane. */
static ShsDeclustering on_emitters_leaf(const ShsHistory *history, const GArray *points,
                                        const ShsBranching *b, double eta)
{
    const ShsStep *born = shs_history_step(history, 0);
    const ShsDeclustering *parent = shs_lund_find(points, b->emitter);
    double edge = fmax(0, log(history->settings.energy / sqrt(b->t)));
    bool is_along =
        !parent && shs_vector_dot(born->partons[b->emitter].p.p, born->partons[0].p.p) > 0;
    return (ShsDeclustering){
        .id = b->emitted,
        .soft = b->emitted,
        .parent = parent ? (int)(parent - shs_lund_at(points, 0)) : -1,
        .depth = parent ? parent->depth + 1 : 0,
        .side = parent     ? parent->side
                : is_along ? 1
                           : -1,
        .point = {CLAMP(eta, -edge, edge), sqrt(b->t)},
        .z = 1 - b->z,
    };
}

static ShsDeclustering as_in_tree(const ShsHistory *history, int number, const GArray *points)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    return on_emitters_leaf(
        history, points, b,
        shs_lund_point(step->partons[b->emitter].p.p, step->partons[b->emitted].p.p).eta);
}

ShsDeclustering shs_lund_of_trial(const ShsHistory *history, int step, const GArray *points,
                                  const ShsBranching *trial)
{
    double energy = (1 - trial->z) * shs_history_step(history, step)->partons[trial->emitter].p.e;
    return on_emitters_leaf(history, points, trial, acosh(fmax(1, energy / sqrt(trial->t))));
}

GArray *shs_lund_of_step(const ShsHistory *history, int step, ShsLundCoordinates coordinates)
{
    ShsVector axis = shs_history_step(history, 0)->partons[0].p.p;
    int measured = coordinates == SHS_LUND_DECLUSTERED ? step : 0;
    GArray *points = declustered(history, measured, axis);
    for (int number = measured + 1; number <= step; number++) {
        ShsDeclustering point = coordinates == SHS_LUND_TREE
                                    ? as_in_tree(history, number, points)
                                    : as_emitted(shs_history_step(history, number), points, axis);
        g_array_append_val(points, point);
    }
    for (guint n = 0; n < points->len; n++) {
        ShsLundPoint *point = &g_array_index(points, ShsDeclustering, n).point;
        point->eta = fmin(point->eta, -log(SMALLEST_ANGLE));
        point->kt = fmax(point->kt, SMALLEST_ANGLE * history->settings.cutoff);
    }
    return points;
}

const ShsDeclustering *shs_lund_find(const GArray *points, int id)
{
    for (guint n = 0; n < points->len; n++)
        if (shs_lund_at(points, (int)n)->id == id)
            return shs_lund_at(points, (int)n);
    return NULL;
}

double shs_lund_widest_child(const GArray *points, int index)
{
    double eta = shs_lund_at(points, index)->point.eta;
    for (int n = index + 1; n < (int)points->len; n++)
        if (shs_lund_at(points, n)->parent == index)
            eta = fmin(eta, shs_lund_at(points, n)->point.eta);
    return eta;
}
