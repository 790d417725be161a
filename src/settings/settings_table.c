/* The one table of settings. The defaults that it describes are applied in settings.c. */
#include "settings/settings.h"

/* With the coupling and the cutoff of `lep`, it is what `showerscope tune` gave: docs/tuning.md. */
static const ShsStringModel lep_string = {
    .a = 0.7352,
    .b = 0.5896,
    .kick = 0.3119,
    .strangeness = 0.1943,
    .diquarks = 0.07735,
    .bottom_r = 1.021,
    .vectors = {0.4301, 0.53, 1.3, 2.2},
    /* These were not fitted, nor the vectors of s, c and b. */
    .diquark_a = 0.9,
    .charm_r = 1.15,
    .spin_one = 0.025,
    .eta = 0.5,
    .eta_prime = 0.1,
    .popcorn = 0.33,
};

const ShsPreset shs_presets[SHS_PRESET_COUNT] = {
    /* name, αs, cutoff, loops, CMW, then the coupling's scale: offset, emission, splitting */
    {{"paper", "Paper"}, 0.118, 0.75, 2, true, 0, 1, 1},
    {{"vincia-tune", "Vincia tune"}, 0.118, 0.75, 2, true, 0.75, 0.66, 0.8, .is_vincias = true},
    {{"monash", "Monash"}, 0.1365, 0.5, 1, false, 0, 1, 1},
    {{"lep", "LEP tune"}, 0.1172, 0.7869, 2, true, 0, 1, 1, .string = &lep_string},
};

static const ShsChoice showers[] = {{"apollo", "Apollo"}, {"vincia", "Vincia"}};
const ShsChoice shs_processes[SHS_PROCESS_COUNT] = {
    {"z", "Z → qq̄"}, {"hqq", "H → bb̄"}, {"hgg", "H → gg"}};
const ShsChoice shs_colours[SHS_COLOUR_COUNT] = {
    {"standard", "Standard"}, {"leading", "Leading"}, {"full", "Full"}};
static const ShsChoice quarks[] = {
    {"any", "Any"}, {"light", "Light"}, {"c", "Charm"}, {"b", "Bottom"}};
static const ShsChoice levels[] = {
    {"off", "Off"}, {"primary", "Before decays"}, {"on", "With decays"}};

#define FIELD(field, kind) .name = #field, .offset = offsetof(ShsSettings, field), .type = (kind)
#define STRING(flag, field)                                                                        \
    .name = (flag), .offset = offsetof(ShsSettings, string.field), .type = SHS_TYPE_REAL,          \
    .needs = "hadrons", .is_quiet = true
#define MASS(flag, field)                                                                          \
    .name = (flag), .offset = offsetof(ShsSettings, field), .type = SHS_TYPE_REAL, .maximum = 5e4, \
    .unit = "GeV", .needs = "masses", .is_quiet = true
#define RESETS(...) .resets = ((const char *const[]){__VA_ARGS__, NULL})

/* Edits belong to one event, so every setting that gives other partons resets them. */
static const ShsParameter rows[] = {
    {
        FIELD(shower, SHS_TYPE_CHOICE),
        .label = "Shower",
        .help = "Partitioned dipoles with global recoil, or Vincia-like antennae",
        .fallback = "apollo",
        .choices = SHS_CHOICES(showers),
        .widget = SHS_WIDGET_SEGMENTS,
        RESETS("recoil", "edit"),
    },
    {
        FIELD(recoil, SHS_TYPE_CHOICE),
        .label = "Recoil",
        .help = "Who balances an emission. Apollo's is global; the others are Vincia's",
        .fallback = "global for Apollo, antenna for Vincia",
        .choices = SHS_CHOICES(shs_schemes),
        RESETS("edit"),
    },
    {
        FIELD(sectors, SHS_TYPE_BOOLEAN),
        .label = "Sectors",
        .help = "Keep a branching only if it is the new state's least resolved clustering",
        .fallback = "off",
        RESETS("edit"),
    },
    {
        FIELD(process, SHS_TYPE_CHOICE),
        .label = "Process",
        .help = "The decay that starts the shower",
        .fallback = "z",
        .choices = SHS_CHOICES(shs_processes),
        RESETS("energy", "quark", "edit"),
    },
    {
        FIELD(energy, SHS_TYPE_REAL),
        .label = "Energy",
        .help = "The centre-of-mass energy Q",
        .fallback = "91.1876, or 125 for a Higgs",
        .minimum = 5,
        .maximum = 1e5,
        .unit = "GeV",
        RESETS("edit"),
    },
    {
        FIELD(preset, SHS_TYPE_CHOICE),
        .label = "Preset",
        .help =
            "A coupling and a cutoff; for vincia-tune also the antennae of Pythia's Vincia, and "
            "for lep masses and hadrons. Named settings override it",
        .fallback = "paper",
        .choices = SHS_CHOICES(shs_presets),
        RESETS("cutoff", "alphas", "running", "cmw", "edit"),
    },
    {
        FIELD(cutoff, SHS_TYPE_REAL),
        .label = "Cutoff",
        .help = "The scale √t at which the shower stops",
        .fallback = "0.75",
        .minimum = 1e-120,
        .maximum = 1e5,
        .unit = "GeV",
        RESETS("edit"),
    },
    {
        FIELD(alphas, SHS_TYPE_REAL),
        .label = "Strong coupling",
        .help = "Its value at the Z mass, or everywhere if it does not run",
        .fallback = "0.118",
        .minimum = 1e-4,
        .maximum = 1,
        RESETS("edit"),
    },
    {
        FIELD(running, SHS_TYPE_WHOLE),
        .label = "Running",
        .help = "Loops in the coupling's running. 0 fixes it and turns CMW off",
        .fallback = "2",
        .maximum = 2,
        RESETS("cmw", "edit"),
    },
    {
        FIELD(cmw, SHS_TYPE_BOOLEAN),
        .label = "CMW scheme",
        .help = "Include the two-loop soft-gluon term in the coupling",
        .fallback = "on",
        RESETS("edit"),
    },
    {
        .name = "scale-factor",
        .offset = offsetof(ShsSettings, scale_factor),
        .type = SHS_TYPE_REAL,
        .label = "Scale factor",
        .help = "Multiplies the scale of a running coupling, well above the cutoff",
        .fallback = "1",
        .minimum = 0.1,
        .maximum = 10,
        .is_quiet = true,
        RESETS("edit"),
    },
    {
        FIELD(colour, SHS_TYPE_CHOICE),
        .label = "Colour factors",
        .help = "A quark's end radiates with 4/3, or 3/2 at leading colour; or in full, by the "
                "charge that the gluon sees",
        .fallback = "standard",
        .choices = SHS_CHOICES(shs_colours),
        RESETS("edit"),
    },
    {
        FIELD(spin, SHS_TYPE_BOOLEAN),
        .label = "Spin correlations",
        .help = "Gluons are polarised, which turns the planes of their branchings",
        .fallback = "off",
        .is_quiet = true,
        RESETS("edit"),
    },
    {
        FIELD(flavours, SHS_TYPE_WHOLE),
        .label = "Flavours",
        .help = "How many quark flavours a gluon can split into",
        .fallback = "5",
        .maximum = SHS_FLAVOURS,
        RESETS("edit"),
    },
    {
        FIELD(mec, SHS_TYPE_WHOLE),
        .label = "Exact branchings",
        .help = "How many branchings are corrected to the matrix element",
        .fallback = "1",
        .maximum = 2,
        RESETS("edit"),
    },
    {
        FIELD(nlo, SHS_TYPE_BOOLEAN),
        .label = "NLO weight",
        .help = "Weight each event by its Born's NLO correction",
        .fallback = "off",
        .is_quiet = true,
    },
    {
        FIELD(seed, SHS_TYPE_WHOLE),
        .label = "Seed",
        .help = "Chooses a sequence of events",
        .fallback = "1",
        .maximum = SHS_MAX_WHOLE,
        RESETS("edit"),
    },
    {
        FIELD(event, SHS_TYPE_WHOLE),
        .label = "Event",
        .help = "The event's number in that sequence",
        .fallback = "0",
        .maximum = SHS_MAX_WHOLE,
        RESETS("edit"),
    },
    {
        FIELD(edit, SHS_TYPE_WORDS),
        .label = "Edits",
        .help = "Changes to this one event, in order: keep:N, "
                "place:EMITTER,PARTNER,SCALE,Z,PHI[,FLAVOUR], set:NAME=VALUE and again:K. A run "
                "then gives its futures",
        .fallback = "none",
        .is_quiet = true,
    },
    {
        FIELD(quark, SHS_TYPE_CHOICE),
        .label = "Quark",
        .help = "The flavour that the Z decays to",
        .fallback = "any",
        .choices = SHS_CHOICES(quarks),
        .needs = "process",
        .needed = "z",
        .is_quiet = true,
        RESETS("edit"),
    },
    {
        FIELD(masses, SHS_TYPE_BOOLEAN),
        .label = "Quark masses",
        .help = "Give charm and bottom their masses, and let a file's quarks keep theirs",
        .fallback = "off",
        .is_quiet = true,
        RESETS("edit"),
    },
    {
        MASS("charm-mass", charm_mass),
        .label = "Charm mass",
        .help = "The mass of a c quark",
        .fallback = "1.5",
        RESETS("edit"),
    },
    {
        MASS("bottom-mass", bottom_mass),
        .label = "Bottom mass",
        .help = "The mass of a b quark",
        .fallback = "4.8",
        RESETS("edit"),
    },
    {
        FIELD(hadrons, SHS_TYPE_CHOICE),
        .label = "Hadrons",
        .help = "Go on from the partons, with the Lund string",
        .fallback = "off",
        .choices = SHS_CHOICES(levels),
        .is_quiet = true,
    },
    {
        STRING("lund-a", a),
        .label = "Lund a",
        .help = "The power of 1 − z in the fragmentation function",
        .fallback = "0.44",
        .maximum = 2,
    },
    {
        STRING("lund-b", b),
        .label = "Lund b",
        .help = "The slope of its exponential, in 1/GeV²",
        .fallback = "0.55",
        .minimum = 0.2,
        .maximum = 2,
    },
    {
        STRING("kick", kick),
        .label = "Break's kick",
        .help = "The root of the mean squared transverse momentum of a break",
        .fallback = "0.305",
        .minimum = 0.01,
        .maximum = 1,
        .unit = "GeV",
    },
    {
        STRING("strangeness", strangeness),
        .label = "Strangeness",
        .help = "How often a break makes s quarks, against u quarks",
        .fallback = "0.205",
        .maximum = 1,
    },
    {
        STRING("diquarks", diquarks),
        .label = "Diquarks",
        .help = "How often it makes diquarks, against quarks",
        .fallback = "0.077",
        .maximum = 1,
    },
    {
        STRING("popcorn", popcorn),
        .label = "Popcorn",
        .help = "How many mesons come between a baryon and its antibaryon, on average",
        .fallback = "0.33",
        .maximum = 2,
    },
    {
        STRING("diquark-spin", spin_one),
        .label = "Diquark spin",
        .help = "Spin 1 against spin 0, for each state",
        .fallback = "0.025",
        .maximum = 1,
    },
    {
        STRING("diquark-a", diquark_a),
        .label = "Diquark's a",
        .help = "What a diquark adds to a",
        .fallback = "0.9",
        .maximum = 1.5,
    },
    {
        STRING("charm-r", charm_r),
        .label = "Bowler r, charm",
        .help = "How much a charm quark's mass softens its hadron",
        .fallback = "1.15",
        .maximum = 1.5,
    },
    {
        STRING("bottom-r", bottom_r),
        .label = "Bowler r, bottom",
        .help = "The same for a bottom quark",
        .fallback = "0.85",
        .maximum = 1.2,
    },
    {
        STRING("light-vectors", vectors[0]),
        .label = "Light vectors",
        .help = "Vector against pseudoscalar mesons, of u and d quarks",
        .fallback = "0.42",
        .maximum = 3,
    },
    {
        STRING("strange-vectors", vectors[1]),
        .label = "Strange vectors",
        .help = "The same with an s quark",
        .fallback = "0.53",
        .maximum = 3,
    },
    {
        STRING("charm-vectors", vectors[2]),
        .label = "Charm vectors",
        .help = "The same with a c quark",
        .fallback = "1.3",
        .maximum = 3,
    },
    {
        STRING("bottom-vectors", vectors[3]),
        .label = "Bottom vectors",
        .help = "The same with a b quark",
        .fallback = "2.2",
        .maximum = 3,
    },
    {
        STRING("eta-kept", eta),
        .label = "η kept",
        .help = "The chance to keep an η",
        .fallback = "0.5",
        .minimum = 0.01,
        .maximum = 1,
    },
    {
        STRING("eta-prime-kept", eta_prime),
        .label = "η′ kept",
        .help = "The chance to keep an η′",
        .fallback = "0.1",
        .minimum = 0.01,
        .maximum = 1,
    },
};

const ShsParameters shs_settings_table = {"Settings", rows, G_N_ELEMENTS(rows)};
