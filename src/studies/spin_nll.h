/* What QCD predicts for the Δψ of spin_events.h: its distribution is ∝ 1 + a cos 2Δψ. Nothing here
 * uses the shower's kernels or its spins. */
#pragma once

#include "studies/spin_events.h"

/* ⟨A(z₁)⟩⟨B(z₂)⟩, over the splitting functions above the cut. */
double shs_spin_second_order(ShsSpinChannel channel);

/* With all single logarithms, at SHS_SPIN_LAMBDA. Between its two planes the gluon loses some of
 * its polarisation to branchings below the cut. */
double shs_spin_resummed(ShsSpinChannel channel);
