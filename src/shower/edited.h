/* Showers an event that has edits. */
#pragma once

#include "settings/edits.h"
#include "shower/shower.h"

/* As shs_shower_run(), for the event of the edits' settings. The shower must have been made with
 * the same settings, apart from the event's number and edits. */
bool shs_shower_run_edited(ShsShower *shower, const ShsEdits *edits, const ShsObserver *observer,
                           GError **error);

/* The same as far as a step, with the edits that have acted by then. It leaves the random numbers
 * that the shower would go on with. Returns false if the event has no such step. */
bool shs_shower_run_until(ShsShower *shower, const ShsEdits *edits, int step, ShsRandom *random);
