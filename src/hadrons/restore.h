/* What the pictures need of hadrons that were read from a file, beyond what the file holds. */
#pragma once

#include "hadrons/hadrons.h"

/* Gives the kinks the flavours of their string's ends and the total momentum of its hadrons, and
 * finds each break on the string's sheet from its place. No particle or place is changed. */
void shs_hadrons_restore(ShsHadrons *hadrons);
