/* Showers an event that has edits. */
#pragma once

#include "settings/edits.h"
#include "shower/shower.h"

/* As shs_shower_run(), for the event of the edits' settings. The shower must have been made with
 * the same settings, apart from the event's number and edits. */
bool shs_shower_run_edited(ShsShower *shower, const ShsEdits *edits, const ShsObserver *observer,
                           GError **error);
