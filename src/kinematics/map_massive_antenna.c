/* The antenna map with masses. In the antenna's rest frame the invariants fix the three momenta up
 * to a rotation, and the old axis lies along (1 − c) p⃗_i − c p⃗_k: so i and k share the transverse
 * recoil as c to 1 − c.
 *
 * The share is (s_jk + m_j²)/s_IK, and t is that times s_ij + 2m_j². The measure is
 * ds_ij ds_jk/(v s_IK), with v the speed of either end as the other sees it. */
#include "kinematics/map.h"

/* Four times the square of mass × |p⃗_i × p⃗_k| in the rest frame. It is 0 on the Dalitz plot's edge.
 */
static double gram(const ShsInvariants *s)
{
    return s->ij * s->jk * s->ik - s->mi2 * s->jk * s->jk - s->mj2 * s->ik * s->ik -
           s->mk2 * s->ij * s->ij + 4 * s->mi2 * s->mj2 * s->mk2;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    double m_j = point->mass, m_i = dipole->m_emitter + m_j, m_k = dipole->m_spectator;
    double s = shs_scalars_product(dipole), q2 = point->t / point->share,
           s_jk = point->share * s - m_j * m_j;
    *out = shs_invariants_massive(q2 - 2 * m_j * m_j, s_jk, s - q2 - s_jk, m_i, m_j, m_k);
    return out->ij > 2 * m_i * m_j && out->jk > 2 * m_j * m_k && out->ik > 2 * m_i * m_k &&
           gram(out) > 0;
}

/* The pure boost from the rest frame of a total momentum of this mass. */
static ShsMatrix from_rest(ShsMatrix total, double mass)
{
    double norm = 1 / sqrt(mass * (creal(total.uu + total.dd) + 2 * mass));
    return (ShsMatrix){norm * (total.uu + mass), norm * total.ud, norm * total.du,
                       norm * (total.dd + mass)};
}

/* From the antenna's rest frame, with the emitter along z and φ = 0 along x. */
static ShsMatrix frame_of(const ShsDipole *dipole, double mass)
{
    ShsMatrix total = {0};
    shs_matrix_add_massive(&total, 1, dipole->emitter, dipole->m_emitter);
    shs_matrix_add_massive(&total, 1, dipole->spectator, dipole->m_spectator);
    ShsMatrix boost = from_rest(total, mass), back = shs_matrix_adjugate(&boost);
    ShsSpinor axis = shs_massive_transform(&back, dipole->emitter, dipole->m_emitter);
    axis = shs_spinor_stretch(1 / sqrt(shs_spinor_x(axis)), axis);

    /* These two light-like directions take the phases of the ends, to which the origin refers. */
    ShsSpinor a = shs_matrix_apply(&boost, axis),
              b = shs_matrix_apply(&boost, shs_spinor_opposite(axis));
    ShsComplex phase_a = conj(shs_phase(shs_spinor_bracket(a, dipole->spectator)));
    ShsComplex phase_b = conj(shs_phase(shs_spinor_bracket(dipole->emitter, b)));
    return shs_matrix_of_columns(shs_spinor_scale(phase_a, a),
                                 shs_spinor_scale(phase_b * dipole->origin, b));
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    ShsScalars scalars = shs_dipole_scalars(dipole);
    ShsInvariants s;
    locate(&scalars, point, &s);
    double c = point->c, mass = sqrt(s.ij + s.jk + s.ik + s.mi2 + s.mj2 + s.mk2);
    double e_i = (s.ij + s.ik + 2 * s.mi2) / (2 * mass),
           e_j = (s.ij + s.jk + 2 * s.mj2) / (2 * mass),
           e_k = (s.ik + s.jk + 2 * s.mk2) / (2 * mass);

    /* Each p⃗ · [(1 − c) p⃗_i − c p⃗_k], and the length of that vector. */
    double e_axis = (1 - c) * e_i - c * e_k;
    double along_i = e_i * e_axis - (1 - c) * s.mi2 + c * s.ik / 2;
    double along_j = e_j * e_axis - (1 - c) * s.ij / 2 + c * s.jk / 2;
    double along_k = e_k * e_axis - (1 - c) * s.ik / 2 + c * s.mk2;
    double length = sqrt((1 - c) * along_i - c * along_k);
    double across = sqrt(fmax(gram(&s), 0)) / (2 * mass * length);

    ShsMatrix frame = frame_of(dipole, mass);
    ShsComplex turn = shs_turn(point->phi);
    double m_j = point->mass, m_i = dipole->m_emitter + m_j, m_k = dipole->m_spectator;
    ShsSpinor i = shs_massive_in_plane(along_i / length, c * across, -turn, m_i);
    ShsSpinor j = shs_massive_in_plane(along_j / length, across, turn, m_j);
    ShsSpinor k = shs_massive_in_plane(along_k / length, (1 - c) * across, -turn, m_k);
    out->partons = shs_triplet_massive(shs_massive_transform(&frame, i, m_i), m_i,
                                       shs_massive_transform(&frame, j, m_j), m_j,
                                       shs_massive_transform(&frame, k, m_k), m_k);
    out->recoil = (ShsRecoil){0};
}

static ShsVector at_rest(const ShsMatrix *back, ShsSpinor parton, double mass)
{
    return shs_massive_to_momentum(shs_massive_transform(back, parton, mass), mass, 1).p;
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    ShsInvariants s = shs_triplet_invariants(partons);
    double m_emitter = partons->m_j > 0 ? 0 : partons->m_i, m_k = partons->m_k;
    double q2 = s.ij + (s.mi2 - m_emitter * m_emitter) + s.mj2, s_dipole = q2 + s.jk + s.ik;
    double mass = sqrt(s_dipole + m_emitter * m_emitter + s.mk2);

    ShsMatrix total = {0};
    shs_matrix_add_massive(&total, 1, partons->i, partons->m_i);
    shs_matrix_add_massive(&total, 1, partons->j, partons->m_j);
    shs_matrix_add_massive(&total, 1, partons->k, m_k);
    ShsMatrix boost = from_rest(total, mass), back = shs_matrix_adjugate(&boost);
    ShsVector axis = shs_vector_unit(
        shs_vector_sub(shs_vector_scale(at_rest(&back, partons->i, partons->m_i), 1 - c),
                       shs_vector_scale(at_rest(&back, partons->k, m_k), c)));
    double size = sqrt(s_dipole * s_dipole - 4 * m_emitter * m_emitter * s.mk2) / (2 * mass);
    ShsSpinor emitter = shs_massive_from_vector(shs_vector_scale(axis, size), m_emitter);
    ShsSpinor spectator = shs_massive_from_vector(shs_vector_scale(axis, -size), m_k);
    emitter = shs_massive_transform(&boost, emitter, m_emitter);
    spectator = shs_massive_transform(&boost, spectator, m_k);

    double share = (s.jk + s.mj2) / s_dipole;
    out->dipole =
        (ShsDipole){emitter, spectator, shs_spinor_bracket(emitter, spectator), 1, m_emitter, m_k};
    out->point = (ShsPoint){.t = q2 * share, .share = share, .c = c, .mass = partons->m_j};
    ShsMatrix frame = frame_of(&out->dipole, mass);
    out->spin = shs_frame_turn(&frame, partons->j, partons->m_j);
    out->recoil = (ShsRecoil){0};
}

const ShsMap shs_map_massive_antenna = {"massive antenna", locate, branch, cluster};
