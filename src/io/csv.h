/* The cells of a CSV file that a spreadsheet can open safely. */
#pragma once

#include <glib.h>

/* Appends ten significant digits, or all the digits of a whole number. A number that is not finite
 * leaves the cell empty. */
void shs_csv_append_number(GString *out, double value);

/* Appends text, in quotes where it needs them. An apostrophe goes before anything that a
 * spreadsheet would take for the start of a formula. */
void shs_csv_append_text(GString *out, const char *text);
