#include "shower/hadronise.h"

enum { HADRON_STREAM = 1 };

bool shs_hadronise(ShsHadrons *hadrons, const ShsSettings *settings, int64_t number,
                   const ShsParticle *partons, int count, GError **error)
{
    ShsRandom random = shs_random_stream((uint64_t)settings->seed, (uint64_t)number, HADRON_STREAM);
    if (!shs_hadrons_make(hadrons, &settings->string, partons, count, &random, error)) {
        shs_error_prefix(error, "event %" G_GINT64_FORMAT ": ", number);
        return false;
    }
    if (settings->hadrons == SHS_HADRONS_ON)
        shs_hadrons_decay(hadrons, &random);
    return true;
}
