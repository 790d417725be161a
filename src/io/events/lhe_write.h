/* Showered events as a Les Houches event file (hep-ph/0609017), for a hadroniser to take.
 * Each function appends to `out`. */
#pragma once

#include "io/events/lhe_head.h"
#include "shower/run.h"

/* `source` is that of the file that is being showered, or NULL. */
void shs_lhe_write_head(const ShsSettings *settings, const ShsLheHead *source, GString *out);
void shs_lhe_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out);
void shs_lhe_write_tail(GString *out);
