#include "base/range.h"

#include <glib.h>

ShsRange shs_range_shard(ShsRange range, int64_t index, int64_t shards, bool interleave)
{
    int64_t share = range.count / shards, extra = range.count % shards, before = index - 1;
    int64_t count = share + (before < extra);
    if (interleave)
        return (ShsRange){range.first + before, count, shards};
    return (ShsRange){range.first + before * share + MIN(before, extra), count, 1};
}

bool shs_range_overlaps(ShsRange a, ShsRange b)
{
    if (a.count == 0 || b.count == 0 || a.first > b.first + (b.count - 1) * b.stride ||
        b.first > a.first + (a.count - 1) * a.stride)
        return false;
    return a.stride != b.stride || (a.first - b.first) % a.stride == 0;
}
