/* From the partons at the end of a shower to hadrons, and on to stable particles. Momenta are in
 * GeV, in the partons' frame. docs/hadrons.md states the model. */
#pragma once

#include "base/error.h"
#include "base/random.h"
#include "hadrons/model.h"
#include "qcd/particles.h"

typedef enum { SHS_HADRONS_OFF, SHS_HADRONS_PRIMARY, SHS_HADRONS_ON } ShsHadronLevel;

enum { SHS_NO_PARENT = -1, SHS_NO_STRING = -1, SHS_NO_GROUP = -1, SHS_NOT_LISTED = -1 };

/* A hadron, a bystander that has recoiled or decayed, or a product of a decay. */
typedef struct {
    int pdg;
    double mass;
    ShsMomentum p;
    int string; /* that it descends from, or SHS_NO_STRING for a bystander and its products */
    int parent; /* an index, or SHS_NO_PARENT for a string's own hadron and for a bystander */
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
    int singlet;      /* the colour singlet of the hard process that it belongs to */
    int recoil_group; /* shared by the strings and bystanders that may have exchanged momentum */
} ShsString;

/* A colourless final particle of a file's event. */
typedef struct {
    int pdg;
    ShsMomentum p;    /* after any recoil */
    int family;       /* the same for the products of one resonance */
    int recoil_group; /* as for a string; SHS_NO_GROUP while it has the file's momentum */
    int particle;     /* its index among the particles if it has recoiled or decayed */
} ShsBystander;

/* What a shower leaves. Its arrays are borrowed. */
typedef struct {
    const ShsParticle *partons;
    int count;
    int (*singlet_of)(const ShsParticle *parton); /* from 0; NULL if there is one singlet */
    const ShsParticle *bystanders;
    const int *families; /* of the bystanders; NULL if they are all of one family */
    int bystander_count;
} ShsShowered;

typedef struct {
    GArray *kinks;   /* of ShsParticle: the partons, once light strings have taken their momentum */
    GArray *strings; /* of ShsString */
    GArray *breaks;  /* of ShsBreak */
    GArray *particles;  /* of ShsHadron: those of the strings, and then each after its parent */
    GArray *bystanders; /* of ShsBystander */
    int retries;        /* how often a string was begun again */
    int forced;         /* strings that never fitted, and gave their two lightest hadrons */
    int lightened;      /* pairs of heavy quarks that were made light, for want of energy */
    int borrowed;       /* singlets that took momentum from another singlet or from a bystander */
    int given_masses;   /* bystanders that had to be given their mass before they could decay */
    bool is_varied;     /* set it to have the weights */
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

/* The same for an event of any number of singlets, with bystanders. An event that has too little
 * mass for hadrons fails with SHS_ERROR_LIMIT. */
bool shs_hadrons_make_event(ShsHadrons *hadrons, const ShsStringModel *model,
                            const ShsShowered *event, ShsRandom *random, GError **error);

/* Empties it but for the event's partons, sorted into unbroken strings, and its bystanders. */
void shs_hadrons_begin(ShsHadrons *hadrons, const ShsShowered *event);

/* Decays every particle with a cτ under 100 mm that has not yet decayed. */
void shs_hadrons_decay(ShsHadrons *hadrons, ShsRandom *random);

/* Appends the final state as ShsParticles: each particle that has not decayed, with its index as
 * the id, and then the bystanders that are not among the particles. */
void shs_hadrons_append_final(const ShsHadrons *hadrons, GArray *particles);

/* The strings of some partons, as seen from `frame`. `ids` has each parton's new id, or −1. */
ShsHadrons *shs_hadrons_extract(const ShsHadrons *whole, const int *ids, ShsMomentum frame);

static inline ShsHadron *shs_hadron_at(const ShsHadrons *hadrons, int index)
{
    return &g_array_index(hadrons->particles, ShsHadron, index);
}

static inline ShsBystander *shs_bystander_at(const ShsHadrons *hadrons, int index)
{
    return &g_array_index(hadrons->bystanders, ShsBystander, index);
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
