#include "kinematics/map.h"

ShsComplex shs_azimuth_origin(ShsSpinor emitter, ShsSpinor spectator, bool is_born)
{
    static const ShsSpinor x_axis = {1, 1};
    if (is_born)
        return shs_phase(shs_spinor_overlap(spectator, x_axis) *
                         shs_spinor_overlap(x_axis, emitter));
    return shs_phase(shs_spinor_overlap(spectator, emitter));
}

ShsScalars shs_dipole_scalars(const ShsDipole *dipole)
{
    ShsScalars scalars = shs_scalars(dipole->emitter, dipole->spectator, dipole->bracket);
    scalars.m_emitter = dipole->m_emitter;
    scalars.m_spectator = dipole->m_spectator;
    return scalars;
}

bool shs_map_branch(const ShsMap *map, const ShsDipole *dipole, const ShsPoint *point,
                    ShsInvariants *invariants, ShsBranched *out)
{
    ShsScalars scalars = shs_dipole_scalars(dipole);
    if (!map->locate(&scalars, point, invariants))
        return false;
    map->branch(dipole, point, out);
    return true;
}

bool shs_map_locate_antenna(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    *out = shs_antenna_invariants(dipole, point);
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
    return shs_triplet_massive(i, 0, j, 0, k, 0);
}

ShsTriplet shs_triplet_massive(ShsSpinor i, double m_i, ShsSpinor j, double m_j, ShsSpinor k,
                               double m_k)
{
    return (ShsTriplet){i, j, k, shs_spinor_bracket(i, j), shs_spinor_bracket(j, k), m_i, m_j, m_k};
}

ShsInvariants shs_triplet_invariants(const ShsTriplet *p)
{
    return shs_invariants_massive(
        shs_massive_product(p->i, p->m_i, p->j, p->m_j, p->ij),
        shs_massive_product(p->j, p->m_j, p->k, p->m_k, p->jk),
        shs_massive_product(p->i, p->m_i, p->k, p->m_k, shs_triplet_outer_bracket(p)), p->m_i,
        p->m_j, p->m_k);
}

ShsTriplet shs_triplet_reversed(const ShsTriplet *partons)
{
    return (ShsTriplet){partons->k,   partons->j,   partons->i,   -partons->jk,
                        -partons->ij, partons->m_k, partons->m_j, partons->m_i};
}

ShsComplex shs_triplet_outer_bracket(const ShsTriplet *partons)
{
    return shs_spinor_bracket_across(partons->i, partons->ij, partons->j, partons->jk, partons->k);
}

double shs_spectator_product(const ShsScalars *dipole, double plus, double minus, double mass,
                             double phi)
{
    /* The momentum is a light-like one, and `rest` against the emitter. */
    double rest = mass > 0 ? mass * mass / plus : 0, light = fmax(minus - rest, 0);
    double opposite = dipole->s / dipole->x_emitter,
           parallel = dipole->overlap2 / dipole->x_emitter;
    double head = shs_gap2(sqrt(plus * opposite), sqrt(light * parallel), phi) + rest * parallel;
    double tail =
        shs_gap2(sqrt(plus * parallel), sqrt(light * opposite), shs_azimuth(phi - SHS_PI)) +
        rest * opposite;
    return head + shs_massive_tail(dipole->x_spectator, dipole->m_spectator) * tail;
}

ShsMatrix shs_dipole_axes(const ShsDipole *dipole)
{
    ShsSpinor u = shs_spinor_stretch(1 / sqrt(shs_spinor_x(dipole->emitter)), dipole->emitter);
    return shs_matrix_of_columns(
        u, shs_spinor_scale(dipole->origin * shs_phase(dipole->bracket), shs_spinor_opposite(u)));
}

ShsComplex shs_frame_turn(const ShsMatrix *frame, ShsSpinor parton, double mass)
{
    ShsMatrix back = shs_matrix_adjugate(frame);
    ShsSpinor there = shs_massive_transform(&back, parton, mass);
    return shs_phase(there.down) * conj(shs_phase(there.up));
}

void shs_split_roots(double sum, double difference, double root_product, double *root_a,
                     double *root_b)
{
    double large = sqrt((sum + fabs(difference)) / 2), small = root_product / large;
    *root_a = difference >= 0 ? large : small;
    *root_b = difference >= 0 ? small : large;
}
