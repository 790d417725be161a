/* Junctions: vertices of a file's event at which three colours, or three anticolours, end. */
#pragma once

#include "events/record.h"

/* Whether the hard process or a resonance's decay has one. */
bool shs_record_has_junction(const ShsRecord *record);
