/* The timeline beyond the cutoff, with a stop for each break and each decay. */
#pragma once

#include "views/options.h"

/* How much wider the timeline gets, in widths of the shower's. */
#define SHS_HADRON_TIMELINE 1.1

/* Fills the scene from `left` to its right edge, and returns the x of the present step. */
double shs_timeline_add_hadrons(ShsScene *scene, const ShsHistory *history,
                                const ShsViewOptions *options, double left);
