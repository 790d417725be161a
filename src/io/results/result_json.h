/* A result as JSON, with the sums that `merge` needs. docs/formats.md describes it. */
#pragma once

#include "analysis/result.h"
#include "io/json.h"
#include "io/stream.h"

/* `tables` may be NULL. */
json_object *shs_result_to_json(const ShsResult *result, const GPtrArray *tables);

ShsResult *shs_result_read(ShsStream *stream, GError **error);
