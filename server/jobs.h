/* The server's jobs, by id. Any thread may use them. docs/http.md states the limits. */
#pragma once

#include "analysis/job.h"
#include "shower/parameter.h"

typedef struct ShsJobs ShsJobs;

ShsJobs *shs_jobs_new(void);
void shs_jobs_free(ShsJobs *jobs);

/* Takes the work, and returns the new job's id; or 0 if too many are running. */
int64_t shs_jobs_start(ShsJobs *jobs, const ShsTask *task, void *work, int threads, GError **error);

/* A new reference to a job, which this also keeps from expiring. */
ShsJob *shs_jobs_find(ShsJobs *jobs, int64_t id, GError **error);
