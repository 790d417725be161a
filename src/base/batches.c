#include "base/batches.h"

struct ShsBatches {
    const ShsBatchSteps *steps;
    GMutex taking; /* guards next_turn */
    gint64 next_turn;
    GMutex delivering; /* guards the rest */
    GCond turn_changed;
    gint64 turn;
    int is_over; /* also read atomically without the lock */
    GError *error;
};

typedef struct {
    ShsBatches *batches;
    void *worker;
    GThread *handle;
} Thread;

bool shs_batches_are_over(const ShsBatches *batches)
{
    return g_atomic_int_get(&batches->is_over);
}

static void do_batch(ShsBatches *batches, void *worker)
{
    g_autoptr(GError) failure = NULL;
    g_mutex_lock(&batches->taking);
    gint64 turn = batches->next_turn++;
    bool is_taken = batches->steps->take(worker, &failure);
    g_mutex_unlock(&batches->taking);
    if (is_taken)
        batches->steps->make(worker, batches, &failure);

    g_mutex_lock(&batches->delivering);
    while (batches->turn != turn)
        g_cond_wait(&batches->turn_changed, &batches->delivering);
    if (!batches->is_over && (failure || !batches->steps->deliver(worker, &failure))) {
        batches->error = g_steal_pointer(&failure);
        g_atomic_int_set(&batches->is_over, true);
    }
    batches->turn++;
    g_cond_broadcast(&batches->turn_changed);
    g_mutex_unlock(&batches->delivering);
}

static void *work(void *data)
{
    const Thread *own = data;
    while (!shs_batches_are_over(own->batches))
        do_batch(own->batches, own->worker);
    return NULL;
}

bool shs_batches_run(const ShsBatchSteps *steps, void *workers, int count, size_t size,
                     GError **error)
{
    ShsBatches batches = {steps};
    g_mutex_init(&batches.taking);
    g_mutex_init(&batches.delivering);
    g_cond_init(&batches.turn_changed);
    g_autofree Thread *threads = g_new0(Thread, count);
    for (int n = 1; n < count; n++) { /* the work gets done with however many start */
        threads[n] = (Thread){&batches, (char *)workers + n * size};
        threads[n].handle = g_thread_try_new("batches", work, &threads[n], NULL);
    }
    work(&(Thread){&batches, workers});
    for (int n = 1; n < count; n++)
        if (threads[n].handle)
            g_thread_join(threads[n].handle);
    g_cond_clear(&batches.turn_changed);
    g_mutex_clear(&batches.delivering);
    g_mutex_clear(&batches.taking);
    if (batches.error)
        g_propagate_error(error, batches.error);
    return !batches.error;
}
