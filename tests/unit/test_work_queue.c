/* The server's queues of work. */
#include "server/routes/work_queue.h"
#include "tests/support/support.h"

/* Holds the queue's only thread until it is let go. */
typedef struct {
    ShsWorkQueue *queue;
    int has_begun, may_end;
} Hold;

static void wait_to_be_let_go(void *data)
{
    Hold *hold = data;
    g_atomic_int_set(&hold->has_begun, true);
    while (!g_atomic_int_get(&hold->may_end))
        g_usleep(G_TIME_SPAN_MILLISECOND);
}

static void *hold_queue(void *data)
{
    Hold *hold = data;
    g_assert_true(shs_work_queue_run(hold->queue, (ShsWork){wait_to_be_let_go, hold}));
    return NULL;
}

static void count(void *runs)
{
    ++*(int *)runs;
}

/* The thread never comes free by itself, so a wait that is only checked then would hang. */
static void a_guests_wait_ends_at_its_deadline_while_every_thread_is_busy(void)
{
    Hold hold = {shs_work_queue_new(1, 1, false)};
    GThread *holder = g_thread_new("holder", hold_queue, &hold);
    while (!g_atomic_int_get(&hold.has_begun))
        g_usleep(G_TIME_SPAN_MILLISECOND);
    int runs = 0;
    int64_t deadline = g_get_monotonic_time() + 50 * G_TIME_SPAN_MILLISECOND;
    g_assert_false(shs_work_queue_run(hold.queue, (ShsWork){count, &runs, true, deadline}));
    g_assert_cmpint(g_get_monotonic_time(), >=, deadline);

    g_atomic_int_set(&hold.may_end, true);
    g_thread_join(holder);
    g_assert_true(shs_work_queue_run(hold.queue, (ShsWork){count, &runs, true, G_MAXINT64}));
    shs_work_queue_free(hold.queue);
    g_assert_cmpint(runs, ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_guests_wait_ends_at_its_deadline_while_every_thread_is_busy);
    return g_test_run();
}
