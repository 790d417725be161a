/* Getting a user's text file into memory. */
#pragma once

#include "shower/error.h"

/* The whole file, or standard input for "-". More than `limit` bytes is an error. */
GString *shs_input_read(const char *path, size_t limit, GError **error);

/* Drops a byte-order mark, and converts UTF-16 that has one. The result may point into `text`. */
GBytes *shs_input_decode(const char *text, size_t size, const char *name, GError **error);
