#include "hadrons/flavour.h"

#include <glib.h>

enum { DOWN = 1, UP, STRANGE, PSEUDOSCALAR = 1, VECTOR = 3, ETA = 221, ETA_PRIME = 331 };

/* The share of uū + dd̄ in the η and the ω: the mixing angles are −15° and 36°. */
#define LIGHT_IN_ETA 0.592
#define LIGHT_IN_OMEGA 0.99985

/* The largest SU(6) weight of a uu diquark, over that of a ud. su6_weights() leaves it out. */
#define EQUAL_PAIRS (4.0 / 3)

static bool happens(double chance, ShsRandom *random)
{
    return shs_random_uniform(random) < chance;
}

static bool happens_at_odds(double odds, ShsRandom *random)
{
    return shs_random_uniform(random) * (1 + odds) < odds;
}

static int draw_quark(const ShsStringModel *model, ShsRandom *random)
{
    double place = (2 + model->strangeness) * shs_random_uniform(random);
    return DOWN + (place >= 1) + (place >= 2);
}

/* Two quarks, drawn in order, count an unequal pair twice. An equal pair has only spin 1. The first
 * is `given`, unless that is 0. */
static int draw_diquark(const ShsStringModel *model, int given, ShsRandom *random)
{
    double vector = 3 * model->spin_one, equal = 2 * vector * EQUAL_PAIRS;
    for (;;) {
        int first = given ? given : draw_quark(model, random), second = draw_quark(model, random);
        int code = 1000 * MAX(first, second) + 100 * MIN(first, second);
        double place = MAX(1 + vector, equal) * shs_random_uniform(random);
        if (place < (first == second ? equal : vector))
            return code + VECTOR;
        if (first != second && place < 1 + vector)
            return code + PSEUDOSCALAR;
    }
}

static int meson_code(int first, int second, int spin)
{
    int heavy = MAX(abs(first), abs(second)), light = MIN(abs(first), abs(second));
    /* In a particle the heavier has a positive charge. The sum has that one's sign. */
    bool is_antiparticle = (heavy != light) & ((first + second > 0) == heavy % 2);
    return (100 * heavy + 10 * light + spin) * (1 - 2 * is_antiparticle);
}

/* 0 if it is suppressed. */
static int try_meson(const ShsStringModel *model, int first, int second, ShsRandom *random)
{
    int heaviest = MAX(abs(first), abs(second));
    int spin =
        happens_at_odds(model->vectors[MAX(heaviest - UP, 0)], random) ? VECTOR : PSEUDOSCALAR;
    if (first != -second || heaviest > STRANGE)
        return meson_code(first, second, spin);

    double light = spin == VECTOR ? LIGHT_IN_OMEGA : LIGHT_IN_ETA;
    if (heaviest < STRANGE && happens(0.5, random))
        return 110 + spin;
    int code = (happens(heaviest < STRANGE ? light : 1 - light, random) ? 220 : 330) + spin;
    double kept = code == ETA ? model->eta : code == ETA_PRIME ? model->eta_prime : 1;
    return happens(kept, random) ? code : 0;
}

/* The SU(6) weights with which a diquark and a quark form a baryon of spin 1/2 and of spin 3/2,
 * over the largest sum that any quark gives with that diquark. */
static const double *su6_weights(int heavy, int light, bool has_spin, bool shares_flavour)
{
    static const double weights[3][2][2] = {
        {{2.0 / 3, 0}, {1, 0}},                   /* ud₀ with s, and with u */
        {{2.0 / 9, 4.0 / 9}, {1.0 / 9, 8.0 / 9}}, /* ud₁ */
        {{1.0 / 6, 1.0 / 3}, {0, 1}},             /* uu₁ with d, and with u */
    };
    return weights[has_spin + (heavy == light)][shares_flavour];
}

static int try_baryon(int diquark, int quark, ShsRandom *random)
{
    int heavy = abs(diquark) / 1000, light = abs(diquark) / 100 % 10, own = abs(quark);
    bool has_spin = abs(diquark) % 10 == VECTOR;
    const double *weights = su6_weights(heavy, light, has_spin, own == heavy || own == light);
    double place = shs_random_uniform(random);
    if (place > weights[0] + weights[1])
        return 0;
    int spin = place < weights[0] ? 2 : 4;
    int top = MAX(heavy, own), bottom = MIN(light, own),
        middle = heavy + light + own - top - bottom;

    /* In a Λ the two lighter quarks have spin 0, and in a Σ⁰ spin 1. */
    double lambda = own == top ? !has_spin : has_spin ? 0.75 : 0.25;
    bool is_lambda = spin == 2 && top > middle && middle > bottom && happens(lambda, random);
    int code = 1000 * top + (is_lambda ? 100 * bottom + 10 * middle : 100 * middle + 10 * bottom);
    return quark > 0 ? code + spin : -code - spin;
}

static int try_hadron(const ShsStringModel *model, int first, int second, ShsRandom *random)
{
    return shs_flavour_is_diquark(first)    ? try_baryon(first, second, random)
           : shs_flavour_is_diquark(second) ? try_baryon(second, first, random)
                                            : try_meson(model, first, second, random);
}

/* Popcorn: one quark of a diquark leaves in a meson, and the other finds a new partner. */
static ShsSplit pop_meson(const ShsStringModel *model, int diquark, ShsRandom *random)
{
    int sign = diquark > 0 ? 1 : -1, quarks[2] = {abs(diquark) / 1000, abs(diquark) / 100 % 10};
    ShsSplit split = {0};
    while (!split.hadron) {
        int stays = happens(0.5, random), next = draw_diquark(model, quarks[stays], random);
        int partner = next / 1000 + next / 100 % 10 - quarks[stays];
        split = (ShsSplit){try_meson(model, sign * quarks[!stays], -sign * partner, random),
                           -sign * next};
    }
    return split;
}

ShsSplit shs_flavour_split(const ShsStringModel *model, int end, ShsRandom *random)
{
    if (shs_flavour_is_diquark(end) && happens_at_odds(model->popcorn, random))
        return pop_meson(model, end, random);
    int sign = end > 0 ? 1 : -1;
    ShsSplit split = {0};
    while (!split.hadron) {
        if (shs_flavour_is_diquark(end))
            split.flavour = sign * draw_quark(model, random);
        else if (happens_at_odds(model->diquarks, random))
            split.flavour = sign * draw_diquark(model, 0, random);
        else
            split.flavour = -sign * draw_quark(model, random);
        split.hadron = try_hadron(model, end, split.flavour, random);
    }
    return split;
}

int shs_flavour_join(const ShsStringModel *model, int first, int second, ShsRandom *random)
{
    int hadron = 0;
    while (!hadron && !(shs_flavour_is_diquark(first) && shs_flavour_is_diquark(second)))
        hadron = try_hadron(model, first, second, random);
    return hadron;
}

int shs_flavour_lightest(int first, int second)
{
    if (first == -second && abs(first) <= STRANGE)
        return abs(first) == STRANGE ? ETA : 111;
    return meson_code(first, second, PSEUDOSCALAR);
}

double shs_flavour_constituent_mass(int flavour)
{
    static const double masses[] = {0, 0.33, 0.33, 0.5, 1.6, 5.0};
    int code = abs(flavour);
    return shs_flavour_is_diquark(code) ? masses[code / 1000] + masses[code / 100 % 10]
                                        : masses[code];
}
