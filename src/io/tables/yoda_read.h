/* YODA's text format: Scatter2D, Histo1D and, from YODA 2, estimates and histograms of one axis,
 * which may be continuous, whole numbers or strings. */
#pragma once

#include "io/tables/table_build.h"

bool shs_yoda_read(ShsTableFile *file, GError **error);
