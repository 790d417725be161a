#include "hadrons/sheet.h"

#include <glib.h>
#include <math.h>

/* The first segment goes on backwards this far. A quark and a collinear gluon need that, to make
 * the slow first hadrons that their sum would. */
#define LONGEST_LEAD 1e3

ShsSheet shs_sheet_new(const ShsMomentum *k, int count, double first_mass2, double last_mass2)
{
    ShsSheet sheet = {count, g_new(ShsMomentum, 2 * count + 1),
                      .end_mass2 = {first_mass2, last_mass2}};
    sheet.curve = sheet.k + count;
    sheet.curve[0] = (ShsMomentum){0};
    for (int n = 0; n < count; n++) {
        sheet.k[n] = k[n];
        sheet.curve[n + 1] = shs_momentum_add(sheet.curve[n], k[n]);
    }
    return sheet;
}

ShsSheet shs_sheet_reversed(const ShsSheet *sheet)
{
    g_autofree ShsMomentum *k = g_new(ShsMomentum, sheet->count);
    for (int n = 0; n < sheet->count; n++)
        k[n] = sheet->k[sheet->count - 1 - n];
    return shs_sheet_new(k, sheet->count, sheet->end_mass2[1], sheet->end_mass2[0]);
}

void shs_sheet_clear(ShsSheet *sheet)
{
    g_clear_pointer(&sheet->k, g_free);
}

/* The segment that one enters from s, going forwards for +1 and backwards for −1. */
static int segment(double s, int way)
{
    int whole = s > 0 ? (int)s : 0;
    return way < 0 && whole == s && whole > 0 ? whole - 1 : whole;
}

static inline ShsMomentum curve_at(const ShsSheet *sheet, double s)
{
    int n = MIN(segment(s, 1), sheet->count - 1);
    return shs_momentum_add(sheet->curve[n], shs_momentum_scale(sheet->k[n], s - n));
}

ShsMomentum shs_sheet_curve(const ShsSheet *sheet, double s)
{
    return curve_at(sheet, s);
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

/* A point's K(u) and K(v). */
typedef struct {
    ShsMomentum u, v;
} Curves;

static inline Curves curves_at(const ShsSheet *sheet, ShsSheetPoint point)
{
    return (Curves){curve_at(sheet, point.u), curve_at(sheet, point.v)};
}

static inline ShsMomentum between(Curves from, Curves to)
{
    return shs_momentum_add(shs_momentum_sub(to.u, from.u), shs_momentum_sub(to.v, from.v));
}

ShsMomentum shs_sheet_place(const ShsSheet *sheet, ShsSheetPoint point)
{
    return shs_momentum_sub(curve_at(sheet, point.v), curve_at(sheet, point.u));
}

static double gamma_at(const ShsSheet *sheet, ShsSheetPoint point, ShsMomentum x)
{
    return shs_momentum_dot(x, x) + sheet->end_mass2[0] * MAX(1 - point.u, 0) +
           sheet->end_mass2[1] * MAX(point.v - (sheet->count - 1), 0);
}

double shs_sheet_gamma(const ShsSheet *sheet, ShsSheetPoint point)
{
    return gamma_at(sheet, point, shs_sheet_place(sheet, point));
}

ShsMomentum shs_sheet_between(const ShsSheet *sheet, ShsSheetPoint from, ShsSheetPoint to)
{
    return between(curves_at(sheet, from), curves_at(sheet, to));
}

/* Half of Γ's change for a whole segment: its fall with u, and its rise with v. */
static double fall_of(const ShsSheet *sheet, ShsMomentum x, int n)
{
    return shs_momentum_dot(x, sheet->k[n]) + (n == 0 ? sheet->end_mass2[0] / 2 : 0);
}

static double rise_of(const ShsSheet *sheet, ShsMomentum x, int n)
{
    return shs_momentum_dot(x, sheet->k[n]) + (n == sheet->count - 1 ? sheet->end_mass2[1] / 2 : 0);
}

/* Within a segment Γ is linear in u or in v alone. */
bool shs_sheet_reach(const ShsSheet *sheet, ShsSheetPoint *point, double gamma)
{
    ShsMomentum x = shs_sheet_place(sheet, *point);
    bool is_rising = gamma > gamma_at(sheet, *point, x);
    double *moved = is_rising ? &point->v : &point->u;
    for (int n = segment(*moved, 1); n < sheet->count && point->u < point->v;) {
        double gap = fabs(gamma - gamma_at(sheet, *point, x)) / 2;
        double rate = is_rising ? rise_of(sheet, x, n) : fall_of(sheet, x, n);
        if (gap < rate * (n + 1 - *moved)) {
            *moved += gap / rate;
            return true;
        }
        *moved = ++n;
        x = shs_sheet_place(sheet, *point);
    }
    return false;
}

/* Within a pair of segments, a line of constant Γ has Δv = fall Δu / (rise − cross Δu). */
typedef struct {
    ShsMomentum ku, kv;
    double fall, rise, cross;
} Cell;

/* Positive once the momentum has more than this mass. */
static double excess(ShsMomentum p, double mass)
{
    return p.e > 0 ? shs_momentum_dot(p, p) - mass * mass : -1;
}

/* The Δu, between 0 and `farthest`, at which `p` with what the string adds has this mass. */
static double solve_in(const Cell *cell, ShsMomentum p, double mass, double farthest)
{
    double half = (shs_momentum_dot(p, p) - mass * mass) / 2;
    double by_u = shs_momentum_dot(p, cell->ku), by_v = shs_momentum_dot(p, cell->kv);
    double a = cell->cross * (cell->fall - by_u), c = half * cell->rise;
    double b = by_u * cell->rise + by_v * cell->fall - cell->cross * half;
    double root = sqrt(fmax(b * b - 4 * a * c, 0)); /* the one at which the mass rises */
    double step = b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
    return fmin(fmax(step, fmin(farthest, 0)), fmax(farthest, 0));
}

/* The mass rises along the line. Around kinks it may be too large from the start, and the line is
 * then followed backwards. */
bool shs_sheet_cut(const ShsSheet *sheet, ShsSheetPoint from, double gamma, ShsMomentum extra,
                   double mass, ShsSheetPoint *cut)
{
    ShsSheetPoint at = from;
    if (!shs_sheet_reach(sheet, &at, gamma))
        return false;
    Curves start = curves_at(sheet, from), here = curves_at(sheet, at);
    ShsMomentum p = shs_momentum_add(between(start, here), extra);
    for (int way = excess(p, mass) < 0 ? 1 : -1, cells = 0; cells < 2 * sheet->count; cells++) {
        int i = segment(at.u, way), j = segment(at.v, way);
        if (j >= sheet->count || i >= j || at.u == -LONGEST_LEAD)
            return false;
        ShsMomentum x = shs_momentum_sub(here.v, here.u);
        Cell cell = {sheet->k[i], sheet->k[j], fall_of(sheet, x, i), rise_of(sheet, x, j),
                     shs_momentum_dot(sheet->k[i], sheet->k[j])};
        ShsSheetPoint edge = {way > 0 ? i + 1 : i > 0 ? i : -LONGEST_LEAD, j + (way > 0)};
        double du = edge.u - at.u, dv = edge.v - at.v;
        if (way * (cell.rise * dv - cell.fall * du - cell.cross * du * dv) > 0)
            edge.v = at.v + cell.fall * du / (cell.rise - cell.cross * du);
        else
            edge.u = at.u + cell.rise * dv / (cell.fall + cell.cross * dv);
        if (!(edge.u < edge.v && edge.v <= sheet->count))
            return false;

        here = curves_at(sheet, edge);
        ShsMomentum beyond = shs_momentum_add(between(start, here), extra);
        if (way * excess(beyond, mass) >= 0) {
            du = solve_in(&cell, p, mass, edge.u - at.u);
            *cut =
                (ShsSheetPoint){at.u + du, at.v + cell.fall * du / (cell.rise - cell.cross * du)};
            return cut->v > cut->u && cut->v <= sheet->count;
        }
        at = edge;
        p = beyond;
    }
    return false;
}
