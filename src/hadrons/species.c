#include "hadrons/species.h"

#include "kinematics/elementary.h"

#include <glib.h>
#include <stdlib.h>

#define HBAR_C 1.973e-13 /* GeV mm */
#define WIDEST 5.0       /* widths above the peak */

enum { SLOT_BITS = 10, SLOTS = 1 << SLOT_BITS }; /* several times the number of species */
#define GOLDEN_RATIO 0x9E3779B9u                 /* of 2³², which spreads the codes over them */

/* Γ(m)²/Γ²: the width grows with the momentum of the products. */
static double relative_width2(const ShsSpecies *species, double mass)
{
    double threshold2 = species->lightest * species->lightest;
    return MAX(mass * mass - threshold2, 0) * (1 / (species->mass * species->mass - threshold2));
}

/* A species by its code, with what the trials of its line shape need. */
typedef struct {
    int code;
    const ShsSpecies *species;
    double low, range, bound;
} Slot;

static inline Slot *slot_in(Slot *slots, int code)
{
    uint32_t at = (uint32_t)code * GOLDEN_RATIO >> (32 - SLOT_BITS);
    while (slots[at].code != code && slots[at].species)
        at = (at + 1) % SLOTS;
    return &slots[at];
}

__attribute__((cold, noinline)) static void fill_once(Slot *slots, gsize *is_filled)
{
    if (!g_once_init_enter(is_filled))
        return;
    for (const ShsSpecies *own = shs_species; own < shs_species + shs_species_count; own++) {
        double low = atan(2 * (own->lightest - own->mass) / own->width);
        *slot_in(slots, own->pdg) =
            (Slot){own->pdg, own, low, atan(2 * WIDEST) - low,
                   sqrt(relative_width2(own, own->mass + WIDEST * own->width))};
    }
    g_once_init_leave(is_filled, 1);
}

SHS_INLINE const Slot *find_slot(int pdg)
{
    static Slot slots[SLOTS];
    static gsize is_filled;
    if (!__atomic_load_n(&is_filled, __ATOMIC_ACQUIRE))
        fill_once(slots, &is_filled);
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

/* Trials have a fixed width, and x is their distance from the peak in half widths. */
double shs_species_draw_mass(const ShsSpecies *species, ShsRandom *random)
{
    if (species->width == 0)
        return species->mass;
    const Slot *line = find_slot(species->pdg);
    for (;;) {
        ShsDoubles turn =
            shs_cos_sin_near_zero(line->low + line->range * shs_random_uniform(random));
        double x = turn[1] / turn[0];
        double mass = species->mass + species->width / 2 * x,
               width2 = relative_width2(species, mass);
        double needed = line->bound * shs_random_uniform(random) * (x * x + width2);
        if (needed * needed < width2 * (x * x + 1) * (x * x + 1))
            return mass;
    }
}

double shs_species_reach(const ShsSpecies *species)
{
    return species->width > 0 ? HBAR_C / species->width : species->reach;
}
