/* The antennae of Pythia's Vincia, which are averages over helicities (Brooks, Preuss and Skands,
 * arXiv:2003.00702). They have the soft and collinear limits of those in kernels.c, and other
 * finite terms.
 *
 * With i = y_ij, j = y_jk and k = y_ik, an antenna is built from E(i, j) = N(i, j)/(2ij s_ijk). */
#include "qcd/kernel_parts.h"

typedef struct {
    double i, j, k;
} Shares;

typedef double (*Numerator)(Shares y);

static Shares shares(const ShsInvariants *s)
{
    return (Shares){s->ij / s->ijk, s->jk / s->ijk, s->ik / s->ijk};
}

static double square(double x)
{
    return x * x;
}

static double cube(double x)
{
    return x * x * x;
}

static double n_qq(Shares y)
{
    return 1 + square(y.k) + square(1 - y.i) + square(1 - y.j);
}

static double n_qg(Shares y)
{
    return 1 + square(y.k) * (1 - y.i) + cube(1 - y.i) + square(1 - y.j);
}

static double n_gg(Shares y)
{
    return 1 + cube(y.k) + cube(1 - y.i) + cube(1 - y.j);
}

/* E(i, j) */
static double common_part(const ShsInvariants *s, Numerator numerator)
{
    Shares y = shares(s);
    return numerator(y) / (2 * y.j) / s->ij;
}

/* E(1 − i, j): the gluons j and k have changed places. A sector has this half of g → gg too. */
static double swapped_part(const ShsInvariants *s, Numerator numerator)
{
    Shares y = shares(s), swapped = {y.j + y.k, y.j, fmax(y.i - y.j, 0)};
    return numerator(swapped) / (2 * swapped.i) / s->jk;
}

/* Without sectors these share g → gg between the gluon k's two antennae. */

static double qg_partition(const ShsInvariants *s)
{
    Shares y = shares(s);
    return (1 - y.j) * (1 - 2 * y.i - y.j) / s->jk;
}

static double gg_partition(const ShsInvariants *s)
{
    Shares y = shares(s);
    return (1 - y.j) * (2 - 4 * y.i - y.j) / (2 * s->jk);
}

/* Adds the terms of massive quarks, which make the dead cone. */
static double with_masses(const ShsInvariants *s, double massless)
{
    return fmax(massless - 2 * (s->mi2 / s->ij) / s->ij - 2 * (s->mk2 / s->jk) / s->jk, 0);
}

static double a_qq(const ShsInvariants *s)
{
    return with_masses(s, common_part(s, n_qq));
}

static double a_qg(const ShsInvariants *s)
{
    return with_masses(s, common_part(s, n_qg) + qg_partition(s));
}

static double a_gq(const ShsInvariants *s)
{
    ShsInvariants mirror = mirrored(s);
    return with_masses(s, common_part(&mirror, n_qg) + qg_partition(&mirror));
}

static double a_gg(const ShsInvariants *s)
{
    ShsInvariants mirror = mirrored(s);
    return common_part(s, n_gg) + gg_partition(s) + gg_partition(&mirror);
}

static double a_qg_sector(const ShsInvariants *s)
{
    return with_masses(s, common_part(s, n_qg) + swapped_part(s, n_qg));
}

static double a_gq_sector(const ShsInvariants *s)
{
    ShsInvariants mirror = mirrored(s);
    return with_masses(s, common_part(&mirror, n_qg) + swapped_part(&mirror, n_qg));
}

static double a_gg_sector(const ShsInvariants *s)
{
    ShsInvariants mirror = mirrored(s);
    return common_part(s, n_gg) + swapped_part(s, n_gg) + swapped_part(&mirror, n_gg);
}

/* C = [C_I (1 − i) + C_K (1 − j)]/(2 − i − j) */
static double spectators_colour_share(const ShsInvariants *s)
{
    Shares y = shares(s);
    return (1 - y.j) / (2 - y.i - y.j);
}

/* Each antenna with its two bounds, and its formula for the inspector. */
#define LESS_MASSES "\n− [2 m_i²|s_ij²] − [2 m_k²|s_jk²]"
#define WHERE_N(numerator) "\nE(a, b) = [N|2 a b s_ijk]\nN = " numerator "\nd = max(0, 1 − a − b)"
#define WHERE_N_QQ WHERE_N("1 + d² + (1 − a)² + (1 − b)²")
#define WHERE_N_QG WHERE_N("1 + d² (1 − a) + (1 − a)³ + (1 − b)²")
#define WHERE_N_GG WHERE_N("1 + d³ + (1 − a)³ + (1 − b)³")
#define A_QG(a, b)                                                                                 \
    "A = E(" a ", " b ") + F(" a ", " b ")" LESS_MASSES                                            \
    "\nF(a, b) = [(1 − b)(1 − 2 a − b)|b s_ijk]" WHERE_N_QG
#define A_QG_SECTOR(a, b) "A = E(" a ", " b ") + E(1 − " a ", " b ")" LESS_MASSES WHERE_N_QG

KERNEL(a_qq, 2, 0, "A = E(y_ij, y_jk)" LESS_MASSES WHERE_N_QQ);
KERNEL(a_qg, 2, 0, A_QG("y_ij", "y_jk"));
KERNEL(a_gq, 2, 0, A_QG("y_jk", "y_ij"));
KERNEL(a_gg, 2, 0,
       "A = E(y_ij, y_jk) + F(y_ij, y_jk) + F(y_jk, y_ij)\nF(a, b) = [(1 − b)(2 − 4 a − b)|2 b "
       "s_ijk]" WHERE_N_GG);
KERNEL(a_qg_sector, 2, 20, A_QG_SECTOR("y_ij", "y_jk"));
KERNEL(a_gq_sector, 2, 20, A_QG_SECTOR("y_jk", "y_ij"));
KERNEL(a_gg_sector, 2, 20, "A = E(y_ij, y_jk) + E(1 − y_ij, y_jk)\n+ E(y_ij, 1 − y_jk)" WHERE_N_GG);

void shs_kernels_take_vincias(ShsKernelSet *kernels, bool has_sectors)
{
    kernels->emission[0][0] = &a_qq_kernel;
    kernels->emission[0][1] = has_sectors ? &a_qg_sector_kernel : &a_qg_kernel;
    kernels->emission[1][0] = has_sectors ? &a_gq_sector_kernel : &a_gq_kernel;
    kernels->emission[1][1] = has_sectors ? &a_gg_sector_kernel : &a_gg_kernel;
    /* Its g → qq̄ is (y_ik² + y_jk²)/s_ij, which is also the exact first splitting of H → gg. */
    kernels->splitting = kernels->exact_splitting;
    kernels->spectators_colour_share = spectators_colour_share;
}

double shs_vincia_pair_threshold(int flavour)
{
    static const double masses[] = {0.33, 0.33, 0.5, SHS_CHARM_MASS, SHS_BOTTOM_MASS};
    return 4 * square(masses[flavour - 1]);
}
