/* The particles that strings and decays make. Masses, widths, lifetimes and branching fractions are
 * rounded from the Particle Data Group's Review of Particle Physics. Masses are in GeV. */
#pragma once

#include "base/random.h"

#include <stdbool.h>

enum { SHS_MOST_LISTED = 6 };

typedef enum {
    SHS_DECAY_FLAT, /* by phase space */
    /* The first two are leptons, and the weight is (P·p₁)(p₂·rest). */
    SHS_DECAY_V_MINUS_A,
    /* The products end in pairs of flavours, each with a colour and an anticolour, which make a
     * varying number of hadrons. */
    SHS_DECAY_INCLUSIVE,
} ShsDecayKind;

typedef struct {
    double share;                  /* they need not add up to 1 */
    int products[SHS_MOST_LISTED]; /* up to a 0 */
    ShsDecayKind kind;
    double
        more; /* for an inclusive one: the Poisson mean of its hadrons beyond one for each pair */
} ShsChannel;

typedef struct {
    int pdg;
    const char *name, *antiname; /* in the markup of scenes; the second is NULL if it is its own */
    double mass;
    double reach;               /* cτ in mm, unless it has a width */
    const ShsChannel *channels; /* up to one without a share; NULL if it counts as stable */
    double width, lightest;     /* of a line shape */
} ShsSpecies;

/* Sorted by their code. */
extern const ShsSpecies shs_species[];
extern const int shs_species_count;

/* For a particle or its antiparticle. NULL if there is none. */
const ShsSpecies *shs_species_find(int pdg);

const char *shs_species_name(int pdg);

/* The antiparticle of `pdg`, which is of this species. */
static inline int shs_species_conjugate(const ShsSpecies *species, int pdg)
{
    return species->antiname ? -pdg : pdg;
}

/* From a Breit-Wigner shape whose width grows from 0 at `lightest`. It is cut off at five widths.
 */
double shs_species_draw_mass(const ShsSpecies *species, ShsRandom *random);

/* cτ in mm. */
double shs_species_reach(const ShsSpecies *species);
