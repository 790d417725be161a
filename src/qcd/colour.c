#include "qcd/colour.h"

#include "qcd/constants.h"

#include <assert.h>

#define N2 (SHS_CA * SHS_CA)

int shs_colour_terms(int gluons, const ShsColourTerm **terms)
{
    static const ShsColourTerm few[] = {{0}}, two[] = {{0, {2, {2, 3}}}, {0, {2, {3, 2}}}, {1}};
    static const ShsColourTerm three[SHS_MOST_TERMS] = {
        {0, {3, {2, 3, 4}}},
        {0, {3, {3, 2, 4}}},
        {0, {3, {2, 4, 3}}},
        {0, {3, {3, 4, 2}}},
        {0, {3, {4, 2, 3}}},
        {0, {3, {4, 3, 2}}},
        {1, {2, {2, 3}}},
        {1, {2, {3, 2}}},
        {1, {2, {2, 4}}},
        {1, {2, {4, 2}}},
        {1, {2, {3, 4}}},
        {1, {2, {4, 3}}},
        {2},
    };
    *terms = gluons < 2 ? few : gluons == 2 ? two : three;
    return gluons < 2 ? 1 : gluons == 2 ? 3 : SHS_MOST_TERMS;
}

double shs_colour_factor(int gluons, int layer)
{
    static const double layers[SHS_MOST_LAYERS] = {1, -1 / N2, (N2 + 1) / (N2 * N2)};
    static const double leading[] = {1, SHS_CF, SHS_CF * SHS_CA / 2, SHS_CF * N2 / 4};
    assert(gluons >= 0 && gluons <= SHS_MOST_GLUONS);
    return leading[gluons] * layers[layer];
}

double shs_colour_layer(const ShsAmplitudes *amplitudes, int layer)
{
    const ShsColourTerm *terms;
    double sum = 0;
    for (int n = shs_colour_terms(amplitudes->gluons, &terms) - 1; n >= 0; n--)
        sum += terms[n].layer == layer ? shs_amplitudes_square(amplitudes, &terms[n].chain) : 0;
    return sum;
}

double shs_colour_full(const ShsAmplitudes *amplitudes)
{
    double sum = 0;
    for (int layer = 0; layer < SHS_MOST_LAYERS; layer++)
        sum += shs_colour_factor(amplitudes->gluons, layer) * shs_colour_layer(amplitudes, layer);
    return sum;
}

double shs_colour_leading(const ShsAmplitudes *amplitudes)
{
    return pow(SHS_CA / 2, amplitudes->gluons) * shs_colour_layer(amplitudes, 0);
}

void shs_chain_neighbours(const ShsChain *chain, int leg, int neighbours[2])
{
    neighbours[0] = SHS_QUARK;
    neighbours[1] = SHS_ANTIQUARK;
    for (int place = 1; place < chain->count; place++) {
        if (chain->legs[place] == leg)
            neighbours[0] = chain->legs[place - 1];
        if (chain->legs[place - 1] == leg)
            neighbours[1] = chain->legs[place];
    }
}

ShsChain shs_chain_without(const ShsChain *chain, int leg)
{
    ShsChain rest = {0};
    for (int place = 0; place < chain->count; place++)
        if (chain->legs[place] != leg)
            rest.legs[rest.count++] = chain->legs[place] - (chain->legs[place] > leg);
    return rest;
}

/* It is what multiplies the eikonal of a and b when one more gluon is soft. */
double shs_colour_correlated(const ShsAmplitudes *born, int a, int b)
{
    const ShsColourTerm *terms;
    int soft = SHS_FIRST_GLUON + born->gluons, count = shs_colour_terms(born->gluons + 1, &terms);
    double sum = 0;
    for (const ShsColourTerm *term = terms; term < terms + count; term++) {
        int ends[2];
        shs_chain_neighbours(&term->chain, soft, ends);
        ShsChain rest = shs_chain_without(&term->chain, soft);
        if ((ends[0] == a && ends[1] == b) || (ends[0] == b && ends[1] == a))
            sum += shs_colour_factor(born->gluons + 1, term->layer) *
                   shs_amplitudes_square(born, &rest);
    }
    return sum;
}
