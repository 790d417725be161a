/* A recoil group is a set of strings and bystanders that conserves its momentum in hadronisation.
 * Each colour singlet starts as one, and two groups join when they exchange momentum. */
#pragma once

#include "hadrons/hadrons.h"

/* A recoil group that has no member yet. */
int shs_hadrons_new_group(const ShsHadrons *hadrons);

/* Moves a string or a bystander into `group`, together with the rest of its `own` group. */
void shs_hadrons_join_groups(ShsHadrons *hadrons, int *own, int group);
