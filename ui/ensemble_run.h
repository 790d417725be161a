/* What fills the Ensemble screen: the pinned settings, the user's data and the job. */
#pragma once

#include "views/options.h"

typedef struct {
    GArray *pins;          /* of ShsSettings, the oldest first */
    GPtrArray *tables;     /* of ShsTable */
    ShsEnsemble *ensemble; /* the job's latest, or NULL before the first. It changes in any call */

    bool has_looked_for_lep;
    ShsJob *job;
    guint timer;
    void (*on_progress)(void *data);
    void *data;
} ShsEnsembleRun;

ShsEnsembleRun *shs_ensemble_run_new(void (*on_progress)(void *data), void *data);
void shs_ensemble_run_free(ShsEnsembleRun *run);

/* Fills the pins and these settings, unless that is what it has. With `afresh` it starts in any
 * case. */
void shs_ensemble_run_start(ShsEnsembleRun *run, const ShsSettings *settings,
                            const ShsViewOptions *options, bool afresh);
void shs_ensemble_run_stop(ShsEnsembleRun *run);

/* Keeps the last SHS_MAX_CONFIGURATIONS. */
void shs_ensemble_run_pin(ShsEnsembleRun *run, const ShsSettings *settings);

/* Pins just what is on screen, so that it stays whichever of it the toolbar takes. */
void shs_ensemble_run_pin_all(ShsEnsembleRun *run);
