/* The one place where the program asks another machine for anything. */
#pragma once

#include "base/error.h"

/* The body of a successful GET, of at most `limit` bytes. */
GBytes *shs_fetch(const char *url, size_t limit, GError **error);
