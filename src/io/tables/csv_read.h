/* HEPData's CSV, and a spreadsheet's table like it: comments, then blocks of a heading and its
 * rows. */
#pragma once

#include "io/json.h"
#include "io/stream.h"

/* An array with a document of hepdata_read.h for each block. */
json_object *shs_csv_read(ShsStream *stream, GError **error);
