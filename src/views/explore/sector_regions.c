#include "views/explore/sector_regions.h"

#define SAMPLE_PITCH 1.5 /* in rows' heights */
enum { BISECTIONS = 4 };

typedef struct {
    const ShsSectorMap *map;
    GPtrArray *regions;
    double y, pitch;
} Scan;

static void free_region(void *data)
{
    g_array_unref(((ShsRegion *)data)->rows);
    g_free(data);
}

/* The region of this owner that the span rests on, or a new one. */
static ShsRegion *region_under(const Scan *scan, const ShsOwner *owner, ShsSpan span)
{
    for (guint n = 0; n < scan->regions->len; n++) {
        ShsRegion *region = scan->regions->pdata[n];
        ShsSpan top = g_array_index(region->rows, ShsSpan, region->rows->len - 1);
        if (fabs(span.y - top.y - scan->pitch) < scan->pitch / 2 && top.left < span.right &&
            span.left < top.right && shs_sector_map_same(scan->map, &region->owner, owner))
            return region;
    }
    ShsRegion *region = g_new(ShsRegion, 1);
    *region = (ShsRegion){*owner, g_array_new(FALSE, FALSE, sizeof(ShsSpan)), 0};
    g_ptr_array_add(scan->regions, region);
    return region;
}

static void add_span(const Scan *scan, const ShsOwner *owner, double left, double right)
{
    if (!owner->exists)
        return;
    ShsSpan span = {left, right, scan->y};
    ShsRegion *region = region_under(scan, owner, span);
    g_array_append_val(region->rows, span);
    region->area += (right - left) * scan->pitch;
}

static double find_border(const Scan *scan, const ShsOwner *owner, double inside, double outside)
{
    for (int n = 0; n < BISECTIONS; n++) {
        double middle = (inside + outside) / 2;
        ShsOwner there = shs_sector_map_owner(scan->map, middle, scan->y);
        *(shs_sector_map_same(scan->map, owner, &there) ? &inside : &outside) = middle;
    }
    return (inside + outside) / 2;
}

static void scan_row(const Scan *scan)
{
    double left = fmin(scan->y - scan->map->heights[0], 0);
    double right = fmax(scan->map->heights[1] - scan->y, 0);
    int samples = (int)ceil((right - left) / (SAMPLE_PITCH * scan->pitch));
    double start = left, last = left;
    ShsOwner owner = shs_sector_map_owner(scan->map, left, scan->y);
    for (int n = 1; n <= samples; n++) {
        double x = left + (right - left) * n / samples;
        ShsOwner here = shs_sector_map_owner(scan->map, x, scan->y);
        if (!shs_sector_map_same(scan->map, &owner, &here)) {
            double border = find_border(scan, &owner, last, x);
            add_span(scan, &owner, start, border);
            owner = here;
            start = border;
        }
        last = x;
    }
    add_span(scan, &owner, start, right);
}

static int by_area(const void *a, const void *b)
{
    double first = (*(ShsRegion *const *)a)->area, second = (*(ShsRegion *const *)b)->area;
    return (first < second) - (first > second);
}

GPtrArray *shs_regions_trace(const ShsSectorMap *map, double floor, double pitch)
{
    Scan scan = {map, g_ptr_array_new_with_free_func(free_region), .pitch = pitch};
    double top = fmax(map->heights[0], map->heights[1]);
    for (int row = 0; (scan.y = floor + (row + 0.5) * pitch) < top; row++)
        scan_row(&scan);
    g_ptr_array_sort(scan.regions, by_area);
    return scan.regions;
}

ShsVector shs_region_heart(const ShsRegion *region)
{
    ShsVector heart = {0};
    double best = -1;
    for (guint n = 0; n < region->rows->len; n++) {
        ShsSpan span = g_array_index(region->rows, ShsSpan, n);
        double room = (span.right - span.left) * sqrt(MIN(n + 1, region->rows->len - n));
        if (room > best) {
            best = room;
            heart = (ShsVector){(span.left + span.right) / 2, span.y, 0};
        }
    }
    return heart;
}
