#include "shower/state.h"

#include <string.h>

/* A bracket this much smaller than its two terms has lost too many digits to be used. */
#define TOO_MUCH_CANCELLATION 1e-6
enum { MASS_DIGITS = 12 };

ShsState *shs_state_new(void)
{
    ShsState *state = g_new(ShsState, 1); /* uncleared: most of it is never touched */
    state->count = 0;
    state->has_masses = false;
    state->next_colour = SHS_FIRST_COLOUR;
    return state;
}

void shs_state_copy(ShsState *to, const ShsState *from)
{
    to->count = from->count;
    to->next_colour = from->next_colour;
    to->has_masses = from->has_masses;
    memcpy(to->partons, from->partons, (size_t)from->count * sizeof(ShsParton));
}

int shs_state_find(const ShsState *state, int id)
{
    for (int at = 0; at < state->count; at++)
        if (state->partons[at].id == id)
            return at;
    return -1;
}

static ShsEnd far_end(const ShsState *state, ShsEnd end)
{
    return (ShsEnd){shs_state_step(state, end.at, end.side), end.side};
}

static ShsEnd reversed(ShsEnd end)
{
    return (ShsEnd){end.at, -end.side};
}

static ShsSpinor spinor_at(const ShsState *state, ShsEnd end)
{
    return state->partons[end.at].spinor;
}

static double mass_at(const ShsState *state, ShsEnd end)
{
    return state->partons[end.at].mass;
}

/* ⟨this end, the other⟩ */
static ShsComplex link_bracket(const ShsState *state, ShsEnd end)
{
    return end.side * shs_state_link(state, end)->link;
}

static inline ShsParton *link_holder(ShsState *state, ShsEnd end)
{
    return (ShsParton *)shs_state_link(state, end);
}

SHS_INLINE void set_link(ShsState *state, ShsEnd end, ShsComplex bracket, int colour)
{
    ShsParton *holder = link_holder(state, end);
    holder->link = end.side * bracket;
    holder->colour = colour;
}

/* Carries the bracket from `start` along the ring to `goal`. Its error is in proportion to the
 * widest angle on the way, whose squared sine goes to `widest`. */
static ShsComplex walk(const ShsState *state, ShsEnd start, int goal, double *widest)
{
    ShsSpinor first = spinor_at(state, start);
    ShsComplex bracket = link_bracket(state, start);
    *widest = 0;
    for (ShsEnd end = far_end(state, start); end.at != goal; end = far_end(state, end)) {
        ShsSpinor here = spinor_at(state, end), next = spinor_at(state, far_end(state, end));
        *widest = fmax(*widest, shs_abs2(bracket) / shs_spinor_x(first) / shs_spinor_x(here));
        bracket = shs_spinor_bracket_across(first, bracket, here, link_bracket(state, end), next);
    }
    return bracket;
}

ShsComplex shs_state_bracket(const ShsState *state, int a, int b)
{
    ShsSpinor first = state->partons[a].spinor, second = state->partons[b].spinor;
    ShsComplex plain = shs_spinor_bracket(first, second);
    double term2 = shs_abs2(first.up * second.down);
    if (a == b || shs_abs2(plain) > TOO_MUCH_CANCELLATION * TOO_MUCH_CANCELLATION * term2)
        return plain;

    double forward_width, backward_width;
    ShsComplex forward = walk(state, (ShsEnd){a, +1}, b, &forward_width);
    ShsComplex backward = walk(state, (ShsEnd){a, -1}, b, &backward_width);
    return forward_width <= backward_width ? forward : backward;
}

void shs_state_relink(ShsState *state)
{
    for (int at = 0; at < state->count; at++)
        state->partons[at].link = shs_spinor_bracket(
            state->partons[at].spinor, state->partons[shs_state_step(state, at, +1)].spinor);
}

ShsDipole shs_state_dipole(const ShsState *state, ShsEnd end)
{
    ShsSpinor emitter = spinor_at(state, end), spectator = spinor_at(state, far_end(state, end));
    return (ShsDipole){
        .emitter = emitter,
        .spectator = spectator,
        .bracket = link_bracket(state, end),
        .origin = shs_azimuth_origin(emitter, spectator, state->count == 2),
        .m_emitter = mass_at(state, end),
        .m_spectator = mass_at(state, far_end(state, end)),
    };
}

ShsTriplet shs_state_triplet(const ShsState *state, ShsEnd end)
{
    ShsEnd middle = far_end(state, end);
    return (ShsTriplet){
        .i = spinor_at(state, end),
        .j = spinor_at(state, middle),
        .k = spinor_at(state, far_end(state, middle)),
        .ij = link_bracket(state, end),
        .jk = link_bracket(state, middle),
        .m_i = mass_at(state, end),
        .m_j = mass_at(state, middle),
        .m_k = mass_at(state, far_end(state, middle)),
    };
}

/* Gives the parton at `outward` a new spinor, and mends the link on that side of it. */
SHS_INLINE void move(ShsState *state, ShsEnd outward, const ShsSpinor *spinor, ShsComplex kick)
{
    ShsSpinor old = spinor_at(state, outward);
    ShsComplex link = link_bracket(state, outward);
    link = kick == 0 ? shs_spinor_bracket_along(*spinor, old, link)
                     : shs_spinor_bracket_across(*spinor, -kick, old, link,
                                                 spinor_at(state, far_end(state, outward)));
    link_holder(state, outward)->link = outward.side * link;
    state->partons[outward.at].spinor = *spinor;
}

static void boost_all(ShsState *state, const ShsRecoil *recoil)
{
    ShsParton *last = state->partons + state->count;
    if (state->has_masses) { /* and then the links are made anew */
        for (ShsParton *parton = state->partons; parton < last; parton++)
            parton->spinor = parton->mass > 0 ? shs_massive_transform(&recoil->boost,
                                                                      parton->spinor, parton->mass)
                                              : shs_matrix_apply(&recoil->boost, parton->spinor);
        return;
    }
    ShsTransform boost = shs_transform(&recoil->boost);
    for (ShsParton *parton = state->partons; parton < last; parton++)
        shs_transform_apply(&boost, &parton->spinor);
    for (ShsParton *parton = state->partons; parton < last && recoil->rescale != 1; parton++)
        parton->link *= recoil->rescale;
}

/* Everything that a map does, apart from the links between its own partons. */
SHS_INLINE void recoil(ShsState *state, const ShsRecoil *recoil, ShsEnd emitter,
                       const ShsSpinor *new_emitter, ShsEnd spectator,
                       const ShsSpinor *new_spectator)
{
    if (recoil->global)
        boost_all(state, recoil);
    move(state, reversed(emitter), new_emitter, recoil->emitter_kick);
    move(state, spectator, new_spectator, recoil->spectator_kick);
}

ShsEnd shs_state_branch(ShsState *state, ShsEnd end, int flavour, const ShsBranched *branched)
{
    const ShsTriplet *new = &branched->partons;
    int old_colour = shs_state_link(state, end)->colour;
    recoil(state, &branched->recoil, end, &new->i, far_end(state, end), &new->k);

    /* A copy of the emitter becomes the new parton, on whichever side faces the spectator. */
    memmove(&state->partons[end.at + 1], &state->partons[end.at],
            (size_t)(state->count - end.at) * sizeof(ShsParton));
    state->count++;
    end.at += end.side < 0;
    ShsEnd middle = far_end(state, end);
    ShsParton *emitted = &state->partons[middle.at];
    emitted->spinor = new->j;
    emitted->mass = new->m_j;
    state->partons[end.at].mass = new->m_i;
    emitted->id = state->count - 1;
    emitted->pdg = flavour ? end.side * flavour : SHS_GLUON;
    if (flavour)
        state->partons[end.at].pdg = -emitted->pdg;

    set_link(state, end, new->ij, flavour ? 0 : state->next_colour++);
    set_link(state, middle, new->jk, old_colour);
    state->has_masses |= new->m_j > 0;
    if (state->has_masses)
        shs_state_relink(state);
    return end;
}

ShsEnd shs_state_cluster(ShsState *state, ShsEnd end, const ShsMap *map, double c, ShsPoint *point)
{
    ShsTriplet partons = shs_state_triplet(state, end);
    ShsClustered clustered;
    shs_map_cluster(shs_map_for(map, partons.m_i + partons.m_j + partons.m_k), &partons, c,
                    state->count == 3, &clustered);

    ShsEnd middle = far_end(state, end);
    int colour = shs_state_link(state, middle)->colour;
    if (state->partons[middle.at].pdg != SHS_GLUON)
        state->partons[end.at].pdg = SHS_GLUON;
    state->partons[end.at].mass = clustered.dipole.m_emitter;
    recoil(state, &clustered.recoil, end, &clustered.dipole.emitter, far_end(state, middle),
           &clustered.dipole.spectator);

    state->count--;
    memmove(&state->partons[middle.at], &state->partons[middle.at + 1],
            (size_t)(state->count - middle.at) * sizeof(ShsParton));
    end.at -= end.at > middle.at;
    set_link(state, end, clustered.dipole.bracket, colour);
    if (state->has_masses)
        shs_state_relink(state);

    *point = clustered.point;
    return end;
}

/* The mass that was divided by the energy. A mass is given in few digits, and those come back. */
static double mass_in_gev(double mass, double energy)
{
    double plain = mass * energy, unit = pow(10, MASS_DIGITS - ceil(log10(plain)));
    double rounded = round(plain * unit) / unit;
    return rounded / energy == mass ? rounded : plain;
}

void shs_state_export(const ShsState *state, const ShsMatrix *to_laboratory, double energy,
                      ShsParticle *particles)
{
    ShsTransform turn = shs_transform(to_laboratory);
    const ShsParton *last = &state->partons[state->count - 1], *before = last;
    for (const ShsParton *parton = state->partons; parton <= last; before = parton++) {
        ShsSpinor spinor = parton->spinor;
        shs_transform_apply(&turn, &spinor);
        particles[parton->id] = (ShsParticle){
            .id = parton->id,
            .pdg = parton->pdg,
            .colour = parton->colour,
            .anticolour = before->colour,
            .p = parton->mass > 0 ? shs_massive_to_momentum(spinor, parton->mass, energy)
                                  : shs_spinor_to_momentum(spinor, energy),
            .mass = parton->mass > 0 ? mass_in_gev(parton->mass, energy) : 0,
        };
    }
}

/* The next parton in colour order. After an antiquark it is any quark that is still to be placed.
 */
static int successor(const ShsParticle *particles, int count, const bool *placed, int colour)
{
    int fallback = 0;
    for (int id = count - 1; id >= 0; id--) {
        if (!placed[id] && particles[id].anticolour == colour)
            return id;
        fallback = placed[id] ? fallback : id;
    }
    return fallback;
}

void shs_state_import(ShsState *state, const ShsMatrix *to_laboratory, double energy,
                      const ShsParticle *particles, int count)
{
    bool placed[SHS_MAX_PARTONS] = {false};
    state->count = count;
    state->next_colour = SHS_FIRST_COLOUR + count;
    state->has_masses = false;
    for (int at = 0; at < count; at++) {
        const ShsParticle *particle =
            &particles[successor(particles, count, placed, at ? state->partons[at - 1].colour : 0)];
        placed[particle->id] = true;
        state->partons[at] = (ShsParton){
            .spinor = shs_particle_spinor(particle, to_laboratory, energy),
            .mass = particle->mass / energy,
            .id = particle->id,
            .pdg = particle->pdg,
            .colour = particle->colour,
        };
        state->has_masses |= particle->mass > 0;
    }
    shs_state_relink(state);
}

ShsSpinor shs_particle_spinor(const ShsParticle *particle, const ShsMatrix *to_laboratory,
                              double energy)
{
    ShsMatrix back = shs_matrix_adjugate(to_laboratory);
    return shs_matrix_apply(
        &back, particle->mass > 0
                   ? shs_massive_from_vector(shs_vector_scale(particle->p.p, 1 / energy),
                                             particle->mass / energy)
                   : shs_spinor_from_vector(particle->p.p, energy));
}
