/* The probability that a shower stays within a strip, from a population of real showers.
 *
 * They go down in slices of ln t. One that branches above the strip dies, the survivors are copied
 * to refill the population, and the probability is the product of the shares that survive. Its mean
 * is right at any size, and it assumes nothing about what later dipoles do. */
#pragma once

#include "studies/weighted_events.h"

typedef struct ShsPopulation ShsPopulation;

/* The shower must have the strip's model. Both are borrowed. */
ShsPopulation *shs_population_new(const ShsStrip *strip, ShsShower *shower, int size);
void shs_population_free(ShsPopulation *population);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsPopulation, shs_population_free)

/* Takes Borns from shs_strip_start() down to the cutoff, and gives the probability of getting
 * there. It is 0 if all have died. */
bool shs_population_run(ShsPopulation *population, ShsRandom *random, double *probability,
                        GError **error);

/* One of the survivors. It holds until the next call. */
const ShsState *shs_population_member(ShsPopulation *population, int index);
