/* Recoil maps: how two partons I, K become three, i, j, k, and back.
 *
 * i is the emitter, j the emission and k the spectator, the colour partner next to j. Units are
 * Q = 1. A map sees only these partons; what it asks of all the others is one matrix. New brackets
 * follow from old ones by linearity and never from components, which is what keeps the digits.
 *
 * Where one of the partons has a mass, a map hands over to its massive form. Spinors, and the
 * scalars made of them, are then those of massive.h, and brackets are left to the components. */
#pragma once

#include "kinematics/massive.h"

#include <stdbool.h>

/* A branching emits a gluon, or splits a gluon into quarks. */
typedef enum { SHS_EMISSION, SHS_SPLITTING } ShsKind;

/* One end of a colour dipole before it branches. */
typedef struct {
    ShsSpinor emitter, spectator;
    ShsComplex bracket; /* ⟨IK⟩ */
    ShsComplex origin;  /* from shs_azimuth_origin() */
    double m_emitter, m_spectator;
} ShsDipole;

/* The same as numbers, which is all that the invariants of a branching depend on. */
typedef struct {
    double x_emitter, x_spectator, s;
    double overlap2; /* x x − s, which would cancel for opposite partons */
    double m_emitter, m_spectator;
} ShsScalars;

static inline ShsScalars shs_scalars(ShsSpinor emitter, ShsSpinor spectator, ShsComplex bracket)
{
    return (ShsScalars){shs_spinor_x(emitter), shs_spinor_x(spectator), shs_abs2(bracket),
                        shs_abs2(shs_spinor_overlap(emitter, spectator))};
}

ShsScalars shs_dipole_scalars(const ShsDipole *dipole);

/* s_IK = 2 p_I·p_K, with any masses. */
static inline double shs_scalars_product(const ShsScalars *dipole)
{
    return shs_massive_sum(dipole->s, dipole->overlap2,
                           shs_massive_tail(dipole->x_emitter, dipole->m_emitter),
                           shs_massive_tail(dipole->x_spectator, dipole->m_spectator));
}

/* The three partons after a branching. */
typedef struct {
    ShsSpinor i, j, k;
    ShsComplex ij, jk; /* brackets */
    double m_i, m_j, m_k;
} ShsTriplet;

/* A point in a map's phase space. */
typedef struct {
    double t; /* the evolution variable: (1 − z) s_ij for Apollo, y_ij y_jk s_IK for antennae */
    double share; /* the emission's share: 1 − z for Apollo, y_jk for antennae */
    double phi;   /* from 0 to 2π: 0 puts j in the plane of I and K, on K's side of I */
    double c;     /* the antenna map alone: the part of the transverse recoil that i takes */
    double mass;  /* of both quarks in g → QQ̄. Then s_ij + 2m² stands for s_ij in t */
} ShsPoint;

/* What a kernel depends on. */
typedef struct {
    double ij, jk, ik, ijk; /* s_ijk = s_ij + s_jk + s_ik + 2 m_j² */
    double partition;       /* (p_k·n_j)/(p_i·n_j), in Apollo's radiation map alone */
    double mi2, mj2, mk2;   /* masses, squared */
    double axial;           /* the share of a massive Born's rate that is its axial current's */
} ShsInvariants;

/* What a map, in either direction, does outside the partons that it is given. */
typedef struct {
    bool global;     /* whether `boost` applies */
    ShsMatrix boost; /* for every other parton */
    double rescale;  /* det boost, by which every other bracket grows */
    /* ⟨boost · old, new⟩ for both ends, from which their outer dipoles' brackets follow. */
    ShsComplex emitter_kick, spectator_kick;
} ShsRecoil;

typedef struct {
    ShsTriplet partons;
    ShsRecoil recoil;
} ShsBranched;

typedef struct {
    ShsDipole dipole; /* without its origin */
    ShsPoint point;   /* without φ, */
    ShsComplex spin;  /* which follows from this, e^{iφ} · origin, once the origin is known */
    ShsRecoil recoil;
} ShsClustered;

typedef struct ShsMap {
    const char *name;
    /* Returns false outside the phase space. Most trials get no further, so it is kept cheap. */
    bool (*locate)(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out);
    /* Makes the three partons of a point that is in phase space. */
    void (*branch)(const ShsDipole *dipole, const ShsPoint *point, ShsBranched *out);
    /* The exact inverse. `c` is the one variable that the three partons do not determine. */
    void (*cluster)(const ShsTriplet *partons, double c, ShsClustered *out);
    const struct ShsMap *massive; /* its massive form, or NULL if it has none */
} ShsMap;

extern const ShsMap shs_map_radiation; /* Apollo's gluon emission */
extern const ShsMap shs_map_splitting; /* Apollo's g → qq̄ */
extern const ShsMap shs_map_antenna;   /* local recoil; c = 0 or 1 makes it a dipole map */
extern const ShsMap shs_map_panglobal; /* local along the dipole, global across it */
extern const ShsMap shs_map_massive_radiation, shs_map_massive_splitting, shs_map_massive_antenna;

/* The map itself, or its massive form if the sum of the partons' masses is not 0. */
static inline const ShsMap *shs_map_for(const ShsMap *map, double masses)
{
    return masses > 0 ? map->massive : map;
}

/* The phase that puts φ = 0 in the plane of the two partons, whatever their spinors' own phases.
 * The Born's partons are back to back and span no plane: there φ is measured from the x axis. */
ShsComplex shs_azimuth_origin(ShsSpinor emitter, ShsSpinor spectator, bool is_born);

/* Locates the point, and branches if it is in the phase space. */
bool shs_map_branch(const ShsMap *map, const ShsDipole *dipole, const ShsPoint *point,
                    ShsInvariants *invariants, ShsBranched *out);

/* For all maps whose variables are y_ij and y_jk. The point is in phase space if s_ik > 0. */
static inline ShsInvariants shs_antenna_invariants(const ShsScalars *dipole, const ShsPoint *point)
{
    double s_ij = point->t / point->share, s_jk = point->share * dipole->s;
    return (ShsInvariants){.ij = s_ij, .jk = s_jk, .ik = dipole->s - s_ij - s_jk, .ijk = dipole->s};
}

/* Whether s_ij > s_jk, for an emission from an antenna with s_IK = s. */
static inline bool shs_antenna_is_other_ends(double s, const ShsPoint *point)
{
    return point->t > point->share * s * point->share;
}

/* The `locate` of those maps. */
bool shs_map_locate_antenna(const ShsScalars *dipole, const ShsPoint *point, ShsInvariants *out);

/* |a − b e^{iφ}|², for a, b ≥ 0, without cancellation. */
static inline double shs_gap2(double a, double b, double phi)
{
    double sine = shs_half_sine(phi);
    return (a - b) * (a - b) + 4 * a * b * sine * sine;
}

/* Runs the inverse map and completes its result with the origin and φ. */
void shs_map_cluster(const ShsMap *map, const ShsTriplet *partons, double c, bool to_born,
                     ShsClustered *out);

/* With brackets from the components, which is as good as they are. */
ShsTriplet shs_triplet(ShsSpinor i, ShsSpinor j, ShsSpinor k);

/* The same with masses. */
ShsTriplet shs_triplet_massive(ShsSpinor i, double m_i, ShsSpinor j, double m_j, ShsSpinor k,
                               double m_k);

ShsInvariants shs_triplet_invariants(const ShsTriplet *partons);

/* The same three partons, with k as the emitter. */
ShsTriplet shs_triplet_reversed(const ShsTriplet *partons);

/* ⟨ik⟩ */
ShsComplex shs_triplet_outer_bracket(const ShsTriplet *partons);

static inline ShsInvariants shs_invariants(double ij, double jk, double ik)
{
    return (ShsInvariants){.ij = ij, .jk = jk, .ik = ik, .ijk = ij + jk + ik};
}

static inline ShsInvariants shs_invariants_massive(double ij, double jk, double ik, double m_i,
                                                   double m_j, double m_k)
{
    return (ShsInvariants){ij,
                           jk,
                           ik,
                           ij + jk + ik + 2 * m_j * m_j,
                           .mi2 = m_i * m_i,
                           .mj2 = m_j * m_j,
                           .mk2 = m_k * m_k};
}

/* 2 p·p_K, for a momentum of this mass whose light-cone components along the emitter and against it
 * are `plus` and `minus`. φ is as in a ShsPoint. */
double shs_spectator_product(const ShsScalars *dipole, double plus, double minus, double mass,
                             double phi);

/* The rotation that takes the z axis to the emitter, and the x axis to φ = 0. */
ShsMatrix shs_dipole_axes(const ShsDipole *dipole);

/* e^{iφ} of a parton about the z axis of a frame. */
ShsComplex shs_frame_turn(const ShsMatrix *frame, ShsSpinor parton, double mass);

/* √a and √b for non-negative a and b, from a + b, a − b and √(ab), without cancellation. */
void shs_split_roots(double sum, double difference, double root_product, double *root_a,
                     double *root_b);
