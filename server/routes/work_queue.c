#include "server/routes/work_queue.h"

#include "base/job.h"

struct ShsWorkQueue {
    GThreadPool *pool; /* is told of each ticket, and takes whichever is next */
    int longest_queue;
    bool gives_way;
    GMutex lock;       /* over the rest, and over all tickets */
    GQueue waiting[2]; /* this computer's tickets, and the guests' */
    bool is_closed;
};

typedef enum { WAITING, RUNNING, DONE, REFUSED } State;

typedef struct {
    ShsWork work;
    State state;
    GCond has_ended;
} Ticket;

static void end(Ticket *ticket, State state)
{
    ticket->state = state;
    g_cond_signal(&ticket->has_ended);
}

static void serve_next(void *token G_GNUC_UNUSED, void *data)
{
    ShsWorkQueue *queue = data;
    if (queue->gives_way)
        shs_job_give_way();
    g_mutex_lock(&queue->lock);
    Ticket *ticket = g_queue_pop_head(&queue->waiting[g_queue_is_empty(&queue->waiting[0])]);
    if (ticket) { /* else it has given up */
        ticket->state = RUNNING;
        g_mutex_unlock(&queue->lock);
        ticket->work.run(ticket->work.data);
        g_mutex_lock(&queue->lock);
        end(ticket, DONE);
    }
    g_mutex_unlock(&queue->lock);
}

ShsWorkQueue *shs_work_queue_new(int threads, int longest_queue, bool gives_way)
{
    ShsWorkQueue *queue = g_new(ShsWorkQueue, 1);
    *queue = (ShsWorkQueue){NULL, longest_queue, gives_way};
    g_mutex_init(&queue->lock);
    queue->pool = g_thread_pool_new(serve_next, queue, threads, TRUE, NULL);
    return queue;
}

bool shs_work_queue_run(ShsWorkQueue *queue, ShsWork work)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&queue->lock);
    GQueue *line = &queue->waiting[work.is_guests];
    if (queue->is_closed || (work.is_guests && (int)line->length >= queue->longest_queue))
        return false;
    Ticket ticket = {work, WAITING};
    g_cond_init(&ticket.has_ended);
    g_queue_push_tail(line, &ticket);
    g_thread_pool_push(queue->pool, queue, NULL);
    while (ticket.state == WAITING || ticket.state == RUNNING) {
        if (!work.is_guests || ticket.state == RUNNING)
            g_cond_wait(&ticket.has_ended, &queue->lock);
        else if (!g_cond_wait_until(&ticket.has_ended, &queue->lock, work.deadline) &&
                 g_queue_remove(line, &ticket))
            ticket.state = REFUSED;
    }
    g_cond_clear(&ticket.has_ended);
    return ticket.state == DONE;
}

void shs_work_queue_close(ShsWorkQueue *queue)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&queue->lock);
    queue->is_closed = true;
    for (size_t n = 0; n < G_N_ELEMENTS(queue->waiting); n++)
        for (Ticket *ticket; (ticket = g_queue_pop_head(&queue->waiting[n]));)
            end(ticket, REFUSED);
}

void shs_work_queue_free(ShsWorkQueue *queue)
{
    g_thread_pool_free(queue->pool, FALSE, TRUE);
    g_mutex_clear(&queue->lock);
    g_free(queue);
}
