/* The server's jobs, by id. Any thread may use them. docs/http.md states the limits. */
#pragma once

#include "base/job.h"
#include "base/parameter.h"

typedef struct ShsJobs ShsJobs;

#define SHS_JOB_LIFE (10 * G_TIME_SPAN_MINUTE)

/* A job ends when nobody has asked about it for `life`. */
ShsJobs *shs_jobs_new(GTimeSpan life);
void shs_jobs_free(ShsJobs *jobs);

/* Who asks, and for what. Guests' jobs are counted apart, and guests with the same order share one.
 */
typedef struct {
    const char *guest; /* an address, or NULL for one who is no guest */
    const char *order;
} ShsClaim;

/* Takes the work, and returns the job's id; or 0 if too many are running. */
int64_t shs_jobs_start(ShsJobs *jobs, ShsClaim claim, const ShsTask *task, void *work, int threads,
                       GError **error);

/* Stops a job, unless other guests still want it. */
void shs_jobs_stop(ShsJobs *jobs, int64_t id, const char *guest);

/* A new reference to a job, which this also keeps from expiring. */
ShsJob *shs_jobs_find(ShsJobs *jobs, int64_t id, GError **error);
