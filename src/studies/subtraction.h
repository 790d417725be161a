/* How a counterterm approaches its part of the matrix element, as a gluon goes soft or collinear.
 */
#pragma once

#include "base/parameter.h"
#include "base/random.h"
#include "qcd/counterterms.h"
#include "studies/study.h"

typedef enum { SHS_LIMIT_SOFT, SHS_LIMIT_COLLINEAR } ShsUnresolved;
typedef enum { SHS_PARTNER_QUARK, SHS_PARTNER_GLUON } ShsPartner;

typedef struct {
    ShsSubtraction scheme;
    int64_t gluons; /* 2 or 3 */
    ShsUnresolved limit;
    ShsPartner partner; /* i, of the pair whose j is the last gluon */
    bool spin;
} ShsApproach;

extern const ShsChoice shs_subtractions[2]; /* by ShsSubtraction */

#define SHS_APPROACH_DEFAULT ((ShsApproach){.gluons = 2, .spin = true})

/* x goes down to 10 to the minus this. */
enum { SHS_APPROACH_DECADES = 7 };

/* Uniform in the phase space of so many massless partons at rest. */
ShsLegs shs_legs_draw(int count, ShsRandom *random);

/* Where approach `number` starts: a uniform point in which every pair is resolved. */
ShsLegs shs_approach_start(const ShsApproach *approach, int number);

/* The matrix element and its counterterm, with E_j or √s_ij multiplied by x. */
ShsSubtracted shs_approach_at(const ShsApproach *approach, const ShsLegs *start, double x);

/* log₁₀ |1 − K/(W R)|, and no less than a double can tell. */
double shs_subtracted_mismatch(ShsSubtracted terms);

enum { SHS_USUAL_APPROACHES = 200 };

/* The curves "median" and "worst" of that over the approaches, against x, at `steps` to a decade.
 */
ShsStudy *shs_subtraction_study(const ShsApproach *approach, int approaches, int steps);
