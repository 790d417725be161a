/* The "source" of an event's JSON: what it keeps of the file event that it started from. */
#pragma once

#include "history/source.h"
#include "io/json.h"

json_object *shs_source_to_json(const ShsSourceInfo *info);
ShsSourceInfo *shs_source_from_json(json_object *object, GError **error);
