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

static bool has_shard(const ShsRange *ranges, int count, ShsSharding sharding, int64_t index)
{
    ShsRange shard = shs_range_shard((ShsRange){sharding.first, sharding.events, 1}, index,
                                     sharding.shards, sharding.events == 0);
    int64_t held = 0;
    for (const ShsRange *range = ranges; range < ranges + count; range++) {
        if (sharding.events == 0 && range->first == shard.first)
            return true;
        held += MAX(0, MIN(range->first + range->count, shard.first + shard.count) -
                           MAX(range->first, shard.first));
    }
    return sharding.events > 0 && held == shard.count;
}

static char *missing_shards(const ShsRange *ranges, int count, ShsSharding sharding)
{
    enum { LONGEST_LIST = 200 };
    g_autoptr(GString) list = g_string_new(NULL);
    int64_t missing = 0;
    for (int64_t index = 1; index <= sharding.shards && list->len < LONGEST_LIST; index++) {
        int64_t first = index;
        while (index <= sharding.shards && !has_shard(ranges, count, sharding, index))
            index++;
        if (index > first)
            g_string_append_printf(list, "%s%" G_GINT64_FORMAT, missing ? ", " : "", first);
        if (index > first + 1)
            g_string_append_printf(list, "%s%" G_GINT64_FORMAT, index > first + 2 ? " to " : ", ",
                                   index - 1);
        missing += index - first;
    }
    if (missing == 0)
        return NULL;
    return g_strdup_printf("shard%s %s%s of %" G_GINT64_FORMAT, missing > 1 ? "s" : "", list->str,
                           list->len < LONGEST_LIST ? "" : ", …", sharding.shards);
}

/* The first gap between blocks of events. */
static char *missing_events(const ShsRange *ranges, int count)
{
    int64_t start = G_MAXINT64, end = 0;
    for (const ShsRange *range = ranges; range < ranges + count; range++) {
        int64_t after = range->first + range->count, next = G_MAXINT64;
        for (const ShsRange *other = ranges; other < ranges + count; other++)
            next = other->first >= after && other->count > 0 ? MIN(next, other->first) : next;
        if (next > after && next < G_MAXINT64 && after < start) {
            start = after;
            end = next;
        }
    }
    return end == 0 ? NULL
                    : g_strdup_printf("events %" G_GINT64_FORMAT " to %" G_GINT64_FORMAT, start,
                                      end - 1);
}

char *shs_ranges_missing(const ShsRange *ranges, int count, ShsSharding sharding)
{
    if (sharding.shards == 0 && count > 0 && ranges[0].stride > 1) /* a stride counts the shards */
        sharding = (ShsSharding){ranges[0].first / ranges[0].stride * ranges[0].stride, 0,
                                 MIN(ranges[0].stride, SHS_MOST_SHARDS)};
    return sharding.shards > 0 ? missing_shards(ranges, count, sharding)
                               : missing_events(ranges, count);
}
