/* The two halves of shs_hadrons_make(). */
#pragma once

#include "hadrons/hadrons.h"
#include "hadrons/sheet.h"

/* strings.c: sorts the partons into strings, and gives heavy quarks their masses. A string that is
 * too light for two hadrons gets the momentum of one, whose species and mass go into `singles`. The
 * others have the species 0 there. All partons share the recoil. */
bool shs_strings_form(ShsHadrons *hadrons, const ShsStringModel *model, const ShsParticle *partons,
                      int count, ShsRandom *random, GArray *singles, GError **error);

/* Its two lightest hadrons. Returns the flavour of their break. */
int shs_string_lightest_pair(const ShsHadrons *hadrons, const ShsString *string, int pair[2]);

/* A loop's goes round three times. `rests` gets what its two ends have beyond their k. */
ShsSheet shs_string_sheet(const ShsHadrons *hadrons, const ShsString *string, ShsMomentum rests[2]);

/* fragment.c: appends a string's hadrons and breaks. */
void shs_string_fragment(ShsHadrons *hadrons, int index, const ShsStringModel *model,
                         ShsRandom *random);
