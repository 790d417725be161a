#include "base/arrays.h"
#include "hadrons/flavour.h"
#include "hadrons/hadrons.h"
#include "hadrons/phase_space.h"
#include "hadrons/species.h"

#include <math.h>

enum { MASS_TRIES = 30, MOST_PAIRS = 2 };

/* Decays keep these flavours, whatever the string's settings are. */
static const ShsStringModel flavours = SHS_STRING_MODEL_DEFAULT;

typedef struct {
    int count;
    int pdg[SHS_MOST_PRODUCTS], conjugates[SHS_MOST_PRODUCTS];
    double masses[SHS_MOST_PRODUCTS], total;
} Products;

/* False for a code that is no species'. */
static inline bool add_product(Products *products, int pdg, ShsRandom *random)
{
    const ShsSpecies *species = shs_species_find(pdg);
    if (!species)
        return false;
    products->pdg[products->count] = pdg;
    products->conjugates[products->count] = shs_species_conjugate(species, pdg);
    products->total += products->masses[products->count++] = shs_species_draw_mass(species, random);
    return true;
}

static const ShsChannel *draw_channel(const ShsSpecies *species, ShsRandom *random)
{
    double total = 0;
    const ShsChannel *channel = species->channels;
    for (; channel->share > 0; channel++)
        total += channel->share;
    double place = total * shs_random_uniform(random);
    for (channel = species->channels; channel[1].share > 0 && (place -= channel->share) > 0;)
        channel++;
    return channel;
}

static int draw_poisson(double mean, ShsRandom *random)
{
    int count = 0;
    for (double product = shs_random_uniform(random), least = exp(-mean); product > least; count++)
        product *= shs_random_uniform(random);
    return count;
}

/* Splits hadrons off the flavours as a string would, and then closes each pair. */
static bool add_inclusive(Products *products, const int *given, double mean, ShsRandom *random)
{
    int ends[2 * MOST_PAIRS] = {0}, count = 0;
    for (; count < 2 * MOST_PAIRS && given[count]; count++)
        ends[count] = given[count];
    int more = draw_poisson(mean, random);
    if (products->count + more + MOST_PAIRS > SHS_MOST_PRODUCTS)
        return false;
    for (int n = 0; n < more; n++) {
        int *end = &ends[(int)(count * shs_random_uniform(random))];
        ShsSplit split = shs_flavour_split(&flavours, *end, random);
        add_product(products, split.hadron, random);
        *end = -split.flavour;
    }
    for (int n = 0; n < count; n += 2) {
        int hadron = shs_flavour_join(&flavours, ends[n], ends[n + 1], random);
        if (!hadron)
            return false;
        add_product(products, hadron, random);
    }
    return products->count >= 2;
}

/* False if these do not fit. */
static bool draw_products(const ShsChannel *channel, double mass, ShsRandom *random,
                          Products *products)
{
    products->count = 0;
    products->total = 0;
    const int *code = channel->products;
    while (code < channel->products + SHS_MOST_LISTED && *code &&
           add_product(products, *code, random))
        code++;
    return (channel->kind != SHS_DECAY_INCLUSIVE ||
            add_inclusive(products, code, channel->more, random)) &&
           (products->total < mass || products->count == 1);
}

/* (P·p₁)(p₂·rest), over the largest that it can be. */
static double v_minus_a(const ShsHadron *parent, const Products *products, const ShsMomentum *p)
{
    const double *m = products->masses;
    ShsMomentum rest = shs_momentum_sub(parent->p, shs_momentum_add(p[0], p[1]));
    double room =
        pow(parent->mass, 2) + m[0] * m[0] - m[1] * m[1] - pow(products->total - m[0] - m[1], 2);
    return 16 * shs_momentum_dot(parent->p, p[0]) * shs_momentum_dot(p[1], rest) / (room * room);
}

static void decay(ShsHadrons *hadrons, int index, const ShsSpecies *species, ShsRandom *random)
{
    ShsHadron parent = *shs_hadron_at(hadrons, index);
    const ShsChannel *channel = NULL;
    Products products;
    for (int tries = 0; !channel || !draw_products(channel, parent.mass, random, &products);
         tries++)
        if (tries % MASS_TRIES == 0)
            channel = draw_channel(species, random);

    ShsMomentum p[SHS_MOST_PRODUCTS];
    p[0] = parent.p;
    for (bool is_done = products.count < 2; !is_done;) {
        shs_phase_space(parent.p, parent.mass, products.masses, products.count, random, p);
        is_done = channel->kind != SHS_DECAY_V_MINUS_A ||
                  shs_random_uniform(random) < v_minus_a(&parent, &products, p);
    }

    double life = -shs_species_reach(species) * log(shs_random_uniform(random));
    ShsMomentum vertex =
        shs_momentum_add(parent.origin, shs_momentum_scale(parent.p, life / parent.mass));
    shs_hadron_at(hadrons, index)->first_child = (int)hadrons->particles->len;
    shs_hadron_at(hadrons, index)->children = products.count;
    ShsHadron *children =
        shs_array_extend(hadrons->particles, (guint)products.count, sizeof *children);
    const int *codes = parent.pdg < 0 ? products.conjugates : products.pdg;
    for (int n = 0; n < products.count; n++)
        children[n] =
            (ShsHadron){codes[n], products.masses[n], p[n], parent.string, index, .origin = vertex};
}

void shs_hadrons_decay(ShsHadrons *hadrons, ShsRandom *random)
{
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsSpecies *species = shs_species_find(shs_hadron_at(hadrons, n)->pdg);
        if (species->channels && shs_hadron_at(hadrons, n)->children == 0)
            decay(hadrons, n, species, random);
    }
}
