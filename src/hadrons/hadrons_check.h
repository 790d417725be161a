/* Whether hadrons that were read from a file are physical. */
#pragma once

#include "hadrons/hadrons.h"

/* Checks species and masses, the flavours along each string, the momentum of the whole, and the
 * momentum and charge in each decay. The indices must be valid, and the kinks and bystanders must
 * still be as the shower left them. */
bool shs_hadrons_check(const ShsHadrons *hadrons, ShsHadronLevel level, GError **error);
