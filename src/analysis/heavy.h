/* What the quarks' masses do to generated events, by the flavour of their Born. */
#pragma once

#include "analysis/census.h"
#include "analysis/observables.h"
#include "events/run.h"

/* Measured at the Z pole: the charged particles that a bottom event has beyond a light one (SLD,
 * 1996), and ⟨x⟩ of a weakly decaying B hadron (DELPHI, 2011). */
#define SHS_MEASURED_EXCESS ((ShsEstimate){2.93, 0.33})
#define SHS_MEASURED_B_X ((ShsEstimate){0.699, 0.011})

typedef enum { SHS_BORN_LIGHT, SHS_BORN_BOTTOM, SHS_BORN_CLASSES } ShsBornClass;
typedef enum { SHS_X_OF_QUARK, SHS_X_OF_HADRON, SHS_X_KINDS } ShsXKind;

enum { SHS_X_BINS = 25 };

/* The numbers that sum it up. */
enum {
    SHS_CHARM_PAIRS,
    SHS_BOTTOM_PAIRS,
    SHS_CHARGED_EXCESS,
    SHS_QUARK_X,
    SHS_HADRON_X,
    SHS_HEAVY_FIGURES
};

extern const ShsChoice shs_heavy_figures[SHS_HEAVY_FIGURES]; /* whose labels are markup */

/* Σ w, Σ w², and then as in SHS_COUNT_SUMS. */
typedef double ShsMeanSums[2 + SHS_COUNT_SUMS];

/* Start from zero. Every member is made of doubles, and each pair is Σ w and Σ w². */
typedef struct {
    ShsMeanSums charm_pairs, bottom_pairs; /* from gluons, in all events */
    ShsMeanSums charged[SHS_BORN_CLASSES]; /* 0 without hadrons */
    /* x = 2E/Q in bottom events: of the Born's quarks at the cutoff, and of the last B hadrons. */
    ShsMeanSums x[SHS_X_KINDS];
    double x_bins[SHS_X_KINDS][SHS_X_BINS][2];
    /* The partons' Lund plane, along the branches that hold the Born's quarks. */
    double lund[SHS_BORN_CLASSES][SHS_LUND_CELLS][SHS_LUND_CELLS][2];
} ShsHeavy;

/* The x of one kind in a generated event, as an array of doubles; or NULL if its Born is not of b
 * quarks. The event must have hadrons for theirs. */
GArray *shs_bottom_fractions(const ShsOutcome *event, const ShsSettings *settings, ShsXKind kind);

/* The event must have been generated with these settings. */
void shs_heavy_add(ShsHeavy *heavy, const ShsOutcome *event, const ShsSettings *settings,
                   bool with_plane);

void shs_heavy_merge(ShsHeavy *heavy, const ShsHeavy *other);

/* NaN without the events for it, as are the others. */
ShsEstimate shs_heavy_figure(const ShsHeavy *heavy, int figure);

/* (1/n) dn/dx */
ShsEstimate shs_heavy_x_bin(const ShsHeavy *heavy, ShsXKind kind, int bin);

/* Emissions in a cell, for a bottom quark over those for a light one. */
ShsEstimate shs_heavy_lund_ratio(const ShsHeavy *heavy, int row, int column);
