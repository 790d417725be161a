/* Spin correlations to all orders, by the algorithm of Collins and Knowles.
 *
 * Quarks pass on no polarisation, so only gluons are kept, each from one branching to its next, in
 * trees of g → gg. A gluon's plane is that of its dipole's soft current: for a collinear gluon that
 * is the branching's plane, and for a soft one it holds at any angle. Stokes numbers are those of
 * polarisation.h, measured from that plane. */
#pragma once

#include "qcd/polarisation.h"
#include "shower/state.h"

typedef struct ShsSpins ShsSpins;

ShsSpins *shs_spins_new(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsSpins, g_free)

/* Gluons start unpolarised. The two of a Higgs decay are entangled. */
void shs_spins_start(ShsSpins *spins, const ShsState *state);

/* A branching of the state at `end`. */
typedef struct {
    ShsEnd end;
    ShsKind kind;
    const ShsTriplet *partons;
    double share; /* 1 − z */
} ShsSpinBranching;

/* How the emitter's polarisation bears on a branching. Its rate is ∝ 1 + Re(stokes) · power. */
typedef struct {
    ShsComplex stokes; /* the emitter's, from the plane of this branching; 0 for a quark */
    double power;
} ShsSpinWeight;

ShsSpinWeight shs_spins_weigh(const ShsSpins *spins, const ShsState *state,
                              const ShsSpinBranching *branching);

/* Adds a branching, before the state is changed. */
void shs_spins_branch(ShsSpins *spins, const ShsState *state, const ShsSpinBranching *branching);

/* Takes a gluon's plane along to its new spinor. A pure boost has no need of this. */
void shs_spins_carry(ShsSpins *spins, const ShsParton *parton, ShsSpinor moved);

/* A parton's degree of polarisation. `direction` becomes a spinor at right angles to it, along its
 * electric field. */
double shs_spins_polarisation(const ShsSpins *spins, const ShsParton *parton, ShsSpinor *direction);
