/* The Lund subjet multiplicity of Medves, Soto-Ontoso and Soyez, arXiv:2205.02861.
 *
 * The event is clustered in angle to two jets. Each declustering above a cut in k_t = E_soft sin θ
 * adds a subjet, and both of its branches are followed. Below the cut only the harder branch is.
 *
 * A merged jet keeps the direction of its harder branch, so that every angle lies between two
 * partons. Their brackets hold such angles down to e⁻²⁰⁰, where four-vectors do not. Adding the
 * four-momenta instead would change the mean only beyond NDL. */
#pragma once

#include "shower/state.h"

/* Counts the subjets of massless partons for each of the `cuts` on k_t/Q, the two jets included. */
void shs_lund_multiplicities(const ShsState *state, const double *cuts, int cut_count, int *counts);
