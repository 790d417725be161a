/* The colour sum of γ* → qq̄ + gluons, as layers of squares that each have one factor:
 *
 *     |M|² = C_F (N/2)^(n−1) [ Σ chains of n  −  (1/N²) Σ chains of n − 1  +  (N² + 1)/N⁴ · none ].
 *
 * A chain of one gluon is the same as none, so two gluons have two layers and three have three. */
#pragma once

#include "qcd/amplitudes.h"

enum { SHS_MOST_LAYERS = 3, SHS_MOST_TERMS = 13 };

typedef struct {
    int layer;
    ShsChain chain;
} ShsColourTerm;

/* Returns how many there are. */
int shs_colour_terms(int gluons, const ShsColourTerm **terms);

double shs_colour_factor(int gluons, int layer);

/* The sum of a layer's squares, without its factor. */
double shs_colour_layer(const ShsAmplitudes *amplitudes, int layer);

double shs_colour_full(const ShsAmplitudes *amplitudes);

/* (N/2)ⁿ times layer 0. */
double shs_colour_leading(const ShsAmplitudes *amplitudes);

/* The legs on either side of a gluon in a chain. One that is not in it has the two quarks. */
void shs_chain_neighbours(const ShsChain *chain, int leg, int neighbours[2]);

/* The chain of the Born that is left without this gluon, whose later legs move down by one. */
ShsChain shs_chain_without(const ShsChain *chain, int leg);

/* The colour-correlated Born −⟨T_a·T_b⟩, for two gluons at most. */
double shs_colour_correlated(const ShsAmplitudes *born, int a, int b);
