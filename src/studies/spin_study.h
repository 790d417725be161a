/* The cos 2Δψ term of spin_events.h in each channel, at second order and resummed. Quarks come from
 * a Z, and gluons from H → gg. */
#pragma once

#include "analysis/means.h"
#include "base/sample.h"
#include "studies/accuracy.h"
#include "studies/spin_nll.h"

enum { SHS_SECOND_ORDER, SHS_RESUMMED, SHS_SPIN_ORDERS };
enum { SHS_SPIN_BINS = 10 };

extern const ShsChoice shs_spin_orders[SHS_SPIN_ORDERS];

typedef struct {
    double count, sum, squares; /* of cos 2Δψ */
    double bins[SHS_SPIN_BINS]; /* from 0 to π */
} ShsPlanesTally;

/* Start the tallies from zero. */
typedef struct {
    ShsPlan plan;   /* of the test SHS_NLL_SPIN, with one coupling */
    int64_t events; /* of each Born at each order */
    ShsPlanesTally tallies[SHS_SPIN_ORDERS][SHS_SPIN_CHANNELS];
} ShsSpinStudy;

/* `goes_on` is told of up to four times the events. If it says no, the study fails. */
bool shs_spin_study_fill(ShsSpinStudy *study, const ShsThreads *threading, GError **error);

/* The a of 1 + a cos 2Δψ. */
ShsEstimate shs_planes_coefficient(const ShsPlanesTally *tally);

/* The distribution, with mean 1. */
ShsSample shs_planes_bin(const ShsPlanesTally *tally, int bin);

static inline double shs_spin_prediction(int order, ShsSpinChannel channel)
{
    return (order == SHS_RESUMMED ? shs_spin_resummed : shs_spin_second_order)(channel);
}
