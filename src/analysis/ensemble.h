/* Up to four configurations side by side, and the job that fills them in the background. */
#pragma once

#include "analysis/result.h"
#include "analysis/table_fit.h"
#include "base/job.h"

enum { SHS_MAX_CONFIGURATIONS = 4 };

/* An ensemble's state is its job's. These names are kept for programs that use them. */
typedef ShsJobState ShsEnsembleState;
#define SHS_ENSEMBLE_RUNNING SHS_JOB_RUNNING
#define SHS_ENSEMBLE_DONE SHS_JOB_DONE
#define SHS_ENSEMBLE_STOPPED SHS_JOB_STOPPED
#define SHS_ENSEMBLE_FAILED SHS_JOB_FAILED

/* How the events are measured, in those configurations that it applies to. */
typedef struct {
    ShsBand band;
    bool is_charged;
} ShsTaking;

typedef struct {
    ShsTaking taking; /* set it before adding a configuration */
    ShsResult *results[SHS_MAX_CONFIGURATIONS];
    char *names[SHS_MAX_CONFIGURATIONS]; /* the user's text, for a result from a file; else NULL */
    bool is_named;                       /* the names alone tell generated results apart too */
    int count;
    int64_t events;    /* wanted of each */
    GPtrArray *tables; /* fitted, once there is a configuration */
    ShsTableNotices notices;
    ShsEnsembleState state;
    char *failure;       /* the message, if it failed */
    double seconds_left; /* or NaN */
} ShsEnsemble;

/* An ensemble with no configuration yet. It copies the assigned `tables`, which may be NULL.
 * shs_ensemble_add() fits them at its first energy; for finished results they must be fitted. */
ShsEnsemble *shs_ensemble_new(int64_t events, const GPtrArray *tables);
void shs_ensemble_free(ShsEnsemble *ensemble);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsEnsemble, shs_ensemble_free)

/* Events count from 0. One that is there already is left out, as is any beyond the fourth. */
void shs_ensemble_add(ShsEnsemble *ensemble, const ShsSettings *settings);

/* Adds a copy of a finished result. There must be room. */
void shs_ensemble_add_result(ShsEnsemble *ensemble, const ShsResult *result, const char *name);

/* What a single configuration is set beside: its partons if it has hadrons, and else the same with
 * the other shower. The second function adds that, if there is only one configuration. */
ShsSettings shs_ensemble_rival(const ShsSettings *only);
void shs_ensemble_add_rival(ShsEnsemble *ensemble);

/* The share of its events that are done, from 0 to 1. */
double shs_ensemble_progress(const ShsEnsemble *ensemble);

/* Adds the events that follow those which a configuration has. */
void shs_ensemble_absorb(ShsEnsemble *ensemble, int configuration, const ShsResult *more);

extern const ShsTask shs_ensemble_task;

/* Takes the ensemble, and fills it. */
ShsJob *shs_job_start(ShsEnsemble *ensemble, int threads);

/* A copy of the ensemble as it is now, or NULL if the job has other work. Any thread may ask. */
ShsEnsemble *shs_job_snapshot(ShsJob *job);
