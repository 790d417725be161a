#include "io/results/sharding_json.h"

void shs_json_add_sharding(json_object *object, ShsSharding sharding)
{
    if (sharding.shards == 0)
        return;
    json_object *entry = shs_json_add_object(object, "sharding");
    shs_json_add_whole(entry, "first", sharding.first);
    shs_json_add_whole(entry, "events", sharding.events);
    shs_json_add_whole(entry, "shards", sharding.shards);
}

bool shs_json_get_sharding(json_object *object, ShsSharding *sharding, GError **error)
{
    json_object *entry = json_object_object_get(object, "sharding");
    return !entry || (shs_json_get_count(entry, "first", &sharding->first, error) &&
                      shs_json_get_count(entry, "events", &sharding->events, error) &&
                      shs_json_get_count(entry, "shards", &sharding->shards, error) &&
                      (sharding->shards <= SHS_MOST_SHARDS ||
                       shs_json_wrong(error, "shards", "at most a million")));
}
