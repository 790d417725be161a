/* What ensembles fill histograms of. */
#pragma once

#include "base/parameter.h"

typedef enum {
    SHS_THRUST,
    SHS_C_PARAMETER,
    SHS_TOTAL_BROADENING,
    SHS_WIDE_BROADENING,
    SHS_HEAVY_JET_MASS,
    SHS_Y23, /* up to y56 */
    SHS_MULTIPLICITY = SHS_Y23 + 4,
    SHS_LOG_INVERSE_XP,
    /* Those from here on are for measured data, and the overview leaves them out without any. With
       quark masses it shows the B spectrum. */
    SHS_XP,
    SHS_MEAN_MULTIPLICITY, /* one bin, whose value is the mean */
    SHS_XB, /* 2E/Q of each last B hadron in events with a b Born; without hadrons, of its b quarks
             */
    SHS_OBSERVABLE_COUNT,
} ShsObservableName;

typedef struct {
    ShsChoice choice;
    const char *symbol; /* in the markup of scenes */
    double low, high;   /* of its usual bins */
    int bins;
    bool is_logarithmic;
} ShsObservable;

extern const ShsObservable shs_observables[SHS_OBSERVABLE_COUNT];

/* The primary Lund plane's cells are squares in |η|, from 0, and in ln(Q/k_t). */
#define SHS_LUND_CELL 0.25
enum { SHS_LUND_CELLS = 52 }; /* along each side */
