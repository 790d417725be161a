/* Apollo's radiation map. The emitter only loses energy, p_i = z p̃. The emission's transverse
 * momentum upsets the total, and one boost of the whole event puts it back at rest. */
#include "kinematics/map_radiation.h"

/* The change in the total momentum, p_j − (1 − z) p̃, times `sign`. */
SHS_INLINE ShsMatrix imbalance(double sign, ShsSpinor j, double share, ShsSpinor parent)
{
    ShsMatrix shift = {0};
    shs_matrix_add_outer(&shift, sign, j, j);
    shs_matrix_add_outer(&shift, -sign * share, parent, parent);
    return shift;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    ShsRadiation v = shs_radiation(dipole->x_emitter, point);
    if (!shs_radiation_is_possible(&v))
        return false;
    shs_radiation_locate(&v, dipole, point, out);
    return true;
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double x = shs_spinor_x(dipole->emitter);
    ShsRadiation v = shs_radiation(x, point);
    double root_x = sqrt(x), root_z = sqrt(v.z), along = sqrt(v.along2);
    ShsSpinor u = shs_spinor_stretch(1 / root_x, dipole->emitter), r = shs_spinor_opposite(u);
    ShsComplex across =
        sqrt(v.beta) * shs_turn(point->phi) * dipole->origin * shs_phase(dipole->bracket);
    ShsMatrix shift =
        imbalance(1, shs_spinor_mix(along, u, across, r), point->share, dipole->emitter);
    ShsMatrix boost = shs_matrix_restoring(&shift, 1);

    /* The boost of λ_j cancels for β ≫ 1, so it is done by hand. */
    double norm = 1 / sqrt(4 + v.x_j * v.beta);
    out->partons = (ShsTriplet){
        .i = shs_matrix_apply(&boost, shs_spinor_stretch(root_z, dipole->emitter)),
        .j = shs_spinor_mix(2 * norm * along, u, (2 - v.x_j) * norm * across, r),
        .k = shs_matrix_apply(&boost, dipole->spectator),
        .ij = root_z * root_x * across,
        .jk = along / root_x * dipole->bracket - across * shs_spinor_overlap(u, dipole->spectator),
    };
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    double s_ij = shs_abs2(partons->ij), x_j = shs_spinor_x(partons->j);
    double kept = shs_spinor_x(partons->i) - s_ij; /* z x̃ */
    double share = x_j / (kept + x_j), root_z = sqrt(kept / (kept + x_j));

    ShsSpinor parent = shs_spinor_stretch(1 / root_z, partons->i);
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

const ShsMap shs_map_radiation = {"radiation", locate, branch, cluster, &shs_map_massive_radiation};
