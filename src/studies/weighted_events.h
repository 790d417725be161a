/* Weighted events, for an observable so small that no ordinary run would reach it.
 *
 * A branching's size is √t e^(−b|η|), in units of Q: about what it adds to the observable. Only a
 * strip of sizes is generated. Branchings above it are forbidden, and the event is weighted by the
 * shower's own probability that none occurs. Those below it are dropped. Nothing here knows what
 * NLL predicts. docs/accuracy.md says why this is right. */
#pragma once

#include "shower/shower.h"

typedef struct {
    double b;
    double top, bottom;
    double depth; /* if not 0, the shower also stops this factor below its first √t */
} ShsStrip;

/* Doubles hold t down to the square of this. */
#define SHS_STRIP_DEEPEST 1e-140

/* Of a gluon that the scale t has made. Its angle counts as at least that of a hard one, √t. */
double shs_strip_size(const ShsStrip *strip, double t, ShsSpinor gluon);

/* The model with the strip's cutoff. */
ShsModel shs_strip_model(const ShsStrip *strip, const ShsModel *model);

/* The t above which every branching is forbidden. */
double shs_strip_start(const ShsStrip *strip);

/* Whether all of a trial's dipole lies below the strip. It must have its momenta. */
bool shs_strip_is_out_of_reach(const ShsStrip *strip, const ShsTrial *trial);

/* A width of the trials' windows that suits the model's coupling. */
double shs_strip_window(const ShsModel *model);

/* The logarithm of the weight that all events share: of the probability that the Born has no
 * branching above the strip. It is an integral of the model's kernels over its phase space. */
double shs_strip_log_weight(const ShsStrip *strip, const ShsModel *model);

/* Showers one event, with a shower of the strip's model, and gives the rest of its weight. That is
 * 1 unless local recoil meets sectors. `scratch` is working memory. */
bool shs_strip_run(const ShsStrip *strip, ShsShower *shower, ShsState *scratch, ShsRandom *random,
                   double *weight, GError **error);
