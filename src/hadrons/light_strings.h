/* Strings that are too light to break into two hadrons. */
#pragma once

#include "hadrons/hadrons.h"

/* Whether a colour singlet of this mass, with a quark of this flavour and its antiquark at its
 * ends, is too light for their hadrons. Its quarks will then be made light, and should radiate as
 * such. */
bool shs_light_strings_lose_flavour(int flavour, double mass);

/* Gives each such string the momentum of one hadron, whose species and mass go into `singles`.
 * That array has an element for each string, and the species stays 0 for a string that can break.
 *
 * The recoil comes from the string's own colour singlet. If the singlet is too light for that, its
 * heavy quarks are made light. Only if it is still too light does one other singlet or one
 * bystander recoil. Returns false if the event has too little mass even so. */
bool shs_light_strings_settle(ShsHadrons *hadrons, const ShsStringModel *model, ShsRandom *random,
                              ShsHadron *singles);
