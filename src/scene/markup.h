/* The text of labels and captions: *italic*, _{subscript} and ^{superscript}.
 * A backslash makes the next of these signs plain. */
#pragma once

#include "base/parameter.h"

typedef enum { SHS_NO_SCRIPT, SHS_SUBSCRIPT, SHS_SUPERSCRIPT } ShsScript;

/* Letters in one style, within a text. */
typedef struct {
    const char *text;
    int length;
    ShsScript script;
    bool is_italic, is_barred;
    const char *rest;
} ShsRun;

/* Goes on to the next run, if there is one. Start from one that has only its `rest`. */
bool shs_markup_next_run(ShsRun *run);

/* Appends its letters as XML. */
void shs_markup_append_escaped(GString *out, const ShsRun *run);

/* Each string that is returned is the caller's to free. */
char *shs_markup_to_pango(const char *markup);

/* Plain text: the markup without its signs, but for a _ or ^ before a script. */
char *shs_markup_to_text(const char *markup);

/* A user's text, such as a file's name, as markup that shows it as it is: at most `longest`
 * letters. */
char *shs_markup_quote(const char *text, int longest);

/* To `digits` significant digits: "0.0123", "91.2", "1.23 × 10^{−7}". */
ShsText shs_markup_number(double value, int digits);

/* "0.75 GeV", "100 TeV" */
ShsText shs_markup_energy(double gev);

/* "48 %" for 0.48, to two digits. */
ShsText shs_markup_percent(double fraction);

/* An angle in degrees: "12.5°". */
ShsText shs_markup_angle(double radians);

/* From a formula's shorthand, in which letters are italic and "s_ij" has a subscript. */
char *shs_markup_from_formula(const char *formula);

/* "0.0640 ± 0.0001": to the error's first digit. The caller frees it. */
char *shs_markup_estimate(double value, double error);
