/* What a particle's PDG code says about it. */
#pragma once

#include <stdbool.h>

bool shs_pdg_is_charged(int pdg);
bool shs_pdg_is_hadron(int pdg);

/* Quarks of any flavour, gluons, diquarks and their supersymmetric partners. */
bool shs_pdg_is_coloured(int pdg);
