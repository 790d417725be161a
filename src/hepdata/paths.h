/* The paths of the tables in a YODA file from HEPData, such as /REF/ANALYSIS/d11-x01-y01. The
 * ANALYSIS is the name that Rivet had for it when HEPData converted the record, or a guess from the
 * collaborations and the year, or a placeholder. */
#pragma once

#include <glib.h>

/* The same file with its tables under `analysis`, a name that ends in "_I" and the paper's number
 * in INSPIRE. A path that has any other number of a paper stays as it is. */
GBytes *shs_paths_rename(GBytes *yoda, const char *analysis);
