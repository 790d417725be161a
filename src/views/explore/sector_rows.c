#include "views/explore/sector_rows.h"

#include <gsl/gsl_sort.h>

/* In heights of the map. */
#define PRECISION 1e-3 /* to which a border is bisected */
#define FLATNESS 3e-3  /* a border that bulges more across three rows gets further rows */

enum { FIRST_ROWS = 12, SAMPLES = 24 /* across such a row */, MOST_HALVINGS = 6 };

typedef struct {
    const ShsSectorMap *map;
    double height;
    GArray *rows;
} Scan;

typedef struct {
    double x;
    ShsOwner owner;
} Sample;

static Sample sample_at(const Scan *scan, double x, double y)
{
    return (Sample){x, shs_sector_map_owner(scan->map, x, y)};
}

static ShsSpan *last_span(const ShsSectorRow *row)
{
    return shs_sector_row_span(row, (int)row->spans->len - 1);
}

/* Carries the row on from `from`, which is in its last span, to `to`. Each border is found in turn,
 * so that a sliver between two owners is not missed. */
static void extend_row(const Scan *scan, ShsSectorRow *row, Sample from, Sample to)
{
    while (!shs_sector_map_same(scan->map, &from.owner, &to.owner)) {
        Sample beyond = to;
        while (beyond.x - from.x > PRECISION * scan->height) {
            Sample middle = sample_at(scan, (from.x + beyond.x) / 2, row->y);
            *(shs_sector_map_same(scan->map, &from.owner, &middle.owner) ? &from : &beyond) =
                middle;
        }
        ShsSpan span = {(from.x + beyond.x) / 2, beyond.x, beyond.owner};
        last_span(row)->right = span.left;
        g_array_append_val(row->spans, span);
        from = beyond;
    }
    last_span(row)->right = to.x;
}

static void add_middles(GArray *places, const ShsSectorRow *row)
{
    for (int n = 0; n < (int)row->spans->len; n++) {
        double middle =
            (shs_sector_row_span(row, n)->left + shs_sector_row_span(row, n)->right) / 2;
        g_array_append_val(places, middle);
    }
}

/* The x at which one half of the dipole, 0 or 1, ends in this row. */
static double edge_of(const Scan *scan, int half, double y)
{
    return (half ? 1 : -1) * fmax(scan->map->heights[half] - y, 0);
}

/* Tries the row at these values of x, at its edges, and on both sides of 0, where the halves meet.
 */
static ShsSectorRow scan_row(const Scan *scan, double y, GArray *places)
{
    double left = edge_of(scan, 0, y), right = edge_of(scan, 1, y);
    g_array_append_vals(places, (double[]){0, PRECISION * scan->height, right}, 3);
    double *xs = &g_array_index(places, double, 0);
    gsl_sort(xs, 1, places->len);

    ShsSectorRow row = {y, g_array_new(FALSE, FALSE, sizeof(ShsSpan))};
    Sample last = sample_at(scan, left, y);
    g_array_append_vals(row.spans, &(ShsSpan){last.x, last.x, last.owner}, 1);
    for (guint n = 0; n < places->len; n++) {
        if (xs[n] <= last.x || xs[n] > right)
            continue;
        Sample next = sample_at(scan, xs[n], y);
        extend_row(scan, &row, last, next);
        last = next;
    }
    return row;
}

static ShsSectorRow scan_afresh(const Scan *scan, double y)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(double));
    double left = edge_of(scan, 0, y), width = edge_of(scan, 1, y) - left;
    for (int n = 1; n < SAMPLES; n++) {
        double x = left + width * n / SAMPLES;
        g_array_append_val(places, x);
    }
    return scan_row(scan, y, places);
}

/* Looks for the owners of the two rows where those have them. */
static ShsSectorRow scan_between(const Scan *scan, const ShsSectorRow *below,
                                 const ShsSectorRow *above)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(double));
    add_middles(places, below);
    add_middles(places, above);
    return scan_row(scan, (below->y + above->y) / 2, places);
}

bool shs_sector_rows_match(const ShsSectorMap *map, const ShsSectorRow *a, const ShsSectorRow *b)
{
    bool match = a->spans->len == b->spans->len;
    for (int n = 0; match && n < (int)a->spans->len; n++)
        match = shs_sector_map_same(map, &shs_sector_row_span(a, n)->owner,
                                    &shs_sector_row_span(b, n)->owner);
    return match;
}

/* Whether every border runs straight through the three rows. */
static bool is_flat(const Scan *scan, const ShsSectorRow *below, const ShsSectorRow *middle,
                    const ShsSectorRow *above)
{
    bool flat = shs_sector_rows_match(scan->map, below, middle) &&
                shs_sector_rows_match(scan->map, middle, above);
    for (int n = 1; flat && n < (int)middle->spans->len; n++) {
        double low = shs_sector_row_span(below, n)->left,
               high = shs_sector_row_span(above, n)->left;
        double bulge = fabs(shs_sector_row_span(middle, n)->left - (low + high) / 2),
               rise = above->y - below->y;

        flat = bulge * rise / hypot(rise, high - low) < FLATNESS * scan->height;
    }
    return flat;
}

/* Adds rows between the two, from the bottom up. */
/* NOLINTNEXTLINE(misc-no-recursion): at most MOST_HALVINGS deep */
static void refine(const Scan *scan, const ShsSectorRow *below, const ShsSectorRow *above,
                   int halvings)
{
    ShsSectorRow middle = halvings == 1 ? scan_afresh(scan, (below->y + above->y) / 2)
                                        : scan_between(scan, below, above);
    bool goes_on = halvings < MOST_HALVINGS && !is_flat(scan, below, &middle, above);
    if (goes_on)
        refine(scan, below, &middle, halvings + 1);
    g_array_append_val(scan->rows, middle);
    if (goes_on)
        refine(scan, &middle, above, halvings + 1);
}

static void clear_row(void *row)
{
    g_array_unref(((ShsSectorRow *)row)->spans);
}

GArray *shs_sector_rows_scan(const ShsSectorMap *map, double floor, double top)
{
    Scan scan = {map, top - floor, g_array_new(FALSE, FALSE, sizeof(ShsSectorRow))};
    g_array_set_clear_func(scan.rows, clear_row);
    ShsSectorRow below = scan_afresh(&scan, floor);
    g_array_append_val(scan.rows, below);
    for (int n = 1; n <= FIRST_ROWS; n++) {
        ShsSectorRow above = scan_afresh(&scan, floor + scan.height * n / FIRST_ROWS);
        refine(&scan, &below, &above, 1);
        g_array_append_val(scan.rows, above);
        below = above;
    }
    return scan.rows;
}
