#include "hadrons/sheet.h"

#include "kinematics/elementary.h"

#include <glib.h>

/* The first segment goes on backwards this far. A quark and a collinear gluon need that, to make
 * the slow first hadrons that their sum would. */
#define LONGEST_LEAD 1e3

/* Its segments are `step` apart in `k`. */
static ShsSheet sheet_of(const ShsMomentum *k, ptrdiff_t step, int count, double first_mass2,
                         double last_mass2)
{
    ShsSheet sheet = {count, g_new(ShsMomentum, 2 * count + 1),
                      .end_mass2 = {first_mass2, last_mass2}};
    sheet.curve = sheet.k + count;
    sheet.curve[0] = (ShsMomentum){0};
    for (int n = 0; n < count; n++) {
        sheet.k[n] = k[n * step];
        sheet.curve[n + 1] = shs_momentum_add(sheet.curve[n], sheet.k[n]);
    }
    return sheet;
}

ShsSheet shs_sheet_new(const ShsMomentum *k, int count, double first_mass2, double last_mass2)
{
    return sheet_of(k, 1, count, first_mass2, last_mass2);
}

ShsSheet shs_sheet_reversed(const ShsSheet *sheet)
{
    return sheet_of(&sheet->k[sheet->count - 1], -1, sheet->count, sheet->end_mass2[1],
                    sheet->end_mass2[0]);
}

void shs_sheet_clear(ShsSheet *sheet)
{
    g_clear_pointer(&sheet->k, g_free);
}

/* The segment that one enters from s, going forwards for +1 and backwards for −1. */
static inline int segment(double s, int way)
{
    int whole = (int)MAX(s, 0);
    return whole - ((way < 0) & (whole == s) & (whole > 0));
}

ShsMomentum shs_sheet_curve(const ShsSheet *sheet, double s)
{
    int n = MIN(segment(s, 1), sheet->count - 1);
    return shs_momentum_add_scaled(sheet->curve[n], s - n, sheet->k[n]);
}

ShsMomentum shs_sheet_direction(const ShsSheet *sheet, double s)
{
    return sheet->k[MIN(segment(s, 1), sheet->count - 1)];
}

double shs_sheet_at_energy(const ShsSheet *sheet, double energy)
{
    int n = 0;
    while (n + 1 < sheet->count && sheet->curve[n + 1].e < energy)
        n++;
    return n + fmin(fmax((energy - sheet->curve[n].e) / sheet->k[n].e, 0), 1);
}

ShsMomentum shs_sheet_place(const ShsSheet *sheet, ShsSheetPoint point)
{
    return shs_momentum_sub(shs_sheet_curve(sheet, point.v), shs_sheet_curve(sheet, point.u));
}

ShsSheetWalk shs_sheet_walk_from(const ShsSheet *sheet, ShsSheetPoint point)
{
    return (ShsSheetWalk){point, shs_sheet_place(sheet, point)};
}

static inline double gamma_at(const ShsSheet *sheet, const ShsSheetWalk *walk)
{
    double gamma = shs_momentum_dot(walk->x, walk->x);
    if (sheet->end_mass2[0] + sheet->end_mass2[1] == 0)
        return gamma;
    return gamma + sheet->end_mass2[0] * MAX(1 - walk->at.u, 0) +
           sheet->end_mass2[1] * MAX(walk->at.v - (sheet->count - 1), 0);
}

/* Half of Γ's change for a whole segment: its fall with u, or its rise with v. */
static inline double slope_of(const ShsSheet *sheet, ShsMomentum x, int n, bool is_in_v)
{
    double slope = shs_momentum_dot(x, sheet->k[n]);
    if (sheet->end_mass2[is_in_v] > 0 && n == is_in_v * (sheet->count - 1))
        slope += sheet->end_mass2[is_in_v] / 2;
    return slope;
}

/* Within a segment Γ is linear in u or in v alone. */
bool shs_sheet_reach(const ShsSheet *sheet, ShsSheetWalk *walk, double gamma)
{
    double gap = (gamma - gamma_at(sheet, walk)) / 2;
    bool is_in_v = gap > 0;
    double *moved = is_in_v ? &walk->at.v : &walk->at.u, sign = 2 * is_in_v - 1;
    for (int n = segment(*moved, 1); n < sheet->count && walk->at.u < walk->at.v; n++) {
        double slope = slope_of(sheet, walk->x, n, is_in_v), step = n + 1 - *moved;
        bool arrives = fabs(gap) < slope * step;
        step = arrives ? fabs(gap) / slope : step;
        *moved = arrives ? *moved + step : n + 1;
        walk->x = shs_momentum_add_scaled(walk->x, sign * step, sheet->k[n]);
        walk->gathered = shs_momentum_add_scaled(walk->gathered, step, sheet->k[n]);
        if (arrives)
            return true;
        gap = (gamma - gamma_at(sheet, walk)) / 2;
    }
    return false;
}

/* Within a pair of segments, a line of constant Γ has Δv = fall Δu / (rise − cross Δu). The mass²
 * of a momentum p with the string then rises by 2 (by_u Δu + by_v Δv + cross Δu Δv). */
typedef struct {
    double fall, rise, cross;
    double by_u, by_v;
} Cell;

static inline double follow(const Cell *cell, double du)
{
    return cell->fall * du / (cell->rise - cell->cross * du);
}

/* The Δu, between 0 and `farthest`, at which a mass² with this excess has none. */
static inline double solve_in(const Cell *cell, double excess, double farthest)
{
    double half = excess / 2;
    double a = cell->cross * (cell->fall - cell->by_u), c = half * cell->rise;
    double b = cell->by_u * cell->rise + cell->by_v * cell->fall - cell->cross * half;
    double root = sqrt(MAX(b * b - 4 * a * c, 0)); /* the one at which the mass rises */
    double step = b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
    double least = MIN(farthest, 0), most = MAX(farthest, 0);
    step = MAX(step, least);
    return MIN(step, most);
}

/* Follows the line of constant Γ, forwards for +1 and backwards for −1, until the mass² of p with
 * the string is `mass2`. Without positive energy it counts as too small. */
SHS_INLINE bool follow_line(const ShsSheet *sheet, ShsSheetPoint at, ShsMomentum x, ShsMomentum p,
                            double mass2, int way, ShsSheetWalk *cut)
{
    double excess = shs_momentum_dot(p, p) - mass2;
    for (int cells = 0; cells < 2 * sheet->count; cells++) {
        int i = segment(at.u, way), j = segment(at.v, way);
        if (j >= sheet->count || i >= j || at.u == -LONGEST_LEAD)
            return false;
        const ShsMomentum *ku = &sheet->k[i], *kv = &sheet->k[j];
        Cell cell = {slope_of(sheet, x, i, false), slope_of(sheet, x, j, true),
                     shs_momentum_dot(*ku, *kv), shs_momentum_dot(p, *ku),
                     shs_momentum_dot(p, *kv)};
        ShsSheetPoint edge = {way > 0 ? i + 1 : i > 0 ? i : -LONGEST_LEAD, j + (way > 0)};
        double du = edge.u - at.u, dv = edge.v - at.v;
        if (way * (cell.rise * dv - cell.fall * du - cell.cross * du * dv) > 0)
            edge.v = at.v + (dv = follow(&cell, du));
        else
            edge.u = at.u + (du = cell.rise * dv / (cell.fall + cell.cross * dv));
        if (!(edge.u < edge.v && edge.v <= sheet->count))
            return false;

        double beyond = excess + 2 * (cell.by_u * du + cell.by_v * dv + cell.cross * du * dv);
        bool is_here = way * (p.e + du * ku->e + dv * kv->e > 0 ? beyond : -1) >= 0;
        if (is_here) {
            du = solve_in(&cell, excess, du);
            dv = follow(&cell, du);
        }
        ShsMomentum by_u = shs_momentum_scale(*ku, du), by_v = shs_momentum_scale(*kv, dv);
        x = shs_momentum_add(x, shs_momentum_sub(by_v, by_u));
        p = shs_momentum_add(p, shs_momentum_add(by_v, by_u));
        if (is_here) {
            *cut = (ShsSheetWalk){{at.u + du, at.v + dv}, x, p};
            return cut->at.v > cut->at.u && cut->at.v <= sheet->count;
        }
        at = edge;
        excess = shs_momentum_dot(p, p) - mass2;
    }
    return false;
}

/* The mass rises along the line. Around kinks it may be too large from the start. */
bool shs_sheet_cut(const ShsSheet *sheet, const ShsSheetWalk *from, const ShsMomentum *extra,
                   double mass, ShsSheetWalk *cut)
{
    ShsMomentum p = shs_momentum_add(from->gathered, *extra);
    if (p.e > 0 && shs_momentum_dot(p, p) - mass * mass >= 0)
        return follow_line(sheet, from->at, from->x, p, mass * mass, -1, cut);
    return follow_line(sheet, from->at, from->x, p, mass * mass, +1, cut);
}
