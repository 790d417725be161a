/* The server's jobs, by id. Any thread may use them. docs/http.md states the limits. */
#pragma once

#include "scene/options.h"

typedef struct ShsJobs ShsJobs;

ShsJobs *shs_jobs_new(void);
void shs_jobs_free(ShsJobs *jobs);

/* Takes the work, and returns the new job's id; or 0 if too many are running. */
int64_t shs_jobs_start(ShsJobs *jobs, const ShsTask *task, void *work, int threads, GError **error);

/* Gives the options a copy of what their job has filled, as its ensemble or its contest, for the
 * caller to free. This also keeps the job from expiring. */
bool shs_jobs_look(ShsJobs *jobs, ShsViewOptions *options, bool stop, GError **error);
