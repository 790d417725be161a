#include "views/hadrons/worldsheet.h"

#include "hadrons/fragment.h"

ShsWorldsheet shs_worldsheet(const ShsHadrons *hadrons, int string, ShsVector axis)
{
    const ShsString *own = shs_string_at(hadrons, string);
    ShsMomentum rests[2];
    return (ShsWorldsheet){hadrons, own, shs_string_breaks(hadrons, own),
                           shs_string_sheet(hadrons, own, rests), axis};
}

void shs_worldsheet_clear(ShsWorldsheet *worldsheet)
{
    shs_sheet_clear(&worldsheet->sheet);
}

static ShsVector projected(const ShsWorldsheet *worldsheet, ShsMomentum place)
{
    return (ShsVector){shs_vector_dot(place.p, worldsheet->axis), place.e};
}

static ShsVector point_at(const ShsWorldsheet *worldsheet, double u, double v)
{
    ShsMomentum x = shs_sheet_place(&worldsheet->sheet, (ShsSheetPoint){u, v});
    return projected(worldsheet, shs_momentum_scale(x, 1 / SHS_TENSION));
}

static void append_point(const ShsWorldsheet *worldsheet, GArray *points, double u, double v)
{
    ShsVector point = point_at(worldsheet, u, v);
    g_array_append_val(points, point);
}

ShsVector shs_worldsheet_break(const ShsWorldsheet *worldsheet, int n)
{
    return projected(worldsheet, worldsheet->breaks[n].place);
}

ShsVector shs_worldsheet_kink(const ShsWorldsheet *worldsheet, int kink)
{
    return point_at(worldsheet, kink, kink + 1);
}

static int by_u(const void *first, const void *second)
{
    const ShsSheetPoint *a = first, *b = second;
    return (a->u > b->u) - (a->u < b->u);
}

/* The string's upper edge, as steps in the order of u. From one step's u to the next's, the string
 * lives up to the later step's v. Around a kink the breaks need not come in that order. */
static ShsSheetPoint *staircase(const ShsWorldsheet *worldsheet)
{
    int count = worldsheet->string->hadrons + 1;
    ShsSheetPoint *steps = g_new0(ShsSheetPoint, count);
    for (int n = 0; n < count; n++)
        steps[n] = (ShsSheetPoint){fmax(worldsheet->breaks[n].u, 0), worldsheet->breaks[n].v};
    qsort(steps, (size_t)count, sizeof *steps, by_u);
    for (int n = count - 2; n >= 0; n--)
        steps[n].v = fmin(steps[n].v, steps[n + 1].v);
    return steps;
}

/* What lies under the staircase of the region i < u < i + 1, j < v < j + 1; or NULL if none does.
 */
static GArray *region_at(const ShsWorldsheet *worldsheet, const ShsSheetPoint *steps, int i, int j)
{
    GArray *corners = NULL;
    double reached = i;
    for (int n = 1; n <= worldsheet->string->hadrons; n++) {
        double from = fmax(steps[n - 1].u, i), to = fmin(steps[n].u, i + 1);
        double top = fmin(steps[n].v, j + 1);
        if (to <= from || top <= j)
            continue;
        if (!corners) {
            corners = g_array_new(FALSE, FALSE, sizeof(ShsVector));
            append_point(worldsheet, corners, from, j);
        }
        append_point(worldsheet, corners, from, top);
        append_point(worldsheet, corners, to, top);
        reached = to;
    }
    if (corners)
        append_point(worldsheet, corners, reached, j);
    return corners;
}

GPtrArray *shs_worldsheet_regions(const ShsWorldsheet *worldsheet)
{
    GPtrArray *regions = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree ShsSheetPoint *steps = staircase(worldsheet);
    for (int i = (int)steps[0].u; i < steps[worldsheet->string->hadrons].u; i++) {
        GArray *region;
        for (int j = i + 1; (region = region_at(worldsheet, steps, i, j)); j++)
            g_ptr_array_add(regions, region);
    }
    return regions;
}

/* The earliest point of the sheet that both of a hadron's breaks can reach. */
static ShsSheetPoint meeting_of(const ShsWorldsheet *worldsheet, int n)
{
    const ShsBreak *ends = &worldsheet->breaks[n];
    return (ShsSheetPoint){fmin(ends[0].u, ends[1].u), fmax(ends[0].v, ends[1].v)};
}

/* The quark turns wherever it enters another region of the sheet. */
GArray *shs_worldsheet_leg(const ShsWorldsheet *worldsheet, int n, int side)
{
    GArray *path = g_array_new(FALSE, FALSE, sizeof(ShsVector));
    ShsSheetPoint at = {worldsheet->breaks[n + side].u, worldsheet->breaks[n + side].v},
                  meeting = meeting_of(worldsheet, n);
    append_point(worldsheet, path, at.u, at.v);
    while (at.v < meeting.v) {
        at.v = fmin(floor(at.v) + 1, meeting.v);
        append_point(worldsheet, path, at.u, at.v);
    }
    while (at.u > meeting.u) {
        at.u = at.u > 1 ? fmax(ceil(at.u) - 1, meeting.u) : meeting.u;
        append_point(worldsheet, path, at.u, at.v);
    }
    return path;
}

/* Each quark has the momentum that it took from the string on its way to the meeting. The two
 * share what else the hadron has: the breaks' transverse momenta, and a heavy quark's rest. */
ShsYoyo shs_worldsheet_yoyo(const ShsWorldsheet *worldsheet, int n)
{
    const ShsHadron *hadron =
        shs_hadron_at(worldsheet->hadrons, worldsheet->string->first_hadron + n);
    ShsVector half = projected(worldsheet, shs_momentum_scale(hadron->p, 0.5 / SHS_TENSION));
    ShsVector apart = shs_vector_scale(shs_vector_sub(shs_worldsheet_break(worldsheet, n + 1),
                                                      shs_worldsheet_break(worldsheet, n)),
                                       0.5);
    /* That sharing must not make a quark faster than light. */
    double excess = 1;
    for (int way = -1; way <= 1; way += 2)
        excess = fmax(excess, fabs(apart.y + way * apart.x) / (half.y + way * half.x));
    apart = shs_vector_scale(apart, 1 / excess);
    ShsSheetPoint meeting = meeting_of(worldsheet, n);
    return (ShsYoyo){point_at(worldsheet, meeting.u, meeting.v),
                     {shs_vector_add(half, apart), shs_vector_sub(half, apart)}};
}
