/* A job that fills a screen, and that is replaced whenever the controller's order changes. */
#pragma once

#include "base/job.h"

typedef struct {
    const ShsTask *task;
    void (*on_progress)(void *data);
    void *data;
    /* These are 0 while there is no job. */
    char *order;
    ShsJob *job;
    void *latest; /* a copy of the job's work. It changes in any call, and before `on_progress` */
    guint timer;
} ShsJobRun;

/* Starts a job for the order, unless it has one. `tables` are the user's data. */
void shs_job_run_keep_up(ShsJobRun *run, const char *order, const GPtrArray *tables);

/* Takes this work, and runs it in place of the present job's. */
void shs_job_run_start(ShsJobRun *run, void *work);

/* Makes the next order start afresh. */
void shs_job_run_forget(ShsJobRun *run);

/* Stops the job, and drops what it has filled. */
void shs_job_run_clear(ShsJobRun *run);
