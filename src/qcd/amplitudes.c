/* Polarisations are linear and have no time part. So all gluon currents are real, and no unphysical
 * pole has to cancel in a soft or collinear limit. */
#include "qcd/amplitudes.h"

#include "base/old_glib.h"
#include "qcd/line.h"

#include <glib.h>

static double dot(ShsMomentum a, ShsMomentum b)
{
    return a.e * b.e - shs_vector_dot(a.p, b.p);
}

/* a + factor · b */
static ShsMomentum plus(ShsMomentum a, double factor, ShsMomentum b)
{
    return (ShsMomentum){a.e + factor * b.e, shs_vector_add(a.p, shs_vector_scale(b.p, factor))};
}

/* (e + σ·p) a */
static inline ShsSpinor slash(double e, ShsVector p, ShsSpinor a)
{
    ShsComplex across = __builtin_complex(p.x, p.y);
    return (ShsSpinor){(e + p.z) * a.up + conj(across) * a.down,
                       across * a.up + (e - p.z) * a.down};
}

/* One ordering: the quark at place 0, its n gluons, and the antiquark at n + 1. */
typedef struct {
    int n;
    ShsSpinor quark, antiquark;
    /* Of the places a to b: their momentum, and one over their mass². */
    ShsMomentum sum[SHS_MOST_LEGS][SHS_MOST_LEGS];
    double inverse[SHS_MOST_LEGS][SHS_MOST_LEGS];
    ShsMomentum gluons[SHS_MOST_LEGS][SHS_MOST_LEGS]; /* their off-shell current */
} Line;

static inline void join_gluons(Line *line, int a, int b)
{
    ShsMomentum sum = {0};
    for (int m = a; m < b; m++) { /* the vertex of three */
        ShsMomentum left = line->gluons[a][m], right = line->gluons[m + 1][b];
        ShsMomentum p = line->sum[a][m], q = line->sum[m + 1][b];
        sum = plus(plus(sum, -2 * dot(q, left), right), 2 * dot(p, right), left);
        sum = plus(sum, dot(left, right), plus(q, -1, p));
    }
    if (b - a == 2) { /* and of four */
        ShsMomentum u = line->gluons[a][a], v = line->gluons[a + 1][a + 1], w = line->gluons[b][b];
        sum = plus(plus(plus(sum, 2 * dot(u, w), v), -dot(u, v), w), -dot(v, w), u);
    }
    line->gluons[a][b] = plus((ShsMomentum){0}, line->inverse[a][b], sum);
}

static inline ShsSpinor absorb(ShsSpinor sum, ShsMomentum gluons, ShsSpinor end)
{
    ShsSpinor term = slash(gluons.e, shs_vector_scale(gluons.p, -1), end);
    return (ShsSpinor){sum.up + term.up, sum.down + term.down};
}

static inline ShsSpinor propagate(const Line *line, int a, int b, double sign, ShsSpinor end)
{
    return shs_spinor_stretch(sign * line->inverse[a][b],
                              slash(line->sum[a][b].e, line->sum[a][b].p, end));
}

/* The quark's end takes the first gluons, the antiquark's the rest, and the photon joins them. */
G_ALWAYS_INLINE static inline ShsMatrix photon_current(Line *line, int n)
{
    for (int width = 1; width < n; width++)
        for (int a = 1; a + width <= n; a++)
            join_gluons(line, a, a + width);
    ShsSpinor quark[SHS_MOST_LEGS], antiquark[SHS_MOST_LEGS];
    quark[0] = line->quark;
    antiquark[0] = line->antiquark;
#pragma GCC unroll 3
    for (int taken = 1; taken <= n; taken++) {
        ShsSpinor left = {0}, right = {0};
        for (int before = 0; before < taken; before++) {
            left = absorb(left, line->gluons[before + 1][taken], quark[before]);
            right = absorb(right, line->gluons[n + 1 - taken][n - before], antiquark[before]);
        }
        quark[taken] = propagate(line, 0, taken, +1, left);
        antiquark[taken] = propagate(line, n + 1 - taken, n + 1, -1, right);
    }
    ShsMatrix current = {0};
    for (int taken = 0; taken <= n; taken++)
        current = shs_line_add(current, shs_line_outer(antiquark[n - taken], quark[taken]));
    return current;
}

/* Masses come from brackets, which keep their digits. Returns the whole mass². */
static double lay_out(Line *line, const ShsLegs *legs, const ShsMomentum *momenta, const int *order)
{
    int n = line->n, leg[SHS_MOST_LEGS] = {SHS_QUARK};
    for (int place = 1; place <= n + 1; place++)
        leg[place] = place <= n ? order[place - 1] : SHS_ANTIQUARK;
    double mass2[SHS_MOST_LEGS] = {0}; /* from each a to the last b */
    for (int b = 0; b <= n + 1; b++) {
        line->sum[b][b] = momenta[leg[b]];
        double with_b = 0;
        for (int a = b - 1; a >= 0; a--) {
            with_b += shs_legs_s(legs, leg[a], leg[b]);
            mass2[a] += with_b;
            line->sum[a][b] = shs_momentum_add(line->sum[a][b - 1], momenta[leg[b]]);
            line->inverse[a][b] = 1 / mass2[a];
        }
    }
    return mass2[0];
}

static void polarise(ShsMomentum gluon, ShsMomentum vectors[2])
{
    ShsVector along = shs_vector_scale(gluon.p, 1 / gluon.e);
    ShsVector first = shs_vector_unit(
        shs_vector_cross(along, fabs(along.x) < 0.5 ? (ShsVector){.x = 1} : (ShsVector){.y = 1}));
    vectors[0] = (ShsMomentum){0, first};
    vectors[1] = (ShsMomentum){0, shs_vector_cross(along, first)};
}

void shs_amplitudes(const ShsLegs *legs, const ShsSpin *spin, ShsAmplitudes *out)
{
    static const int orders[SHS_MOST_ORDERS][SHS_MOST_GLUONS] = {{2, 3, 4}, {3, 2, 4}, {2, 4, 3},
                                                                 {3, 4, 2}, {4, 2, 3}, {4, 3, 2}};
    int n = legs->count - SHS_FIRST_GLUON;
    g_assert(n >= 0);
    ShsMomentum momenta[SHS_MOST_LEGS] = {0}, vectors[SHS_MOST_LEGS][2] = {0};
    for (int leg = 0; leg < legs->count; leg++) {
        momenta[leg] = shs_spinor_to_momentum(legs->p[leg], 1);
        if (leg >= SHS_FIRST_GLUON)
            polarise(momenta[leg], vectors[leg]);
    }
    if (spin) {
        vectors[spin->leg][0] = spin->vector;
        vectors[spin->leg][1] = (ShsMomentum){0};
    }
    out->gluons = n;
    out->orders = n < 2 ? 1 : n == 2 ? 2 : SHS_MOST_ORDERS;
    out->spins = 1 << n;
    memcpy(out->order, orders, sizeof orders);

    Line line;
    line.n = n;
    line.quark = legs->p[SHS_QUARK];
    line.antiquark = legs->p[SHS_ANTIQUARK];
    for (int order = 0; order < out->orders; order++) {
        out->mass2 = lay_out(&line, legs, momenta, orders[order]);
        for (int spins = 0; spins < out->spins; spins++) {
            for (int place = 1; place <= n; place++) {
                int leg = orders[order][place - 1];
                line.gluons[place][place] = vectors[leg][spins >> (leg - SHS_FIRST_GLUON) & 1];
            }
            /* The shower waits for two gluons, so the compiler is told. */
            out->current[spins][order] =
                n == 2 ? photon_current(&line, 2) : photon_current(&line, n);
        }
    }
}

static bool holds(const int *order, int gluons, const ShsChain *chain)
{
    int found = 0;
    for (int place = 0; place < gluons && found < chain->count; place++)
        found += order[place] == chain->legs[found];
    return found == chain->count;
}

double shs_amplitudes_square(const ShsAmplitudes *amplitudes, const ShsChain *chain)
{
    int held[SHS_MOST_ORDERS], count = 0;
    for (int order = 0; order < amplitudes->orders; order++)
        if (holds(amplitudes->order[order], amplitudes->gluons, chain))
            held[count++] = order;
    double square = 0;
    for (int spins = 0; spins < amplitudes->spins; spins++) {
        ShsMatrix sum = {0};
        for (int n = 0; n < count; n++)
            sum = shs_line_add(sum, amplitudes->current[spins][held[n]]);
        square += shs_line_product(&sum, &sum);
    }
    return square / amplitudes->mass2;
}
