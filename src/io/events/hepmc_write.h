/* Showered events as HepMC3 text, with a vertex for each branching. Each function appends to `out`.
 * `source` is the file that is being showered, or NULL. */
#pragma once

#include "events/run.h"
#include "io/events/event_file.h"

/* It names the weights, so the source's first event must have been read. */
void shs_hepmc_write_head(const ShsEventFile *source, GString *out);

/* The event must have its history. Returns false if its extra weights are not those of the source's
 * first event: one that it lacks then has the nominal value. */
bool shs_hepmc_write_event(const ShsSettings *settings, const ShsEventFile *source,
                           const ShsOutcome *event, GString *out);

void shs_hepmc_write_tail(GString *out);
