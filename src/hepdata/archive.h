/* The gzipped tar archives that HEPData sends. They are read in memory, and never unpacked to disk.
 */
#pragma once

#include "base/error.h"

enum { SHS_LARGEST_ARCHIVE = 16 << 20 }; /* packed or not; a record takes under 1 MiB */

/* The one file whose name has this ending. The whole archive must be sound, and hold only files and
 * folders that stay within its own folder. */
GBytes *shs_archive_find(GBytes *packed, const char *ending, GError **error);
