/* Les Houches files are read by their tags and numbers, not as XML, which their headers often are
 * not. */
#pragma once

#include "io/events/event_file.h"

/* Whether the text is at this tag, and not at a longer one such as <initrwgt>. */
bool shs_lhe_is_tag(const char *text, const char *name);

/* Goes on past `closer`, which may be on a later line. At the end of the file nothing is pending.
 */
bool shs_lhe_skip_past(ShsEventFile *file, char *text, const char *closer, GError **error);

/* The next tag or run of text that is not a comment, or NULL at the end. */
bool shs_lhe_next_piece(ShsEventFile *file, char **text, GError **error);

/* Keeps all up to the tag that ends an event or the <init>. Sets `text` to that, or to NULL at the
 * end of the file. */
bool shs_lhe_keep_extras(ShsEventFile *file, GString *extras, char **text, GError **error);

/* The next piece, which must be `count` numbers. `what` is for the message. */
bool shs_lhe_read_row(ShsEventFile *file, double *numbers, int count, const char *what,
                      GError **error);
