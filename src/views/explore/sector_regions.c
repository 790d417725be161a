/* Joins the spans of neighbouring rows, and walks round each set of joined spans: up their left
 * ends, and down their right ends. */
#include "views/explore/sector_regions.h"

#include "views/explore/sector_rows.h"

#define SLACK 2.0       /* in distances of two rows: a slanting sliver shifts by about so much */
#define LEAST_AREA 3e-5 /* of the height squared: a speck would be all outline */
enum { NONE = -1 };
enum { DOWN, UP };

/* The spans that one span is joined to, in the rows below and above it. */
typedef struct {
    int first[2], last[2];
    bool is_traced; /* its left end */
} Joints;

typedef struct {
    const ShsSectorMap *map;
    GArray *rows;
    GPtrArray *joints; /* for each row, an array with those of its spans */
} Mesh;

/* One end of a span. */
typedef struct {
    int row, index;
    bool is_right;
} End;

static const ShsSectorRow *row_at(const Mesh *mesh, int row)
{
    return &g_array_index(mesh->rows, ShsSectorRow, row);
}

static Joints *joints_at(const Mesh *mesh, int row, int index)
{
    return (Joints *)mesh->joints->pdata[row] + index;
}

static void join(Joints *joints, int way, int other)
{
    if (joints->first[way] == NONE)
        joints->first[way] = other;
    joints->last[way] = other;
}

static bool touch(const Mesh *mesh, const ShsSpan *a, const ShsSpan *b, double slack)
{
    return a->left < b->right + slack && b->left < a->right + slack &&
           shs_sector_map_same(mesh->map, &a->owner, &b->owner);
}

static bool overlaps_any(const Mesh *mesh, const ShsSpan *span, const ShsSectorRow *row)
{
    for (int n = 0; n < (int)row->spans->len; n++)
        if (touch(mesh, span, shs_sector_row_span(row, n), 0))
            return true;
    return false;
}

/* In rows whose owners differ, spans belong together if they overlap. A sliver that overlaps
 * nothing belongs to a span that it nearly overlaps. */
static bool belong_together(const Mesh *mesh, const ShsSectorRow *below, const ShsSpan *a,
                            const ShsSectorRow *above, const ShsSpan *b)
{
    return touch(mesh, a, b, 0) ||
           (touch(mesh, a, b, SLACK * (above->y - below->y)) &&
            !(overlaps_any(mesh, a, above) && overlaps_any(mesh, b, below)));
}

/* Joins a row to the one above it. The joints of one owner never cross. */
static void join_rows(const Mesh *mesh, int row)
{
    const ShsSectorRow *below = row_at(mesh, row), *above = row_at(mesh, row + 1);
    bool match = shs_sector_rows_match(mesh->map, below, above);
    for (int low = 0; low < (int)below->spans->len; low++) {
        const ShsSpan *a = shs_sector_row_span(below, low);
        int start = 0;
        for (int earlier = 0; earlier < low; earlier++)
            if (shs_sector_map_same(mesh->map, &a->owner,
                                    &shs_sector_row_span(below, earlier)->owner))
                start = MAX(start, joints_at(mesh, row, earlier)->last[UP]);
        for (int high = start; high < (int)above->spans->len; high++) {
            const ShsSpan *b = shs_sector_row_span(above, high);
            if (match ? high == low : belong_together(mesh, below, a, above, b)) {
                join(joints_at(mesh, row, low), UP, high);
                join(joints_at(mesh, row + 1, high), DOWN, low);
            }
        }
    }
}

/* The span's outermost joint in that direction, on the right or on the left. */
static int outermost(const Mesh *mesh, int row, int index, int way, bool is_right)
{
    const Joints *joints = joints_at(mesh, row, index);
    return is_right ? joints->last[way] : joints->first[way];
}

static End next_end(const Mesh *mesh, End at)
{
    int way = at.is_right ? DOWN : UP, row = at.is_right ? at.row - 1 : at.row + 1;
    int ahead = outermost(mesh, at.row, at.index, way, at.is_right);
    if (ahead == NONE)
        return (End){at.row, at.index, !at.is_right};
    if (outermost(mesh, row, ahead, !way, at.is_right) == at.index)
        return (End){row, ahead, at.is_right};
    /* The span ahead is also joined to a neighbour, so the outline turns round the gap between. */
    int neighbour = at.index;
    do
        neighbour += at.is_right ? 1 : -1;
    while (outermost(mesh, at.row, neighbour, way, !at.is_right) != ahead);
    return (End){at.row, neighbour, !at.is_right};
}

static const ShsSpan *span_of(const Mesh *mesh, End end)
{
    return shs_sector_row_span(row_at(mesh, end.row), end.index);
}

static ShsVector place_of(const Mesh *mesh, End end)
{
    const ShsSpan *span = span_of(mesh, end);
    return (ShsVector){end.is_right ? span->right : span->left, row_at(mesh, end.row)->y, 0};
}

/* The middle of a span that is wide, and far from the region's top and bottom. */
static void find_heart(const Mesh *mesh, const GArray *ends, ShsRegion *region)
{
    double bottom = INFINITY, top = -INFINITY, best = -1;
    for (guint n = 0; n < ends->len; n++) {
        bottom = fmin(bottom, g_array_index(region->outline, ShsVector, n).y);
        top = fmax(top, g_array_index(region->outline, ShsVector, n).y);
    }
    for (guint n = 0; n < ends->len; n++) {
        const ShsSpan *span = span_of(mesh, g_array_index(ends, End, n));
        double y = g_array_index(region->outline, ShsVector, n).y, width = span->right - span->left;
        double room = width * sqrt(fmin(y - bottom, top - y));
        if (room > best) {
            best = room;
            region->heart = (ShsVector){span->left + width / 2, y, 0};
            region->width = width;
        }
    }
}

/* The area comes out negative for the outline of a hole. */
static ShsRegion *trace(const Mesh *mesh, End start)
{
    ShsRegion *region = g_new(ShsRegion, 1);
    *region =
        (ShsRegion){span_of(mesh, start)->owner, g_array_new(FALSE, FALSE, sizeof(ShsVector))};
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(End));
    for (End at = start; at.is_right || !joints_at(mesh, at.row, at.index)->is_traced;) {
        joints_at(mesh, at.row, at.index)->is_traced |= !at.is_right;
        ShsVector from = place_of(mesh, at);
        g_array_append_val(ends, at);
        g_array_append_val(region->outline, from);
        at = next_end(mesh, at);
        ShsVector to = place_of(mesh, at);
        region->area += (from.y - to.y) * (from.x + to.x) / 2;
    }
    find_heart(mesh, ends, region);
    return region;
}

static void free_region(void *data)
{
    g_array_unref(((ShsRegion *)data)->outline);
    g_free(data);
}

static int by_area(const void *a, const void *b)
{
    double first = (*(ShsRegion *const *)a)->area, second = (*(ShsRegion *const *)b)->area;
    return (first < second) - (first > second);
}

GPtrArray *shs_regions_trace(const ShsSectorMap *map, double floor, double top)
{
    g_autoptr(GArray) rows = shs_sector_rows_scan(map, floor, top);
    g_autoptr(GPtrArray) joints = g_ptr_array_new_with_free_func(g_free);
    Mesh mesh = {map, rows, joints};
    for (int row = 0; row < (int)rows->len; row++) {
        guint count = row_at(&mesh, row)->spans->len;
        g_ptr_array_add(joints, g_new(Joints, count));
        for (int index = 0; index < (int)count; index++)
            *joints_at(&mesh, row, index) = (Joints){{NONE, NONE}, {NONE, NONE}};
        if (row > 0)
            join_rows(&mesh, row - 1);
    }

    GPtrArray *regions = g_ptr_array_new_with_free_func(free_region);
    for (End at = {0}; at.row < (int)rows->len; at.row++) {
        for (at.index = 0; at.index < (int)row_at(&mesh, at.row)->spans->len; at.index++) {
            if (!span_of(&mesh, at)->owner.exists || joints_at(&mesh, at.row, at.index)->is_traced)
                continue;
            ShsRegion *region = trace(&mesh, at);
            if (region->area > LEAST_AREA * pow(top - floor, 2))
                g_ptr_array_add(regions, region);
            else
                free_region(region);
        }
    }
    g_ptr_array_sort(regions, by_area);
    return regions;
}
