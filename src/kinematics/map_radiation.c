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

/* Before the boost λ_j = along · u + √β e^{iφ} r, with unit spinors u ∥ p̃ and r opposite. */
typedef struct {
    double z, x_j, s_ij;
    double beta; /* the paper's −b */
    double along2;
} Variables;

static Variables variables(double x, const ShsPoint *point)
{
    Variables v = {.z = 1 - point->share, .x_j = point->share * x, .s_ij = point->t / point->share};
    v.beta = point->t / (point->share * v.z * x);
    v.along2 = v.x_j - v.beta * (1 - v.x_j);
    return v;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    Variables v = variables(dipole->x_emitter, point);
    if (!(v.along2 > 0 && v.z > 0))
        return false;
    /* The spectator's two parts in the same basis, squared. */
    double inverse = 1 / dipole->x_emitter, opposite = dipole->s * inverse,
           parallel = dipole->overlap2 * inverse;
    double s_jk = shs_gap2(sqrt(v.along2 * opposite), sqrt(v.beta * parallel), point->phi);
    *out = shs_invariants(v.s_ij, s_jk, v.z * dipole->s);
    /* Before the boost n_j = −(Q − (1 − z) p̃). */
    out->partition = (dipole->x_spectator - point->share * dipole->s) / (v.z * dipole->x_emitter);
    return true;
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double x = shs_spinor_x(dipole->emitter);
    Variables v = variables(x, point);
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
