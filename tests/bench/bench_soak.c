/* A million events of each shower, recoil and sector mode, from a Z and from H → gg; and with
 * masses, also from bottom quarks of their own mass and of 30 GeV. Pythia's antennae
 * get H → gg, which comes nearest to their bounds. */
#include "tests/support/soak.h"
#include "tests/support/support.h"

enum { EVENTS = 1000000 };

static void run_mode(void *data, void *failures)
{
    g_autofree char *mode = data;
    ShsSettings settings = settings_from("%s", mode);
    Soak result = soak(&settings, EVENTS);
    g_print("%-64s not finite %d, momentum %.1e Q, exceeded %" G_GUINT64_FORMAT " of %.1e trials\n",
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
    for (int sectors = 0; sectors < 2; sectors++)
        for (int masses = 0; masses < 2; masses++)
            g_thread_pool_push(
                pool,
                g_strdup_printf(
                    "shower=vincia preset=vincia-tune process=hgg mec=0 sectors=%d masses=%d",
                    sectors, masses),
                NULL);
    static const char *const cases[] = {" quark=any", " quark=b", " quark=b bottom-mass=30",
                                        " process=hgg"};
    for (const char *const *mode = massive_modes; *mode; mode++)
        for (size_t n = 0; n < G_N_ELEMENTS(cases); n++)
            g_thread_pool_push(pool, g_strconcat(*mode, cases[n], NULL), NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
    return failures > 0;
}
