/* Makes a history by watching a shower. */
#include "history/history.h"
#include "shower/edited.h"

/* A branching's Lund coordinates, from the brackets, which hold angles that four-vectors do not. */
static void locate(const ShsTriplet *partons, double energy, ShsBranching *branching)
{
    bool beside_emitter =
        branching->kind == SHS_SPLITTING || shs_abs2(partons->ij) / shs_spinor_x(partons->i) <=
                                                shs_abs2(partons->jk) / shs_spinor_x(partons->k);
    ShsSpinor partner = beside_emitter ? partons->i : partons->k;
    double x_partner = shs_spinor_x(partner), x_j = shs_spinor_x(partons->j);
    double sine =
        cabs(beside_emitter ? partons->ij : partons->jk) / sqrt(x_partner) / sqrt(x_j); /* of θ/2 */
    double cosine = cabs(shs_spinor_overlap(partner, partons->j)) / sqrt(x_partner) / sqrt(x_j);
    /* 2|p|/Q */
    double size =
        x_partner * (1 - shs_massive_tail(x_partner, beside_emitter ? partons->m_i : partons->m_k));
    double size_j = x_j * (1 - shs_massive_tail(x_j, partons->m_j));
    ShsSpinor harder = size >= size_j ? partner : partons->j;
    branching->eta = (shs_abs2(harder.up) >= shs_abs2(harder.down) ? 1 : -1) * log(cosine / sine);
    branching->kt = energy * fmin(size, size_j) * sine * cosine;
}

ShsBranching shs_branching_describe(const ShsModel *model, const ShsState *state,
                                    const ShsTrial *trial)
{
    double energy = model->settings.energy, q2 = energy * energy;
    ShsBranching branching = shs_branching_blank();
    branching.kind = shs_trial_kind(trial);
    branching.verdict = trial->verdict;
    branching.emitter = state->partons[trial->end.at].id;
    branching.emitted = state->count;
    branching.spectator = state->partons[shs_state_step(state, trial->end.at, trial->end.side)].id;
    branching.t = trial->point.t * q2;
    if (trial->verdict == SHS_VETO_PHASE_SPACE || trial->verdict == SHS_VETO_THRESHOLD)
        return branching;

    const ShsInvariants *s = &trial->invariants;
    bool is_apollo = model->scheme->family == SHS_APOLLO;
    branching.z = is_apollo ? 1 - trial->point.share : s->ik / (s->ik + s->jk);
    branching.one_minus_z = shs_trial_energy_share(model, trial);
    branching.phi = trial->point.phi;
    branching.c = trial->map == &shs_map_antenna || trial->map == &shs_map_massive_antenna
                      ? trial->point.c
                      : NAN;
    branching.s_ij = s->ij * q2;
    branching.s_jk = s->jk * q2;
    branching.s_ik = s->ik * q2;
    locate(&trial->branched.partons, energy, &branching);
    branching.alphas =
        isnan(trial->weight) ? NAN : shs_model_coupling(model, branching.kind, branching.t);
    branching.colour_factor = trial->colour_factor;
    branching.kernel = trial->kernel_value / q2;
    branching.acceptance = branching.alphas / trial->alphas_bound * trial->weight / trial->bound;
    branching.correction = trial->correction;
    branching.bound = branching.kernel / branching.acceptance *
                      (isnan(trial->correction) ? 1 : trial->correction);
    if (trial->verdict == SHS_VETO_SECTOR) {
        branching.rival = trial->rival;
        branching.rival.resolution *= q2;
    }
    return branching;
}

ShsBranching shs_branching_of_trial(const ShsShower *shower, const ShsTrial *trial)
{
    ShsTrial seen = *trial;
    if (trial->verdict == SHS_VETO_KERNEL) /* the shower itself had no need of its momenta */
        shs_model_build(shs_shower_model(shower), shs_shower_state(shower), 0.5, &seen);
    return shs_branching_describe(shs_shower_model(shower), shs_shower_state(shower), &seen);
}

typedef struct {
    ShsHistory *history;
    ShsBranching pending; /* the branching that made the shower's present state */
} Recorder;

/* The step of the shower's present state, added if it is new. */
static ShsStep *present_step(Recorder *recorder, const ShsShower *shower)
{
    GArray *steps = recorder->history->steps;
    int count = shs_shower_state(shower)->count;
    if (steps->len > 0 && g_array_index(steps, ShsStep, steps->len - 1).count == count)
        return &g_array_index(steps, ShsStep, steps->len - 1);
    ShsStep *step = shs_history_add_step(recorder->history, count);
    step->branching = recorder->pending;
    shs_shower_export(shower, step->partons);
    return step;
}

static void record_trial(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    Recorder *recorder = data;
    ShsStep *step = present_step(recorder, shower);
    ShsBranching branching = shs_branching_of_trial(shower, trial);
    if (trial->verdict == SHS_ACCEPTED)
        recorder->pending = branching;
    else
        g_array_append_val(step->vetoed, branching);
}

/* A placed branching won no draw, and passed no sector veto. */
static void mark_placed(ShsHistory *history, int number)
{
    ShsBranching *placed = &g_array_index(history->steps, ShsStep, number).branching;
    placed->is_placed = true;
    placed->bound = placed->acceptance = NAN;
    const ShsSettings *settings = shs_history_settings_for(history, number);
    if (!settings->sectors)
        return;
    ShsSectorRule rule = {settings->shower, shs_history_born(history).flavour};
    g_autoptr(ShsState) state = shs_history_state(history, number);
    ShsClustering winner = shs_sectors_winner(&rule, state);
    placed->is_outside_sector =
        !shs_sectors_undoes(&rule, &winner, placed->kind, placed->emitter, placed->emitted);
    winner.resolution *= settings->energy * settings->energy;
    placed->rival = placed->is_outside_sector ? winner : placed->rival;
}

ShsHistory *shs_history_record_with(ShsShower *shower, const ShsSettings *settings, GError **error)
{
    g_autoptr(ShsHistory) history = shs_history_new(settings);
    if (shs_settings_have_edits(settings) && !(history->edits = shs_edits_read(settings, error)))
        return NULL;
    const ShsEdits *edits = history->edits;
    Recorder recorder = {history, shs_branching_blank()};
    ShsObserver observer = {record_trial, &recorder};
    if (!(edits ? shs_shower_run_edited(shower, edits, &observer, error)
                : shs_shower_run(shower, settings->event, &observer, error)))
        return NULL;
    present_step(&recorder, shower);
    for (guint n = 0; edits && n < edits->list->len; n++)
        if (shs_edits_at(edits, n)->kind == SHS_EDIT_PLACE)
            mark_placed(history, shs_edits_at(edits, n)->position + 1);
    return shs_history_hadronise(history, error) ? g_steal_pointer(&history) : NULL;
}

ShsHistory *shs_history_record_number(ShsShower *shower, int64_t event, GError **error)
{
    ShsSettings settings = *shs_shower_settings(shower);
    settings.event = event;
    shs_settings_drop_edits(&settings);
    return shs_history_record_with(shower, &settings, error);
}

ShsHistory *shs_history_record_singlet(ShsShower *shower, const ShsSinglet *singlet,
                                       ShsRandom *random, GError **error)
{
    g_autoptr(ShsHistory) history = shs_history_new(shs_shower_settings(shower));
    Recorder recorder = {history, shs_branching_blank()};
    if (!shs_shower_run_singlet(shower, singlet, random, &(ShsObserver){record_trial, &recorder},
                                error))
        return NULL;
    present_step(&recorder, shower);
    return g_steal_pointer(&history);
}

ShsHistory *shs_history_record(const ShsSettings *settings, GError **error)
{
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    return shs_history_record_with(shower, settings, error);
}

ShsVector shs_history_first_emission(const ShsHistory *history)
{
    if (!history->edits) {
        const ShsStep *first = shs_history_step(history, shs_history_branchings(history) > 0);
        return first->partons[first->count - 1].p.p;
    }
    g_autoptr(ShsShower) shower = shs_shower_new(&history->edits->first);
    ShsRandom random = shs_shower_start(shower, history->edits->first.event);
    ShsParticle partons[3];
    shs_shower_evolve(shower, G_N_ELEMENTS(partons), &random, NULL, NULL);
    return partons[shs_shower_export(shower, partons) - 1].p.p;
}
