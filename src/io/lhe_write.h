/* Showered events as a Les Houches event file (hep-ph/0609017), for a hadroniser to take.
 * Each function appends to `out`. */
#pragma once

#include "shower/settings.h"
#include "shower/state.h"

void shs_lhe_write_head(const ShsSettings *settings, GString *out);
void shs_lhe_write_event(const ShsSettings *settings, const ShsParticle *partons, int count,
                         GString *out);
void shs_lhe_write_tail(GString *out);
