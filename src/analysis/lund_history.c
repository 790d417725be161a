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
    bool beside_emitter =
        b->kind == SHS_SPLITTING || shs_vector_angle(j, step->partons[b->emitter].p.p) <=
                                        shs_vector_angle(j, step->partons[b->spectator].p.p);
    int partner = beside_emitter ? b->emitter : b->spectator;
    ShsVector p = step->partons[partner].p.p;
    const ShsDeclustering *parent_point = shs_lund_find(points, partner);
    ShsDeclustering point = {
        .id = b->emitted,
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

GArray *shs_lund_of_step(const ShsHistory *history, int step, ShsLundCoordinates coordinates)
{
    ShsVector axis = shs_history_step(history, 0)->partons[0].p.p;
    bool is_emitted = coordinates == SHS_LUND_EMITTED;
    GArray *points = declustered(history, is_emitted ? 0 : step, axis);
    for (int number = 1; is_emitted && number <= step; number++) {
        ShsDeclustering point = as_emitted(shs_history_step(history, number), points, axis);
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
