/* Subleading colour. An SU(N) gluon is a U(N) gluon, which the dipoles radiate with C_A/2, less
 * 1/2N of a photon that every quark radiates with unit charge:
 *
 *     (C_A/2) Σ_dipoles |a|²  −  (1/2N) |Σ_dipoles a|²,
 *
 * with the amplitudes of soft_current.h. That is exact for q g q̄, and gives every cluster of
 * partons the charge of its parent wherever angles are ordered. It depends on the momenta alone. */
#pragma once

#include "shower/state.h"

/* That sum over its first term, for the gluon at this place: 8/9 near a quark and 1 near a gluon.
 * `scale` is about the gluon's k_t. */
double shs_full_colour_share(const ShsState *state, int gluon, double scale);
