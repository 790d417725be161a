/* The hadrons of an event. They have their own random numbers, so they change no parton. */
#pragma once

#include "shower/settings.h"

/* Of event `number`, as far as the settings ask: they must not be off. */
bool shs_hadronise(ShsHadrons *hadrons, const ShsSettings *settings, int64_t number,
                   const ShsParticle *partons, int count, GError **error);
