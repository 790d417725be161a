/* The shower's density at one chosen point, for maps, integrals and tests. */
#pragma once

#include "shower/model.h"

/* Weighs, builds, vetoes and corrects a trial as the shower would, with the likelier c. It leaves
 * the new state in `next`, if there is one. */
ShsVerdict shs_density_at(const ShsModel *model, int born_flavour, const ShsState *state,
                          ShsState *next, ShsTrial *trial);
