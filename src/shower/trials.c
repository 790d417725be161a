#include "shower/trials.h"

/* In ln t. A narrower window wastes fewer trials, and has to be renewed more often. */
#define WINDOW 1.0

/* Some kernels reach their bound in the soft or collinear limit, where rounding could cross it. */
#define HEADROOM (1 + 1e-9)

static double bound(const ShsTrials *trials, const ShsModel *model, ShsKind kind)
{
    double kernel = kind == SHS_EMISSION ? SHS_CA / 2 * model->kernels->emission_bound
                                         : SHS_TR / 2 * model->kernels->splitting_bound;
    return HEADROOM * trials->alphas[kind] * kernel;
}

static double width(const ShsTrials *trials, const ShsSource *source)
{
    return source->log_reach > trials->log_floor ? (source->log_reach - trials->log_floor) / 2 : 0;
}

static void sum_rates(ShsTrials *trials, const ShsModel *model)
{
    trials->width = 0;
    for (int n = 0; n < trials->emitter_count; n++)
        trials->width += width(trials, &trials->emitters[n]);
    double channels = (double)(trials->splitter_count * model->settings.flavours);
    trials->rate[SHS_EMISSION] = bound(trials, model, SHS_EMISSION) * trials->width / (2 * SHS_PI);
    trials->rate[SHS_SPLITTING] = bound(trials, model, SHS_SPLITTING) * channels / (2 * SHS_PI);
}

static void open_window(ShsTrials *trials, const ShsModel *model)
{
    trials->log_floor = fmax(trials->log_t - WINDOW, trials->log_cutoff);
    double floor = exp(trials->log_floor);
    trials->alphas[SHS_EMISSION] = shs_model_coupling(model, SHS_EMISSION, floor);
    trials->alphas[SHS_SPLITTING] = shs_model_coupling(model, SHS_SPLITTING, floor);
}

void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t)
{
    trials->log_t = log(t);
    trials->log_cutoff = 2 * log(model->settings.cutoff / model->settings.energy);
    open_window(trials, model);
    shs_trials_update(trials, model, state);
}

void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state)
{
    trials->emitter_count = trials->splitter_count = 0;
    for (int at = 0; at < state->count; at++) {
        for (int side = -1; side <= 1; side += 2) {
            ShsEnd end = {at, side};
            if (!shs_state_is_dipole(state, end))
                continue;
            double log_reach = log(shs_model_reach(model, state, end));
            trials->emitters[trials->emitter_count++] = (ShsSource){end, log_reach};
            if (state->partons[at].pdg == SHS_GLUON)
                trials->splitters[trials->splitter_count++] = end;
        }
    }
    sum_rates(trials, model);
}

/* Moves to the next trial's scale, through as many windows as it takes. */
static bool descend(ShsTrials *trials, const ShsModel *model, ShsRandom *random)
{
    double wait = -log(shs_random_uniform(random));
    for (;;) {
        double rate = trials->rate[SHS_EMISSION] + trials->rate[SHS_SPLITTING];
        double room = rate * (trials->log_t - trials->log_floor);
        if (wait < room) {
            trials->log_t -= wait / rate;
            return true;
        }
        if (trials->log_floor <= trials->log_cutoff)
            return false;
        wait -= room;
        trials->log_t = trials->log_floor;
        open_window(trials, model);
        sum_rates(trials, model);
    }
}

/* `position` is uniform in [0, 1), and picks both the end and the share. */
static void propose_emission(const ShsTrials *trials, double position, ShsTrial *trial)
{
    const ShsSource *source = trials->emitters, *last = source + trials->emitter_count - 1;
    double depth = position * trials->width;
    for (; source < last && depth >= width(trials, source); source++)
        depth -= width(trials, source);
    trial->end = source->end;
    trial->flavour = 0;
    trial->point.share = exp(-depth);
}

/* `position` picks the end, the flavour and the share. */
static void propose_splitting(const ShsTrials *trials, int flavours, double position,
                              ShsTrial *trial)
{
    double scaled = position * trials->splitter_count * flavours;
    int channel = MIN((int)scaled, trials->splitter_count * flavours - 1);
    trial->end = trials->splitters[channel / flavours];
    trial->flavour = 1 + channel % flavours;
    trial->point.share = scaled - channel;
}

bool shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random, ShsTrial *trial)
{
    if (!descend(trials, model, random))
        return false;
    double emission = trials->rate[SHS_EMISSION], splitting = trials->rate[SHS_SPLITTING];
    double choice = shs_random_uniform(random) * (emission + splitting);
    if (choice < splitting)
        propose_splitting(trials, (int)model->settings.flavours, choice / splitting, trial);
    else
        propose_emission(trials, (choice - splitting) / emission, trial);
    trial->point.t = exp(trials->log_t);
    trial->point.phi = 2 * SHS_PI * shs_random_uniform(random);
    trial->bound = bound(trials, model, shs_trial_kind(trial));
    return true;
}
