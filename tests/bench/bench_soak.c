/* A million events of each shower, recoil and sector mode, from a Z and from H → gg. */
#include "tests/support/soak.h"
#include "tests/support/support.h"

enum { EVENTS = 1000000 };

static void run_mode(void *data, void *failures)
{
    g_autofree char *mode = data;
    ShsSettings settings = settings_from("%s", mode);
    Soak result = soak(&settings, EVENTS);
    g_print("%-46s not finite %d, momentum %.1e Q, exceeded %" G_GUINT64_FORMAT " of %.1e trials\n",
            mode, result.not_finite, result.worst_momentum, result.tally.exceeded,
            (double)result.tally.trials);
    g_atomic_int_add((int *)failures, !soak_is_clean(&result));
}

int main(void)
{
    int failures = 0;
    GThreadPool *pool =
        g_thread_pool_new(run_mode, &failures, (int)g_get_num_processors(), TRUE, NULL);
    for (const char *const *mode = all_modes; *mode; mode++) {
        g_thread_pool_push(pool, g_strconcat(*mode, " process=z", NULL), NULL);
        g_thread_pool_push(pool, g_strconcat(*mode, " process=hgg", NULL), NULL);
    }
    g_thread_pool_free(pool, FALSE, TRUE);
    return failures > 0;
}
