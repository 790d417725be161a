/* The products are added one at a time, each in a two-body decay that frees the energy q. The
 * density is the product of those decays' momenta, and each is √(q (q + 2m) h) with h ≤ 1. So the q
 * are drawn as Π √q, and the mean of q + 2m bounds the rest. */
#include "hadrons/phase_space.h"

#include <math.h>

/* From the density √x exp(−x). */
static double draw_share(ShsRandom *random)
{
    double first = shs_random_uniform(random), second = shs_random_uniform(random);
    return -log(first) - log(second) * pow(cos(SHS_PI * shs_random_uniform(random)), 2);
}

/* Writes the mass of the first n + 1 products, for each n. */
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
    for (double weight2 = 0; count > 2 && pow(shs_random_uniform(random), 2) > weight2;) {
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
    double z = 2 * shs_random_uniform(random) - 1, phi = 2 * SHS_PI * shs_random_uniform(random);
    return (ShsVector){sqrt(1 - z * z) * cos(phi), sqrt(1 - z * z) * sin(phi), z};
}

/* With the frame's mass given, as a fast one's momentum has lost its digits. */
static ShsVector boosted(ShsMomentum p, ShsMomentum frame, double mass)
{
    double push = (p.e + shs_vector_dot(p.p, frame.p) / (frame.e + mass)) / mass;
    return shs_vector_add(p.p, shs_vector_scale(frame.p, push));
}

static int in_turn(int index, int count)
{
    return index < count ? index : index - count;
}

void shs_phase_space(ShsMomentum parent, double mass, const double *masses, int count,
                     ShsRandom *random, ShsMomentum *products)
{
    /* The heaviest goes first, which keeps the bound tight. */
    int heaviest = 0;
    double sorted[SHS_MOST_PRODUCTS] = {0}, systems[SHS_MOST_PRODUCTS] = {0};
    for (int n = 0; n < count; n++)
        heaviest = masses[n] > masses[heaviest] ? n : heaviest;
    for (int n = 0; n < count; n++)
        sorted[n] = masses[in_turn(heaviest + n, count)];
    draw_systems(mass, sorted, count, random, systems);

    for (int n = count - 1; n > 0; n--) {
        double whole = systems[n], sum = systems[n - 1] + sorted[n],
               gap = systems[n - 1] - sorted[n];
        double length =
            sqrt(fmax((whole * whole - sum * sum) * (whole * whole - gap * gap), 0)) / (2 * whole);
        ShsMomentum at_rest =
            shs_momentum_on_shell(shs_vector_scale(draw_direction(random), length), sorted[n]);
        ShsVector p = boosted(at_rest, parent, whole);
        products[in_turn(heaviest + n, count)] = shs_momentum_on_shell(p, sorted[n]);
        parent = shs_momentum_on_shell(shs_vector_sub(parent.p, p), systems[n - 1]);
    }
    products[heaviest] = parent;
}
