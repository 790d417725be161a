/* Apollo's splitting map. The pair flies along the old gluon, with mass² s_ij and
 * x_i + x_j = x̃ + s_ij, and all other partons share one boost along that axis.
 *
 * With u the unit spinor of the axis and r its opposite, the pair is P₊ uu† + P₋ rr†. Parton j has
 * the fraction ξ of P₊ and 1 − ξ of P₋. */
#include "kinematics/map.h"

/* Divides the component along u by g and multiplies the other by g; `gain` is 1/g − g. */
static ShsMatrix boost_along(ShsSpinor u, double g, double gain)
{
    ShsMatrix boost = {.uu = g, .dd = g};
    shs_matrix_add_outer(&boost, gain, u, u);
    return boost;
}

static bool branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double x = shs_spinor_x(dipole->emitter), z = 1 - point->share;
    double s_ij = point->t / point->share, x_j = point->share * x, x_i = z * x + s_ij;
    double overlap2 = x_j * z * x - s_ij * (1 - x_j); /* |λ_i†λ_j|² */
    if (!(z > 0 && overlap2 > 0))
        return false;

    double gap = sqrt((x_j - x_i) * (x_j - x_i) + 4 * overlap2); /* P₊ − P₋ */
    double plus = (x_i + x_j + gap) / 2, minus = s_ij / plus;
    double root_xi, root_rest;
    shs_split_roots(1, (x_j - x_i) / gap, sqrt(overlap2) / gap, &root_xi, &root_rest);

    double root_x = sqrt(x), along = sqrt(plus), g = sqrt(1 - minus);
    ShsSpinor u = shs_spinor_scale(1 / root_x, dipole->emitter), r = shs_spinor_opposite(u);
    ShsComplex across =
        sqrt(minus) * shs_turn(point->phi) * dipole->origin * shs_phase(dipole->bracket);
    ShsMatrix boost = boost_along(u, g, minus / g);

    /* ⟨uk⟩ and ⟨rk⟩ after the boost, with the weights of the pair. */
    ShsComplex uk = along * g * dipole->bracket / root_x;
    ShsComplex rk = -across / g * shs_spinor_overlap(u, dipole->spectator);
    out->partons = (ShsTriplet){
        .i = shs_spinor_mix(root_rest * along, u, -root_xi * across, r),
        .j = shs_spinor_mix(root_xi * along, u, root_rest * across, r),
        .k = shs_matrix_apply(&boost, dipole->spectator),
        .ij = along * across,
        .jk = root_xi * uk + root_rest * rk,
    };
    out->invariants =
        shs_invariants(s_ij, shs_abs2(out->partons.jk), shs_abs2(root_rest * uk - root_xi * rk));
    out->recoil = (ShsRecoil){
        .global = true,
        .boost = boost,
        .rescale = 1,
        .emitter_kick = -root_x / g * root_xi * across,
    };
    return true;
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    double s_ij = shs_abs2(partons->ij);
    double x_i = shs_spinor_x(partons->i), x_j = shs_spinor_x(partons->j), x = x_i + x_j - s_ij;
    ShsComplex overlap = shs_spinor_overlap(partons->i, partons->j);
    double gap = hypot(x_j - x_i, 2 * cabs(overlap));
    double plus = (x_i + x_j + gap) / 2, minus = s_ij / plus, g = sqrt(1 - minus);
    double root_xi, root_rest;
    shs_split_roots(1, (x_j - x_i) / gap, cabs(overlap) / gap, &root_xi, &root_rest);

    /* u = from_i · λ_i + from_j · λ_j, once λ_j is in phase with λ_i. */
    ShsComplex align = conj(shs_phase(overlap));
    ShsComplex from_i = root_rest / sqrt(plus), from_j = root_xi / sqrt(plus) * align;
    ShsSpinor u = shs_spinor_mix(from_i, partons->i, from_j, partons->j);
    ShsMatrix boost = boost_along(u, 1 / g, -minus / g);

    /* The gluon is what the boost makes of `stretch` · u. */
    double stretch = sqrt(x) / g;
    ShsComplex uk = from_i * shs_triplet_outer_bracket(partons) + from_j * partons->jk;
    out->dipole = (ShsDipole){
        .emitter = shs_spinor_scale(sqrt(x), u),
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

const ShsMap shs_map_splitting = {"splitting", branch, cluster};
