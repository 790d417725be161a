/* Apollo's splitting map. The pair flies along the old gluon, with mass² s_ij and
 * x_i + x_j = x̃ + s_ij, and all other partons share one boost along that axis.
 *
 * With u the unit spinor of the axis and r its opposite, the pair is P₊ uu† + P₋ rr†. Parton j has
 * the fraction ξ of P₊ and 1 − ξ of P₋. */
#include "kinematics/map.h"

typedef struct {
    double plus, minus;        /* P₊ and P₋ */
    double root_xi, root_rest; /* √ξ and √(1 − ξ) */
} Pair;

/* The pair's variables, from the energies of i and j and their |λ_i†λ_j|. */
static Pair pair_of(double x_i, double x_j, double s_ij, double overlap)
{
    double gap = sqrt((x_j - x_i) * (x_j - x_i) + 4 * overlap * overlap); /* P₊ − P₋ */
    Pair pair = {.plus = (x_i + x_j + gap) / 2};
    pair.minus = s_ij / pair.plus;
    shs_split_roots(1, (x_j - x_i) / gap, overlap / gap, &pair.root_xi, &pair.root_rest);
    return pair;
}

static bool split(double x, const ShsPoint *point, Pair *pair)
{
    double z = 1 - point->share, s_ij = point->t / point->share, x_j = point->share * x;
    double overlap2 = x_j * z * x - s_ij * (1 - x_j);
    if (!(z > 0 && overlap2 > 0))
        return false;
    *pair = pair_of(z * x + s_ij, x_j, s_ij, sqrt(overlap2));
    return true;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    Pair pair;
    if (!split(dipole->x_emitter, point, &pair))
        return false;
    /* |⟨uk⟩| and |⟨rk⟩| after the boost, with the weights of the pair. */
    double opposite = dipole->s / dipole->x_emitter, g2 = 1 - pair.minus;
    double uk = sqrt(pair.plus * g2 * opposite),
           rk = sqrt(pair.minus / g2 * dipole->overlap2 / dipole->x_emitter);
    *out = shs_invariants(
        point->t / point->share, shs_gap2(pair.root_xi * uk, pair.root_rest * rk, point->phi),
        shs_gap2(pair.root_rest * uk, pair.root_xi * rk, shs_azimuth(point->phi - SHS_PI)));
    return true;
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double x = shs_spinor_x(dipole->emitter);
    Pair pair = {0};
    split(x, point, &pair);
    double root_x = sqrt(x), along = sqrt(pair.plus), g = sqrt(1 - pair.minus);
    ShsSpinor u = shs_spinor_stretch(1 / root_x, dipole->emitter), r = shs_spinor_opposite(u);
    ShsComplex across =
        sqrt(pair.minus) * shs_turn(point->phi) * dipole->origin * shs_phase(dipole->bracket);
    ShsMatrix boost = shs_matrix_boost_along(u, g, pair.minus / g);

    ShsComplex uk = along * g * dipole->bracket / root_x;
    ShsComplex rk = -across / g * shs_spinor_overlap(u, dipole->spectator);
    out->partons = (ShsTriplet){
        .i = shs_spinor_mix(pair.root_rest * along, u, -pair.root_xi * across, r),
        .j = shs_spinor_mix(pair.root_xi * along, u, pair.root_rest * across, r),
        .k = shs_matrix_apply(&boost, dipole->spectator),
        .ij = along * across,
        .jk = pair.root_xi * uk + pair.root_rest * rk,
    };
    out->recoil = (ShsRecoil){
        .global = true,
        .boost = boost,
        .rescale = 1,
        .emitter_kick = -root_x / g * pair.root_xi * across,
    };
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    double s_ij = shs_abs2(partons->ij);
    double x_i = shs_spinor_x(partons->i), x_j = shs_spinor_x(partons->j), x = x_i + x_j - s_ij;
    ShsComplex overlap = shs_spinor_overlap(partons->i, partons->j);
    Pair pair = pair_of(x_i, x_j, s_ij, cabs(overlap));
    double g = sqrt(1 - pair.minus);

    /* u = from_i · λ_i + from_j · λ_j, once λ_j is in phase with λ_i. */
    ShsComplex align = conj(shs_phase(overlap));
    ShsComplex from_i = pair.root_rest / sqrt(pair.plus),
               from_j = pair.root_xi / sqrt(pair.plus) * align;
    ShsSpinor u = shs_spinor_mix(from_i, partons->i, from_j, partons->j);
    ShsMatrix boost = shs_matrix_boost_along(u, 1 / g, -pair.minus / g);

    /* The gluon is what the boost makes of `stretch` · u. */
    double stretch = sqrt(x) / g;
    ShsComplex uk = from_i * shs_triplet_outer_bracket(partons) + from_j * partons->jk;
    out->dipole = (ShsDipole){
        .emitter = shs_spinor_stretch(sqrt(x), u),
        .spectator = shs_matrix_apply(&boost, partons->k),
        .bracket = stretch * uk,
    };
    out->point = (ShsPoint){.t = x_j / x * s_ij, .share = x_j / x, .c = c};
    out->spin = shs_phase(partons->ij) * align * conj(shs_phase(uk));
    out->recoil = (ShsRecoil){
        .global = true,
        .boost = boost,
        .rescale = 1,
        .emitter_kick = stretch * from_j * partons->ij,
    };
}

const ShsMap shs_map_splitting = {"splitting", locate, branch, cluster, &shs_map_massive_splitting};
