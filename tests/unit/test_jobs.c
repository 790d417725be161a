/* The server's book of jobs. */
#include "server/routes/jobs.h"
#include "tests/support/support.h"

/* Work that never ends, and counts its own release. */
static bool idle(void *work G_GNUC_UNUSED, ShsJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
    g_usleep(G_USEC_PER_SEC / 1000);
    return true;
}

static double no_progress(const void *work G_GNUC_UNUSED)
{
    return 0;
}

static void count(void *work)
{
    g_atomic_int_inc((int *)work);
}

static const ShsTask endless = {idle, no_progress, NULL, count};

static void a_job_that_nobody_asks_about_expires(void)
{
    int freed = 0;
    ShsJobs *jobs = shs_jobs_new(50 * G_TIME_SPAN_MILLISECOND);
    int64_t id = shs_jobs_start(jobs, (ShsClaim){0}, &endless, &freed, 1, NULL);
    while (g_atomic_int_get(&freed) == 0)
        g_usleep(G_USEC_PER_SEC / 100);
    g_autoptr(GError) error = NULL;
    g_assert_null(shs_jobs_find(jobs, id, &error));
    assert_contains(error->message, "no such job");
    shs_jobs_free(jobs);
    g_assert_cmpint(freed, ==, 1);
}

/* How many of ten jobs are let in. */
static int admitted(ShsJobs *jobs, const char *guest, int *freed)
{
    int started = 0;
    for (int n = 0; n < 10; n++) {
        g_autofree char *order = g_strdup_printf("%s %d", guest ? guest : "", n);
        started += shs_jobs_start(jobs, (ShsClaim){guest, order}, &endless, freed, 1, NULL) != 0;
    }
    return started;
}

static void no_guest_takes_all_places_and_none_the_presenters(void)
{
    int freed = 0;
    ShsJobs *jobs = shs_jobs_new(SHS_JOB_LIFE);
    g_assert_cmpint(admitted(jobs, "first", &freed), ==, 3);
    g_assert_cmpint(admitted(jobs, "second", &freed), ==, 3);
    g_assert_cmpint(admitted(jobs, "third", &freed), ==, 2);
    g_assert_cmpint(admitted(jobs, NULL, &freed), ==, 8);
    shs_jobs_free(jobs);
    g_assert_cmpint(freed, ==, 40);
}

static void a_class_with_one_order_shares_one_job(void)
{
    int freed = 0;
    ShsJobs *jobs = shs_jobs_new(SHS_JOB_LIFE);
    int64_t id = shs_jobs_start(jobs, (ShsClaim){"first", "same"}, &endless, &freed, 1, NULL);
    for (int n = 0; n < 100; n++)
        g_assert_cmpint(
            shs_jobs_start(jobs, (ShsClaim){"second", "same"}, &endless, &freed, 1, NULL), ==, id);
    shs_jobs_stop(jobs, id, "second");
    shs_jobs_stop(jobs, id, "second");
    g_assert_cmpint(shs_jobs_start(jobs, (ShsClaim){"first", "same"}, &endless, &freed, 1, NULL),
                    ==, id);

    shs_jobs_stop(jobs, id, "first");
    ShsJob *job = shs_jobs_find(jobs, id, NULL);
    while (shs_job_is_running(job))
        g_usleep(G_USEC_PER_SEC / 100);
    shs_job_unref(job);
    g_assert_cmpint(shs_jobs_start(jobs, (ShsClaim){"first", "same"}, &endless, &freed, 1, NULL),
                    !=, id);
    shs_jobs_free(jobs);
    g_assert_cmpint(freed, ==, 103);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_job_that_nobody_asks_about_expires);
    TEST(no_guest_takes_all_places_and_none_the_presenters);
    TEST(a_class_with_one_order_shares_one_job);
    return g_test_run();
}
