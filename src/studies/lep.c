#include "studies/lep.h"

#define Z_POLE 91.2
#define Z_POLE_TOLERANCE 0.1 /* GeV */
#define ANTENNA_TUNE "shower=vincia&sectors=on&preset=vincia-tune&hadrons=on&lund-a=0.45&lund-b=0.8"

const int shs_lep_observables[SHS_LEP_PANELS] = {
    SHS_THRUST, SHS_C_PARAMETER, SHS_TOTAL_BROADENING, SHS_HEAVY_JET_MASS,
    SHS_Y23,    SHS_Y23 + 1,     SHS_Y23 + 2,          SHS_Y23 + 3};

bool shs_lep_suits(const ShsSettings *settings)
{
    return settings->hadrons == SHS_HADRONS_ON && settings->process == SHS_PROCESS_Z &&
           fabs(settings->energy - Z_POLE) < Z_POLE_TOLERANCE;
}

ShsEnsemble *shs_lep_ensemble_new(const ShsSettings *settings, int64_t events,
                                  const GPtrArray *tables)
{
    ShsSettings antenna = shs_settings_default();
    shs_settings_read_query(&antenna, ANTENNA_TUNE, NULL);
    shs_settings_resolve(&antenna, NULL);
    antenna.seed = settings->seed;

    ShsEnsemble *ensemble = shs_ensemble_new(events, tables);
    ensemble->taking.band = SHS_BAND_STRING;
    shs_ensemble_add(ensemble, settings);
    ensemble->taking.band = SHS_BAND_NONE;
    shs_ensemble_add(ensemble, &antenna);
    for (int n = 0; n < ensemble->count; n++) {
        ensemble->results[n]->has_histograms_only = true;
        ensemble->names[n] =
            g_strconcat(shs_settings_label(&ensemble->results[n]->settings, "shower"),
                        n ? " tune, statistical band" : ", string band", NULL);
    }
    ensemble->is_named = true;
    return ensemble;
}
