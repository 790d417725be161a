/* From the partons at the end of a shower to hadrons, and on to stable particles. Momenta are in
 * GeV, in the partons' frame. docs/hadrons.md states the model. */
#pragma once

#include "base/error.h"
#include "base/random.h"
#include "hadrons/model.h"
#include "qcd/particles.h"

typedef enum { SHS_HADRONS_OFF, SHS_HADRONS_PRIMARY, SHS_HADRONS_ON } ShsHadronLevel;

enum { SHS_NO_PARENT = -1 };

/* A hadron, or what one has decayed to. */
typedef struct {
    int pdg;
    double mass;
    ShsMomentum p;
    int string;
    int parent;                /* an index, or SHS_NO_PARENT for one from the string */
    int first_child, children; /* there are none unless it has decayed */
    ShsMomentum origin;        /* ct and the place, in mm. A string's own size is left out */
} ShsHadron;

/* Where a string breaks, or ends. */
typedef struct {
    int flavour;       /* of the side that has a colour, as a quark's code or an antidiquark's */
    double u, v;       /* on its sheet.h */
    ShsMomentum place; /* ct and the place, in fm. For an end, where it first turns back */
} ShsBreak;

/* It has one break more than hadrons, and its hadron n lies between its breaks n and n + 1. The
 * first and the last are its ends; in a loop they are one and the same. */
typedef struct {
    int first_kink, kinks; /* from the quark to the antiquark */
    int first_hadron, hadrons;
    int first_break;
    bool is_loop;
} ShsString;

typedef struct {
    GArray *kinks;   /* of ShsParticle: the partons, once light strings have taken their momentum */
    GArray *strings; /* of ShsString */
    GArray *breaks;  /* of ShsBreak */
    GArray *particles; /* of ShsHadron: those of the strings, and then each after its parent */
    int retries;       /* how often a string was begun again */
    int forced;        /* strings that never fitted, and gave their two lightest hadrons */
    int lightened;     /* pairs of heavy quarks that were made light, for want of energy */
    bool is_varied;    /* set it to have the weights */
    double weights[SHS_STRING_VARIATIONS];
} ShsHadrons;

ShsHadrons *shs_hadrons_new(void);
ShsHadrons *shs_hadrons_ref(ShsHadrons *hadrons);
void shs_hadrons_unref(ShsHadrons *hadrons);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsHadrons, shs_hadrons_unref)

/* Replaces what it holds. The partons' colours must close. A heavy quark that comes without
 * a mass stays so: its hadron takes that mass from the string next to it, and with it the gluons
 * that a massive quark would not have radiated. */
bool shs_hadrons_make(ShsHadrons *hadrons, const ShsStringModel *model, const ShsParticle *partons,
                      int count, ShsRandom *random, GError **error);

/* Decays every particle with a cτ under 100 mm. */
void shs_hadrons_decay(ShsHadrons *hadrons, ShsRandom *random);

/* Appends a ShsParticle for each that has not decayed, with its index as the id. */
void shs_hadrons_append_final(const ShsHadrons *hadrons, GArray *particles);

/* The strings of some partons, as seen from `frame`. `ids` has each parton's new id, or −1. */
ShsHadrons *shs_hadrons_extract(const ShsHadrons *whole, const int *ids, ShsMomentum frame);

static inline ShsHadron *shs_hadron_at(const ShsHadrons *hadrons, int index)
{
    return &g_array_index(hadrons->particles, ShsHadron, index);
}

static inline ShsString *shs_string_at(const ShsHadrons *hadrons, int index)
{
    return &g_array_index(hadrons->strings, ShsString, index);
}

static inline ShsParticle *shs_string_kinks(const ShsHadrons *hadrons, const ShsString *string)
{
    return &g_array_index(hadrons->kinks, ShsParticle, string->first_kink);
}

static inline ShsBreak *shs_string_breaks(const ShsHadrons *hadrons, const ShsString *string)
{
    return &g_array_index(hadrons->breaks, ShsBreak, string->first_break);
}

static inline ShsMomentum shs_string_momentum(const ShsHadrons *hadrons, const ShsString *string)
{
    ShsMomentum sum = {0};
    for (int n = 0; n < string->kinks; n++)
        sum = shs_momentum_add(sum, shs_string_kinks(hadrons, string)[n].p);
    return sum;
}
