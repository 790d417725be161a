#include "history/twin.h"

#define FINEST_TURN 1e-7 /* radians */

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
    ShsInvariants s = shs_triplet_invariants(seen);
    double x_j = shs_spinor_x(seen->j);
    if (shs_apollo_resolution(shs_massive_x(shs_spinor_x(seen->i), seen->m_i), x_j, s.ij) <=
        shs_apollo_resolution(shs_massive_x(shs_spinor_x(seen->k), seen->m_k), x_j, s.jk))
        return;
    *seen = shs_triplet_reversed(seen);
    *end = (ShsEnd){shs_state_step(state, end->at, end->side), -end->side};
}

static double product_of(const ShsDipole *dipole)
{
    ShsScalars scalars = shs_dipole_scalars(dipole);
    return shs_scalars_product(&scalars);
}

bool shs_twin_imitate(const ShsScheme *scheme, const ShsState *state, ShsTriplet seen, double c,
                      ShsTrial *trial)
{
    ShsKind kind = shs_trial_kind(trial);
    if (isnan(c) && kind == SHS_EMISSION && scheme->family == SHS_APOLLO)
        choose_apollo_end(state, &seen, &trial->end);
    ShsInvariants s = shs_triplet_invariants(&seen);
    if (isnan(c))
        c = shs_scheme_kick(scheme, kind, s.ij, s.jk, 0.5);

    ShsClustered read;
    trial->map =
        shs_map_for(shs_scheme_map(scheme, state->count, kind), seen.m_i + seen.m_j + seen.m_k);
    if (!trial->map)
        return false;
    shs_map_cluster(trial->map, &seen, c, state->count == 2, &read);
    ShsDipole dipole = shs_state_dipole(state, trial->end);
    trial->point = read.point;
    /* An antenna's variables are y_ij and y_jk, but a heavy pair keeps its mass. */
    if (scheme->family == SHS_VINCIA && seen.m_j == 0)
        trial->point.t *= product_of(&dipole) / product_of(&read.dipole);
    return shs_map_branch(trial->map, &dipole, &trial->point, &trial->invariants, &trial->branched);
}

/* What the leader recorded, for a follower of the same scheme, which must not choose anew. */
static double recorded_c(const ShsModel *model, const ShsBranching *made)
{
    return model->scheme->kick == SHS_KICK_NONE ? 1 : made->c;
}

/* sin² of half the angle between a trial's new parton and the goal. */
static double miss(const ShsTrial *trial, ShsSpinor goal)
{
    ShsSpinor made = trial->branched.partons.j;
    return shs_abs2(shs_spinor_bracket(made, goal)) / (shs_spinor_x(made) * shs_spinor_x(goal));
}

/* An inverse map measures φ from the dipole that it would have started from. A local map's is not
 * the true one, which the emission has not turned. So φ is chosen anew, to put the new parton as
 * near to the leader's as its other variables allow. */
static void aim(const ShsState *state, ShsSpinor goal, ShsTrial *trial)
{
    ShsDipole dipole = shs_state_dipole(state, trial->end);
    for (double turn = SHS_PI / 2; fabs(turn) > FINEST_TURN;) {
        ShsTrial other = *trial;
        other.point.phi = shs_azimuth(trial->point.phi + turn);
        if (shs_map_branch(other.map, &dipole, &other.point, &other.invariants, &other.branched) &&
            miss(&other, goal) < miss(trial, goal))
            *trial = other;
        else
            turn = turn > 0 ? -turn : -turn / 2;
    }
}

static bool follow_step(const ShsHistory *leader, int number, const ShsModel *model, bool is_fork,
                        ShsState *state, ShsHistory *follower)
{
    const ShsStep *step = shs_history_step(leader, number);
    const ShsBranching *made = &step->branching;
    ShsMatrix frame = shs_history_born(leader).to_laboratory;
    double energy = leader->settings.energy;
    const ShsParticle *i = &step->partons[made->emitter], *j = &step->partons[made->emitted],
                      *k = &step->partons[made->spectator];
    ShsTriplet seen = shs_triplet_massive(shs_particle_spinor(i, &frame, energy), i->mass / energy,
                                          shs_particle_spinor(j, &frame, energy), j->mass / energy,
                                          shs_particle_spinor(k, &frame, energy), k->mass / energy);
    ShsTrial trial = {
        .end = {shs_state_find(state, made->emitter), shs_step_side(step)},
        .flavour = made->kind == SHS_SPLITTING ? abs(j->pdg) : 0,
        /* A follower is not drawn from a density. */
        .colour_factor = NAN,
        .kernel_value = NAN,
        .weight = NAN,
        .correction = NAN,
    };
    bool is_same = shs_history_settings_for(leader, number)->recoil == model->settings.recoil;
    if (!shs_twin_imitate(model->scheme, state, seen, is_same ? recorded_c(model, made) : NAN,
                          &trial))
        return false;
    if (is_fork && !is_same)
        aim(state, seen.j, &trial);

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

/* A follower that is the leader up to step `first` − 1, and then follows as far as `last`. */
static ShsHistory *follow(const ShsHistory *leader, int recoil, int first, int last, bool is_fork)
{
    ShsHistory *follower = shs_history_until(leader, first - 1);
    follower->settings = shs_twin_settings(&leader->settings, recoil);
    ShsModel model = shs_model(&follower->settings);
    g_autoptr(ShsState) state = shs_history_state(leader, first - 1);
    for (int number = first; number <= last; number++)
        if (!follow_step(leader, number, &model, is_fork, state, follower))
            break;
    return follower;
}

ShsHistory *shs_twin_follow(const ShsHistory *leader, int recoil)
{
    return follow(leader, recoil, 1, shs_history_branchings(leader), false);
}

ShsHistory *shs_twin_fork(const ShsHistory *leader, int step, int recoil)
{
    return follow(leader, recoil, MAX(step, 1), step, true);
}

const char *shs_twin_obstacle(int recoil)
{
    return shs_schemes[recoil].family == SHS_APOLLO
               ? "its emitter has too little energy to give so hard a branching"
               : "it takes more momentum than the two ends of its dipole have";
}
