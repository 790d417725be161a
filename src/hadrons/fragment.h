/* The steps of shs_hadrons_make(). */
#pragma once

#include "hadrons/hadrons.h"
#include "hadrons/sheet.h"

/* strings.c: sorts the partons into strings. Each singlet is a recoil group of its own. */
void shs_strings_trace(ShsHadrons *hadrons, const ShsShowered *event);

/* The flavour at its first end for side 0, and at its last for side 1. A loop counts as uū. */
int shs_string_end_flavour(const ShsHadrons *hadrons, const ShsString *string, int side);

/* Its two lightest hadrons. Returns the flavour of their break. */
int shs_string_lightest_pair(const ShsHadrons *hadrons, const ShsString *string, int pair[2]);

/* A loop's goes round three times. `rests` gets what its two ends have beyond their k. */
ShsSheet shs_string_sheet(const ShsHadrons *hadrons, const ShsString *string, ShsMomentum rests[2]);

/* fragment.c: appends a string's hadrons and breaks. */
void shs_string_fragment(ShsHadrons *hadrons, int index, const ShsStringModel *model,
                         ShsRandom *random);
