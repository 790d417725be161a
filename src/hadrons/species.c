#include "hadrons/species.h"

#include <math.h>
#include <stdlib.h>

#define HBAR_C 1.973e-13 /* GeV mm */
#define WIDEST 5.0       /* widths above the peak */

const ShsSpecies *shs_species_find(int pdg)
{
    int first = 0;
    for (int count = shs_species_count; count > 1; count -= count / 2)
        first += shs_species[first + count / 2].pdg <= abs(pdg) ? count / 2 : 0;
    return shs_species[first].pdg == abs(pdg) ? &shs_species[first] : NULL;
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

/* Γ(m)/Γ: the width grows with the momentum of the products. */
static double relative_width(const ShsSpecies *species, double mass)
{
    double threshold2 = species->lightest * species->lightest;
    return sqrt(fmax(mass * mass - threshold2, 0) / (species->mass * species->mass - threshold2));
}

/* Trials have a fixed width, and x is their distance from the peak in half widths. */
double shs_species_draw_mass(const ShsSpecies *species, ShsRandom *random)
{
    if (species->width == 0)
        return species->mass;
    double low = atan(2 * (species->lightest - species->mass) / species->width),
           high = atan(2 * WIDEST);
    double bound = relative_width(species, species->mass + WIDEST * species->width);
    for (;;) {
        double x = tan(low + (high - low) * shs_random_uniform(random));
        double mass = species->mass + species->width / 2 * x, width = relative_width(species, mass);
        if (bound * shs_random_uniform(random) * (x * x + width * width) < width * (x * x + 1))
            return mass;
    }
}

double shs_species_reach(const ShsSpecies *species)
{
    return species->width > 0 ? HBAR_C / species->width : species->reach;
}
