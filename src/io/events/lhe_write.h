/* Showered events as a Les Houches event file (hep-ph/0609017), for a hadroniser to take.
 * Each function appends to `out`. */
#pragma once

#include "shower/run.h"

/* `init` is that of the file that is being showered, or NULL. */
void shs_lhe_write_head(const ShsSettings *settings, const char *init, GString *out);
void shs_lhe_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out);
void shs_lhe_write_tail(GString *out);

enum { SHS_MOST_ANCESTORS = 8 };

/* What comes before the final state: the file's incoming particles, or else two beams and the boson
 * that they make. Returns how many it wrote. */
int shs_event_ancestors(const ShsSettings *settings, const ShsOutcome *event, ShsEntry *ancestors);

/* A space and the number, with all its digits. */
void shs_append_real(GString *out, double value);

/* 0 for a parton. */
double shs_particle_mass(const ShsParticle *particle);
