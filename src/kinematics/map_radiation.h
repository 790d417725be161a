/* The variables and invariants of Apollo's radiation map. They are inline and free of branches, so
 * that a loop over many trials can use vector instructions. */
#pragma once

#include "kinematics/map.h"

/* Before the boost λ_j = along · u + √β e^{iφ} r, with unit spinors u ∥ p̃ and r opposite. */
typedef struct {
    double z, x_j, s_ij;
    double beta; /* the paper's −b */
    double along2;
} ShsRadiation;

SHS_INLINE ShsRadiation shs_radiation(double x, const ShsPoint *point)
{
    ShsRadiation v = {
        .z = 1 - point->share, .x_j = point->share * x, .s_ij = point->t / point->share};
    v.beta = point->t / (point->share * v.z * x);
    v.along2 = v.x_j - v.beta * (1 - v.x_j);
    return v;
}

SHS_INLINE bool shs_radiation_is_possible(const ShsRadiation *v)
{
    return (v->along2 > 0) & (v->z > 0);
}

/* The invariants, which mean nothing unless it is possible. */
SHS_INLINE void shs_radiation_locate(const ShsRadiation *v, const ShsScalars *dipole,
                                     const ShsPoint *point, ShsInvariants *out)
{
    /* The spectator's two parts in the same basis, squared. */
    double inverse = 1 / dipole->x_emitter, opposite = dipole->s * inverse,
           parallel = dipole->overlap2 * inverse;
    double s_jk = shs_gap2(sqrt(v->along2 * opposite), sqrt(v->beta * parallel), point->phi);
    double s_ik = v->z * dipole->s;
    *out = (ShsInvariants){
        .ij = v->s_ij,
        .jk = s_jk,
        .ik = s_ik,
        .ijk = v->s_ij + s_jk + s_ik,
        /* Before the boost n_j = −(Q − (1 − z) p̃). */
        .partition = (dipole->x_spectator - point->share * dipole->s) / (v->z * dipole->x_emitter),
    };
}
