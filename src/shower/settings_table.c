/* The one table of settings. The defaults that it describes are applied in settings.c. */
#include "shower/settings.h"

const ShsPreset shs_presets[SHS_PRESET_COUNT] = {
    /* name, αs, cutoff, loops, CMW, then the coupling's scale: offset, emission, splitting */
    {{"paper", "Paper"}, 0.118, 0.75, 2, true, 0, 1, 1},
    {{"vincia-tune", "Vincia tune"}, 0.118, 0.75, 2, true, 0.75, 0.66, 0.8},
    {{"monash", "Monash"}, 0.1365, 0.5, 1, false, 0, 1, 1},
};

static const ShsChoice showers[] = {{"apollo", "Apollo"}, {"vincia", "Vincia"}};
static const ShsChoice processes[] = {{"z", "Z → qq̄"}, {"hqq", "H → bb̄"}, {"hgg", "H → gg"}};
static const ShsChoice colours[] = {{"standard", "Standard"}, {"leading", "Leading"}};

#define FIELD(field, kind) .name = #field, .offset = offsetof(ShsSettings, field), .type = (kind)
#define RESETS(...) .resets = ((const char *const[]){__VA_ARGS__, NULL})

static const ShsParameter rows[] = {
    {
        FIELD(shower, SHS_TYPE_CHOICE),
        .label = "Shower",
        .help = "Partitioned dipoles with global recoil, or Vincia-like antennae",
        .fallback = "apollo",
        .choices = SHS_CHOICES(showers),
        .widget = SHS_WIDGET_SEGMENTS,
        RESETS("recoil"),
    },
    {
        FIELD(recoil, SHS_TYPE_CHOICE),
        .label = "Recoil",
        .help = "Who balances an emission. Apollo's is global; the others are Vincia's",
        .fallback = "global for Apollo, antenna for Vincia",
        .choices = SHS_CHOICES(shs_schemes),
    },
    {
        FIELD(sectors, SHS_TYPE_BOOLEAN),
        .label = "Sectors",
        .help = "Keep a branching only if it is the new state's least resolved clustering",
        .fallback = "off",
    },
    {
        FIELD(process, SHS_TYPE_CHOICE),
        .label = "Process",
        .help = "The decay that starts the shower",
        .fallback = "z",
        .choices = SHS_CHOICES(processes),
        RESETS("energy"),
    },
    {
        FIELD(energy, SHS_TYPE_REAL),
        .label = "Energy",
        .help = "The centre-of-mass energy Q",
        .fallback = "91.1876, or 125 for a Higgs",
        .minimum = 5,
        .maximum = 1e5,
        .unit = "GeV",
    },
    {
        FIELD(preset, SHS_TYPE_CHOICE),
        .label = "Preset",
        .help = "A coupling and a cutoff. Named settings override it",
        .fallback = "paper",
        .choices = SHS_CHOICES(shs_presets),
        RESETS("cutoff", "alphas", "running", "cmw"),
    },
    {
        FIELD(cutoff, SHS_TYPE_REAL),
        .label = "Cutoff",
        .help = "The scale √t at which the shower stops",
        .fallback = "0.75",
        .minimum = 1e-120,
        .maximum = 1e5,
        .unit = "GeV",
    },
    {
        FIELD(alphas, SHS_TYPE_REAL),
        .label = "Strong coupling",
        .help = "Its value at the Z mass, or everywhere if it does not run",
        .fallback = "0.118",
        .minimum = 1e-4,
        .maximum = 1,
    },
    {
        FIELD(running, SHS_TYPE_WHOLE),
        .label = "Running",
        .help = "Loops in the coupling's running. 0 fixes it and turns CMW off",
        .fallback = "2",
        .maximum = 2,
        RESETS("cmw"),
    },
    {
        FIELD(cmw, SHS_TYPE_BOOLEAN),
        .label = "CMW scheme",
        .help = "Include the two-loop soft-gluon term in the coupling",
        .fallback = "on",
    },
    {
        FIELD(colour, SHS_TYPE_CHOICE),
        .label = "Colour factors",
        .help = "A quark radiates with 4/3, or with 3/2 at leading colour",
        .fallback = "standard",
        .choices = SHS_CHOICES(colours),
    },
    {
        FIELD(flavours, SHS_TYPE_WHOLE),
        .label = "Flavours",
        .help = "How many quark flavours a gluon can split into",
        .fallback = "5",
        .maximum = SHS_FLAVOURS,
    },
    {
        FIELD(mec, SHS_TYPE_WHOLE),
        .label = "Exact branchings",
        .help = "How many branchings are corrected to the matrix element",
        .fallback = "1",
        .maximum = 2,
    },
    {
        FIELD(nlo, SHS_TYPE_BOOLEAN),
        .label = "NLO weight",
        .help = "Weight each event by its Born's NLO correction",
        .fallback = "off",
    },
    {
        FIELD(seed, SHS_TYPE_WHOLE),
        .label = "Seed",
        .help = "Chooses a sequence of events",
        .fallback = "1",
        .maximum = SHS_MAX_WHOLE,
    },
    {
        FIELD(event, SHS_TYPE_WHOLE),
        .label = "Event",
        .help = "The event's number in that sequence",
        .fallback = "0",
        .maximum = SHS_MAX_WHOLE,
    },
};

const ShsParameters shs_settings_table = {"Settings", rows, G_N_ELEMENTS(rows)};
