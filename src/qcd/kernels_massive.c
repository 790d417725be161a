/* The kernels of kernels.c with masses. The eikonal gains the terms that make the dead cone, and is
 * shared out as a whole, so that no part is negative. The collinear parts stay as they are. */
#include "qcd/kernel_parts.h"

/* E = 2 s_ik/(s_ij s_jk) − 2m_i²/s_ij² − 2m_k²/s_jk². It is 0 on the edge of phase space, where
 * rounding could take it lower. */
static double soft(const ShsInvariants *s)
{
    return 2 * fmax(s->ik / s->jk - s->mi2 / s->ij - s->mk2 / s->jk * (s->ij / s->jk), 0) / s->ij;
}

/* The emitter's part of it. */
static double partitioned_soft(const ShsInvariants *s)
{
    return soft(s) * s->jk / (s->jk + s->ij * s->partition);
}

/* Apollo. */

static double p_qg(const ShsInvariants *s)
{
    return partitioned_soft(s) + quark_collinear(s) / s->ij;
}

static double p_gg(const ShsInvariants *s)
{
    return partitioned_soft(s) + gluon_collinear(s) / s->ij;
}

static double p_qg_sector(const ShsInvariants *s)
{
    return soft(s) + quark_collinear(s) / s->ij;
}

static double p_gg_sector(const ShsInvariants *s)
{
    return soft(s) + apollo_sector_gluon_collinear(s) / s->ij;
}

/* Antennae. At least one end is a massive quark. */

static double antenna(const ShsInvariants *s, Collinear emitter, Collinear spectator)
{
    ShsInvariants mirror = mirrored(s);
    return soft(s) + emitter(s) / s->ij + spectator(&mirror) / s->jk;
}

static double a_qq(const ShsInvariants *s)
{
    return antenna(s, quark_collinear, quark_collinear);
}

static double a_qg(const ShsInvariants *s)
{
    return antenna(s, quark_collinear, gluon_collinear);
}

static double a_gq(const ShsInvariants *s)
{
    return antenna(s, gluon_collinear, quark_collinear);
}

static double a_qg_sector(const ShsInvariants *s)
{
    return antenna(s, quark_collinear, sector_gluon_collinear);
}

static double a_gq_sector(const ShsInvariants *s)
{
    return antenna(s, sector_gluon_collinear, quark_collinear);
}

/* g → QQ̄, with q² = s_ij + 2m². */

static double with_mass_term(const ShsInvariants *s, double massless)
{
    double q2 = s->ij + 2 * s->mj2, y_pair = 1 - q2 / s->ijk;
    return (massless + 2 * s->mj2 / q2 * y_pair * y_pair) / q2;
}

static double p_qq(const ShsInvariants *s)
{
    return with_mass_term(s, 1 - 2 * gluon_collinear(s));
}

static double p_qq_sector(const ShsInvariants *s)
{
    return 2 * p_qq(s);
}

static double p_hgqq(const ShsInvariants *s)
{
    double y_jk = s->jk / s->ijk, y_ik = s->ik / s->ijk;
    return with_mass_term(s, y_ik * y_ik + y_jk * y_jk);
}

static double p_hgqq_sector(const ShsInvariants *s)
{
    return 2 * p_hgqq(s);
}

/* The first branching, with Q = 1. The matrix element is E + H(i, k) + H(k, i). The axial current's
 * Born and the scalar's have a factor v² = 1 − 4m² where the vector's has 1 + 2m². */

static double z_hard(const ShsInvariants *s)
{
    double m2 = s->mi2, ratio = s->jk / s->ij;
    double vector = ratio / (1 + 2 * m2), axial = ((1 + 2 * m2) * ratio + 2 * m2) / (1 - 4 * m2);
    return vector + s->axial * (axial - vector);
}

static double higgs_hard(const ShsInvariants *s)
{
    return (s->jk / s->ij + 1) / (1 - 4 * s->mi2);
}

static double whole(const ShsInvariants *s, double (*hard)(const ShsInvariants *s))
{
    ShsInvariants other_end = *s;
    other_end.ij = s->jk;
    other_end.jk = s->ij;
    return soft(s) + hard(s) + hard(&other_end);
}

static double p_zqq(const ShsInvariants *s)
{
    return partitioned_soft(s) + z_hard(s);
}

static double p_hqq(const ShsInvariants *s)
{
    return partitioned_soft(s) + higgs_hard(s);
}

static double a_zqq(const ShsInvariants *s)
{
    return whole(s, z_hard);
}

static double a_hqq(const ShsInvariants *s)
{
    return whole(s, higgs_hard);
}

#define WHERE_E "\nE = [2 s_ik|s_ij s_jk] − [2 m_i²|s_ij²] − [2 m_k²|s_jk²]"
#define WHERE_F WHERE_E "\nf = [s_jk (p_i·n)|s_jk (p_i·n) + s_ij (p_k·n)]\nn = p_j − Q"
#define WHERE_Q "\nq² = s_ij + 2 m²\nM = [2 m²|q²] (y_jk + y_ik)²"
#define WHERE_Z                                                                                         \
    "\nH_i = [(1 − a) s_jk|(1 + 2 μ) s_ij Q²]\n+ a [(1 + 2 μ) s_jk + 2 μ s_ij|(1 − 4 μ) s_ij " \
    "Q²]\nμ = m²/Q², a = axial share"
#define WHERE_H "\nH_i = [s_ij + s_jk|s_ij (Q² − 4 m²)]"

KERNEL(p_qg, 4, 0, "P = f E + [y_jk|s_ij]" WHERE_F);
KERNEL(p_gg, 4, 0, "P = f E + [y_jk y_ik|s_ij]" WHERE_F);
KERNEL(p_qg_sector, 10, 0, "P = E + [y_jk|s_ij]" WHERE_E);
KERNEL(p_gg_sector, 16, 0, "P = E + [G|s_ij]" WHERE_E WHERE_APOLLO_G);
KERNEL(a_qq, 2, 0, "A = E + [y_jk|s_ij] + [y_ij|s_jk]" WHERE_E);
KERNEL(a_qg, 2, 0, "A = E + [y_jk|s_ij] + [y_ij y_ik|s_jk]" WHERE_E);
KERNEL(a_gq, 2, 0, "A = E + [y_jk y_ik|s_ij] + [y_ij|s_jk]" WHERE_E);
KERNEL(a_qg_sector, 2, 0, "A = E + [y_jk|s_ij] + [G(y_ij)|s_jk]" WHERE_E WHERE_G);
KERNEL(a_gq_sector, 2, 20, "A = E + [G(y_jk)|s_ij] + [y_ij|s_jk]" WHERE_E WHERE_G);
KERNEL(p_qq, 1, 0, "P = [1 − 2 y_jk y_ik + M|q²]" WHERE_Q);
KERNEL(p_qq_sector, 2, 0, "P = 2 [1 − 2 y_jk y_ik + M|q²]" WHERE_Q);
KERNEL(p_hgqq, 1, 0, "P = [y_ik² + y_jk² + M|q²]" WHERE_Q);
KERNEL(p_hgqq_sector, 2, 0, "P = 2 [y_ik² + y_jk² + M|q²]" WHERE_Q);
KERNEL(p_zqq, 4, 0, "P = f E + H_i" WHERE_F WHERE_Z);
KERNEL(p_hqq, 4, 0, "P = f E + H_i" WHERE_F WHERE_H);
KERNEL(a_zqq, 2, 0, "A = E + H_i + H_k" WHERE_E WHERE_Z);
KERNEL(a_hqq, 2, 0, "A = E + H_i + H_k" WHERE_E WHERE_H);

static const ShsKernel apollo_z_kernel = {"A = E + H_i + H_k" WHERE_E WHERE_Z, a_zqq, 5, 0},
                       apollo_hqq_kernel = {"A = E + H_i + H_k" WHERE_E WHERE_H, a_hqq, 5, 0};

/* Two gluons have no mass, so those places are empty. */

const ShsKernelSet shs_kernels_massive_apollo = {
    .emission = {{&p_qg_kernel, &p_qg_kernel}, {&p_gg_kernel}},
    .splitting = &p_qq_kernel,
    .exact_emission = {&p_zqq_kernel, &p_hqq_kernel},
    .exact_splitting = &p_hgqq_kernel,
};

const ShsKernelSet shs_kernels_massive_apollo_sector = {
    .emission = {{&p_qg_sector_kernel, &p_qg_sector_kernel}, {&p_gg_sector_kernel}},
    .splitting = &p_qq_sector_kernel,
    .exact_emission = {&apollo_z_kernel, &apollo_hqq_kernel},
    .exact_splitting = &p_hgqq_sector_kernel,
};

const ShsKernelSet shs_kernels_massive_antenna = {
    .emission = {{&a_qq_kernel, &a_qg_kernel}, {&a_gq_kernel}},
    .splitting = &p_qq_kernel,
    .exact_emission = {&a_zqq_kernel, &a_hqq_kernel},
    .exact_splitting = &p_hgqq_kernel,
    .spectators_colour_share = antenna_colour_share,
};

const ShsKernelSet shs_kernels_massive_antenna_sector = {
    .emission = {{&a_qq_kernel, &a_qg_sector_kernel}, {&a_gq_sector_kernel}},
    .splitting = &p_qq_sector_kernel,
    .exact_emission = {&a_zqq_kernel, &a_hqq_kernel},
    .exact_splitting = &p_hgqq_sector_kernel,
    .spectators_colour_share = antenna_colour_share,
};
