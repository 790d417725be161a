#include "kinematics/map.h"

ShsComplex shs_azimuth_origin(ShsSpinor emitter, ShsSpinor spectator, bool is_born)
{
    static const ShsSpinor x_axis = {1, 1};
    if (is_born)
        return shs_phase(shs_spinor_overlap(spectator, x_axis) *
                         shs_spinor_overlap(x_axis, emitter));
    return shs_phase(shs_spinor_overlap(spectator, emitter));
}

bool shs_map_branch(const ShsMap *map, const ShsDipole *dipole, const ShsPoint *point,
                    ShsInvariants *invariants, ShsBranched *out)
{
    ShsScalars scalars = shs_scalars(dipole->emitter, dipole->spectator, dipole->bracket);
    if (!map->locate(&scalars, point, invariants))
        return false;
    map->branch(dipole, point, out);
    return true;
}

bool shs_map_locate_antenna(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    double s_ij = point->t / point->share, s_jk = point->share * dipole->s;
    *out = (ShsInvariants){.ij = s_ij, .jk = s_jk, .ik = dipole->s - s_ij - s_jk, .ijk = dipole->s};
    return out->ik > 0;
}

void shs_map_cluster(const ShsMap *map, const ShsTriplet *partons, double c, bool to_born,
                     ShsClustered *out)
{
    map->cluster(partons, c, out);
    out->dipole.origin = shs_azimuth_origin(out->dipole.emitter, out->dipole.spectator, to_born);
    out->point.phi = shs_azimuth(carg(out->spin * conj(out->dipole.origin)));
}

ShsTriplet shs_triplet(ShsSpinor i, ShsSpinor j, ShsSpinor k)
{
    return (ShsTriplet){i, j, k, shs_spinor_bracket(i, j), shs_spinor_bracket(j, k)};
}

ShsTriplet shs_triplet_reversed(const ShsTriplet *partons)
{
    return (ShsTriplet){partons->k, partons->j, partons->i, -partons->jk, -partons->ij};
}

ShsComplex shs_triplet_outer_bracket(const ShsTriplet *partons)
{
    return shs_spinor_bracket_across(partons->i, partons->ij, partons->j, partons->jk, partons->k);
}

void shs_split_roots(double sum, double difference, double root_product, double *root_a,
                     double *root_b)
{
    double large = sqrt((sum + fabs(difference)) / 2), small = root_product / large;
    *root_a = difference >= 0 ? large : small;
    *root_b = difference >= 0 ? small : large;
}
