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

/* A run that was cut into shards. All is 0 if it was not. */
typedef struct {
    int64_t first, events; /* `events` is 0 for a file's interleaved shards */
    int64_t shards;
} ShsSharding;

enum { SHS_MOST_SHARDS = 1000000 };

/* What ranges that do not overlap lack, in words: "shards 2, 5 to 7 of 8". Without a sharding it
 * can tell only of gaps between them. NULL if nothing is missing; else the caller frees it. */
char *shs_ranges_missing(const ShsRange *ranges, int count, ShsSharding sharding);
