/* The shower's density for one more gluon, which is soft. */
#pragma once

#include "shower/model.h"

#define SOFT 1e-7 /* its x */

/* At tan(θ/2) = `slope` from the parton. */
ShsSpinor soft_gluon_near(ShsSpinor parton, double slope, double phi);

/* The state with one more gluon, after the place `at`. */
void insert_gluon(const ShsState *state, int at, ShsSpinor gluon, ShsState *out);

/* C · kernel, summed over every dipole end that could have emitted it. */
double shower_density(const ShsModel *model, const ShsState *state, ShsSpinor gluon);
