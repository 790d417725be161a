/* A long run: a progress bar if standard error is a terminal, and a clean stop at Ctrl-C. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t total;              /* 0 if it is not known */
    int64_t since, next_report; /* on the monotonic clock, in microseconds */
    bool is_drawn;
} CliProgress;

/* Makes Ctrl-C a request to stop, for work that has no progress bar. */
void cli_catch_interrupts(void);
bool cli_is_interrupted(void);

/* The same, after a moment's wait. Ctrl-C reaches a whole pipeline, and the program that writes to
 * this one may end before the signal is seen here. */
bool cli_awaits_interrupt(void);

CliProgress cli_progress_start(int64_t total);

/* False once the user has interrupted. */
bool cli_progress_goes_on(CliProgress *progress, int64_t done);

void cli_progress_clear(CliProgress *progress);
