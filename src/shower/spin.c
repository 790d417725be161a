#include "shower/spin.h"

#include "qcd/soft_current.h"

enum { NONE = -1 };

/* A gluon between two branchings. */
typedef struct {
    int parent, sibling; /* without a parent, the sibling is the other gluon of a Higgs, or NONE */
    ShsLeg leg;          /* which of its parent's it is */
    double share;        /* of the branching that made it */
    double from_quark;   /* its Stokes number, if it has no parent */
    ShsComplex plane; /* e^{2iψ} of its plane, where ψ = 0 is from its spinor to the opposite */
    ShsComplex turn;  /* e^{2iΔψ} from there to the plane of its own branching */
    ShsComplex decay; /* the Stokes number of all that it has become */
} Gluon;

struct ShsSpins {
    int count;
    int latest[SHS_MAX_PARTONS]; /* by a gluon's id */
    Gluon gluons[2 * SHS_MAX_PARTONS];
};

ShsSpins *shs_spins_new(void)
{
    ShsSpins *spins = g_new(ShsSpins, 1); /* uncleared: most of it is never touched */
    spins->count = 0;
    return spins;
}

static ShsComplex squared(ShsComplex z)
{
    return z * z;
}

/* The plane of j's soft current from i and k, given their brackets. */
static ShsComplex plane_of(ShsComplex ij, ShsComplex jk, ShsComplex ik)
{
    return squared(shs_phase(ij) * shs_phase(jk) * conj(shs_phase(ik)));
}

/* What a plane's number gains where the spinor changes, and the plane turns as little as it can. */
static ShsComplex transport(ShsSpinor from, ShsSpinor to)
{
    return squared(squared(shs_phase(shs_spinor_overlap(from, to))));
}

static Gluon *add_gluon(ShsSpins *spins, int id, ShsComplex plane)
{
    spins->latest[id] = spins->count;
    spins->gluons[spins->count] = (Gluon){NONE, NONE, .plane = plane};
    return &spins->gluons[spins->count++];
}

void shs_spins_start(ShsSpins *spins, const ShsState *state)
{
    static const ShsSpinor x_axis = {1, 1};
    bool is_pair = state->count == 2;
    spins->count = 0;
    for (int at = 0; at < state->count; at++) {
        const ShsParton *parton = &state->partons[at];
        if (parton->pdg != SHS_GLUON)
            continue;
        ShsSpinor next = state->partons[shs_state_step(state, at, +1)].spinor;
        ShsComplex plane = plane_of(shs_spinor_bracket(x_axis, parton->spinor), parton->link,
                                    shs_spinor_bracket(x_axis, next));
        add_gluon(spins, parton->id, plane)->sibling = is_pair ? !at : NONE;
    }
}

/* The Stokes number of a gluon, given all else that has happened. */
static ShsComplex stokes_of(const ShsSpins *spins, int index)
{
    int path[SHS_MAX_PARTONS], depth = 0;
    for (; spins->gluons[index].parent != NONE; index = spins->gluons[index].parent)
        path[depth++] = index;
    const Gluon *gluon = &spins->gluons[index];
    /* A scalar's gluons have one polarisation, and see it from opposite sides. */
    ShsComplex stokes =
        gluon->sibling == NONE ? gluon->from_quark : conj(spins->gluons[gluon->sibling].decay);
    while (depth > 0) {
        const Gluon *child = &spins->gluons[path[--depth]];
        ShsComplex other = spins->gluons[child->sibling].decay;
        stokes = shs_polarisation_of_leg(child->leg, child->share,
                                         (ShsComplex[]){stokes * conj(gluon->turn), other, other});
        gluon = child;
    }
    return stokes;
}

static ShsComplex emitters_plane(const ShsTriplet *p)
{
    return plane_of(p->ij, shs_triplet_outer_bracket(p), p->jk);
}

static ShsComplex emitted_plane(const ShsTriplet *p)
{
    ShsComplex ik = shs_triplet_outer_bracket(p);
    if (p->m_i + p->m_k == 0)
        return plane_of(p->ij, p->jk, ik);
    ShsComplex amplitude = shs_soft_amplitude(p->ij, p->jk, ik, 1) +
                           shs_soft_mass_term(p->i, p->m_i, p->j, p->ij, 1) -
                           shs_soft_mass_term(p->k, p->m_k, p->j, -p->jk, 1);
    return squared(conj(shs_phase(amplitude)));
}

/* The emitter's plane is carried back to the parent with the spectator as the reference. That holds
 * in any frame, and treats the two quarks of a pair alike. */
static ShsComplex turn_of(const Gluon *gluon, const ShsState *state,
                          const ShsSpinBranching *branching)
{
    const ShsTriplet *p = branching->partons;
    ShsEnd end = branching->end;
    ShsSpinor spectator = state->partons[shs_state_step(state, end.at, end.side)].spinor;
    ShsComplex before = shs_phase(shs_state_link(state, end)->link),
               after = shs_phase(shs_triplet_outer_bracket(p));
    return squared(shs_phase(p->ij) * squared(before) * conj(after * shs_phase(p->jk))) *
           transport(spectator, p->k) * conj(gluon->plane);
}

static double mass_term(const ShsTriplet *p)
{
    return p->m_i > 0 ? p->m_i * p->m_i / (shs_triplet_invariants(p).ij + 2 * p->m_j * p->m_j) : 0;
}

static double power_of(const ShsSpinBranching *branching)
{
    if (branching->kind == SHS_SPLITTING)
        return shs_polarisation_to_quarks(branching->share, mass_term(branching->partons));
    return creal(
        shs_polarisation_of_leg(SHS_LEG_PARENT, branching->share, (ShsComplex[SHS_LEGS]){0}));
}

ShsSpinWeight shs_spins_weigh(const ShsSpins *spins, const ShsState *state,
                              const ShsSpinBranching *branching)
{
    const ShsParton *emitter = &state->partons[branching->end.at];
    if (emitter->pdg != SHS_GLUON)
        return (ShsSpinWeight){0};
    int index = spins->latest[emitter->id];
    return (ShsSpinWeight){stokes_of(spins, index) *
                               conj(turn_of(&spins->gluons[index], state, branching)),
                           power_of(branching)};
}

/* Tells a gluon's ancestors what it has become. */
static void pass_up(ShsSpins *spins, const Gluon *gluon)
{
    for (; gluon->parent != NONE; gluon = &spins->gluons[gluon->parent]) {
        ShsComplex decays[SHS_LEGS] = {0};
        decays[gluon->leg] = gluon->decay;
        decays[spins->gluons[gluon->sibling].leg] = spins->gluons[gluon->sibling].decay;
        Gluon *parent = &spins->gluons[gluon->parent];
        parent->decay =
            parent->turn * shs_polarisation_of_leg(SHS_LEG_PARENT, gluon->share, decays);
    }
}

void shs_spins_branch(ShsSpins *spins, const ShsState *state, const ShsSpinBranching *branching)
{
    const ShsTriplet *partons = branching->partons;
    const ShsParton *emitter = &state->partons[branching->end.at];
    shs_spins_carry(spins,
                    &state->partons[shs_state_step(state, branching->end.at, branching->end.side)],
                    partons->k);
    if (emitter->pdg != SHS_GLUON) {
        add_gluon(spins, state->count, emitted_plane(partons))->from_quark =
            shs_polarisation_from_quark(branching->share, mass_term(partons));
        return;
    }
    int index = spins->latest[emitter->id], first = spins->count;
    Gluon *parent = &spins->gluons[index];
    parent->turn = turn_of(parent, state, branching);
    parent->decay = parent->turn * power_of(branching);
    pass_up(spins, parent);
    if (branching->kind == SHS_SPLITTING)
        return;
    *add_gluon(spins, emitter->id, 0) = (Gluon){index, first + 1, SHS_LEG_EMITTER, branching->share,
                                                .plane = emitters_plane(partons)};
    *add_gluon(spins, state->count, 0) =
        (Gluon){index, first, SHS_LEG_EMITTED, branching->share, .plane = emitted_plane(partons)};
}

void shs_spins_carry(ShsSpins *spins, const ShsParton *parton, ShsSpinor moved)
{
    if (parton->pdg == SHS_GLUON)
        spins->gluons[spins->latest[parton->id]].plane *= transport(parton->spinor, moved);
}

double shs_spins_polarisation(const ShsSpins *spins, const ShsParton *parton, ShsSpinor *direction)
{
    int index = parton->pdg == SHS_GLUON ? spins->latest[parton->id] : NONE;
    ShsComplex stokes = index == NONE ? 0 : stokes_of(spins, index) * spins->gluons[index].plane;
    *direction = shs_spinor_mix(1, parton->spinor, csqrt(shs_phase(stokes)),
                                shs_spinor_opposite(parton->spinor));
    return cabs(stokes);
}
