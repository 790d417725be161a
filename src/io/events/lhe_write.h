/* Showered events as a Les Houches event file (hep-ph/0609017), for a hadroniser to take.
 * Each function appends to `out`. */
#pragma once

#include "events/run.h"
#include "io/events/cross_section.h"

/* `source` is that of the file that is being showered, or NULL. If that has only a placeholder for
 * its cross section, `estimates` has one for each of its processes, or is NULL for none. */
void shs_lhe_write_head(const ShsSettings *settings, const ShsLheHead *source,
                        const ShsCrossSection *estimates, GString *out);
void shs_lhe_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out);
void shs_lhe_write_tail(GString *out);
