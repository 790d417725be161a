/* The hadrons of an event. They have their own random numbers, apart from the shower's. */
#pragma once

#include "history/source.h"
#include "settings/edits.h"

/* The partons at the end of a shower, with the singlets and bystanders of their `source`. That is
 * NULL for a generated event. */
ShsShowered shs_showered(const ShsSourceInfo *source, const ShsParticle *partons, int count);

/* Makes the hadrons of event `number`, as far as the settings ask: they must not be off. What had
 * to be changed is added to the notices of `source`. `edits` is NULL for an event without any. */
bool shs_hadronise(ShsHadrons *hadrons, const ShsSettings *settings, const ShsEdits *edits,
                   int64_t number, ShsSourceInfo *source, const ShsParticle *partons, int count,
                   GError **error);
