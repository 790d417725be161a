/* TeX between dollar signs, turned into the markup of scene/markup.h.
 *
 * A formula is set on one line, in the style of the pictures' labels: letters are italic, and
 * scripts upright. So $\alpha_s$ is the same as *α*_{s}. */
#pragma once

#include "base/error.h"

/* Whether a text has a backslash before a letter, other than in the title of a [words|term]. */
bool shs_tex_has_name(const char *text);

/* Whether the dollar sign at the start of `text` is that of a price, as in "$5 or $6". */
bool shs_tex_is_price(const char *text);

/* Appends the formula whose dollar sign starts `text`. Returns its last byte, or NULL. */
const char *shs_tex_read(const char *text, GString *markup, GError **error);
