/* The PanGlobal map. Both ends only lose energy:
 *
 *     p_i = (1 − y_jk) p_I,   p_j = y_jk p_I + y_ij p_K + p_⊥,   p_k = (1 − y_ij) p_K.
 *
 * The total is then Q + p_⊥, and the whole event is rescaled and boosted back to Q. Here y_ij and
 * y_jk are the map's parameters. The kernel sees them, and not the new momenta's invariants. */
#include "kinematics/map.h"

/* Undoes the shift of the total by p_⊥ = w λ_K λ_I† + h.c., for which −p_⊥² = `p_perp2`. */
static ShsRecoil absorb(ShsComplex w, ShsSpinor emitter, ShsSpinor spectator, double p_perp2)
{
    ShsMatrix shift = {0};
    shs_matrix_add_outer(&shift, w, spectator, emitter);
    shs_matrix_add_outer(&shift, conj(w), emitter, spectator);
    double mass = sqrt(1 + creal(shift.uu + shift.dd) - p_perp2);
    return (ShsRecoil){
        .global = true,
        .boost = shs_matrix_restoring(&shift, mass),
        .rescale = 1 / mass,
    };
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double s = shs_abs2(dipole->bracket);
    double y_jk = point->share, y_ij = point->t / s / y_jk;

    double from_emitter = sqrt(y_jk), keep_i = sqrt(1 - y_jk), keep_k = sqrt(1 - y_ij);
    ShsComplex from_spectator = sqrt(y_ij) * shs_turn(point->phi) * dipole->origin;
    out->recoil =
        absorb(from_emitter * from_spectator, dipole->emitter, dipole->spectator, point->t);

    ShsSpinor emitter = shs_matrix_apply(&out->recoil.boost, dipole->emitter);
    ShsSpinor spectator = shs_matrix_apply(&out->recoil.boost, dipole->spectator);
    ShsComplex bracket = out->recoil.rescale * dipole->bracket;
    out->partons = (ShsTriplet){
        .i = shs_spinor_scale(keep_i, emitter),
        .j = shs_spinor_mix(from_emitter, emitter, from_spectator, spectator),
        .k = shs_spinor_scale(keep_k, spectator),
        .ij = keep_i * from_spectator * bracket,
        .jk = keep_k * from_emitter * bracket,
    };
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    ShsComplex ik = shs_triplet_outer_bracket(partons);
    double s_ij = shs_abs2(partons->ij), s_jk = shs_abs2(partons->jk), s_ik = shs_abs2(ik);
    double y_ij = s_ij / (s_ij + s_ik), y_jk = s_jk / (s_jk + s_ik);
    double grow_i = sqrt(1 + s_jk / s_ik), grow_k = sqrt(1 + s_ij / s_ik);

    ShsSpinor emitter = shs_spinor_scale(grow_i, partons->i);
    ShsSpinor spectator = shs_spinor_scale(grow_k, partons->k);
    ShsComplex bracket = grow_i * grow_k * ik;
    double p_perp2 = y_ij * shs_abs2(bracket) * y_jk;
    out->spin = shs_phase(partons->ij) * conj(shs_phase(partons->jk));
    out->recoil = absorb(-sqrt(y_ij) * sqrt(y_jk) * out->spin, emitter, spectator, p_perp2);

    double rescale = out->recoil.rescale;
    out->dipole = (ShsDipole){
        .emitter = shs_matrix_apply(&out->recoil.boost, emitter),
        .spectator = shs_matrix_apply(&out->recoil.boost, spectator),
        .bracket = rescale * bracket,
    };
    out->point = (ShsPoint){.t = p_perp2 * rescale * rescale, .share = y_jk, .c = c};
}

const ShsMap shs_map_panglobal = {"panglobal", shs_map_locate_antenna, branch, cluster};
