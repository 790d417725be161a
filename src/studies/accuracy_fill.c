/* Fills an accuracy study. A round adds some events to every cell, in slices that the threads take
 * in turn. */
#include "studies/accuracy_cell.h"

#define ROUND_TIME (G_TIME_SPAN_SECOND / 4)
enum { SLICES_FOR_A_THREAD = 8, FIRST_ROUND = 64 };

typedef struct {
    const ShsAccuracy *accuracy;
    const ShsThreads *threading;
    int64_t delivered;
    ShsSlice *slices;
    int count;
    int taken; /* atomic */
} Round;

static bool goes_on(const void *data)
{
    const Round *round = data;
    return !round->threading->goes_on ||
           round->threading->goes_on(round->threading->data, round->delivered);
}

static void *work(void *data)
{
    Round *round = data;
    for (int n; goes_on(round) && (n = g_atomic_int_add(&round->taken, 1)) < round->count;)
        shs_slice_fill(&round->slices[n], round->accuracy, goes_on, round);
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
    g_autofree ShsSlice *slices = g_new0(ShsSlice, cells * parts);
    round.slices = slices;
    round.count = cells * parts;
    for (int n = 0; n < round.count; n++) { /* the slowest cells, which are the last, go first */
        const ShsCell *cell = shs_accuracy_cell(accuracy, (guint)(cells - 1 - n / parts));
        slices[n] = (ShsSlice){{cell->alphas, cell->lambda, cell->b, NAN},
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
    int64_t size = MAX(FIRST_ROUND, shs_plan_needed_population(&accuracy->plan));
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
