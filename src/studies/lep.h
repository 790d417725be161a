/* The paper's comparison with LEP: Apollo with the string's band, and the antenna shower. */
#pragma once

#include "analysis/ensemble.h"

enum { SHS_LEP_COLUMNS = 4, SHS_LEP_PANELS = 2 * SHS_LEP_COLUMNS };

/* The paper's first figure, and then its second. */
extern const int shs_lep_observables[SHS_LEP_PANELS];

/* Whether these events are what LEP measured: Z decays, to the stable particles. */
bool shs_lep_suits(const ShsSettings *settings);

/* Empty results of the settings, and of the antenna shower as Pythia's Vincia is tuned, with
 * sectors. They hold histograms
 * alone. */
ShsEnsemble *shs_lep_ensemble_new(const ShsSettings *settings, int64_t events,
                                  const GPtrArray *tables);
