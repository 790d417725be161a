#include "server/routes/work_queue.h"

#include "base/job.h"

#define LONGEST_WAIT (20 * G_TIME_SPAN_SECOND)

struct ShsWorkQueue {
    GThreadPool *pool;
    int longest_queue;
    bool gives_way;
    int is_closed; /* atomic */
};

typedef struct {
    void (*work)(void *data);
    void *data;
    int64_t since;
    bool is_guests;
    GMutex lock;
    GCond finished;
    bool is_over, has_run;
} Ticket;

static void serve(void *item, void *data)
{
    Ticket *ticket = item;
    ShsWorkQueue *queue = data;
    if (queue->gives_way)
        shs_job_give_way();
    ticket->has_run = !g_atomic_int_get(&queue->is_closed) &&
                      (!ticket->is_guests || g_get_monotonic_time() < ticket->since + LONGEST_WAIT);
    if (ticket->has_run)
        ticket->work(ticket->data);
    g_mutex_lock(&ticket->lock);
    ticket->is_over = true;
    g_cond_signal(&ticket->finished);
    g_mutex_unlock(&ticket->lock);
}

static int by_turn(const void *first, const void *second, void *data G_GNUC_UNUSED)
{
    const Ticket *a = first, *b = second;
    return a->is_guests != b->is_guests ? a->is_guests - b->is_guests
                                        : (a->since > b->since) - (a->since < b->since);
}

ShsWorkQueue *shs_work_queue_new(int threads, int longest_queue, bool gives_way)
{
    ShsWorkQueue *queue = g_new(ShsWorkQueue, 1);
    *queue = (ShsWorkQueue){NULL, longest_queue, gives_way};
    queue->pool = g_thread_pool_new(serve, queue, threads, TRUE, NULL);
    g_thread_pool_set_sort_function(queue->pool, by_turn, NULL);
    return queue;
}

bool shs_work_queue_run(ShsWorkQueue *queue, bool is_guests, void (*work)(void *data), void *data)
{
    if (is_guests && (int)g_thread_pool_unprocessed(queue->pool) >= queue->longest_queue)
        return false;
    Ticket ticket = {work, data, g_get_monotonic_time(), is_guests};
    g_mutex_init(&ticket.lock);
    g_cond_init(&ticket.finished);
    g_thread_pool_push(queue->pool, &ticket, NULL);
    g_mutex_lock(&ticket.lock);
    while (!ticket.is_over)
        g_cond_wait(&ticket.finished, &ticket.lock);
    g_mutex_unlock(&ticket.lock);
    g_cond_clear(&ticket.finished);
    g_mutex_clear(&ticket.lock);
    return ticket.has_run;
}

void shs_work_queue_close(ShsWorkQueue *queue)
{
    g_atomic_int_set(&queue->is_closed, true);
}

void shs_work_queue_free(ShsWorkQueue *queue)
{
    g_thread_pool_free(queue->pool, FALSE, TRUE);
    g_free(queue);
}
