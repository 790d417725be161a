#include "server/routes/work_queue.h"

#include "base/job.h"

#define LONGEST_WAIT (20 * G_TIME_SPAN_SECOND)

struct ShsLane {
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
    ShsLane *lane = data;
    if (lane->gives_way)
        shs_job_give_way();
    ticket->has_run = !g_atomic_int_get(&lane->is_closed) &&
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

ShsLane *shs_lane_new(int threads, int longest_queue, bool gives_way)
{
    ShsLane *lane = g_new(ShsLane, 1);
    *lane = (ShsLane){NULL, longest_queue, gives_way};
    lane->pool = g_thread_pool_new(serve, lane, threads, TRUE, NULL);
    g_thread_pool_set_sort_function(lane->pool, by_turn, NULL);
    return lane;
}

bool shs_lane_run(ShsLane *lane, bool is_guests, void (*work)(void *data), void *data)
{
    if (is_guests && (int)g_thread_pool_unprocessed(lane->pool) >= lane->longest_queue)
        return false;
    Ticket ticket = {work, data, g_get_monotonic_time(), is_guests};
    g_mutex_init(&ticket.lock);
    g_cond_init(&ticket.finished);
    g_thread_pool_push(lane->pool, &ticket, NULL);
    g_mutex_lock(&ticket.lock);
    while (!ticket.is_over)
        g_cond_wait(&ticket.finished, &ticket.lock);
    g_mutex_unlock(&ticket.lock);
    g_cond_clear(&ticket.finished);
    g_mutex_clear(&ticket.lock);
    return ticket.has_run;
}

void shs_lane_close(ShsLane *lane)
{
    g_atomic_int_set(&lane->is_closed, true);
}

void shs_lane_free(ShsLane *lane)
{
    g_thread_pool_free(lane->pool, FALSE, TRUE);
    g_free(lane);
}
