/* The two partons that the shower starts from. */
#pragma once

#include "base/random.h"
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

/* What Borns are drawn from. */
typedef struct {
    ShsProcess process;
    ShsAngularWeights weights[2]; /* for up-type and down-type quarks */
} ShsDecay;

ShsDecay shs_decay(ShsProcess process, double energy);
ShsBorn shs_born_draw(const ShsDecay *decay, ShsRandom *random);

/* For given partons, whose first is the quark if they have one. */
ShsBorn shs_born_of(const ShsParticle *first, ShsProcess process);

/* Puts parton 0, the quark if there is one, along +z and parton 1 along −z. */
void shs_born_fill(int flavour, ShsState *state);
