/* The thrust axis, exactly. It lies along the longest of the sums Σ ±p. */
#pragma once

#include "kinematics/momentum.h"

/* A unit vector, of either sign. */
ShsVector shs_thrust_axis(const ShsMomentum *momenta, int count);

/* That longest sum, by trying every dividing plane: count² ln count. shs_thrust_axis() first
 * settles most signs, and needs it only for the rest. */
ShsVector shs_longest_signed_sum(const ShsVector *momenta, int count);
