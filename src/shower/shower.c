#include "shower/shower.h"

#include "shower/trials.h"

struct ShsShower {
    ShsModel model;
    ShsBorn born;
    ShsState *state;
    ShsState *next; /* the state that the present trial would make */
    ShsTrials trials;
    ShsTally tally;
};

ShsShower *shs_shower_new(const ShsSettings *settings)
{
    ShsShower *shower = g_new(ShsShower, 1);
    shower->model = shs_model(settings);
    shower->state = shs_state_new();
    shower->next = shs_state_new();
    shower->tally = (ShsTally){0};
    return shower;
}

void shs_shower_free(ShsShower *shower)
{
    if (!shower)
        return;
    g_free(shower->state);
    g_free(shower->next);
    g_free(shower);
}

static ShsVerdict judge_trial(ShsShower *shower, ShsTrial *trial, ShsRandom *random)
{
    const ShsModel *model = &shower->model;
    double kick_chance = model->scheme->kick == SHS_KICK_DRAWN ? shs_random_uniform(random) : 0.5;
    ShsVerdict verdict = shs_model_weigh(model, shower->state, kick_chance, trial);
    if (verdict != SHS_ACCEPTED)
        return verdict;
    if (!(shs_random_uniform(random) * trial->bound < trial->density))
        return SHS_VETO_KERNEL;

    shs_state_copy(shower->next, shower->state);
    if (!shs_model_apply(model, shower->born.flavour, shower->next, trial))
        return SHS_VETO_SECTOR;
    return SHS_ACCEPTED;
}

static void accept_trial(ShsShower *shower, const ShsTrial *trial)
{
    double acceptance = trial->density / trial->bound;
    shower->tally.exceeded += acceptance > 1;
    shower->tally.largest_acceptance = fmax(shower->tally.largest_acceptance, acceptance);

    ShsState *before = shower->state;
    shower->state = shower->next;
    shower->next = before;
    shs_trials_update(&shower->trials, &shower->model, shower->state);
}

bool shs_shower_run(ShsShower *shower, int64_t event, const ShsObserver *observer, GError **error)
{
    const ShsModel *model = &shower->model;
    ShsRandom random = shs_random((uint64_t)model->settings.seed, (uint64_t)event);
    shower->born = shs_born_draw(model->settings.process, model->settings.energy, &random);
    shs_born_fill(shower->born.flavour, shower->state);
    shs_trials_start(&shower->trials, model, shower->state, 1);

    ShsTrial trial;
    while (shs_trials_next(&shower->trials, model, &random, &trial)) {
        if (shower->state->count == SHS_MAX_PARTONS)
            return shs_fail(error, SHS_ERROR_LIMIT, "cutoff",
                            "event %" G_GINT64_FORMAT " reaches the limit of %d partons; raise "
                            "the cutoff, or lower the energy or alphas",
                            event, SHS_MAX_PARTONS);
        shower->tally.trials++;
        trial.verdict = judge_trial(shower, &trial, &random);
        if (observer)
            observer->see(observer->data, shower, &trial);
        if (trial.verdict == SHS_ACCEPTED)
            accept_trial(shower, &trial);
    }
    return true;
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
