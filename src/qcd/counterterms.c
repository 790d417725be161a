#include "qcd/counterterms.h"

#include "kinematics/map.h"
#include "qcd/constants.h"

#define COUPLING 2.0 /* 8παs, over g_s² */

/* The Born of a pair, summed over spins and with its gluon polarised in the pair's plane. */
typedef struct {
    ShsAmplitudes summed, in_plane;
    bool is_polarised;
} Born;

/* Where a leg is once j has gone. */
static int after(int leg, int j)
{
    return leg - (leg > j);
}

static ShsVector direction(ShsSpinor a)
{
    return shs_vector_unit(shs_spinor_to_momentum(a, 1).p);
}

/* Neither map needs a spectator: any third leg serves. */
static void reduce(const ShsMap *map, const ShsLegs *legs, int i, int j, bool has_spin, Born *born)
{
    ShsTriplet triplet =
        shs_triplet(legs->p[i], legs->p[j], legs->p[i == SHS_QUARK ? SHS_ANTIQUARK : SHS_QUARK]);
    ShsClustered clustered;
    map->cluster(&triplet, 1, &clustered);
    ShsLegs rest = {0};
    for (int leg = 0; leg < legs->count; leg++)
        if (leg != j)
            rest.p[rest.count++] = leg == i
                                       ? clustered.dipole.emitter
                                       : shs_matrix_apply(&clustered.recoil.boost, legs->p[leg]);
    shs_amplitudes(&rest, NULL, &born->summed);

    born->is_polarised = has_spin && i >= SHS_FIRST_GLUON;
    if (!born->is_polarised)
        return;
    ShsVector along = direction(clustered.dipole.emitter);
    ShsVector normal =
        shs_vector_cross(along, shs_vector_sub(direction(legs->p[j]), direction(legs->p[i])));
    ShsSpin spin = {after(i, j), {0, shs_vector_unit(shs_vector_cross(normal, along))}};
    shs_amplitudes(&rest, &spin, &born->in_plane);
}

/* Colour-ordered projectors. */

/* The shower's kernel. For a gluon, its y_jk y_ik goes with twice the polarised Born. */
static double shower_kernel(const ShsLegs *legs, int i, int j, int k, const Born *born,
                            const ShsChain *chain)
{
    ShsInvariants s =
        shs_invariants(shs_legs_s(legs, i, j), shs_legs_s(legs, j, k), shs_legs_s(legs, i, k));
    double partition = (shs_spinor_x(legs->p[k]) - s.jk) / (shs_spinor_x(legs->p[i]) - s.ij);
    double summed = shs_amplitudes_square(&born->summed, chain);
    double polarised =
        born->is_polarised ? 2 * shs_amplitudes_square(&born->in_plane, chain) : summed;
    double collinear = s.jk / s.ijk * (i < SHS_FIRST_GLUON ? summed : s.ik / s.ijk * polarised);
    return COUPLING * (2 * s.ik / (s.jk + s.ij * partition) * summed + collinear) / s.ij;
}

static void add_pair(const ShsLegs *legs, int i, int j, bool has_spin, ShsProjectors *out)
{
    Born born;
    reduce(&shs_map_radiation, legs, i, j, has_spin, &born);
    out->borns[i][j] = shs_colour_full(&born.summed);
    const ShsColourTerm *terms;
    int count = shs_colour_terms(legs->count - SHS_FIRST_GLUON, &terms);
    for (const ShsColourTerm *term = terms; term < terms + count; term++) {
        int ends[2];
        shs_chain_neighbours(&term->chain, j, ends);
        if (ends[0] != i && ends[1] != i)
            continue;
        ShsChain rest = shs_chain_without(&term->chain, j);
        double kernel = shower_kernel(legs, i, j, ends[ends[0] == i], &born, &rest);
        out->kernels[term->layer][i][j] += kernel;
        out->sums[term->layer] += kernel / out->borns[i][j];
    }
}

void shs_projectors(const ShsLegs *legs, bool has_spin, ShsProjectors *out)
{
    *out = (ShsProjectors){0};
    for (int j = SHS_FIRST_GLUON; j < legs->count; j++)
        for (int i = 0; i < legs->count; i++)
            if (i != j)
                add_pair(legs, i, j, has_spin, out);
}

static ShsSubtracted project(const ShsLegs *legs, const ShsAmplitudes *real, int i, int j,
                             bool has_spin)
{
    ShsProjectors projectors;
    shs_projectors(legs, has_spin, &projectors);
    ShsSubtracted sum = {0};
    for (int layer = 0; layer < SHS_MOST_LAYERS; layer++) {
        double factor = shs_colour_factor(real->gluons, layer);
        sum.real +=
            factor * shs_projector(&projectors, layer, i, j) * shs_colour_layer(real, layer);
        sum.counterterm += factor * projectors.kernels[layer][i][j];
    }
    return sum;
}

/* Born-local sectors. */

static double sigma(const ShsLegs *legs, int i, int j)
{
    return shs_spinor_x(legs->p[i]) / shs_legs_s(legs, i, j);
}

/* Σσ over the pairs that emit j. */
static double sigma_sum(const ShsLegs *legs, int j)
{
    double sum = 0;
    for (int i = 0; i < legs->count; i++)
        sum += i == j ? 0 : sigma(legs, i, j);
    return sum;
}

double shs_sector_function(const ShsLegs *legs, int i, int j)
{
    double sum = 0;
    for (int emitted = 0; emitted < legs->count; emitted++)
        sum += sigma_sum(legs, emitted);
    return sigma(legs, i, j) / sum;
}

static double soft_limit(const ShsLegs *legs, int j, const Born *born)
{
    double sum = 0;
    for (int a = 0; a < legs->count; a++)
        for (int b = 0; b < a; b++)
            if (a != j && b != j)
                sum += shs_colour_correlated(&born->summed, after(a, j), after(b, j)) * 2 *
                       shs_legs_s(legs, a, b) / shs_legs_s(legs, a, j) / shs_legs_s(legs, b, j);
    return COUPLING * sum;
}

/* (S_j + C_ij − S_j C_ij) R W_ij. In the collinear limit W_ij is z, the part of the energy in i. */
static double sector_counterterm(const ShsLegs *legs, int i, int j, bool has_spin)
{
    bool keeps_gluon = i >= SHS_FIRST_GLUON, emits_gluon = j >= SHS_FIRST_GLUON;
    if (!keeps_gluon && !emits_gluon)
        return 0;
    Born born;
    reduce(&shs_map_splitting, legs, emits_gluon ? i : j, emits_gluon ? j : i, has_spin, &born);
    double x_i = shs_spinor_x(legs->p[i]), x_j = shs_spinor_x(legs->p[j]);
    double z = x_i / (x_i + x_j), rest = x_j / (x_i + x_j), summed = shs_colour_full(&born.summed);
    double polarised = born.is_polarised ? 2 * shs_colour_full(&born.in_plane) : summed;

    /* z P, less its part 2z/(1 − z) if j can be soft, with z · 2z/(1 − z) − 2z/(1 − z) = −2z. */
    double collinear = !keeps_gluon ? SHS_CF * (z * rest - 2 * z) * summed
                       : emits_gluon
                           ? SHS_CA * (2 * (rest - z) * summed + 2 * z * z * rest * polarised)
                           : SHS_CF * (2 * rest + z * z) * summed;
    double soft =
        emits_gluon ? soft_limit(legs, j, &born) * sigma(legs, i, j) / sigma_sum(legs, j) : 0;
    return soft + COUPLING * collinear / shs_legs_s(legs, i, j);
}

ShsSubtracted shs_subtract(ShsSubtraction scheme, const ShsLegs *legs, int i, int j, bool has_spin)
{
    ShsAmplitudes real;
    shs_amplitudes(legs, NULL, &real);
    if (scheme == SHS_PROJECTORS)
        return project(legs, &real, i, j, has_spin);
    return (ShsSubtracted){shs_sector_function(legs, i, j) * shs_colour_full(&real),
                           sector_counterterm(legs, i, j, has_spin)};
}
