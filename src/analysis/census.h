/* What only hadrons from a string can tell: how many there are of each species, and where they go
 * between three jets. */
#pragma once

#include "analysis/means.h"
#include "base/parameter.h"
#include "hadrons/hadrons.h"

/* Events have three Durham jets at this y_cut. */
#define SHS_FLOW_CUT 0.01

enum { SHS_YIELDS = 10, SHS_FLOW_GAPS = 3, SHS_FLOW_GAP_BINS = 10 };
enum { SHS_FLOW_BINS = SHS_FLOW_GAPS * SHS_FLOW_GAP_BINS };
enum { SHS_VALLEY_FIRST = 3, SHS_VALLEY_END = 7 }; /* of a gap's bins */

typedef struct {
    ShsChoice choice; /* its label is markup */
    int pdg;
    double at_z; /* measured at the Z pole: Particle Data Group, 2008 */
} ShsYield;

extern const ShsYield shs_yields[SHS_YIELDS];

/* Of events with weights w and counts n: Σ wn, Σ w²n and Σ w²n². */
enum { SHS_COUNT_SUMS = 3 };

/* The mean of n, from Σ w and Σ w², and those sums. */
ShsEstimate shs_counts_mean(const double *events, const double *sums);

/* Start from zero. Each of `all` and `three_jets` is Σ w and Σ w². */
typedef struct {
    double all[2], yields[SHS_YIELDS][SHS_COUNT_SUMS];
    /* Particles by their angle in the jets' plane. The jets are in order of energy, and each gap,
     * from jet 1 to 2, 2 to 3 and 3 to 1, has the same number of bins whatever its angle. */
    double three_jets[2], flow[SHS_FLOW_BINS][SHS_COUNT_SUMS];
} ShsCensus;

void shs_census_add_yields(ShsCensus *census, const ShsHadrons *hadrons, double weight);

/* The particles are at rest as a whole. An event that does not have three jets is left out. */
void shs_census_add_flow(ShsCensus *census, const ShsParticle *particles,
                         const ShsMeasures *measures, double weight);

void shs_census_merge(ShsCensus *census, const ShsCensus *other);

/* In an event, with antiparticles and with those that have decayed. NaN without events. */
ShsEstimate shs_census_yield(const ShsCensus *census, int species);

/* In a bin of a three-jet event. */
ShsEstimate shs_census_flow(const ShsCensus *census, int bin);

/* The valley in the gap from jet 3 to jet 1, over that in the gap from jet 1 to jet 2. */
ShsEstimate shs_census_valley_ratio(const ShsCensus *census);
