#include "history/history.h"

#include "history/hadronise.h"
#define ROUNDING 1e-14 /* relative, or in radians */

static const ShsChoice kinds[] = {{"emission", "emission"}, {"splitting", "splitting"}};

static const ShsChoice verdicts[SHS_VERDICT_COUNT] = {
    [SHS_ACCEPTED] = {"accepted", "accepted"},
    [SHS_VETO_PHASE_SPACE] = {"phase-space", "outside phase space"},
    [SHS_VETO_THRESHOLD] = {"threshold", "flavour not open"},
    [SHS_VETO_KERNEL] = {"kernel", "lost the acceptance draw"},
    [SHS_VETO_SECTOR] = {"sector", "in another sector"},
};

const ShsChoices shs_kind_names = SHS_CHOICES(kinds);
const ShsChoices shs_verdict_names = SHS_CHOICES(verdicts);

const char *shs_particle_symbol(int pdg)
{
    static const char *const quarks[] = {"t̄", "b̄", "c̄", "s̄", "ū", "d̄", "?",
                                         "d", "u", "s", "c", "b", "t"};
    return abs(pdg) <= SHS_TOP ? quarks[pdg + SHS_TOP] : "g";
}

ShsBranching shs_branching_blank(void)
{
    ShsBranching blank = {0};
    blank.t = blank.z = blank.one_minus_z = blank.phi = blank.c = blank.s_ij = blank.s_jk =
        blank.s_ik = NAN;
    blank.eta = blank.kt = blank.alphas = blank.colour_factor = NAN;
    blank.kernel = blank.bound = blank.acceptance = blank.correction = blank.rival.resolution = NAN;
    return blank;
}

static void clear_step(void *data)
{
    ShsStep *step = data;
    g_free(step->partons);
    g_array_unref(step->vetoed);
}

ShsHistory *shs_history_new(const ShsSettings *settings)
{
    ShsHistory *history = g_new0(ShsHistory, 1);
    history->settings = *settings;
    history->steps = g_array_new(FALSE, FALSE, sizeof(ShsStep));
    g_array_set_clear_func(history->steps, clear_step);
    return history;
}

void shs_history_free(ShsHistory *history)
{
    if (!history)
        return;
    g_array_unref(history->steps);
    shs_hadrons_unref(history->hadrons);
    g_clear_pointer(&history->source, shs_source_info_unref);
    g_free(history);
}

ShsStep *shs_history_add_step(ShsHistory *history, int count)
{
    ShsStep step = {
        .branching = shs_branching_blank(),
        .count = count,
        .partons = g_new0(ShsParticle, count),
        .vetoed = g_array_new(FALSE, FALSE, sizeof(ShsBranching)),
    };
    g_array_append_val(history->steps, step);
    return &g_array_index(history->steps, ShsStep, history->steps->len - 1);
}

bool shs_history_hadronise(ShsHistory *history, GError **error)
{
    if (history->settings.hadrons == SHS_HADRONS_OFF)
        return true;
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    history->hadrons = shs_hadrons_new();
    return shs_hadronise(history->hadrons, &history->settings, history->settings.event,
                         history->source, last->partons, last->count, error);
}

ShsHistory *shs_history_until(const ShsHistory *history, int step)
{
    ShsHistory *copy = shs_history_new(&history->settings);
    copy->source = history->source ? shs_source_info_ref(history->source) : NULL;
    copy->singlet = history->singlet;
    for (int number = 0; number <= step; number++)
        shs_history_add_copy(copy, shs_history_step(history, number));
    return copy;
}

void shs_history_add_copy(ShsHistory *history, const ShsStep *step)
{
    ShsStep *same = shs_history_add_step(history, step->count);
    same->branching = step->branching;
    memcpy(same->partons, step->partons, (size_t)step->count * sizeof *step->partons);
}

int shs_history_birth(const ShsHistory *history, int id)
{
    return MAX(0, id + 1 - shs_history_step(history, 0)->count);
}

double shs_history_scale(const ShsHistory *history, int step)
{
    return step ? sqrt(shs_history_step(history, step)->branching.t) : history->settings.energy;
}

double shs_history_start(const ShsHistory *history)
{
    const ShsSourceInfo *source = history->source;
    return fmin(history->settings.energy,
                source ? shs_source_singlet(source, history->singlet)->scale : INFINITY);
}

double shs_history_turn(const ShsHistory *history, int step, int id)
{
    const ShsStep *after = shs_history_step(history, step);
    if (after->branching.kind == SHS_SPLITTING && id == after->branching.emitter)
        return 0;
    double angle = shs_vector_angle(shs_history_step(history, step - 1)->partons[id].p.p,
                                    after->partons[id].p.p);
    return angle > ROUNDING ? angle : 0;
}

bool shs_history_recoils(const ShsHistory *history, int step, int id)
{
    ShsMomentum before = shs_history_step(history, step - 1)->partons[id].p;
    ShsMomentum after = shs_history_step(history, step)->partons[id].p;
    return shs_vector_norm(shs_vector_sub(after.p, before.p)) > ROUNDING * before.e;
}

ShsBorn shs_history_born(const ShsHistory *history)
{
    return shs_born_of(&shs_history_step(history, 0)->partons[0], history->settings.process);
}

ShsState *shs_history_state(const ShsHistory *history, int step)
{
    ShsBorn born = shs_history_born(history);
    ShsState *state = shs_state_new();
    shs_state_import(state, &born.to_laboratory, history->settings.energy,
                     shs_history_step(history, step)->partons,
                     shs_history_step(history, step)->count);
    return state;
}

int shs_step_side(const ShsStep *step)
{
    int colour = step->partons[step->branching.emitted].colour;
    return colour && colour == step->partons[step->branching.spectator].anticolour ? +1 : -1;
}

int shs_step_nearer_end(const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    ShsVector j = step->partons[b->emitted].p.p;
    return shs_vector_angle(j, step->partons[b->emitter].p.p) <=
                   shs_vector_angle(j, step->partons[b->spectator].p.p)
               ? b->emitter
               : b->spectator;
}

/* Recording. */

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
    ShsTrial seen = *trial;
    if (trial->verdict == SHS_VETO_KERNEL) /* the shower itself had no need of its momenta */
        shs_model_build(shs_shower_model(shower), shs_shower_state(shower), 0.5, &seen);
    ShsBranching branching =
        shs_branching_describe(shs_shower_model(shower), shs_shower_state(shower), &seen);
    if (trial->verdict == SHS_ACCEPTED)
        recorder->pending = branching;
    else
        g_array_append_val(step->vetoed, branching);
}

ShsHistory *shs_history_record_with(ShsShower *shower, int64_t event, GError **error)
{
    g_autoptr(ShsHistory) history = shs_history_new(shs_shower_settings(shower));
    history->settings.event = event;
    Recorder recorder = {history, shs_branching_blank()};
    if (!shs_shower_run(shower, event, &(ShsObserver){record_trial, &recorder}, error))
        return NULL;
    present_step(&recorder, shower);
    return shs_history_hadronise(history, error) ? g_steal_pointer(&history) : NULL;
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
    return shs_history_record_with(shower, settings->event, error);
}
