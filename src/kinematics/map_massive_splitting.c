/* Apollo's splitting map with masses. The pair flies along the old gluon, with the mass² q² =
 * t/share and x_i + x_j = x̃ + q², and all other partons share one boost along that axis.
 *
 * The pair has the light-cone components P₊ and P₋. Parton j has the fraction ξ of P₊ and 1 − ξ of
 * P₋, and so the transverse momentum² ξ(1 − ξ) q² − m². */
#include "kinematics/map.h"

typedef struct {
    double plus, minus, xi, across;
} Pair;

static bool split(double x, const ShsPoint *point, Pair *pair)
{
    double q2 = point->t / point->share, gap2 = (x - q2) * (x - q2) - 4 * q2 * (1 - x);
    if (!(q2 < x && gap2 > 0))
        return false;
    double gap = sqrt(gap2), plus = (x + q2 + gap) / 2, minus = q2 / plus;
    double xi = (point->share * x - minus) / gap,
           across2 = xi * (1 - xi) * q2 - point->mass * point->mass;
    *pair = (Pair){plus, minus, xi, sqrt(fmax(across2, 0))};
    return across2 > 0;
}

static bool locate(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out)
{
    Pair pair;
    if (!split(dipole->x_emitter, point, &pair))
        return false;
    /* The pair as the spectator sees it, which is after the inverse of the spectator's boost. */
    double mass = point->mass, plus = pair.plus * (1 - pair.minus),
           minus = pair.minus / (1 - pair.minus);
    *out = shs_invariants_massive(
        point->t / point->share - 2 * mass * mass,
        shs_spectator_product(dipole, pair.xi * plus, (1 - pair.xi) * minus, mass, point->phi),
        shs_spectator_product(dipole, (1 - pair.xi) * plus, pair.xi * minus, mass,
                              shs_azimuth(point->phi - SHS_PI)),
        mass, mass, dipole->m_spectator);
    return true;
}

static ShsSpinor quark(const ShsMatrix *axes, const Pair *pair, double xi, ShsComplex turn,
                       double mass)
{
    double along = (xi * pair->plus - (1 - xi) * pair->minus) / 2;
    return shs_matrix_apply(axes, shs_massive_in_plane(along, pair->across, turn, mass));
}

static void branch(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out)
{
    Pair pair = {0};
    split(shs_spinor_x(dipole->emitter), point, &pair);
    double mass = point->mass, g = sqrt(1 - pair.minus);
    ShsMatrix axes = shs_dipole_axes(dipole);
    ShsMatrix boost = shs_matrix_boost_along((ShsSpinor){axes.uu, axes.du}, g, pair.minus / g);
    ShsComplex turn = shs_turn(point->phi);
    out->partons = shs_triplet_massive(
        quark(&axes, &pair, 1 - pair.xi, -turn, mass), mass,
        quark(&axes, &pair, pair.xi, turn, mass), mass,
        shs_massive_transform(&boost, dipole->spectator, dipole->m_spectator), dipole->m_spectator);
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

static void cluster(const ShsTriplet *partons, double c, ShsClustered *out)
{
    ShsInvariants s = shs_triplet_invariants(partons);
    ShsMomentum j = shs_massive_to_momentum(partons->j, partons->m_j, 1);
    ShsMomentum pair = shs_momentum_add(shs_massive_to_momentum(partons->i, partons->m_i, 1), j);
    double q2 = s.ij + s.mi2 + s.mj2, x = 2 * pair.e - q2;
    double minus = q2 / (pair.e + shs_vector_norm(pair.p)), g = sqrt(1 - minus);
    ShsSpinor u = shs_spinor_from_vector(shs_vector_unit(pair.p), 2);
    ShsMatrix boost = shs_matrix_boost_along(u, 1 / g, -minus / g);

    ShsSpinor emitter = shs_spinor_stretch(sqrt(x), u);
    ShsSpinor spectator = shs_massive_transform(&boost, partons->k, partons->m_k);
    out->dipole =
        (ShsDipole){emitter, spectator, shs_spinor_bracket(emitter, spectator), 1, 0, partons->m_k};
    out->point =
        (ShsPoint){.t = 2 * j.e / x * q2, .share = 2 * j.e / x, .c = c, .mass = partons->m_j};
    ShsMatrix axes = shs_dipole_axes(&out->dipole);
    out->spin = shs_frame_turn(&axes, partons->j, partons->m_j);
    out->recoil = (ShsRecoil){.global = true, .boost = boost, .rescale = 1};
}

const ShsMap shs_map_massive_splitting = {"massive splitting", locate, branch, cluster};
