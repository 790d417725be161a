/* Apollo's radiation map with masses. The emitter is only slowed, by a boost along its own axis,
 * and the mass of all the others together, R = Q − p̃, stays. One boost of the whole event then puts
 * it back at rest. The share is x_j/x̃, and the measure is ds_ij d share/v, with v the emitter's
 * speed.
 *
 * Momenta are given by their light-cone components along the emitter, E ± p_∥, before that boost.
 */
#include "kinematics/map.h"

typedef struct {
    double plus, minus;
} Cone;

typedef struct {
    Cone i, j;
    Cone n;       /* Q − p_j after the boost, which is p_i + R before it */
    Cone loss;    /* p̃ − p_i */
    double cross; /* i₊n₋ − i₋n₊ */
} Variables;

/* `plus` is the emitter's. Returns false outside the phase space. */
static bool variables(double plus, double mass, const ShsPoint *point, Variables *v)
{
    double minus = mass * mass / plus;
    double x_j = point->share * (plus + minus), s_ij = point->t / point->share;

    /* p_i = (ζ p̃₊, p̃₋/ζ) has 2 p_i·R = ζa + b/ζ, and that must fall by x_j. */
    double a = plus * (1 - minus), b = minus * fmax(1 - plus, 0), product = a + b - x_j;
    if (!(product > 2 * sqrt(a * b)))
        return false;
    v->cross = sqrt(product * product - 4 * a * b);
    double kept = (product + v->cross) / (2 * a), lost = x_j / (a - b / kept); /* ζ and 1 − ζ */
    v->i = (Cone){kept * plus, minus / kept};
    v->loss = (Cone){lost * plus, -lost * v->i.minus};
    v->n = (Cone){(1 - x_j) / (1 - v->loss.minus), 1 - v->loss.minus};

    /* 2 p_j·p_i = s_ij and 2 p_j·n = x_j. */
    v->j = (Cone){(x_j * v->i.plus - s_ij * v->n.plus) / v->cross,
                  (s_ij * v->n.minus - x_j * v->i.minus) / v->cross};
    return v->j.plus > 0 && v->j.minus > 0;
}

/* 2 p·p_K for a p in the plane of p̃ and Q. */
static double along_axis(const ShsScalars *dipole, Cone p)
{
    double tail = shs_massive_tail(dipole->x_spectator, dipole->m_spectator);
    return (p.plus * (dipole->s + tail * dipole->overlap2) +
            p.minus * (dipole->overlap2 + tail * dipole->s)) /
           dipole->x_emitter;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    Variables v;
    if (!variables(dipole->x_emitter, dipole->m_emitter, point, &v))
        return false;
    *out = shs_invariants_massive(
        point->t / point->share, shs_spectator_product(dipole, v.j.plus, v.j.minus, 0, point->phi),
        along_axis(dipole, v.i), dipole->m_emitter, 0, dipole->m_spectator);
    out->partition = along_axis(dipole, v.n) / (v.i.plus * v.n.minus + v.i.minus * v.n.plus);
    return true;
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double mass = dipole->m_emitter;
    Variables v = {0};
    variables(shs_spinor_x(dipole->emitter), mass, point, &v);
    ShsMatrix axes = shs_dipole_axes(dipole);
    ShsSpinor u = {axes.uu, axes.du}, r = {axes.ud, axes.dd};
    ShsComplex along = sqrt(v.j.plus), across = sqrt(v.j.minus) * shs_turn(point->phi);
    ShsSpinor j = shs_spinor_mix(along, u, across, r);

    ShsMatrix shift = {0};
    shs_matrix_add_outer(&shift, 1, j, j);
    shs_matrix_add_outer(&shift, -v.loss.plus, u, u);
    shs_matrix_add_outer(&shift, -v.loss.minus, r, r);
    ShsMatrix boost = shs_matrix_restoring(&shift, 1);

    /* The boost of λ_j cancels where j₋ ≫ 1, so it is done by hand. */
    double norm = 1 / sqrt(2 + v.n.plus + v.n.minus + v.j.plus + v.j.minus);
    j = shs_spinor_mix((1 + v.n.minus) * norm * along, u, (1 + v.n.plus) * norm * across, r);
    ShsSpinor i = shs_massive_transform(&boost, shs_spinor_stretch(sqrt(v.i.plus), u), mass);
    ShsSpinor k = shs_massive_transform(&boost, dipole->spectator, dipole->m_spectator);
    out->partons = shs_triplet_massive(i, mass, j, 0, k, dipole->m_spectator);
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    double mass = partons->m_i, s_ij = shs_triplet_invariants(partons).ij;
    double x_j = shs_spinor_x(partons->j),
           x = shs_massive_x(shs_spinor_x(partons->i), mass) + x_j - s_ij;
    out->point = (ShsPoint){.t = x_j / x * s_ij, .share = x_j / x, .c = c};
    Variables v = {0};
    variables((x + sqrt(fmax(x * x - 4 * mass * mass, 0))) / 2, mass, &out->point, &v);

    /* p̃ − p_i = of_i · p_i + of_n · (Q − p_j), in any frame. */
    double of_i = (v.loss.plus * v.n.minus - v.loss.minus * v.n.plus) / v.cross;
    double of_n = (v.i.plus * v.loss.minus - v.i.minus * v.loss.plus) / v.cross;
    ShsMatrix shift = {.uu = of_n, .dd = of_n};
    shs_matrix_add_massive(&shift, of_i, partons->i, mass);
    shs_matrix_add_outer(&shift, -of_n - 1, partons->j, partons->j);
    ShsMatrix boost = shs_matrix_restoring(&shift, 1);

    ShsVector parent = shs_vector_sub(shs_massive_to_momentum(partons->i, mass, 1 + of_i).p,
                                      shs_spinor_to_momentum(partons->j, of_n).p);
    ShsSpinor emitter = shs_massive_transform(&boost, shs_massive_from_vector(parent, mass), mass);
    ShsSpinor spectator = shs_massive_transform(&boost, partons->k, partons->m_k);
    out->dipole = (ShsDipole){emitter, spectator, shs_spinor_bracket(emitter, spectator),
                              1,       mass,      partons->m_k};
    ShsMatrix axes = shs_dipole_axes(&out->dipole);
    out->spin = shs_frame_turn(&axes, shs_matrix_apply(&boost, partons->j), 0);
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

const ShsMap shs_map_massive_radiation = {"massive radiation", locate, branch, cluster};
