/* What fills the Ensemble screen: the pinned settings, the user's data and the job. */
#pragma once

#include "analysis/ensemble.h"

enum { SHS_LOOK_INTERVAL = 200 }; /* milliseconds between looks at a job */

typedef struct {
    GArray *pins;          /* of ShsSettings, the oldest first */
    GPtrArray *tables;     /* of ShsTable */
    ShsEnsemble *ensemble; /* the job's latest, or NULL before the first. It changes in any call */

    ShsJob *job;
    guint timer;
    void (*on_progress)(void *data);
    void *data;
} ShsRunner;

ShsRunner *shs_runner_new(void (*on_progress)(void *data), void *data);
void shs_runner_free(ShsRunner *runner);

/* Fills the pins and these settings, unless that is what it has. With `afresh` it starts in any
 * case. */
void shs_runner_start(ShsRunner *runner, const ShsSettings *settings, int64_t events, bool afresh);
void shs_runner_stop(ShsRunner *runner);

/* Keeps the last SHS_MAX_CONFIGURATIONS. */
void shs_runner_pin(ShsRunner *runner, const ShsSettings *settings);

/* Pins just what is on screen, so that it stays whichever of it the toolbar takes. */
void shs_runner_pin_all(ShsRunner *runner);
