/* The antenna map: I and K alone take the recoil, and share its transverse part as c to 1 − c.
 *
 *     λ_i =  √a_i λ_I − √b_i e^{iφ} λ_K
 *     λ_j =  √a_j λ_I + √b_j e^{iφ} λ_K
 *     λ_k = −√a_k λ_I + √b_k e^{iφ} λ_K
 *
 * Momentum conservation makes the two columns orthonormal, so the inverse is the transpose. */
#include "kinematics/map.h"

#include <float.h>

/* The square roots of the paper's coefficients. */
typedef struct {
    double a_i, a_j, a_k;
    double b_i, b_j, b_k;
} Roots;

static Roots coefficients(double y_ij, double y_jk, double y_ik, double c)
{
    double x_i = y_ij + y_ik, x_k = y_jk + y_ik; /* a + b for each end */
    double tilt = (1 - c) * x_i - c * x_k;
    double rho = sqrt(tilt * tilt + 4 * c * (1 - c) * y_ik);
    double root_ij = sqrt(y_ij), root_jk = sqrt(y_jk);
    double p_perp = root_ij * root_jk * sqrt(y_ik) / rho;
    double mixed = y_ik - y_ij * y_jk;

    Roots r;
    shs_split_roots(x_i, ((1 - c) * x_i * x_i + c * mixed) / rho, c * p_perp, &r.a_i, &r.b_i);
    shs_split_roots(x_k, (c * x_k * x_k + (1 - c) * mixed) / rho, (1 - c) * p_perp, &r.b_k, &r.a_k);
    r.a_j = r.b_k * root_jk + r.b_i * root_ij;
    r.b_j = r.a_i * root_ij + r.a_k * root_jk;
    return r;
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    double s = shs_abs2(dipole->bracket);
    double y_jk = point->share, y_ij = point->t / s / y_jk, y_ik = fmax(1 - y_ij - y_jk, DBL_MIN);

    Roots r = coefficients(y_ij, y_jk, y_ik, point->c);
    ShsComplex spin = shs_turn(point->phi) * dipole->origin, bracket = spin * dipole->bracket;
    ShsSpinor turned = shs_spinor_scale(spin, dipole->spectator);
    out->partons = (ShsTriplet){
        .i = shs_spinor_mix(r.a_i, dipole->emitter, -r.b_i, turned),
        .j = shs_spinor_mix(r.a_j, dipole->emitter, r.b_j, turned),
        .k = shs_spinor_mix(-r.a_k, dipole->emitter, r.b_k, turned),
        .ij = sqrt(y_ij) * bracket,
        .jk = sqrt(y_jk) * bracket,
    };
    out->recoil = (ShsRecoil){
        .emitter_kick = -r.b_i * bracket,
        .spectator_kick = r.a_k * dipole->bracket,
    };
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    ShsComplex ik = shs_triplet_outer_bracket(partons);
    ShsInvariants s = shs_invariants(shs_abs2(partons->ij), shs_abs2(partons->jk), shs_abs2(ik));
    double y_jk = s.jk / s.ijk;
    Roots r = coefficients(s.ij / s.ijk, y_jk, s.ik / s.ijk, c);

    /* Rephase i and k until the three brackets are in phase, as the forward map leaves them. */
    ShsComplex outer = conj(shs_phase(ik)) * copysign(1, r.a_i * r.b_k - r.b_i * r.a_k);
    ShsComplex phase_i = shs_phase(partons->jk) * outer, phase_k = shs_phase(partons->ij) * outer;
    ShsSpinor i = shs_spinor_scale(phase_i, partons->i), k = shs_spinor_scale(phase_k, partons->k);

    out->dipole = (ShsDipole){
        .emitter = shs_spinor_mix(1, shs_spinor_mix(r.a_i, i, -r.a_k, k), r.a_j, partons->j),
        .spectator = shs_spinor_mix(1, shs_spinor_mix(-r.b_i, i, r.b_k, k), r.b_j, partons->j),
        .bracket = sqrt(s.ijk) * phase_i * shs_phase(partons->ij),
    };
    out->point = (ShsPoint){.t = s.ij * y_jk, .share = y_jk, .c = c};
    out->spin = 1;
    out->recoil = (ShsRecoil){
        .emitter_kick = r.b_i * out->dipole.bracket * conj(phase_i),
        .spectator_kick = -r.a_k * out->dipole.bracket * conj(phase_k),
    };
}

const ShsMap shs_map_antenna = {"antenna", shs_map_locate_antenna, branch, cluster,
                                &shs_map_massive_antenna};
