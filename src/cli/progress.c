#include "cli/progress.h"

#include "base/job.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, REPORT_INTERVAL = G_USEC_PER_SEC / 4 };
enum { SIGNAL_DELAY = G_USEC_PER_SEC / 5, SIGNAL_CHECK = G_USEC_PER_SEC / 100 };

/* A signal handler has nowhere else to write. */
static volatile sig_atomic_t interrupted;

static void interrupt(int signal_number G_GNUC_UNUSED)
{
    interrupted = 1;
}

void cli_catch_interrupts(void)
{
    /* A second Ctrl-C ends the program at once. */
    struct sigaction action = {.sa_handler = interrupt,
                               .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

bool cli_is_interrupted(void)
{
    return interrupted;
}

bool cli_awaits_interrupt(void)
{
    for (int waited = 0; !interrupted && waited < SIGNAL_DELAY; waited += SIGNAL_CHECK)
        g_usleep(SIGNAL_CHECK);
    return interrupted;
}

CliProgress cli_progress_start(int64_t total)
{
    cli_catch_interrupts();
    return (CliProgress){
        .total = total,
        .since = g_get_monotonic_time(),
        .next_report =
            isatty(STDERR_FILENO) ? g_get_monotonic_time() + REPORT_INTERVAL : G_MAXINT64,
    };
}

static void draw_bar(double part)
{
    for (int n = 0; n < BAR_WIDTH; n++)
        fputs(n < part * BAR_WIDTH ? "█" : "░", stderr);
    fprintf(stderr, " %3.0f %%  ", 100 * part);
}

bool cli_progress_goes_on(CliProgress *progress, int64_t done)
{
    int64_t now = g_get_monotonic_time();
    if (now >= progress->next_report) {
        fputs("\r", stderr);
        if (progress->total > 0)
            draw_bar((double)done / (double)progress->total);
        double part = progress->total > 0 ? (double)done / (double)progress->total : NAN;
        g_autofree char *left = shs_time_left(shs_seconds_left(progress->since, 0, part));
        fprintf(stderr, "%" G_GINT64_FORMAT " events  %s\033[K", done, left);
        progress->next_report = now + REPORT_INTERVAL;
        progress->is_drawn = true;
    }
    return !interrupted;
}

void cli_progress_clear(CliProgress *progress)
{
    if (progress->is_drawn)
        fputs("\r\033[K", stderr);
    progress->is_drawn = false;
}
