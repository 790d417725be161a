/* An event's rows with other partons in place of those that it started from. Every other row is
 * kept, with its spin, lifetime and mothers. A resonance is left out if recoil has changed its
 * momentum, which is when its colour runs on to partons that are not its own. */
#pragma once

#include "events/run.h"

/* An array of ShsEntry. A parton's `row` is its index in `partons`, and any other's is −1. A
 * generated event has two beams and their boson. */
GArray *shs_showered_rows(const ShsSettings *settings, const ShsOutcome *event,
                          const ShsParticle *partons, int count);

bool shs_showered_rows_lose_resonances(const ShsOutcome *event);
