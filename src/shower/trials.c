#include "shower/trials.h"

#include <float.h>

/* Some kernels reach their bound in the soft or collinear limit, where rounding could cross it. */
#define HEADROOM (1 + 1e-9)

/* Apollo's emitter reaches t = x̃² max z(1 − z)²/(1 − (1 − z) x̃), which is at most 4/27 x̃²/(1 − x̃).
 */
#define APOLLO_PEAK (4.0 / 27)

void shs_trials_init(ShsTrials *trials)
{
    trials->limiter = NULL;
    trials->window = SHS_TRIALS_WINDOW;
    trials->ladder = g_array_new(FALSE, FALSE, sizeof(ShsRung));
}

void shs_trials_clear(ShsTrials *trials)
{
    g_array_unref(trials->ladder);
}

void shs_trials_limit(ShsTrials *trials, const ShsLimiter *limiter)
{
    double window = limiter ? limiter->window : SHS_TRIALS_WINDOW;
    if (window != trials->window)
        g_array_set_size(trials->ladder, 0);
    trials->window = window;
    trials->limiter = limiter && limiter->narrow ? limiter : NULL;
}

static double alphas_at(const ShsTrials *trials, const ShsModel *model, ShsKind kind, double height)
{
    return shs_model_coupling(model, kind,
                              pow(model->settings.cutoff, 2) * exp(trials->window * height));
}

static void extend_ladder(ShsTrials *trials, const ShsModel *model, int top)
{
    while ((int)trials->ladder->len <= top) {
        ShsRung rung = {{alphas_at(trials, model, SHS_EMISSION, trials->ladder->len),
                         alphas_at(trials, model, SHS_SPLITTING, trials->ladder->len)}};
        g_array_append_val(trials->ladder, rung);
    }
}

static double floor_alphas(const ShsTrials *trials, ShsKind kind)
{
    return g_array_index(trials->ladder, ShsRung, trials->rung).alphas[kind];
}

static double log_lowest_share(const ShsTrials *trials, const ShsEmitter *emitter)
{
    return (trials->log_floor - emitter->log_reach) / 2;
}

static double limited_range(const ShsTrials *trials, const ShsModel *model, ShsEmitter *emitter)
{
    double low = log_lowest_share(trials, emitter);
    ShsSource source = shs_model_source(model, trials->state, emitter->end);
    emitter->log_top = 0;
    trials->limiter->narrow(trials->limiter, trials->state, &source, trials->log_t, &low,
                            &emitter->log_top);
    return MAX(emitter->log_top - low, 0);
}

static inline double add_emitter(ShsTrials *trials, int index, double range, double sum)
{
    const ShsEmitter *emitter = &trials->emitters[index];
    double integral = emitter->height.flat * range + emitter->height.hard / SHS_HARD_POWER;
    return trials->sums[index + 1] = sum + (emitter->log_peak > trials->log_floor ? integral : 0);
}

static void sum_rates(ShsTrials *trials, const ShsModel *model)
{
    double sum = 0;
    if (trials->limiter)
        for (int n = 0; n < trials->emitter_count; n++)
            sum = add_emitter(trials, n, limited_range(trials, model, &trials->emitters[n]), sum);
    else
        for (int n = 0; n < trials->emitter_count; n++)
            sum = add_emitter(trials, n, -log_lowest_share(trials, &trials->emitters[n]), sum);
    double channels = (double)(trials->splitter_count * model->settings.flavours);
    trials->rate[SHS_EMISSION] = floor_alphas(trials, SHS_EMISSION) * sum * (1 / (2 * SHS_PI));
    trials->rate[SHS_SPLITTING] = floor_alphas(trials, SHS_SPLITTING) * trials->splitting_bound *
                                  channels * (1 / (2 * SHS_PI));
    trials->sum_per_rate = 2 * SHS_PI / floor_alphas(trials, SHS_EMISSION);
}

static inline double headroom(const ShsModel *model, int partons)
{
    return shs_model_corrects(model, partons) ? HEADROOM * shs_model_correction_cap(model)
                                              : HEADROOM;
}

static ShsHeight height_of(const ShsModel *model, int partons, const ShsKernel *kernel,
                           bool is_gluon, bool faces_gluon)
{
    bool has_gluon = is_gluon || (faces_gluon && model->scheme->family != SHS_APOLLO);
    double colour = headroom(model, partons) * shs_model_colour(model, partons, has_gluon);
    return (ShsHeight){colour * kernel->bound, colour * kernel->hard_bound};
}

void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t)
{
    trials->log_t = log(t);
    trials->log_cutoff = 2 * log(model->settings.cutoff / model->settings.energy);
    trials->log_t = fmax(trials->log_t, trials->log_cutoff);
    trials->rung = (int)((trials->log_t - trials->log_cutoff) / trials->window);
    trials->log_floor = trials->log_cutoff + trials->window * trials->rung;
    trials->sums[0] = 0;
    for (int own = 0; trials->ladder->len == 0 && own < 2; own++)
        for (int other = 0; other < 2; other++)
            trials->plain[own][other] =
                height_of(model, SHS_MAX_PARTONS, model->kernels->emission[own][other], own, other);
    extend_ladder(trials, model, trials->rung + 1);
    shs_trials_update(trials, model, state);
}

/* In place: a copy of a struct that was just written would wait for each of its fields. */
static inline void set_emitter(ShsEmitter *emitter, ShsEnd end, ShsHeight height, bool is_apollo,
                               double x, double reach)
{
    double peak = is_apollo ? APOLLO_PEAK / MAX(1 - x, APOLLO_PEAK) : 0.25;
    emitter->end = end;
    emitter->height = height;
    emitter->log_reach = shs_log_above(reach);
    emitter->log_peak = shs_log_above(reach * peak);
    emitter->log_top = 0;
}

/* It may be the Born's, corrected or massive. */
static void set_any_emitter(ShsEmitter *emitter, const ShsModel *model, const ShsState *state,
                            ShsEnd end)
{
    ShsSource source;
    shs_model_fill_source(model, state, end, &source);
    const ShsKernel *kernel = shs_model_kernel(model, state->count, SHS_EMISSION, &source, 0);
    set_emitter(emitter, end,
                height_of(model, state->count, kernel, source.is_gluon[0], source.is_gluon[1]),
                model->scheme->family == SHS_APOLLO, source.dipole.x_emitter, source.reach);
    if (source.is_massive) {
        emitter->height.flat *= source.slowness;
        emitter->height.hard *= source.slowness;
        emitter->log_peak =
            fmin(emitter->log_reach,
                 shs_log_above(fmax(shs_model_massive_peak(model, &source), DBL_MIN)));
    }
}

void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state)
{
    bool is_apollo = model->scheme->family == SHS_APOLLO;
    bool is_plain = state->count > 2 && !shs_model_corrects(model, state->count);
    int count = 0, splitters = 0;
    for (int at = 0; at < state->count; at++) {
        const ShsEnd ends[2] = {{at, +1}, {at + 1 < state->count ? at + 1 : 0, -1}};
        const ShsParton *pair[2] = {&state->partons[at], &state->partons[ends[1].at]};
        if (!pair[0]->colour)
            continue;
#pragma GCC unroll 2
        for (int n = 0; n < 2; n++) {
            bool is_gluon = pair[n]->pdg == SHS_GLUON, faces_gluon = pair[!n]->pdg == SHS_GLUON;
            double x = shs_spinor_x(pair[n]->spinor);
            if (is_plain && pair[0]->mass + pair[1]->mass == 0)
                set_emitter(&trials->emitters[count], ends[n], trials->plain[is_gluon][faces_gluon],
                            is_apollo, x, is_apollo ? x * x : shs_abs2(pair[0]->link));
            else
                set_any_emitter(&trials->emitters[count], model, state, ends[n]);
            trials->splitters[splitters] = count++;
            splitters += is_gluon;
        }
    }
    trials->state = state;
    trials->emitter_count = count;
    trials->splitter_count = splitters;
    trials->splitting_bound =
        headroom(model, state->count) * SHS_TR / 2 * model->kernels->splitting->bound;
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
        if (trials->rung == 0)
            return false;
        wait -= room;
        trials->log_t = trials->log_floor;
        trials->log_floor = trials->log_cutoff + trials->window * --trials->rung;
        sum_rates(trials, model);
    }
}

/* The emitter in whose part of the sum `position` lies. Bisection without branches. */
static int find_emitter(const ShsTrials *trials, double position)
{
    int first = 0;
    for (int count = trials->emitter_count; count > 1; count -= count / 2)
        first += trials->sums[first + count / 2] <= position ? count / 2 : 0;
    return first;
}

/* `position` is uniform over the sum, and picks both the end and the share. */
static ShsEnd propose_emission(const ShsTrials *trials, double position, ShsTrial *trial)
{
    int index = find_emitter(trials, position);
    const ShsEmitter *emitter = &trials->emitters[index];
    double rest = position - trials->sums[index], hard = emitter->height.hard / SHS_HARD_POWER;
    double share = rest < hard ? sqrt(sqrt(rest / hard))
                               : shs_exp(emitter->log_top + (hard - rest) / emitter->height.flat);
    trial->flavour = 0;
    trial->point.share = share;
    trial->bound = emitter->height.flat + emitter->height.hard * (share * share) * (share * share);
    return emitter->end;
}

/* `position` picks the end, the flavour and the share. */
static ShsEnd propose_splitting(const ShsTrials *trials, int flavours, double position,
                                ShsTrial *trial)
{
    double scaled = position * trials->splitter_count * flavours;
    int channel = MIN((int)scaled, trials->splitter_count * flavours - 1);
    trial->flavour = 1 + channel % flavours;
    trial->point.share = scaled - channel;
    trial->bound = trials->splitting_bound;
    return trials->emitters[trials->splitters[channel / flavours]].end;
}

const ShsSource *shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random,
                                 ShsTrial *trial)
{
    if (!descend(trials, model, random))
        return NULL;
    double emission = trials->rate[SHS_EMISSION], splitting = trials->rate[SHS_SPLITTING];
    double choice = shs_random_uniform(random) * (emission + splitting);
    trial->end =
        choice < splitting
            ? propose_splitting(trials, (int)model->settings.flavours, choice / splitting, trial)
            : propose_emission(trials, (choice - splitting) * trials->sum_per_rate, trial);
    trial->point.t = shs_exp(trials->log_t);
    trial->point.phi = 2 * SHS_PI * shs_random_uniform(random);
    trial->alphas_bound = floor_alphas(trials, shs_trial_kind(trial));
    shs_model_fill_source(model, trials->state, trial->end, &trials->source);
    return &trials->source;
}

bool shs_trials_is_above(ShsTrials *trials, const ShsModel *model, const ShsTrial *trial,
                         double needed)
{
    ShsKind kind = shs_trial_kind(trial);
    ShsRung *rung = &g_array_index(trials->ladder, ShsRung, trials->rung);
    if (needed < rung[1].alphas[kind] * trial->weight)
        return true;
    int step = (int)((trials->log_t - trials->log_floor) / trials->window * SHS_RUNG_STEPS);
    step = CLAMP(step, 0, SHS_RUNG_STEPS - 1);
    double *steps = rung->steps[kind];
    for (int n = step; n < step + 2; n++)
        if (steps[n] == 0)
            steps[n] = alphas_at(trials, model, kind, trials->rung + (double)n / SHS_RUNG_STEPS);
    if (needed < steps[step + 1] * trial->weight || needed >= steps[step] * trial->weight)
        return needed < steps[step + 1] * trial->weight;
    return needed < shs_model_coupling(model, kind, shs_model_in_gev2(model, trial->point.t)) *
                        trial->weight;
}
