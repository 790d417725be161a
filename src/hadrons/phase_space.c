/* The products are added one at a time, each in a two-body decay that frees the energy q. The
 * density is the product of those decays' momenta, and each is √(q (q + 2m) h) with h ≤ 1. So the q
 * are drawn as Π √q, and the mean of q + 2m bounds the rest. */
#include "hadrons/phase_space.h"

#include "kinematics/elementary.h"

#include <glib.h>

/* From the density √x exp(−x). */
static double draw_share(ShsRandom *random)
{
    double first = shs_random_uniform(random), second = shs_random_uniform(random);
    double cosine = shs_cos_near_zero(SHS_PI * (0.5 - fabs(0.5 - shs_random_uniform(random))));
    return -log(first) - log(second) * cosine * cosine;
}

/* Writes the mass of the first n + 1 products, for each n. There are three or more. */
static void draw_systems(double mass, const double *masses, int count, ShsRandom *random,
                         double *systems)
{
    double spare = mass - masses[0], mean = spare;
    for (int n = 1; n < count; n++) {
        spare -= masses[n];
        mean += masses[n];
    }
    mean /= count - 1;
    systems[0] = masses[0];
    for (double weight2 = 0; pow(shs_random_uniform(random), 2) > weight2;) {
        double shares[SHS_MOST_PRODUCTS], sum = 0;
        for (int n = 1; n < count; n++)
            sum += shares[n] = draw_share(random);
        weight2 = 1;
        for (int n = 1; n < count; n++) {
            double q = spare * shares[n] / sum, m = masses[n], whole = systems[n - 1] + m + q;
            double h = (pow(whole + systems[n - 1], 2) - m * m) / (4 * whole * whole);
            weight2 *= h * (q + 2 * m) / mean;
            systems[n] = whole;
        }
    }
    systems[count - 1] = mass;
}

static ShsVector draw_direction(ShsRandom *random)
{
    double z = 2 * shs_random_uniform(random) - 1;
    ShsDoubles across = sqrt(1 - z * z) * shs_cos_sin(2 * SHS_PI * shs_random_uniform(random));
    return (ShsVector){across[0], across[1], z};
}

/* Takes a product of this mass from a system, which is left with the mass `rest`. The system's own
 * mass is given, as a fast one's momentum has lost its digits. */
SHS_INLINE ShsMomentum take_from(ShsMomentum *system, double whole, double mass, double rest,
                                 ShsRandom *random)
{
    double sum = rest + mass, gap = rest - mass, per_whole = 1 / whole;
    double square = (whole * whole - sum * sum) * (whole * whole - gap * gap);
    ShsVector p = shs_vector_scale(draw_direction(random), sqrt(MAX(square, 0)) * per_whole / 2);
    double e = (whole * whole - sum * gap) * per_whole / 2;
    double push = (e + shs_vector_dot(p, system->p) * (1 / (system->e + whole))) * per_whole;
    p = shs_vector_add(p, shs_vector_scale(system->p, push));
    *system = shs_momentum_on_shell(shs_vector_sub(system->p, p), rest);
    return shs_momentum_on_shell(p, mass);
}

static int in_turn(int index, int count)
{
    return index < count ? index : index - count;
}

void shs_phase_space(ShsMomentum parent, double mass, const double *masses, int count,
                     ShsRandom *random, ShsMomentum *products)
{
    /* The heaviest goes first, which keeps the bound tight. */
    int heaviest = masses[1] > masses[0];
    if (count == 2) {
        products[!heaviest] = take_from(&parent, mass, masses[!heaviest], masses[heaviest], random);
        products[heaviest] = parent;
        return;
    }
    double sorted[SHS_MOST_PRODUCTS] = {0}, systems[SHS_MOST_PRODUCTS] = {0};
    for (int n = 2; n < count; n++)
        heaviest = masses[n] > masses[heaviest] ? n : heaviest;
    for (int n = 0; n < count; n++)
        sorted[n] = masses[in_turn(heaviest + n, count)];
    draw_systems(mass, sorted, count, random, systems);
    for (int n = count - 1; n > 0; n--)
        products[in_turn(heaviest + n, count)] =
            take_from(&parent, systems[n], sorted[n], systems[n - 1], random);
    products[heaviest] = parent;
}
