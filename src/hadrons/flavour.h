/* What a break makes, and which hadron two flavours form. A flavour is the PDG code of a quark, a
 * diquark or an antiparticle of those. */
#pragma once

#include "base/random.h"
#include "hadrons/model.h"

#include <stdbool.h>
#include <stdlib.h>

static inline bool shs_flavour_is_diquark(int flavour)
{
    return abs(flavour) > 1000;
}

typedef struct {
    int hadron;
    int flavour; /* that the hadron has taken from the break; its antiparticle is the new end */
} ShsSplit;

/* Breaks the string next to an end. A diquark may give a meson, and then the new end is a diquark
 * too. */
ShsSplit shs_flavour_split(const ShsStringModel *model, int end, ShsRandom *random);

/* The hadron of a colour and an anticolour, or 0 for two diquarks. */
int shs_flavour_join(const ShsStringModel *model, int first, int second, ShsRandom *random);

/* The lightest meson of a quark and an antiquark. */
int shs_flavour_lightest(int first, int second);

/* With its share of the string around it, in GeV. */
double shs_flavour_constituent_mass(int flavour);
