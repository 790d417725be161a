/* Showered events as HepMC3 text, with a vertex for each branching. Each function appends to `out`.
 */
#pragma once

#include "shower/run.h"

void shs_hepmc_write_head(GString *out);

/* The event must have its history. */
void shs_hepmc_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out);

void shs_hepmc_write_tail(GString *out);
