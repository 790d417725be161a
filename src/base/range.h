/* Ranges of event numbers, and their shards. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Which events: `count` of them, numbered first, first + stride, … */
typedef struct {
    int64_t first, count, stride;
} ShsRange;

/* Shard `index` of `shards`, counted from 1. A file's length is not known, so its shards
 * interleave. */
ShsRange shs_range_shard(ShsRange range, int64_t index, int64_t shards, bool interleave);
bool shs_range_overlaps(ShsRange a, ShsRange b);
