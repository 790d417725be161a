#include "base/batches.h"

/* A worker's batch, from when it is made until it is delivered. */
typedef struct {
    bool is_made;
    GError *failure;
} Slot;

/* Batch n belongs to worker n mod count. */
struct ShsBatches {
    const ShsBatchSteps *steps;
    char *workers;
    size_t size;
    int count;
    GMutex taking; /* guards `taken` */
    gint64 taken;
    GMutex lock; /* guards the rest */
    GCond has_changed;
    Slot *slots;
    gint64 delivered;
    bool is_delivering;
    int is_over; /* also read atomically without the lock */
    GError *error;
};

bool shs_batches_are_over(const ShsBatches *batches)
{
    return g_atomic_int_get(&batches->is_over);
}

static void *worker_of(const ShsBatches *batches, gint64 turn)
{
    return batches->workers + (size_t)(turn % batches->count) * batches->size;
}

/* False if the run ends first. */
static bool wait_for_worker(ShsBatches *batches, gint64 turn)
{
    g_mutex_lock(&batches->lock);
    while (!batches->is_over && turn >= batches->delivered + batches->count)
        g_cond_wait(&batches->has_changed, &batches->lock);
    g_mutex_unlock(&batches->lock);
    return !shs_batches_are_over(batches);
}

/* Delivers all that is due, unless another thread is doing so. It has the lock, except meanwhile.
 */
static void deliver_due(ShsBatches *batches)
{
    Slot *slot;
    while (!batches->is_over && !batches->is_delivering &&
           (slot = &batches->slots[batches->delivered % batches->count])->is_made) {
        void *worker = worker_of(batches, batches->delivered);
        batches->is_delivering = true;
        g_mutex_unlock(&batches->lock);
        bool goes_on = !slot->failure && batches->steps->deliver(worker, &slot->failure);
        g_mutex_lock(&batches->lock);
        batches->is_delivering = slot->is_made = false;
        batches->delivered++;
        batches->error = g_steal_pointer(&slot->failure);
        g_atomic_int_set(&batches->is_over, !goes_on);
        g_cond_broadcast(&batches->has_changed);
    }
}

static bool do_batch(ShsBatches *batches)
{
    GError *failure = NULL;
    g_mutex_lock(&batches->taking);
    gint64 turn = batches->taken++;
    bool goes_on = wait_for_worker(batches, turn);
    bool is_taken = goes_on && batches->steps->take(worker_of(batches, turn), &failure);
    g_mutex_unlock(&batches->taking);
    if (!goes_on)
        return false;
    if (is_taken)
        batches->steps->make(worker_of(batches, turn), batches, &failure);

    g_mutex_lock(&batches->lock);
    batches->slots[turn % batches->count] = (Slot){true, failure};
    deliver_due(batches);
    g_mutex_unlock(&batches->lock);
    return true;
}

static void *work(void *batches)
{
    while (do_batch(batches))
        continue;
    return NULL;
}

bool shs_batches_run(const ShsBatchSteps *steps, int threads, void *workers, int count, size_t size,
                     GError **error)
{
    g_autofree Slot *slots = g_new0(Slot, count);
    ShsBatches batches = {steps, workers, size, count, .slots = slots};
    g_mutex_init(&batches.taking);
    g_mutex_init(&batches.lock);
    g_cond_init(&batches.has_changed);
    g_autofree GThread **handles = g_new0(GThread *, threads);
    for (int n = 1; n < threads; n++) /* the work gets done with however many start */
        handles[n] = g_thread_try_new("batches", work, &batches, NULL);
    work(&batches);
    for (int n = 1; n < threads; n++)
        if (handles[n])
            g_thread_join(handles[n]);
    for (int n = 0; n < count; n++)
        g_clear_error(&slots[n].failure);
    g_cond_clear(&batches.has_changed);
    g_mutex_clear(&batches.lock);
    g_mutex_clear(&batches.taking);
    if (batches.error)
        g_propagate_error(error, batches.error);
    return !batches.error;
}
