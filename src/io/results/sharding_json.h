/* The key "sharding" of a result or a study that does not yet hold all its shards. */
#pragma once

#include "base/range.h"
#include "io/json.h"

void shs_json_add_sharding(json_object *object, ShsSharding sharding);

/* Leaves `sharding` alone if the object has none. */
bool shs_json_get_sharding(json_object *object, ShsSharding *sharding, GError **error);
