/* The Sudakov factor of a state, from the shower's own density. */
#pragma once

#include "shower/model.h"

/* The probability of no branching from `t_high` down to `t_low`, in units of Q², sector veto
 * included. It is a quasi-random integral, whose exponent is good to about 1 %. */
double shs_sudakov(const ShsModel *model, int born_flavour, const ShsState *state, double t_high,
                   double t_low);

/* The same at the lower end of each of `count` equal stretches of ln t. */
void shs_sudakov_curve(const ShsModel *model, int born_flavour, const ShsState *state,
                       double t_high, double t_low, double *values, int count);
