/* Branching kernels, without coupling or colour factor, in units of 1/Q².
 * docs/physics.md has the formulae and says where they differ from the paper's. */
#pragma once

#include "kinematics/map.h"
#include "qcd/constants.h"

typedef struct {
    const char *formula; /* "[a|b]" is a fraction, "s_ij" has a subscript, and lines end in "\n" */
    double (*value)(const ShsInvariants *s);
    /* Over all trials that the sector veto, if any, lets through:
     *     t · kernel ≤ bound + hard_bound · share⁴ for an emission,
     *     s_ij · kernel ≤ bound for a splitting. */
    double bound, hard_bound;
} ShsKernel;

enum { SHS_HARD_POWER = 4 };

/* All the kernels of one shower. */
typedef struct {
    const ShsKernel *emission[2][2]; /* [the emitter is a gluon][the spectator is a gluon] */
    const ShsKernel *splitting;
    /* For the first branching, where they add up to the matrix element. */
    const ShsKernel *exact_emission[SHS_PROCESS_COUNT];
    const ShsKernel *exact_splitting;
    /* An antenna's colour factor lies this far from its emitter's towards its spectator's. NULL if
     * the emitter's alone counts. */
    double (*spectators_colour_share)(const ShsInvariants *s);
} ShsKernelSet;

extern const ShsKernelSet shs_kernels_apollo, shs_kernels_apollo_sector;
extern const ShsKernelSet shs_kernels_antenna, shs_kernels_antenna_sector;

/* Those for a branching in which a parton has a mass. An emission's bound is still to be divided by
 * the speed in its map's measure, and a splitting's is on (s_ij + 2m²) · kernel. */
extern const ShsKernelSet shs_kernels_massive_apollo, shs_kernels_massive_apollo_sector;
extern const ShsKernelSet shs_kernels_massive_antenna, shs_kernels_massive_antenna_sector;

/* Gives an antenna shower's kernels, massless or massive, the antennae and the colour factors of
 * Pythia's Vincia. The exact first branching stays. */
void shs_kernels_take_vincias(ShsKernelSet *kernels, bool has_sectors);

/* The mass², in GeV², above which Pythia's Vincia makes a pair of quarks of this flavour. */
double shs_vincia_pair_threshold(int flavour);
