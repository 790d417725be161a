/* Apollo's radiation map. The emitter only loses energy, p_i = z p̃. The emission's transverse
 * momentum upsets the total, and one boost of the whole event puts it back at rest. */
#include "kinematics/map.h"

/* The change in the total momentum, p_j − (1 − z) p̃, times `sign`. */
static ShsMatrix imbalance(double sign, ShsSpinor j, double share, ShsSpinor parent)
{
    ShsMatrix shift = {0};
    shs_matrix_add_outer(&shift, sign, j, j);
    shs_matrix_add_outer(&shift, -sign * share, parent, parent);
    return shift;
}

static bool branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double x = shs_spinor_x(dipole->emitter), z = 1 - point->share;
    double x_j = point->share * x, s_ij = point->t / point->share;
    double beta = s_ij / (z * x); /* the paper's −b */
    double along2 = x_j - beta * (1 - x_j);
    if (!(z > 0 && along2 > 0))
        return false;

    /* Before the boost λ_j = along · u + across · r, with unit spinors u ∥ p̃ and r opposite. */
    double root_x = sqrt(x), root_z = sqrt(z), along = sqrt(along2);
    ShsSpinor u = shs_spinor_scale(1 / root_x, dipole->emitter), r = shs_spinor_opposite(u);
    ShsComplex across =
        sqrt(beta) * shs_turn(point->phi) * dipole->origin * shs_phase(dipole->bracket);
    ShsMatrix shift =
        imbalance(1, shs_spinor_mix(along, u, across, r), point->share, dipole->emitter);
    ShsMatrix boost = shs_matrix_restoring(&shift, 1);

    /* The boost of λ_j cancels for β ≫ 1, so it is done by hand. */
    double norm = 1 / sqrt(4 + x_j * beta);
    out->partons = (ShsTriplet){
        .i = shs_matrix_apply(&boost, shs_spinor_scale(root_z, dipole->emitter)),
        .j = shs_spinor_mix(2 * norm * along, u, (2 - x_j) * norm * across, r),
        .k = shs_matrix_apply(&boost, dipole->spectator),
        .ij = root_z * root_x * across,
        .jk = along / root_x * dipole->bracket - across * shs_spinor_overlap(u, dipole->spectator),
    };
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};

    /* Before the boost n_j = −(Q − (1 − z) p̃). */
    double s_dipole = shs_abs2(dipole->bracket);
    out->invariants = shs_invariants(s_ij, shs_abs2(out->partons.jk), z * s_dipole);
    out->invariants.partition =
        (shs_spinor_x(dipole->spectator) - point->share * s_dipole) / (z * x);
    return true;
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    double s_ij = shs_abs2(partons->ij), x_j = shs_spinor_x(partons->j);
    double kept = shs_spinor_x(partons->i) - s_ij; /* z x̃ */
    double share = x_j / (kept + x_j), root_z = sqrt(kept / (kept + x_j));

    ShsSpinor parent = shs_spinor_scale(1 / root_z, partons->i);
    ShsMatrix shift = imbalance(-1, partons->j, share, parent);
    ShsMatrix boost = shs_matrix_restoring(&shift, 1);

    out->dipole = (ShsDipole){
        .emitter = shs_matrix_apply(&boost, parent),
        .spectator = shs_matrix_apply(&boost, partons->k),
        .bracket = shs_triplet_outer_bracket(partons) / root_z,
    };
    ShsComplex along =
        shs_spinor_overlap(out->dipole.emitter, shs_matrix_apply(&boost, partons->j));
    out->point = (ShsPoint){.t = share * s_ij, .share = share, .c = c};
    out->spin = shs_phase(partons->ij) * conj(shs_phase(along) * shs_phase(out->dipole.bracket));
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

const ShsMap shs_map_radiation = {"radiation", branch, cluster};
