#include "hadrons/species.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

#define HBAR_C 1.973e-13 /* GeV mm */
#define WIDEST 5.0       /* widths above the peak */

enum { SLOTS = 1021 }; /* a prime, several times the number of species */

/* Γ(m)/Γ: the width grows with the momentum of the products. */
static double relative_width(const ShsSpecies *species, double mass)
{
    double threshold2 = species->lightest * species->lightest;
    return sqrt(MAX(mass * mass - threshold2, 0) / (species->mass * species->mass - threshold2));
}

/* A species by its code, with what the trials of its line shape need. */
typedef struct {
    const ShsSpecies *species;
    double low, range, bound;
} Slot;

static Slot *slot_in(Slot *slots, int code)
{
    unsigned at = (unsigned)code % SLOTS;
    while (slots[at].species && slots[at].species->pdg != code)
        at = (at + 1) % SLOTS;
    return &slots[at];
}

static const Slot *find_slot(int pdg)
{
    static Slot slots[SLOTS];
    static gsize is_filled;
    if (g_once_init_enter(&is_filled)) {
        for (const ShsSpecies *own = shs_species; own < shs_species + shs_species_count; own++) {
            double low = atan(2 * (own->lightest - own->mass) / own->width);
            *slot_in(slots, own->pdg) =
                (Slot){own, low, atan(2 * WIDEST) - low,
                       relative_width(own, own->mass + WIDEST * own->width)};
        }
        g_once_init_leave(&is_filled, 1);
    }
    return slot_in(slots, abs(pdg));
}

const ShsSpecies *shs_species_find(int pdg)
{
    return find_slot(pdg)->species;
}

const char *shs_species_name(int pdg)
{
    const ShsSpecies *species = shs_species_find(pdg);
    return pdg < 0 ? species->antiname : species->name;
}

int shs_species_conjugate(int pdg)
{
    const ShsSpecies *species = shs_species_find(pdg);
    return species && !species->antiname ? pdg : -pdg;
}

/* Trials have a fixed width, and x is their distance from the peak in half widths. */
double shs_species_draw_mass(const ShsSpecies *species, ShsRandom *random)
{
    if (species->width == 0)
        return species->mass;
    const Slot *line = find_slot(species->pdg);
    for (;;) {
        double x = tan(line->low + line->range * shs_random_uniform(random));
        double mass = species->mass + species->width / 2 * x, width = relative_width(species, mass);
        if (line->bound * shs_random_uniform(random) * (x * x + width * width) <
            width * (x * x + 1))
            return mass;
    }
}

double shs_species_reach(const ShsSpecies *species)
{
    return species->width > 0 ? HBAR_C / species->width : species->reach;
}
