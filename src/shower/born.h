/* The two partons that the shower starts from. */
#pragma once

#include "shower/random.h"
#include "shower/state.h"

typedef struct {
    int flavour;             /* of the quark, or 0 for two gluons */
    ShsMatrix to_laboratory; /* from the shower's frame; the electron beam is along +z there */
} ShsBorn;

/* e⁺e⁻ → γ/Z → qq̄ has dσ/d cos θ ∝ even · (1 + cos²θ) + odd · 2 cos θ. */
typedef struct {
    double even, odd;
} ShsAngularWeights;

ShsAngularWeights shs_born_weights(int flavour, double energy);

ShsBorn shs_born_draw(ShsProcess process, double energy, ShsRandom *random);

/* Puts parton 0, the quark if there is one, along +z and parton 1 along −z. */
void shs_born_fill(int flavour, ShsState *state);
