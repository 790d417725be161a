/* What a new gluon adds to the radiation of still softer ones, at leading colour.
 *
 * It turns the dipole (i, k) into (i, j) and (j, k). A dipole radiates into the direction n with
 * W_ab = (1 − cos θ_ab) / ((1 − cos θ_an)(1 − cos θ_bn)), so the gluon adds W_ij + W_jk − W_ik. */
#pragma once

#include "history/history.h"

/* That sum at this angle from the step's gluon, averaged over the azimuth about it. The unit is
 * what the gluon would radiate without interference, 2/(1 − cos θ). The step must be an emission.
 */
double shs_coherence_added(const ShsStep *step, double angle);
