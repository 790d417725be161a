#include "shower/trials.h"

#include <float.h>

/* Some kernels reach their bound in the soft or collinear limit, where rounding could cross it. */
#define HEADROOM (1 + 1e-9)

/* Apollo's emitter reaches t = x̃² max z(1 − z)²/(1 − (1 − z) x̃), which is at most 4/27 x̃²/(1 − x̃).
 */
#define APOLLO_PEAK (4.0 / 27)

/* What comparing a ShsDoubles gives: all bits or none. */
typedef int64_t Mask __attribute__((vector_size(sizeof(ShsDoubles))));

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

/* `side` is 0 for a dipole's first emitter, and 1 for its second. */
static ShsEnd end_of(const ShsTrials *trials, const ShsBounds *bounds, int side)
{
    return (ShsEnd){(int)(bounds->partons[side] - trials->state->partons), 1 - 2 * side};
}

static ShsEnd emitter_end(const ShsTrials *trials, int emitter)
{
    return end_of(trials, &trials->dipoles[emitter / 2], emitter % 2);
}

/* The range of ln share in the window with this floor. */
static ShsDoubles whole_range(const ShsBounds *bounds, double log_floor)
{
    return (bounds->log_reach - log_floor) / 2;
}

__attribute__((noinline)) static ShsDoubles limited_range(const ShsTrials *trials,
                                                          const ShsModel *model, ShsBounds *bounds)
{
    ShsDoubles range = whole_range(bounds, trials->log_floor);
    for (int side = 0; side < 2; side++) {
        ShsSource source = shs_model_source(model, trials->state, end_of(trials, bounds, side));
        double low = -range[side], high = 0;
        trials->limiter->narrow(trials->limiter, trials->state, &source, trials->log_t, &low,
                                &high);
        bounds->log_top[side] = high;
        range[side] = MAX(high - low, 0);
    }
    return range;
}

/* Fills `sums`, and returns the total. */
SHS_INLINE double sum_bounds(ShsTrials *trials, const ShsModel *model, bool is_limited)
{
    double sum = 0, *sums = trials->sums, *last = sums + trials->emitter_count;
    double log_floor = trials->log_floor;
    for (ShsBounds *bounds = trials->dipoles; sums < last; bounds++, sums += 2) {
        ShsDoubles range =
            is_limited ? limited_range(trials, model, bounds) : whole_range(bounds, log_floor);
        ShsDoubles integral = bounds->flat * range + bounds->hard / (double)SHS_HARD_POWER;
        integral = (ShsDoubles)((Mask)integral & (bounds->log_peak > log_floor));
        sums[1] = sum += integral[0];
        sums[2] = sum += integral[1];
    }
    return sum;
}

static void sum_rates(ShsTrials *trials, const ShsModel *model)
{
    double sum =
        trials->limiter ? sum_bounds(trials, model, true) : sum_bounds(trials, model, false);
    double channels = (double)(trials->splitter_count * model->settings.flavours);
    trials->splitting_rate = floor_alphas(trials, SHS_SPLITTING) * trials->splitting_bound *
                             channels * (1 / (2 * SHS_PI));
    trials->rate =
        floor_alphas(trials, SHS_EMISSION) * sum * (1 / (2 * SHS_PI)) + trials->splitting_rate;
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

void shs_trials_init(ShsTrials *trials, const ShsModel *model)
{
    trials->limiter = NULL;
    trials->window = SHS_TRIALS_WINDOW;
    trials->ladder = g_array_new(FALSE, FALSE, sizeof(ShsRung));
    trials->emitter_count = SHS_MAX_EMITTERS - 1; /* so that the first update clears all sums */
    for (int own = 0; own < 2; own++)
        for (int other = 0; other < 2; other++) {
            ShsHeight height =
                height_of(model, SHS_MAX_PARTONS, model->kernels.emission[own][other], own, other);
            trials->plain_flat[own][other][0] = trials->plain_flat[other][own][1] = height.flat;
            trials->plain_hard[own][other][0] = trials->plain_hard[other][own][1] = height.hard;
        }
}

void shs_trials_clear(ShsTrials *trials)
{
    g_array_unref(trials->ladder);
}

void shs_trials_share_ladder(ShsTrials *trials, const ShsTrials *other)
{
    g_array_unref(trials->ladder);
    trials->ladder = g_array_ref(other->ladder);
}

void shs_trials_start(ShsTrials *trials, const ShsModel *model, const ShsState *state, double t)
{
    trials->log_t = log(t);
    trials->log_cutoff = 2 * log(model->settings.cutoff / model->settings.energy);
    trials->log_t = fmax(trials->log_t, trials->log_cutoff);
    trials->rung = (int)((trials->log_t - trials->log_cutoff) / trials->window);
    trials->log_floor = trials->log_cutoff + trials->window * trials->rung;
    trials->sums[0] = 0;
    extend_ladder(trials, model, trials->rung + 1);
    shs_trials_update(trials, model, state);
}

/* The logarithms of a massless emitter's reach and peak. */
typedef struct {
    double reach, peak;
} Logs;

static inline Logs apollo_logs(const ShsParton *emitter)
{
    double x = shs_spinor_x(emitter->spinor), reach = x * x;
    return (Logs){shs_log_above(reach),
                  shs_log_above(MIN(reach * (APOLLO_PEAK / fabs(1 - x)), reach))};
}

static inline Logs antenna_logs(const ShsParton *holder)
{
    double reach = shs_abs2(holder->link);
    return (Logs){shs_log_above(reach), shs_log_above(reach / 4)};
}

/* Lists all dipoles, as if they were later ones without masses. Returns the number of emitters. */
SHS_INLINE int list_dipoles(ShsTrials *trials, const ShsState *state, bool is_apollo)
{
    const ShsParton *first = state->partons, *end = first + state->count;
    ShsBounds *bounds = trials->dipoles;
    int count = 0, *splitter = trials->splitters;
    Logs ahead = apollo_logs(first);
    for (const ShsParton *own = first; own < end; own++) {
        const ShsParton *next = own + 1 < end ? own + 1 : first;
        Logs behind = is_apollo ? ahead : antenna_logs(own);
        ahead = is_apollo ? apollo_logs(next) : behind;
        bool is_gluon[2] = {own->pdg == SHS_GLUON, next->pdg == SHS_GLUON};
        bounds->flat = trials->plain_flat[is_gluon[0]][is_gluon[1]];
        bounds->hard = trials->plain_hard[is_gluon[0]][is_gluon[1]];
        bounds->log_reach = (ShsDoubles){behind.reach, ahead.reach};
        bounds->log_peak = (ShsDoubles){behind.peak, ahead.peak};
        bounds->partons[0] = own;
        bounds->partons[1] = next;
        /* What does not count is written over. That is quicker than a branch. */
        for (int side = 0; side < 2; side++) {
            *splitter = count + side;
            splitter += is_gluon[side];
        }
        count += own->colour ? 2 : 0;
        bounds += own->colour != 0;
    }
    trials->splitter_count = (int)(splitter - trials->splitters);
    return count;
}

/* For an emitter that is the Born's, corrected or massive. */
__attribute__((noinline)) static void amend(const ShsTrials *trials, const ShsModel *model,
                                            ShsBounds *bounds, int side)
{
    int partons = trials->state->count;
    ShsSource source;
    shs_model_fill_source(model, trials->state, end_of(trials, bounds, side), &source);
    ShsHeight height =
        height_of(model, partons, shs_model_kernel(model, partons, SHS_EMISSION, &source, 0),
                  source.is_gluon[0], source.is_gluon[1]);
    double slowness = source.is_massive ? source.slowness : 1;
    bounds->flat[side] = height.flat * slowness;
    bounds->hard[side] = height.hard * slowness;
    if (!source.is_massive)
        return;
    bounds->log_reach[side] = shs_log_above(source.reach);
    bounds->log_peak[side] =
        fmin(bounds->log_reach[side],
             shs_log_above(fmax(shs_model_massive_peak(model, &source), DBL_MIN)));
}

void shs_trials_update(ShsTrials *trials, const ShsModel *model, const ShsState *state)
{
    trials->state = state;
    int count = model->scheme->family == SHS_APOLLO ? list_dipoles(trials, state, true)
                                                    : list_dipoles(trials, state, false);
    bool is_plain = state->count > 2 && !shs_model_corrects(model, state->count);
    for (int n = 0; n < count && (!is_plain || state->has_masses); n++) {
        ShsBounds *bounds = &trials->dipoles[n / 2];
        if (!is_plain || bounds->partons[0]->mass + bounds->partons[1]->mass > 0)
            amend(trials, model, bounds, n % 2);
    }
    for (int n = trials->emitter_count; n > count; n--)
        trials->sums[n] = INFINITY;
    trials->emitter_count = count;
    trials->splitting_bound =
        headroom(model, state->count) * SHS_TR / 2 * model->kernels.splitting->bound;
    sum_rates(trials, model);
}

bool shs_trials_leave_window(ShsTrials *trials, const ShsModel *model, double *wait)
{
    if (trials->rung == 0)
        return false;
    *wait -= shs_trials_room(trials);
    trials->log_t = trials->log_floor;
    trials->log_floor = trials->log_cutoff + trials->window * --trials->rung;
    sum_rates(trials, model);
    return true;
}

static ShsHeight emitter_height(const ShsTrials *trials, int emitter)
{
    const ShsBounds *bounds = &trials->dipoles[emitter / 2];
    return (ShsHeight){bounds->flat[emitter % 2], bounds->hard[emitter % 2]};
}

void shs_trials_propose_emission(const ShsTrials *trials, int emitter, double share,
                                 ShsTrial *trial)
{
    trial->end = emitter_end(trials, emitter);
    trial->flavour = 0;
    trial->point.share = share;
    trial->bound = shs_height_at(emitter_height(trials, emitter), share);
    trial->alphas_bound = floor_alphas(trials, SHS_EMISSION);
}

/* `position` is uniform in (0, 1), and picks the end, the flavour and the share. */
static void propose_splitting(const ShsTrials *trials, int flavours, double position,
                              ShsTrial *trial)
{
    double scaled = position * trials->splitter_count * flavours;
    int channel = MIN((int)scaled, trials->splitter_count * flavours - 1);
    trial->end = emitter_end(trials, trials->splitters[channel / flavours]);
    trial->flavour = 1 + channel % flavours;
    trial->point.share = scaled - channel;
    trial->bound = trials->splitting_bound;
    trial->alphas_bound = floor_alphas(trials, SHS_SPLITTING);
}

void shs_trials_propose(const ShsTrials *trials, const ShsModel *model, double uniform,
                        ShsTrial *trial)
{
    double position = shs_trials_position(trials, uniform);
    if (position < 0) {
        propose_splitting(trials, (int)model->settings.flavours,
                          uniform * trials->rate / trials->splitting_rate, trial);
        return;
    }
    int emitter = shs_trials_find_emitter(trials, position, trials->emitter_count);
    double log_top = trials->limiter ? trials->dipoles[emitter / 2].log_top[emitter % 2] : 0;
    double share = shs_height_share(emitter_height(trials, emitter), log_top,
                                    position - trials->sums[emitter]);
    shs_trials_propose_emission(trials, emitter, share, trial);
}

bool shs_trials_next(ShsTrials *trials, const ShsModel *model, ShsRandom *random, ShsTrial *trial)
{
    double wait = shs_trials_wait(shs_random_uniform(random));
    while (!(wait < shs_trials_room(trials)))
        if (!shs_trials_leave_window(trials, model, &wait))
            return false;
    shs_trials_arrive(trials, wait);
    shs_trials_propose(trials, model, shs_random_uniform(random), trial);
    trial->point.t = shs_exp(trials->log_t);
    trial->point.phi = shs_trials_draw_phi(random);
    return true;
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
