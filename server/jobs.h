/* The server's jobs, by id. Any thread may use them. docs/http.md states the limits. */
#pragma once

#include "analysis/job.h"
#include "shower/parameter.h"

typedef struct ShsJobs ShsJobs;

#define SHS_JOB_LIFE (10 * G_TIME_SPAN_MINUTE)

/* A job ends when nobody has asked about it for `life`. */
ShsJobs *shs_jobs_new(GTimeSpan life);
void shs_jobs_free(ShsJobs *jobs);

/* Takes the work, and returns the new job's id; or 0 if too many are running. `guest` is the
 * address of whoever asks, or NULL for this computer, whose jobs are counted apart. */
int64_t shs_jobs_start(ShsJobs *jobs, const char *guest, const ShsTask *task, void *work,
                       int threads, GError **error);

/* A new reference to a job, which this also keeps from expiring. */
ShsJob *shs_jobs_find(ShsJobs *jobs, int64_t id, GError **error);
