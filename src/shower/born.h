/* The two partons that the shower starts from. */
#pragma once

#include "base/random.h"
#include "settings/settings.h"
#include "shower/state.h"

typedef struct {
    int flavour;             /* of the quark, or 0 for two gluons */
    ShsMatrix to_laboratory; /* from the shower's frame; the electron beam is along +z there */
    double mass;             /* of the quark, in units of Q */
} ShsBorn;

/* e⁺e⁻ → γ/Z → qq̄ has dσ/d cos θ ∝ even · (1 + cos²θ) + odd · 2 cos θ + flipped · sin²θ. */
typedef struct {
    double even, odd, flipped;
    double axial_share; /* of the rate */
} ShsAngularWeights;

/* The mass is in units of the energy. All weights are 0 below the threshold. */
ShsAngularWeights shs_born_weights(int flavour, double energy, double mass);

/* What Borns are drawn from. */
typedef struct {
    ShsProcess process;
    /* By flavour. One that the settings leave out has no weight. */
    ShsAngularWeights weights[SHS_FLAVOURS + 1];
    /* Those that the quarks shower with: none, if they are to end as light hadrons. */
    double masses[SHS_FLAVOURS + 1];
} ShsDecay;

ShsDecay shs_decay(const ShsSettings *settings);
ShsBorn shs_born_draw(const ShsDecay *decay, ShsRandom *random);

/* The Born cross section of e⁺e⁻ → γ/Z → qq̄ in pb, for the settings' energy, flavours and masses.
 * It is NaN for a Higgs boson, whose decay is all that is simulated, and for the futures of an
 * edited event. */
double shs_born_cross_section(const ShsSettings *settings);

/* For given partons, whose first is the quark if they have one. */
ShsBorn shs_born_of(const ShsParticle *first, ShsProcess process);

/* Puts parton 0, the quark if there is one, along +z and parton 1 along −z. */
void shs_born_fill(int flavour, ShsState *state);

/* Slows the two partons of shs_born_fill() to this mass each. */
void shs_born_give_mass(double mass, ShsState *state);
