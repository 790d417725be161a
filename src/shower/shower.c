#include "shower/shower.h"

#include "shower/correction.h"
#include "shower/density.h"
#include "shower/spin.h"

enum { MOST_AZIMUTHS = 10000 }; /* to draw for one branching */

struct ShsShower {
    ShsSettings settings;
    ShsDecay decay;
    ShsModel model;
    ShsBorn born;
    ShsState *state;
    ShsState *next;  /* the state that the present trial would make */
    ShsSpins *spins; /* NULL without spin correlations */
    ShsTrials trials;
    ShsTally tally;
    ShsGate *gate;           /* during a gated run */
    double last_t;           /* of the last branching, or of the start */
    bool has_other_settings; /* in its model, until the next start */
};

void shs_tally_add(ShsTally *total, const ShsTally *part)
{
    total->trials += part->trials;
    total->exceeded += part->exceeded;
    total->corrected += part->corrected;
    total->capped += part->capped;
    total->largest_acceptance = fmax(total->largest_acceptance, part->largest_acceptance);
}

ShsShower *shs_shower_new(const ShsSettings *settings)
{
    ShsModel model = shs_model(settings);
    return shs_shower_new_from_model(&model);
}

ShsShower *shs_shower_new_from_model(const ShsModel *model)
{
    ShsShower *shower = g_new(ShsShower, 1);
    shower->settings = model->settings;
    shower->decay = shs_decay(&model->settings);
    shower->model = *model;
    shower->gate = NULL;
    shower->has_other_settings = false;
    shs_trials_init(&shower->trials, model);
    shower->state = shs_state_new();
    shower->next = shs_state_new();
    shower->spins = model->settings.spin ? shs_spins_new() : NULL;
    shower->tally = (ShsTally){0};
    return shower;
}

void shs_shower_free(ShsShower *shower)
{
    if (!shower)
        return;
    shs_trials_clear(&shower->trials);
    g_free(shower->state);
    g_free(shower->next);
    g_free(shower->spins);
    g_free(shower);
}

/* Whether the trial wins its draw. */
SHS_INLINE bool wins(ShsShower *shower, const ShsTrial *trial, double chance)
{
    double needed = chance * trial->alphas_bound * trial->bound; /* of αs · weight */
    return needed < trial->alphas_bound * trial->weight &&
           shs_trials_is_above(&shower->trials, &shower->model, trial, needed);
}

/* Whether a verdict needs the state that the trial would make. */
static bool looks_ahead(const ShsShower *shower)
{
    return shower->model.settings.sectors ||
           shs_model_recolours(&shower->model, shower->state->count) ||
           shs_model_corrects(&shower->model, shower->state->count);
}

SHS_INLINE ShsVerdict judge_trial(ShsShower *shower, const ShsSource *source, ShsTrial *trial,
                                  ShsRandom *random)
{
    const ShsModel *model = &shower->model;
    ShsVerdict verdict = shs_model_weigh(model, shower->state->count, source, trial);
    if (verdict != SHS_ACCEPTED)
        return verdict;
    /* A correction is slow, so the trial first has to win with the largest that it could get. */
    bool corrects = shs_model_corrects(model, shower->state->count);
    double largest = corrects ? shs_model_correction_cap(model) : 1;
    double chance = shs_random_uniform(random) / largest;
    if (!wins(shower, trial, chance))
        return SHS_VETO_KERNEL;

    shs_model_build(model, shower->state, shs_random_uniform(random), trial);
    if (shower->gate && !shower->gate->admits(shower->gate, shower, trial))
        return SHS_VETO_KERNEL;
    if (!looks_ahead(shower))
        return SHS_ACCEPTED;
    shs_state_copy(shower->next, shower->state);
    if (!shs_model_apply(model, shower->born.flavour, shower->next, trial))
        return SHS_VETO_SECTOR;
    if (shs_model_recolours(model, shower->state->count)) /* which has lowered its weight */
        return wins(shower, trial, chance) ? SHS_ACCEPTED : SHS_VETO_KERNEL;
    if (!corrects)
        return SHS_ACCEPTED;
    shs_correction_apply(model, shower->born.flavour, shower->next, trial);
    shower->tally.corrected++;
    shower->tally.capped += trial->correction == largest;
    return shs_random_uniform(random) * largest < trial->correction ? SHS_ACCEPTED
                                                                    : SHS_VETO_KERNEL;
}

static ShsSpinBranching spin_branching(const ShsShower *shower, const ShsTrial *trial)
{
    return (ShsSpinBranching){trial->end, shs_trial_kind(trial), &trial->branched.partons,
                              shs_trial_energy_share(&shower->model, trial)};
}

static bool suits_spin(const ShsShower *shower, const ShsTrial *trial, ShsRandom *random)
{
    ShsSpinBranching branching = spin_branching(shower, trial);
    ShsSpinWeight weight = shs_spins_weigh(shower->spins, shower->state, &branching);
    double largest = 1 + sqrt(shs_abs2(weight.stokes)) * fabs(weight.power);
    return shs_random_uniform(random) * largest < 1 + creal(weight.stokes) * weight.power;
}

/* Draws an accepted trial's φ again, from all that made it, until the emitter's polarisation takes
 * it too. So t and z keep their distributions. A corrected branching has its spin already. */
static void choose_azimuth(ShsShower *shower, const ShsSource *source, ShsTrial *trial,
                           ShsRandom *random)
{
    if (!source->is_gluon[0] || shs_model_corrects(&shower->model, shower->state->count) ||
        suits_spin(shower, trial, random))
        return;
    ShsTrial other = *trial;
    for (int draw = 0; draw < MOST_AZIMUTHS; draw++) {
        other.point.phi = shs_trials_draw_phi(random);
        if (judge_trial(shower, source, &other, random) == SHS_ACCEPTED &&
            suits_spin(shower, &other, random)) {
            *trial = other;
            return;
        }
    }
    /* The first one stays, and its state must be made again. */
    shs_state_copy(shower->next, shower->state);
    shs_state_branch(shower->next, trial->end, trial->flavour, &trial->branched);
}

/* `is_ready` says that the new state is already in `next`. */
SHS_INLINE void branch(ShsShower *shower, ShsTrial *trial, bool is_ready)
{
    shower->last_t = trial->point.t;
    if (shower->spins) {
        ShsSpinBranching branching = spin_branching(shower, trial);
        shs_spins_branch(shower->spins, shower->state, &branching);
    }
    if (is_ready) {
        ShsState *before = shower->state;
        shower->state = shower->next;
        shower->next = before;
    } else {
        shs_model_apply(&shower->model, shower->born.flavour, shower->state, trial);
    }
}

static void accept_trial(ShsShower *shower, ShsTrial *trial)
{
    double acceptance = trial->weight / trial->bound;
    shower->tally.exceeded += acceptance > 1;
    shower->tally.largest_acceptance = MAX(shower->tally.largest_acceptance, acceptance);
    branch(shower, trial, looks_ahead(shower));
    if (shower->model.restart == 1)
        shs_trials_update(&shower->trials, &shower->model, shower->state);
    else
        shs_trials_start(&shower->trials, &shower->model, shower->state,
                         shower->model.restart * trial->point.t);
    if (shower->gate)
        shower->gate->start = shower->model.restart * trial->point.t;
}

SHS_INLINE void decide(ShsShower *shower, ShsTrial *trial, ShsRandom *random)
{
    ShsSource source;
    shs_model_fill_source(&shower->model, shower->state, trial->end, &source);
    shower->tally.trials++;
    trial->verdict = judge_trial(shower, &source, trial, random);
    if (trial->verdict == SHS_ACCEPTED && shower->spins)
        choose_azimuth(shower, &source, trial, random);
}

SHS_INLINE void tell(const ShsObserver *observer, const ShsShower *shower, const ShsTrial *trial)
{
    if (observer)
        observer->see(observer->data, shower, trial);
}

bool shs_shower_try(ShsShower *shower, ShsTrial *trial, ShsRandom *random,
                    const ShsObserver *observer)
{
    if (shower->state->count == SHS_MAX_PARTONS)
        return false;
    decide(shower, trial, random);
    tell(observer, shower, trial);
    if (trial->verdict == SHS_ACCEPTED)
        accept_trial(shower, trial);
    return true;
}

static void start_trials(ShsShower *shower, double t)
{
    shower->last_t = t;
    shs_trials_limit(&shower->trials, shower->gate ? &shower->gate->limiter : NULL);
    shs_trials_start(&shower->trials, &shower->model, shower->state, t);
}

bool shs_shower_evolve(ShsShower *shower, int partons, ShsRandom *random,
                       const ShsObserver *observer, GError **error)
{
    ShsTrial trial;
    while (shower->state->count < partons &&
           shs_trials_next(&shower->trials, &shower->model, random, &trial) &&
           !(shower->gate && trial.point.t < shower->gate->stop))
        if (!shs_shower_try(shower, &trial, random, observer))
            return shs_fail_too_many_partons(error);
    return true;
}

/* Runs the veto algorithm down to the cutoff. */
static bool evolve(ShsShower *shower, ShsRandom *random, const ShsObserver *observer,
                   GError **error)
{
    return shs_shower_evolve(shower, G_MAXINT, random, observer, error);
}

bool shs_shower_draw(ShsShower *shower, ShsRandom *random, ShsTrial *trial)
{
    while (shs_trials_next(&shower->trials, &shower->model, random, trial)) {
        decide(shower, trial, random);
        if (trial->verdict == SHS_ACCEPTED)
            return true;
    }
    return false;
}

void shs_shower_accept_drawn(ShsShower *shower, ShsTrial *trial, const ShsObserver *observer)
{
    tell(observer, shower, trial);
    accept_trial(shower, trial);
}

bool shs_shower_impose(ShsShower *shower, ShsTrial *trial, const ShsObserver *observer)
{
    trial->verdict =
        shs_density_at(&shower->model, shower->born.flavour, shower->state, shower->next, trial);
    if (trial->verdict != SHS_ACCEPTED && trial->verdict != SHS_VETO_SECTOR)
        return false;
    trial->verdict = SHS_ACCEPTED;
    trial->bound = trial->alphas_bound = NAN; /* it was not drawn */
    tell(observer, shower, trial);
    branch(shower, trial, true);
    start_trials(shower, trial->point.t);
    return true;
}

static void take_model(ShsShower *shower, const ShsSettings *settings)
{
    shower->model = shs_model(settings);
    shs_trials_clear(&shower->trials);
    shs_trials_init(&shower->trials, &shower->model);
}

void shs_shower_change_settings(ShsShower *shower, const ShsSettings *settings)
{
    take_model(shower, settings);
    shower->has_other_settings = true;
    start_trials(shower, shower->last_t);
}

double shs_shower_end_scale(const ShsShower *shower)
{
    const ShsSettings *settings = &shower->model.settings;
    return fmin(settings->cutoff, settings->energy * sqrt(shower->last_t));
}

static void start_spins(ShsShower *shower)
{
    if (shower->spins)
        shs_spins_start(shower->spins, shower->state);
}

bool shs_fail_too_many_partons(GError **error)
{
    return shs_fail(
        error, SHS_ERROR_LIMIT, "cutoff",
        "an event reaches the limit of %d partons; raise the cutoff, or lower the energy or alphas",
        SHS_MAX_PARTONS);
}

ShsRandom shs_shower_start(ShsShower *shower, int64_t event)
{
    ShsRandom random = shs_random((uint64_t)shower->settings.seed, (uint64_t)event);
    if (shower->has_other_settings)
        take_model(shower, &shower->settings);
    shower->has_other_settings = false;
    shower->model.settings.energy = shower->settings.energy;
    shower->model.settings.process = shower->settings.process;
    shower->model.corrects_second = shower->settings.mec == 2;
    shower->born = shs_born_draw(&shower->decay, &random);
    shs_born_fill(shower->born.flavour, shower->state);
    if (shower->born.mass > 0)
        shs_born_give_mass(shower->born.mass, shower->state);
    start_spins(shower);
    start_trials(shower, 1);
    return random;
}

bool shs_shower_run(ShsShower *shower, int64_t event, const ShsObserver *observer, GError **error)
{
    ShsRandom random = shs_shower_start(shower, event);
    return evolve(shower, &random, observer, error);
}

bool shs_shower_run_singlet(ShsShower *shower, const ShsSinglet *singlet, ShsRandom *random,
                            const ShsObserver *observer, GError **error)
{
    shower->model.settings.energy = singlet->mass;
    shower->model.settings.process = singlet->process;
    shower->model.corrects_second =
        shs_settings_correct_second(&shower->model.settings, singlet->count);
    shower->born = shs_born_of(&singlet->partons[0], singlet->process);
    shs_state_import(shower->state, &shower->born.to_laboratory, singlet->mass, singlet->partons,
                     singlet->count);
    start_spins(shower);
    start_trials(shower, pow(fmin(singlet->start / singlet->mass, 1), 2));
    return evolve(shower, random, observer, error);
}

void shs_shower_reset(ShsShower *shower)
{
    shower->born = (ShsBorn){shower->settings.process != SHS_PROCESS_HGG, SHS_MATRIX_IDENTITY};
    shs_born_fill(shower->born.flavour, shower->state);
    start_spins(shower);
}

bool shs_shower_run_gated(ShsShower *shower, ShsGate *gate, ShsRandom *random,
                          const ShsObserver *observer, GError **error)
{
    shower->gate = gate;
    start_trials(shower, gate->start);
    bool is_done = evolve(shower, random, observer, error);
    gate->start = fmin(gate->start, gate->stop);
    shower->gate = NULL;
    return is_done;
}

ShsTrials *shs_shower_trials(ShsShower *shower)
{
    return &shower->trials;
}

ShsState *shs_shower_edit_state(ShsShower *shower)
{
    return shower->state;
}

const ShsSettings *shs_shower_settings(const ShsShower *shower)
{
    return &shower->settings;
}

const ShsState *shs_shower_state(const ShsShower *shower)
{
    return shower->state;
}

const ShsBorn *shs_shower_born(const ShsShower *shower)
{
    return &shower->born;
}

const ShsModel *shs_shower_model(const ShsShower *shower)
{
    return &shower->model;
}

const ShsTally *shs_shower_tally(const ShsShower *shower)
{
    return &shower->tally;
}

int shs_shower_export(const ShsShower *shower, ShsParticle *particles)
{
    shs_state_export(shower->state, &shower->born.to_laboratory, shower->model.settings.energy,
                     particles);
    return shower->state->count;
}
