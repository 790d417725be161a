/* The partons of a colour singlet while it showers, in units of Q and in the shower's frame, where
 * the Born lies along z.
 *
 * They form one ring in colour order. Each is linked to the next, and the link keeps their bracket
 * whether or not it is a dipole: g → qq̄ cuts the colour line but leaves the pair side by side.
 * A massive parton's spinor is that of massive.h. */
#pragma once

#include "kinematics/map.h"
#include "qcd/constants.h"
#include "qcd/particles.h"

#include <glib.h>

enum { SHS_MAX_PARTONS = 1000, SHS_FIRST_COLOUR = 501 };

typedef struct {
    ShsSpinor spinor;
    ShsComplex link; /* ⟨this, next⟩ */
    int id;          /* for life: in g → qq̄ the emitter keeps the gluon's */
    int pdg;
    int colour; /* the tag shared with the next parton, or 0 if they form no dipole */
    double mass;
} ShsParton;

typedef struct {
    int count;
    int next_colour;
    bool has_masses; /* or has had them. Links then come from the components */
    ShsParton partons[SHS_MAX_PARTONS];
} ShsState;

/* One end of a link: a parton's place in the ring, and the way to the other end, +1 or −1. */
typedef struct {
    int at, side;
} ShsEnd;

ShsState *shs_state_new(void);
void shs_state_copy(ShsState *to, const ShsState *from);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsState, g_free)

/* The place `steps` further along the ring, for |steps| ≤ count. */
static inline int shs_state_step(const ShsState *state, int at, int steps)
{
    at += steps;
    return at + state->count * ((at < 0) - (at >= state->count)); /* without a branch */
}

/* The parton that holds the end's link. */
static inline const ShsParton *shs_state_link(const ShsState *state, ShsEnd end)
{
    return &state->partons[shs_state_step(state, end.at, MIN(end.side, 0))];
}

static inline bool shs_state_is_dipole(const ShsState *state, ShsEnd end)
{
    return shs_state_link(state, end)->colour != 0;
}

/* The place of the parton with this id, or −1. */
int shs_state_find(const ShsState *state, int id);

/* ⟨ab⟩ of any two places, with its digits at any angle. */
ShsComplex shs_state_bracket(const ShsState *state, int a, int b);

/* s_ab = 2 p_a·p_b of two places, given their bracket. */
static inline double shs_state_product(const ShsState *state, int a, int b, ShsComplex bracket)
{
    const ShsParton *first = &state->partons[a], *second = &state->partons[b];
    return shs_massive_product(first->spinor, first->mass, second->spinor, second->mass, bracket);
}

/* Works out every link from the spinors. */
void shs_state_relink(ShsState *state);

ShsDipole shs_state_dipole(const ShsState *state, ShsEnd end);

/* The emitter at `end` and the two partons that follow it. */
ShsTriplet shs_state_triplet(const ShsState *state, ShsEnd end);

/* Applies a map's result: a gluon emission for flavour 0, and else g → qq̄ of that flavour.
 * Returns the emitter's end afterwards, which faces the new parton. There must be room for it. */
ShsEnd shs_state_branch(ShsState *state, ShsEnd end, int flavour, const ShsBranched *branched);

/* Undoes it, with the massive form of the map if need be, and gives the point in the map's
 * variables. Returns the end that would branch. */
ShsEnd shs_state_cluster(ShsState *state, ShsEnd end, const ShsMap *map, double c, ShsPoint *point);

/* Writes `count` particles, each at the index of its id. */
void shs_state_export(const ShsState *state, const ShsMatrix *to_laboratory, double energy,
                      ShsParticle *particles);

/* The reverse, to the precision of four-vectors. Ids must be indices. */
void shs_state_import(ShsState *state, const ShsMatrix *to_laboratory, double energy,
                      const ShsParticle *particles, int count);

/* A particle's spinor in the shower's frame. */
ShsSpinor shs_particle_spinor(const ShsParticle *particle, const ShsMatrix *to_laboratory,
                              double energy);
