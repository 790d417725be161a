/* The text of labels and captions: *italic*, _{subscript} and ^{superscript}.
 * Only the program's own words are ever markup; a user's text, such as a file name, never is. */
#pragma once

#include "shower/parameter.h"

/* Both results are the caller's to free. */
char *shs_markup_to_pango(const char *markup);
char *shs_markup_to_plain(const char *markup);

/* To `digits` significant digits: "0.0123", "91.2", "1.23 × 10^{−7}". */
ShsText shs_markup_number(double value, int digits);

/* "0.75 GeV", "100 TeV" */
ShsText shs_markup_energy(double gev);

/* In degrees. */
ShsText shs_markup_angle(double radians);

/* From a formula's shorthand, in which letters are italic and "s_ij" has a subscript. */
char *shs_markup_from_formula(const char *formula);

/* "g_{4}" */
ShsText shs_markup_parton(int pdg, int id);
