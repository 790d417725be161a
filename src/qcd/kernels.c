/* Ratios are formed before products throughout, because s_ij s_jk underflows in the NLL limit. */
#include "qcd/kernel_parts.h"

/* Apollo: one kernel for each end of a dipole. */

static double p_qg(const ShsInvariants *s)
{
    return (partitioned_eikonal(s) + quark_collinear(s)) / s->ij;
}

static double p_gg(const ShsInvariants *s)
{
    return (partitioned_eikonal(s) + gluon_collinear(s)) / s->ij;
}

static double p_qg_sector(const ShsInvariants *s)
{
    return (eikonal(s) + quark_collinear(s)) / s->ij;
}

static double p_gg_sector(const ShsInvariants *s)
{
    return (eikonal(s) + apollo_sector_gluon_collinear(s)) / s->ij;
}

/* Antennae: one function for the whole dipole. */

static double antenna(const ShsInvariants *s, Collinear emitter, Collinear spectator)
{
    ShsInvariants mirror = mirrored(s);
    return (eikonal(s) + emitter(s)) / s->ij + spectator(&mirror) / s->jk;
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

static double a_gg(const ShsInvariants *s)
{
    return antenna(s, gluon_collinear, gluon_collinear);
}

static double a_qg_sector(const ShsInvariants *s)
{
    return antenna(s, quark_collinear, sector_gluon_collinear);
}

static double a_gq_sector(const ShsInvariants *s)
{
    return antenna(s, sector_gluon_collinear, quark_collinear);
}

static double a_gg_sector(const ShsInvariants *s)
{
    return antenna(s, sector_gluon_collinear, sector_gluon_collinear);
}

/* g → qq̄, in both showers. With sectors one of its two histories is vetoed, so it is doubled. */

static double p_qq(const ShsInvariants *s)
{
    return (1 - 2 * gluon_collinear(s)) / s->ij;
}

static double p_qq_sector(const ShsInvariants *s)
{
    return 2 * p_qq(s);
}

/* The first branching of a Higgs decay, where s_ijk = Q². For a Z the plain kernels are exact. */

static double p_hqq(const ShsInvariants *s)
{
    return p_qg(s) + 1 / s->ijk;
}

static double p_hgg(const ShsInvariants *s)
{
    return p_gg(s) + 4 / (3 * s->ijk);
}

static double a_hqq(const ShsInvariants *s)
{
    return a_qq(s) + 2 / s->ijk;
}

static double a_hgg(const ShsInvariants *s)
{
    return a_gg(s) + 8 / (3 * s->ijk);
}

/* The whole H → ggg matrix element: (1 + y_ij⁴ + y_jk⁴ + y_ik⁴)/(y_ij y_jk y_ik Q²). */
static double m_hggg(const ShsInvariants *s)
{
    double y_ij = s->ij / s->ijk, y_jk = s->jk / s->ijk, y_ik = s->ik / s->ijk;
    return (1 + pow(y_ij, 4) + pow(y_jk, 4) + pow(y_ik, 4)) / (y_jk * y_ik) / s->ij;
}

static double p_hgqq(const ShsInvariants *s)
{
    double y_jk = s->jk / s->ijk, y_ik = s->ik / s->ijk;
    return (y_ik * y_ik + y_jk * y_jk) / s->ij;
}

static double p_hgqq_sector(const ShsInvariants *s)
{
    return 2 * p_hgqq(s);
}

/* Each kernel with its two bounds, and its formula for the inspector. */

#define EIKONAL " [2 s_ik|s_ij s_jk] "
#define A_QQ "A =" EIKONAL "+ [y_jk|s_ij] + [y_ij|s_jk]"
#define WHERE_W "\nW = [2 s_ik (p_i·n)|s_jk (p_i·n) + s_ij (p_k·n)]\nn = p_j − Q"

KERNEL(p_qg, 4, 0, "P = [1|s_ij] (W + y_jk)" WHERE_W);
KERNEL(p_gg, 4, 0, "P = [1|s_ij] (W + y_jk y_ik)" WHERE_W);
KERNEL(p_qg_sector, 10, 0, "P =" EIKONAL "+ [y_jk|s_ij]");
KERNEL(p_gg_sector, 16, 0, "P =" EIKONAL "+ [G|s_ij]" WHERE_APOLLO_G);
KERNEL(a_qq, 2, 0, A_QQ);
KERNEL(a_qg, 2, 0, "A =" EIKONAL "+ [y_jk|s_ij] + [y_ij y_ik|s_jk]");
KERNEL(a_gq, 2, 0, "A =" EIKONAL "+ [y_jk y_ik|s_ij] + [y_ij|s_jk]");
KERNEL(a_gg, 2, 0, "A =" EIKONAL "+ [y_jk y_ik|s_ij] + [y_ij y_ik|s_jk]");
KERNEL(a_qg_sector, 2, 0, "A =" EIKONAL "+ [y_jk|s_ij] + [G(y_ij)|s_jk]" WHERE_G);
KERNEL(a_gq_sector, 2, 20, "A =" EIKONAL "+ [G(y_jk)|s_ij] + [y_ij|s_jk]" WHERE_G);
KERNEL(a_gg_sector, 2, 20, "A =" EIKONAL "+ [G(y_jk)|s_ij] + [G(y_ij)|s_jk]" WHERE_G);
KERNEL(p_qq, 1, 0, "P = [1 − 2 y_jk y_ik|s_ij]");
KERNEL(p_qq_sector, 2, 0, "P = 2 [1 − 2 y_jk y_ik|s_ij]");
KERNEL(p_hqq, 4, 0, "P = [1|s_ij] (W + y_jk) + [1|Q²]" WHERE_W);
KERNEL(p_hgg, 4, 0, "P = [1|s_ij] (W + y_jk y_ik) + [4|3 Q²]" WHERE_W);
KERNEL(a_hqq, 2, 0, A_QQ "+ [2|Q²]");
KERNEL(a_hgg, 2, 0, "A =" EIKONAL "+ [y_jk y_ik|s_ij] + [y_ij y_ik|s_jk]\n+ [8|3 Q²]");
KERNEL(m_hggg, 6.5, 0, "A = [1 + y_ij⁴ + y_jk⁴ + y_ik⁴|y_ij y_jk y_ik Q²]");
KERNEL(p_hgqq, 1, 0, "P = [y_ik² + y_jk²|s_ij]");
KERNEL(p_hgqq_sector, 2, 0, "P = 2 [y_ik² + y_jk²|s_ij]");

/* The same matrix elements need other bounds in Apollo's t, which is larger at wide angles. */
static const ShsKernel apollo_z_kernel = {A_QQ, a_qq, 5, 0},
                       apollo_hqq_kernel = {A_QQ "+ [2|Q²]", a_hqq, 5, 0};

const ShsKernelSet shs_kernels_apollo = {
    .emission = {{&p_qg_kernel, &p_qg_kernel}, {&p_gg_kernel, &p_gg_kernel}},
    .splitting = &p_qq_kernel,
    .exact_emission = {&p_qg_kernel, &p_hqq_kernel, &p_hgg_kernel},
    .exact_splitting = &p_hgqq_kernel,
};

const ShsKernelSet shs_kernels_apollo_sector = {
    .emission = {{&p_qg_sector_kernel, &p_qg_sector_kernel},
                 {&p_gg_sector_kernel, &p_gg_sector_kernel}},
    .splitting = &p_qq_sector_kernel,
    .exact_emission = {&apollo_z_kernel, &apollo_hqq_kernel, &m_hggg_kernel},
    .exact_splitting = &p_hgqq_sector_kernel,
};

const ShsKernelSet shs_kernels_antenna = {
    .emission = {{&a_qq_kernel, &a_qg_kernel}, {&a_gq_kernel, &a_gg_kernel}},
    .splitting = &p_qq_kernel,
    .exact_emission = {&a_qq_kernel, &a_hqq_kernel, &a_hgg_kernel},
    .exact_splitting = &p_hgqq_kernel,
    .spectators_colour_share = antenna_colour_share,
};

const ShsKernelSet shs_kernels_antenna_sector = {
    .emission = {{&a_qq_kernel, &a_qg_sector_kernel}, {&a_gq_sector_kernel, &a_gg_sector_kernel}},
    .splitting = &p_qq_sector_kernel,
    .exact_emission = {&a_qq_kernel, &a_hqq_kernel, &m_hggg_kernel},
    .exact_splitting = &p_hgqq_sector_kernel,
    .spectators_colour_share = antenna_colour_share,
};
