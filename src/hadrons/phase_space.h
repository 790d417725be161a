/* Momenta that fill a decay's phase space evenly. */
#pragma once

#include "base/random.h"
#include "kinematics/momentum.h"

enum { SHS_MOST_PRODUCTS = 16 };

/* There must be two or more, whose masses add up to less than the parent's. */
void shs_phase_space(ShsMomentum parent, double mass, const double *masses, int count,
                     ShsRandom *random, ShsMomentum *products);
