/* A fit of settings to data, by the method of Professor (Buckley et al., arXiv:0907.2973).
 *
 * Events are made at anchor points in a box of the settings. Each measured number's prediction
 * becomes a quadratic in the settings, and χ² is minimised on those. */
#pragma once

#include "analysis/result.h"

enum { SHS_MOST_TUNED = 12 };

/* What is fitted comes in groups: a table for each observable, and then the figures measured at the
 * Z pole. */
enum {
    SHS_GROUP_YIELDS = SHS_OBSERVABLE_COUNT,
    SHS_GROUP_EXCESS,
    SHS_GROUP_B_X,
    SHS_TUNE_GROUPS,
};

const char *shs_tune_group_name(int group);

typedef struct {
    const ShsParameter *row; /* of the settings */
    double low, high;
    double best, error;
    bool is_at_edge;
} ShsTuned;

typedef struct {
    ShsSettings settings;            /* of all that is not fitted */
    const GPtrArray *tables;         /* fitted to the energy: borrowed */
    double weights[SHS_TUNE_GROUPS]; /* of their χ²; 0 leaves one out */
    ShsTuned tuned[SHS_MOST_TUNED];
    int count;
    int anchors;
    int64_t events; /* at each */

    /* What the quadratics give at the best point, without the weights. */
    double chi2[SHS_TUNE_GROUPS];
    int bins[SHS_TUNE_GROUPS];
    double roughness; /* χ² per degree of freedom of the quadratics against the anchors */
} ShsTune;

/* Reads "alphas=0.11:0.13" into one more setting to fit. */
bool shs_tune_vary(ShsTune *tune, const char *text, GError **error);

/* The fewest anchors that fix a quadratic. */
static inline int shs_tune_terms(const ShsTune *tune)
{
    return (tune->count + 1) * (tune->count + 2) / 2;
}

/* `goes_on` is told the events done at all anchors. If it says no, the fit fails. */
bool shs_tune_run(ShsTune *tune, int threads, bool (*goes_on)(void *data, int64_t delivered),
                  void *data, GError **error);

/* The settings with the best values. */
ShsSettings shs_tune_settings(const ShsTune *tune);
