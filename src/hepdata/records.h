/* The two records of LEP data that the paper compares with, in the user's cache. */
#pragma once

#include "analysis/table.h"
#include "base/error.h"

/* The caller frees it. */
char *shs_records_folder(void);

/* Downloads both from HEPData, or from the mirror that SHOWERSCOPE_HEPDATA names. The cache changes
 * only if both are sound. Call it only when the user has asked. */
bool shs_records_download(GError **error);

/* Adds the cached tables that have an observable: none, before a download. */
bool shs_records_read(GPtrArray *tables, GError **error);
