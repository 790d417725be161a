#include "history/history_spin.h"

/* `after` is the state of the step, and `before` that of the one before it. */
static ShsSpinWeight replay(ShsSpins *spins, const ShsStep *step, const ShsState *before,
                            const ShsState *after)
{
    const ShsBranching *b = &step->branching;
    const ShsParton *by_id[SHS_MAX_PARTONS] = {0};
    for (int at = 0; at < after->count; at++)
        by_id[after->partons[at].id] = &after->partons[at];
    const ShsParton *i = by_id[b->emitter], *j = by_id[b->emitted], *k = by_id[b->spectator];
    g_assert(i && j && k);
    ShsTriplet partons =
        shs_triplet_massive(i->spinor, i->mass, j->spinor, j->mass, k->spinor, k->mass);
    ShsSpinBranching branching = {
        {shs_state_find(before, b->emitter), shs_step_side(step)}, b->kind, &partons, 1 - b->z};
    ShsSpinWeight weight = shs_spins_weigh(spins, before, &branching);
    shs_spins_branch(spins, before, &branching);
    for (const ShsParton *old = before->partons; old < before->partons + before->count; old++)
        if (old->id != b->emitter && old->id != b->spectator)
            shs_spins_carry(spins, old, by_id[old->id]->spinor);
    return weight;
}

ShsPolarisation *shs_history_polarisations(const ShsHistory *history, int step,
                                           ShsSpinWeight *weight)
{
    g_autoptr(ShsSpins) spins = shs_spins_new();
    g_autoptr(ShsState) state = shs_history_state(history, 0);
    shs_spins_start(spins, state);
    ShsSpinWeight last = {0};
    for (int number = 1; number <= step; number++) {
        g_autoptr(ShsState) before = state;
        state = shs_history_state(history, number);
        last = replay(spins, shs_history_step(history, number), before, state);
    }
    if (weight)
        *weight = last;
    ShsPolarisation *all = g_new0(ShsPolarisation, state->count);
    ShsMatrix frame = shs_history_born(history).to_laboratory;
    for (const ShsParton *parton = state->partons; parton < state->partons + state->count;
         parton++) {
        ShsSpinor direction;
        all[parton->id].degree = shs_spins_polarisation(spins, parton, &direction);
        all[parton->id].direction =
            shs_vector_unit(shs_spinor_to_momentum(shs_matrix_apply(&frame, direction), 1).p);
    }
    return all;
}
