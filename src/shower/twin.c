#include "shower/twin.h"

#include <string.h>

ShsSettings shs_twin_settings(const ShsSettings *leader, int recoil)
{
    ShsSettings settings = *leader;
    settings.recoil = recoil;
    settings.shower = shs_schemes[recoil].family;
    settings.sectors = leader->sectors && shs_schemes[recoil].allows_sectors;
    return settings;
}

int shs_twin_default_recoil(const ShsSettings *leader)
{
    return leader->shower == SHS_APOLLO ? SHS_RECOIL_ANTENNA : SHS_RECOIL_GLOBAL;
}

/* An antenna's nearer end is nearer in its own rest frame, and can be far softer than the emission.
 * Apollo radiates from the end that resolves it least. */
static void choose_apollo_end(const ShsState *state, ShsTriplet *seen, ShsEnd *end)
{
    if (shs_apollo_resolution(seen->i, seen->j, shs_abs2(seen->ij)) <=
        shs_apollo_resolution(seen->k, seen->j, shs_abs2(seen->jk)))
        return;
    *seen = shs_triplet_reversed(seen);
    *end = (ShsEnd){shs_state_step(state, end->at, end->side), -end->side};
}

bool shs_twin_imitate(const ShsScheme *scheme, const ShsState *state, ShsTriplet seen, double c,
                      ShsTrial *trial)
{
    ShsKind kind = shs_trial_kind(trial);
    if (isnan(c) && kind == SHS_EMISSION && scheme->family == SHS_APOLLO)
        choose_apollo_end(state, &seen, &trial->end);
    if (isnan(c))
        c = shs_scheme_kick(scheme, kind, shs_abs2(seen.ij), shs_abs2(seen.jk), 0.5);

    ShsClustered read;
    trial->map = shs_scheme_map(scheme, state->count, kind);
    shs_map_cluster(trial->map, &seen, c, state->count == 2, &read);
    ShsDipole dipole = shs_state_dipole(state, trial->end);
    trial->point = read.point;
    if (scheme->family == SHS_VINCIA) /* whose variables are y_ij and y_jk */
        trial->point.t *= shs_abs2(dipole.bracket) / shs_abs2(read.dipole.bracket);
    return shs_map_branch(trial->map, &dipole, &trial->point, &trial->invariants, &trial->branched);
}

/* What the leader recorded, if the follower is the same scheme and so must not choose anew. */
static double recorded_c(const ShsHistory *leader, const ShsModel *model, const ShsBranching *made)
{
    if (leader->settings.recoil != model->settings.recoil)
        return NAN;
    return model->scheme->kick == SHS_KICK_NONE ? 1 : made->c;
}

static bool follow_step(const ShsHistory *leader, int number, const ShsModel *model,
                        ShsState *state, ShsHistory *follower)
{
    const ShsStep *step = shs_history_step(leader, number);
    const ShsBranching *made = &step->branching;
    ShsMatrix frame = shs_history_born(leader).to_laboratory;
    double energy = leader->settings.energy;
    ShsTriplet seen =
        shs_triplet(shs_particle_spinor(&step->partons[made->emitter], &frame, energy),
                    shs_particle_spinor(&step->partons[made->emitted], &frame, energy),
                    shs_particle_spinor(&step->partons[made->spectator], &frame, energy));
    ShsTrial trial = {
        .end = {shs_state_find(state, made->emitter), shs_step_side(step)},
        .flavour = made->kind == SHS_SPLITTING ? abs(step->partons[made->emitted].pdg) : 0,
        /* A follower is not drawn from a density. */
        .colour_factor = NAN,
        .kernel_value = NAN,
        .weight = NAN,
        .correction = NAN,
    };
    if (!shs_twin_imitate(model->scheme, state, seen, recorded_c(leader, model, made), &trial))
        return false;

    ShsStep *next = shs_history_add_step(follower, step->count);
    next->branching = shs_branching_describe(model, state, &trial);
    shs_state_branch(state, trial.end, trial.flavour, &trial.branched);
    shs_state_export(state, &frame, energy, next->partons);
    for (int id = 0; id < step->count; id++) { /* the tags depend on which end emitted */
        next->partons[id].colour = step->partons[id].colour;
        next->partons[id].anticolour = step->partons[id].anticolour;
    }
    return true;
}

ShsHistory *shs_twin_follow(const ShsHistory *leader, int recoil)
{
    ShsSettings settings = shs_twin_settings(&leader->settings, recoil);
    ShsModel model = shs_model(&settings);
    ShsHistory *follower = shs_history_new(&settings);
    follower->source = leader->source ? shs_source_info_ref(leader->source) : NULL;
    follower->singlet = leader->singlet;
    const ShsStep *born = shs_history_step(leader, 0);
    memcpy(shs_history_add_step(follower, born->count)->partons, born->partons,
           (size_t)born->count * sizeof *born->partons);

    g_autoptr(ShsState) state = shs_history_state(leader, 0);
    for (int number = 1; number <= shs_history_branchings(leader); number++)
        if (!follow_step(leader, number, &model, state, follower))
            break;
    return follower;
}
