/* What fills the Accuracy screen: the job that tests two showers against NLL. */
#pragma once

#include "studies/accuracy_job.h"

typedef struct {
    void (*on_progress)(void *data);
    void *data;
    /* These are 0 before Start. */
    ShsJob *job;
    ShsAccuracyJob *latest; /* a copy of the job's work. It changes in any call */
    guint timer;
} ShsAccuracyRun;

/* Once it has been started, it follows the controls: it starts afresh if they have changed. */
void shs_accuracy_run_keep_up(ShsAccuracyRun *run, const ShsSettings *settings,
                              const ShsQuestion *question, bool may_start);

/* Adds more events to those that it has. */
void shs_accuracy_run_continue(ShsAccuracyRun *run);

/* Stops the job, and goes back to the state before Start. */
void shs_accuracy_run_clear(ShsAccuracyRun *run);
