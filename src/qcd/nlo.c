/* With a Born of two partons every map gives the same Born, so the sum over pairs may be taken
 * under one integral, and the projectors and sector functions add up to 1 there. In D dimensions
 * that integral is (αs/2π) ∫ dy_ij dy_jk (y_ij y_jk y_ik)^(−ε). */
#include "qcd/nlo.h"

#include "qcd/kernels.h"
#include "qcd/nlo_virtual.h"

#include <gsl/gsl_integration.h>

enum { FINE_POINTS = 32, COARSE_POINTS = 16, MOST_PIECES = 16 };

typedef enum { SOFT, QUARK_GLUON, GLUON_GLUON, QUARK_PAIR } Kind;

/* A part of the counterterm of the pair (i, j). */
typedef struct {
    Kind kind;
    int i, j;
    double factor; /* colour, flavours, symmetry, and ½ from αs/2π */
} Piece;

typedef struct {
    const ShsNloOrder *order;
    int count;
    Piece pieces[MOST_PIECES];
} Real;

/* Each ordered pair has half of a piece that is the same both ways: a sector's eikonal, which has
 * two ends, and g → gg and g → qq̄. */
static Real real_of(const ShsNloOrder *order)
{
    Real real = {order};
    bool has_gluons = order->process == SHS_PROCESS_HGG;
    double factor = (has_gluons ? SHS_CA / 3 : order->quark_colour) / 2;
    for (int j = has_gluons ? 0 : 2; j < 3; j++) {
        for (int i = 0; i < 3; i++) {
            if (i == j)
                continue;
            real.pieces[real.count++] = (Piece){SOFT, i, j, factor};
            real.pieces[real.count++] =
                (Piece){has_gluons ? GLUON_GLUON : QUARK_GLUON, i, j, factor};
        }
    }
    for (int i = 0; has_gluons && i < 2; i++)
        real.pieces[real.count++] = (Piece){QUARK_PAIR, i, 1 - i, SHS_TR * order->flavours / 2};
    return real;
}

/* Times y_ij, where the emitter has z and the emission `rest`. */
static double collinear(Kind kind, double z, double rest)
{
    return kind == QUARK_GLUON ? rest : kind == GLUON_GLUON ? z * rest : 1 - 2 * z * rest;
}

/* The projectors have the shower's kernels. The sectors have the whole eikonal, and the splitting
 * functions of z̄ = E_i/(E_i + E_j). */
static double value(const Real *real, const Piece *piece, const double y[3])
{
    double ij = y[3 - piece->i - piece->j], jk = y[piece->i], ik = y[piece->j];
    bool has_sectors = real->order->scheme == SHS_SECTOR_FUNCTIONS;
    if (piece->kind == SOFT)
        return has_sectors ? ik / (ij * jk) : 2 * ik / (ij + jk) / ij;
    double z = (ij + ik) / (1 + ij);
    return (has_sectors ? collinear(piece->kind, z, 1 - z) : collinear(piece->kind, ik, jk)) / ij;
}

/* ∫ z^p rest^q / y_ij. For the projectors that is in z = y_ik and v = y_ij/(1 − z). For the sectors
 * it is in y_ij and u = y_ik/(1 − y_ij), with u in place of z̄. */
static ShsLaurent moment(ShsSubtraction scheme, int p, int q)
{
    if (scheme == SHS_PROJECTORS)
        return shs_laurent_times(shs_laurent_beta(p + 1, -1, q + 1, -2),
                                 shs_laurent_beta(0, -1, q + 1, -1));
    return shs_laurent_times(shs_laurent_beta(0, -1, 2, -2),
                             shs_laurent_beta(p + 1, -1, q + 1, -1));
}

static void add_integral(ShsSubtraction scheme, const Piece *piece, ShsPoles *sum)
{
    const ShsLaurent spins = shs_laurent(1, -1, 0); /* 1 − ε */
    bool is_partitioned = scheme == SHS_PROJECTORS;
    double factor = piece->factor;
    switch (piece->kind) {
    case SOFT:
        shs_poles_add(sum, is_partitioned ? 2 * factor : factor,
                      shs_laurent_times(shs_laurent_beta(2, -1, 0, -2),
                                        shs_laurent_beta(0, -1, is_partitioned, -1)));
        break;
    case QUARK_GLUON:
        shs_poles_add(sum, factor, shs_laurent_times(spins, moment(scheme, 0, 1)));
        break;
    case GLUON_GLUON:
        shs_poles_add(sum, factor, moment(scheme, 1, 1));
        break;
    case QUARK_PAIR:
        shs_poles_add(sum, factor, moment(scheme, 0, 0));
        shs_poles_add(sum, -2 * factor, shs_laurent_over(moment(scheme, 1, 1), spins));
        break;
    }
}

/* What z̄ adds to the sectors' moments of u. It is finite. */
static double remainder_of(const Real *real, const double y[3])
{
    double sum = 0;
    for (const Piece *piece = real->pieces; piece < real->pieces + real->count; piece++) {
        double ij = y[3 - piece->i - piece->j], u = y[piece->j] / (1 - ij);
        if (piece->kind != SOFT)
            sum += piece->factor * (value(real, piece, y) - collinear(piece->kind, u, 1 - u) / ij);
    }
    return sum;
}

/* The matrix elements are those of the sector shower's first branching. */
static double subtracted(const Real *real, const double y[3])
{
    const ShsNloOrder *order = real->order;
    const ShsKernelSet *exact = &shs_kernels_antenna_sector;
    ShsInvariants emission = shs_invariants(y[1], y[0], y[2]),
                  splitting = shs_invariants(y[2], y[0], y[1]);
    double sum = real->pieces[0].factor * exact->exact_emission[order->process]->value(&emission);
    if (order->process == SHS_PROCESS_HGG)
        sum += SHS_TR * order->flavours / 2 * exact->exact_splitting->value(&splitting);
    for (const Piece *piece = real->pieces; piece < real->pieces + real->count; piece++)
        sum -= piece->factor * value(real, piece, y);
    return sum;
}

double shs_nlo_subtracted_real(const ShsNloOrder *order, const double y[3])
{
    Real real = real_of(order);
    return subtracted(&real, y);
}

/* Gauss's rule on each third of the triangle, from the soft corner in it. */
static double integrate(double (*integrand)(const Real *, const double[3]), const Real *real,
                        size_t points)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(points);
    double sum = 0;
    for (size_t n = 0; n < points * points; n++) {
        double radius, turn, by_radius, by_turn;
        gsl_integration_glfixed_point(0, 1, n / points, &radius, &by_radius, rule);
        gsl_integration_glfixed_point(0, 1, n % points, &turn, &by_turn, rule);
        /* Half of a third: from the corner to the line from the centre to the middle of a side. */
        double near = radius * turn / 3, far = radius * (0.5 - turn / 6), largest = 1 - near - far;
        const double halves[6][3] = {{near, far, largest}, {far, near, largest},
                                     {near, largest, far}, {far, largest, near},
                                     {largest, near, far}, {largest, far, near}};
        for (int half = 0; half < 6; half++)
            sum += by_radius * by_turn * radius / 6 * integrand(real, halves[half]);
    }
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

ShsNlo shs_nlo(const ShsNloOrder *order)
{
    Real real = real_of(order);
    ShsNlo nlo = {shs_nlo_virtual(order), .real = integrate(subtracted, &real, FINE_POINTS)};
    nlo.real_error = fabs(nlo.real - integrate(subtracted, &real, COARSE_POINTS));
    for (const Piece *piece = real.pieces; piece < real.pieces + real.count; piece++)
        add_integral(order->scheme, piece, &nlo.counterterms);
    if (order->scheme == SHS_SECTOR_FUNCTIONS)
        nlo.counterterms.finite += integrate(remainder_of, &real, FINE_POINTS);
    return nlo;
}
