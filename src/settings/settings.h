/* Everything that decides an event. Energies are in GeV.
 *
 * Start from shs_settings_default(), name some values with shs_settings_set(), then call
 * shs_settings_resolve(). Defaults depend on other settings, so the struct remembers which values
 * were given. It is plain data: copy it freely. */
#pragma once

#include "hadrons/hadrons.h"
#include "qcd/constants.h"
#include "qcd/coupling.h"
#include "settings/scheme.h"

typedef enum {
    SHS_COLOUR_STANDARD,
    SHS_COLOUR_LEADING,
    SHS_COLOUR_FULL,
    SHS_COLOUR_COUNT
} ShsColour;
typedef enum { SHS_QUARK_ANY, SHS_QUARK_LIGHT, SHS_QUARK_CHARM, SHS_QUARK_BOTTOM } ShsBornQuark;

typedef struct {
    ShsFamily shower;
    int recoil; /* a row of shs_schemes */
    ShsProcess process;
    ShsColour colour;
    int preset; /* a row of shs_presets */
    bool sectors, cmw;
    double energy, cutoff, alphas;
    int64_t running, flavours, mec;
    int64_t seed, event;
    uint64_t given; /* a bit for each row of shs_settings_table */
    bool nlo;
    double scale_factor;
    ShsHadronLevel hadrons;
    ShsStringModel string;
    bool masses;
    double charm_mass, bottom_mass;
    ShsBornQuark quark;
    bool spin;
    ShsWords edit; /* see edits.h */
} ShsSettings;

typedef struct {
    ShsChoice choice;
    double alphas, cutoff;
    int running;
    bool cmw;
    /* The coupling is taken at μ² = offset² + factor · t. */
    double offset, emission_factor, splitting_factor;
    bool is_vincias; /* it has the coupling of Pythia's Vincia, and gives antennae its kernels */
    const ShsStringModel *string; /* a tune's own, which turns masses and hadrons on; or NULL */
} ShsPreset;

enum { SHS_PRESET_COUNT = 4 };

extern const ShsPreset shs_presets[SHS_PRESET_COUNT];
extern const ShsChoice shs_processes[SHS_PROCESS_COUNT], shs_colours[SHS_COLOUR_COUNT];
extern const ShsParameters shs_settings_table;

ShsSettings shs_settings_default(void);

bool shs_settings_set(ShsSettings *settings, const char *name, const char *text, GError **error);

/* Fills in what was not given, and refuses combinations that cannot run. */
bool shs_settings_resolve(ShsSettings *settings, GError **error);

/* A change by hand: resets what depends on `name`, sets it and resolves. All or nothing. */
bool shs_settings_change(ShsSettings *settings, const char *name, const char *text, GError **error);

/* The same for several at once, where one alone might not resolve. `pairs` has each name and then
 * its value. */
bool shs_settings_change_all(ShsSettings *settings, const char *const *pairs, int count,
                             GError **error);

/* The value that a setting has unless it is given, in the light of the others. */
ShsText shs_settings_usual(const ShsSettings *settings, const ShsParameter *parameter);

/* Treats exactly the values that differ from their defaults as given. */
void shs_settings_simplify(ShsSettings *settings);

static inline bool shs_settings_have_edits(const ShsSettings *settings)
{
    return settings->edit[0] != '\0';
}

void shs_settings_drop_edits(ShsSettings *settings);

/* For work that cannot take edits: fails with this reason if there are any. */
bool shs_settings_refuse_edits(const ShsSettings *settings, const char *reason, GError **error);

bool shs_settings_equal(const ShsSettings *a, const ShsSettings *b);

/* Reads "shower=vincia&event=3" on top of the settings, without resolving them. */
bool shs_settings_read_query(ShsSettings *settings, const char *query, GError **error);

bool shs_settings_is_given(const ShsSettings *settings, const ShsParameter *parameter);

/* The given values as "shower=vincia&event=3". The caller frees it. */
char *shs_settings_to_query(const ShsSettings *settings);

/* Whether a widget should offer a choice: it hides the recoils of the other shower, and
 * those that cannot take masses. */
bool shs_settings_offers(const ShsSettings *settings, const ShsParameter *parameter, int choice);

/* What a choice is called on screen. */
const char *shs_settings_label(const ShsSettings *settings, const char *name);

ShsCoupling shs_settings_coupling(const ShsSettings *settings);

/* The mass that the shower gives a quark of this flavour, or 0. */
static inline double shs_settings_mass(const ShsSettings *settings, int flavour)
{
    if (!settings->masses)
        return 0;
    return flavour == SHS_CHARM    ? settings->charm_mass
           : flavour == SHS_BOTTOM ? settings->bottom_mass
                                   : 0;
}

/* Whether `quark` lets a Z decay to this flavour. */
static inline bool shs_settings_allow_born(const ShsSettings *settings, int flavour)
{
    return settings->quark == SHS_QUARK_ANY ||
           (int)settings->quark == MAX(flavour - 2, SHS_QUARK_LIGHT);
}

/* Whether a recoil scheme goes with the settings' masses. */
bool shs_settings_check_massive_recoil(const ShsSettings *settings, int recoil, const char *name,
                                       GError **error);

/* Whether the second branching is corrected, for a Born of this many partons. */
static inline bool shs_settings_correct_second(const ShsSettings *settings, int partons)
{
    return settings->mec == 2 && settings->process == SHS_PROCESS_Z && partons == 2;
}
