/* Fills an accuracy study. A round adds some events to every cell, in slices that the threads take
 * in turn. */
#include "studies/accuracy.h"
#include "studies/weighted_events.h"

#define ROUND_TIME (G_TIME_SPAN_SECOND / 4)
enum { SLICES_FOR_A_THREAD = 8, EVENTS_BETWEEN_LOOKS = 64 };

typedef struct {
    ShsCell cell; /* its own sums */
    ShsRange range;
    bool needs_weight, is_whole;
    uint64_t exceeded;
    GError *error;
} Slice;

typedef struct {
    const ShsAccuracy *accuracy;
    const ShsThreads *threading;
    int64_t delivered;
    Slice *slices;
    int count;
    int taken; /* atomic */
} Round;

static ShsStrip strip_of(const ShsPlan *plan, const ShsCell *cell)
{
    bool is_dpsi = shs_plan_has(plan, SHS_NLL_DPSI);
    return (ShsStrip){
        .b = cell->b,
        .top = exp(cell->lambda / cell->alphas + plan->above),
        .bottom = exp((is_dpsi ? SHS_DPSI_LAMBDA_LOW : cell->lambda) / cell->alphas - plan->below),
        .depth = is_dpsi ? exp(-plan->below) : 0,
    };
}

/* A cell's seed depends on what it is, and not on which others are run beside it. */
static uint64_t seed_of(const ShsPlan *plan, const ShsCell *cell)
{
    uint64_t point = (uint64_t)lround(-cell->lambda * 20) * 4 + (uint64_t)(2 * cell->b);
    uint64_t name = (uint64_t)llround(cell->alphas * 1e12) * 128 + point * 2 + (plan->tests & 1);
    return shs_random((uint64_t)plan->seed, name).first;
}

static void count(ShsCell *cell, int index, double weight)
{
    cell->sums[index] += weight;
    cell->squares[index] += weight * weight;
}

static void measure(const ShsPlan *plan, const ShsState *state, double weight, ShsCell *cell)
{
    ShsMomentum momenta[SHS_MAX_PARTONS];
    for (int at = 0; at < state->count; at++)
        momenta[at] = shs_spinor_to_momentum(state->partons[at].spinor, 1);
    if (shs_plan_has(plan, SHS_NLL_DPSI)) {
        ShsLeadingPair pair;
        if (shs_pencil_leading_pair(momenta, state->count, &pair) &&
            shs_nll_takes_pair(cell->alphas, &pair))
            count(cell, MIN((int)(pair.dpsi / SHS_PI * SHS_DPSI_BINS), SHS_DPSI_BINS - 1), weight);
        return;
    }
    ShsPencil event = shs_pencil(momenta, state->count);
    double v = exp(cell->lambda / cell->alphas);
    for (int test = SHS_NLL_FIRST_SHAPE; test < SHS_NLL_TESTS; test++)
        if (shs_plan_has(plan, test) && shs_nll_tests[test].b == cell->b &&
            shs_nll_tests[test].measure(&event) < v)
            count(cell, test, weight);
}

static bool goes_on(const Round *round)
{
    return !round->threading->goes_on ||
           round->threading->goes_on(round->threading->data, round->delivered);
}

static void fill_slice(const Round *round, Slice *slice)
{
    const ShsPlan *plan = &round->accuracy->plan;
    ShsSettings settings = shs_plan_settings(plan, slice->cell.alphas);
    ShsStrip strip = strip_of(plan, &slice->cell);
    ShsModel model = shs_model(&settings);
    if (round->accuracy->tamper)
        round->accuracy->tamper(&model);
    model = shs_strip_model(&strip, &model);
    if (slice->needs_weight)
        slice->cell.log_weight = shs_strip_log_weight(&strip, &model);

    g_autoptr(ShsShower) shower = shs_shower_new_from_model(&model);
    g_autoptr(ShsState) scratch = shs_state_new();
    uint64_t seed = seed_of(plan, &slice->cell);
    for (int64_t n = 0; n < slice->range.count; n++) {
        ShsRandom random = shs_random(seed, (uint64_t)(slice->range.first + n));
        double weight;
        if (!shs_strip_run(&strip, shower, scratch, &random, &weight, NULL)) {
            shs_fail(&slice->error, SHS_ERROR_LIMIT, "above",
                     "an event reaches the limit of %d partons; narrow the strip, or raise alphas",
                     SHS_MAX_PARTONS);
            return;
        }
        measure(plan, shs_shower_state(shower), weight, &slice->cell);
        if ((n + 1) % EVENTS_BETWEEN_LOOKS == 0 && !goes_on(round))
            return;
    }
    slice->exceeded = shs_shower_tally(shower)->exceeded;
    slice->is_whole = true;
}

static void *work(void *data)
{
    Round *round = data;
    for (int n; goes_on(round) && (n = g_atomic_int_add(&round->taken, 1)) < round->count;)
        fill_slice(round, &round->slices[n]);
    return NULL;
}

static void run_round(Round *round)
{
    int helpers = MAX(MIN(round->threading->threads, round->count) - 1, 0);
    g_autofree GThread **threads = g_new0(GThread *, helpers + 1);
    for (int n = 0; n < helpers; n++) /* the work gets done with however many start */
        threads[n] = g_thread_try_new("accuracy", work, round, NULL);
    work(round);
    for (int n = 0; n < helpers; n++)
        if (threads[n])
            g_thread_join(threads[n]);
}

/* All or nothing. Returns false if it was stopped, or failed. */
static bool add_round(ShsAccuracy *accuracy, ShsRange range, Round round, GError **error)
{
    int cells = (int)accuracy->cells->len;
    int parts = (int)MIN(range.count, 1 + SLICES_FOR_A_THREAD * round.threading->threads / cells);
    g_autofree Slice *slices = g_new0(Slice, cells * parts);
    round.slices = slices;
    round.count = cells * parts;
    for (int n = 0; n < round.count; n++) { /* the slowest cells, which are the last, go first */
        const ShsCell *cell = shs_accuracy_cell(accuracy, (guint)(cells - 1 - n / parts));
        slices[n] = (Slice){{cell->alphas, cell->lambda, cell->b, NAN},
                            shs_range_shard(range, n % parts + 1, parts, false),
                            .needs_weight = n % parts == 0 && isnan(cell->log_weight)};
    }
    run_round(&round);

    bool is_whole = true;
    for (int n = 0; n < round.count; n++) {
        is_whole &= slices[n].is_whole;
        if (slices[n].error && !*error)
            *error = g_steal_pointer(&slices[n].error);
        g_clear_error(&slices[n].error);
    }
    for (int n = 0; is_whole && n < round.count; n++) {
        shs_cell_add(shs_accuracy_cell(accuracy, (guint)(cells - 1 - n / parts)), &slices[n].cell);
        accuracy->exceeded += slices[n].exceeded;
    }
    if (is_whole)
        shs_accuracy_add_range(accuracy, range);
    return is_whole;
}

bool shs_accuracy_fill(ShsAccuracy *accuracy, ShsRange range, const ShsThreads *threading,
                       GError **error)
{
    GError *failure = NULL;
    int64_t size = EVENTS_BETWEEN_LOOKS;
    for (int64_t done = 0; done < range.count;) {
        int64_t start = g_get_monotonic_time();
        ShsRange part = {range.first + done, MIN(size, range.count - done), 1};
        if (!add_round(accuracy, part, (Round){accuracy, threading, done}, &failure))
            break;
        done += part.count;
        size *= g_get_monotonic_time() - start < ROUND_TIME ? 2 : 1;
    }
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}
