/* The server's jobs, by id. Any thread may use them. docs/http.md states the limits. */
#pragma once

#include "analysis/ensemble.h"

typedef struct ShsJobs ShsJobs;

ShsJobs *shs_jobs_new(void);
void shs_jobs_free(ShsJobs *jobs);

/* Takes the ensemble, and returns the new job's id; or 0 if too many are running. */
int64_t shs_jobs_start(ShsJobs *jobs, ShsEnsemble *ensemble, GError **error);

/* A job's ensemble as it is now, which also keeps the job from expiring. The caller frees it. */
ShsEnsemble *shs_jobs_look(ShsJobs *jobs, int64_t id, bool stop, GError **error);
