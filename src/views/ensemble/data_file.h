/* What the window and the page say when a file of data has been read. */
#pragma once

#include <glib.h>

/* Plain text for the caller to free, or NULL if there is nothing to say. The file's tables are
 * those from the index `first` on. */
char *shs_words_data_file(const GPtrArray *tables, guint first, const GPtrArray *notices);
