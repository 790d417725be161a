/* A step's jets, and what Soft Drop removes, as colours that all of Explore's pictures share. */
#pragma once

#include "views/options.h"

typedef struct {
    const ShsStep *step;
    int jets;    /* 0 if the options ask for none */
    int dropped; /* partons; −1 without Soft Drop */
    int jet_of[SHS_MAX_PARTONS];
    bool is_dropped[SHS_MAX_PARTONS];
} ShsJetColours;

ShsJetColours shs_jet_colours(const ShsHistory *history, const ShsViewOptions *options);

ShsInk shs_jet_ink(int jet);

/* The sum of a jet's partons. */
ShsMomentum shs_jet_momentum(const ShsJetColours *colours, int jet);

/* Colours each mark of a parton, and its name. In a Lund plane, whose `points` are else NULL, a
 * point and its leaf take the colour of the softer branch. */
void shs_jet_colours_apply(const ShsJetColours *colours, ShsScene *scene, const GArray *points);
