/* The share z of the remaining light-cone momentum that a hadron takes:
 * f(z) ∝ z^−c (1 − z)^a exp(−b m_T²/z). */
#pragma once

#include "base/random.h"
#include "hadrons/model.h"

/* `end` is the old flavour and `fresh` the break's. Unless `weights` is NULL, each variation's is
 * multiplied by what turns this draw into one of its own (Bierlich et al., arXiv:2308.13459). */
double shs_lund_draw_z(const ShsStringModel *model, int end, int fresh, double mt2,
                       ShsRandom *random, double *weights);
