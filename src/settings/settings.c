#include "settings/settings.h"

#include "hadrons/species.h"

#include <math.h>

/* Just above the Landau pole the coupling is finite but so large that an event would not end. */
#define LARGEST_COUPLING 10.0
#define CUTOFF_SEARCH_STEP 1.01
#define AMPLITUDES_REACH 1e-6 /* the lowest cutoff for mec 2, over the energy */
#define MASSES_REACH 1e-8     /* the same with masses */

static const ShsParameter *find(const char *name)
{
    return shs_parameters_find(&shs_settings_table, name);
}

static uint64_t bit(const ShsParameter *parameter)
{
    return UINT64_C(1) << (parameter - shs_settings_table.rows);
}

bool shs_settings_is_given(const ShsSettings *settings, const ShsParameter *parameter)
{
    return settings->given & bit(parameter);
}

/* The defaults, in the light of the settings that they depend on. */
static ShsSettings defaults_for(const ShsSettings *settings)
{
    const ShsPreset *preset = &shs_presets[settings->preset];
    int recoil = 0;
    while (shs_schemes[recoil].family != settings->shower)
        recoil++;
    return (ShsSettings){
        .recoil = recoil,
        .energy = settings->process == SHS_PROCESS_Z ? SHS_Z_MASS : SHS_HIGGS_MASS,
        .cutoff = preset->cutoff,
        .alphas = preset->alphas,
        .running = preset->running,
        .cmw = preset->cmw && settings->running != 0,
        .flavours = SHS_FLAVOURS,
        .mec = 1,
        .seed = 1,
        .scale_factor = 1,
        .hadrons = preset->string ? SHS_HADRONS_ON : SHS_HADRONS_OFF,
        .string = preset->string ? *preset->string : (ShsStringModel)SHS_STRING_MODEL_DEFAULT,
        .masses = preset->string != NULL,
        .charm_mass = SHS_CHARM_MASS,
        .bottom_mass = SHS_BOTTOM_MASS,
    };
}

static void fill_defaults(ShsSettings *settings)
{
    /* The table lists each setting after those that its default depends on. */
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        ShsSettings defaults = defaults_for(settings);
        if (!shs_settings_is_given(settings, row))
            shs_parameter_copy(row, settings, &defaults);
    }
    settings->cmw = settings->cmw && settings->running != 0;
}

ShsSettings shs_settings_default(void)
{
    ShsSettings settings = {0};
    fill_defaults(&settings);
    return settings;
}

bool shs_settings_set(ShsSettings *settings, const char *name, const char *text, GError **error)
{
    const ShsParameter *parameter = find(name);
    if (!parameter) {
        g_autoptr(GString) names = g_string_new(NULL);
        for (int n = 0; n < shs_settings_table.count; n++)
            g_string_append_printf(names, "%s%s", n ? ", " : "", shs_settings_table.rows[n].name);
        return shs_fail(error, SHS_ERROR_USAGE, name, "unknown parameter; the settings are %s",
                        names->str);
    }
    if (!shs_parameter_parse(parameter, settings, text, error))
        return false;
    settings->given |= bit(parameter);
    return true;
}

ShsCoupling shs_settings_coupling(const ShsSettings *settings)
{
    return (shs_presets[settings->preset].is_vincias ? shs_coupling_of_vincia : shs_coupling)(
        settings->alphas, (int)settings->running, settings->cmw);
}

static double coupling_at_cutoff(const ShsSettings *settings, double cutoff)
{
    const ShsPreset *preset = &shs_presets[settings->preset];
    ShsCoupling coupling = shs_settings_coupling(settings);
    double factor = fmin(preset->emission_factor, preset->splitting_factor);
    return shs_coupling_at(&coupling, preset->offset * preset->offset + factor * cutoff * cutoff);
}

static bool check_cutoff(const ShsSettings *settings, GError **error)
{
    if (settings->cutoff >= settings->energy)
        return shs_fail(error, SHS_ERROR_USAGE, "cutoff",
                        "%g GeV leaves no room to shower; give less than the energy, %g GeV",
                        settings->cutoff, settings->energy);
    double alphas = coupling_at_cutoff(settings, settings->cutoff);
    if (alphas <= LARGEST_COUPLING)
        return true;

    ShsCoupling coupling = shs_settings_coupling(settings);
    double pole = sqrt(shs_coupling_pole(&coupling)), lowest = settings->cutoff;
    while (coupling_at_cutoff(settings, lowest) > LARGEST_COUPLING)
        lowest *= CUTOFF_SEARCH_STEP;
    lowest *= CUTOFF_SEARCH_STEP;
    g_autofree char *advice = lowest < settings->energy
                                  ? g_strdup_printf("a cutoff of %.3g GeV or more, or ", lowest)
                                  : g_strdup("");
    return shs_fail(error, SHS_ERROR_USAGE, "cutoff",
                    "at %g GeV the coupling is %s: its Landau pole is at %.3g GeV; give %sa "
                    "smaller alphas, or running 0",
                    settings->cutoff, isinf(alphas) ? "not finite" : "too large", pole, advice);
}

static bool check_recoil(const ShsSettings *settings, GError **error)
{
    const ShsScheme *scheme = &shs_schemes[settings->recoil];
    const ShsChoice *owner = shs_choices_at(&find("shower")->choices, (int)scheme->family);
    if (scheme->family != settings->shower)
        return shs_fail(error, SHS_ERROR_USAGE, "recoil",
                        "%s recoil belongs to %s, not %s; give shower %s, or leave recoil out",
                        scheme->choice.name, owner->label, shs_settings_label(settings, "shower"),
                        owner->name);
    if (settings->sectors && !scheme->allows_sectors)
        return shs_fail(error, SHS_ERROR_USAGE, "sectors",
                        "with %s recoil the sector kernels have no useful bound; turn sectors off, "
                        "or use antenna recoil",
                        scheme->choice.name);
    return true;
}

static bool check_mec(const ShsSettings *settings, GError **error)
{
    const ShsScheme *scheme = &shs_schemes[settings->recoil];
    if (settings->mec < 2)
        return true;
    if (settings->process != SHS_PROCESS_Z)
        return shs_fail(
            error, SHS_ERROR_USAGE, "mec",
            "there are no four-parton amplitudes for a Higgs decay; give mec 1, or process z");
    if (scheme->no_second_correction)
        return shs_fail(error, SHS_ERROR_USAGE, "mec",
                        "2 does not cover %s recoil, %s; give mec 1, or antenna recoil",
                        scheme->choice.name, scheme->no_second_correction);
    return settings->cutoff >= AMPLITUDES_REACH * settings->energy ||
           shs_fail(error, SHS_ERROR_USAGE, "mec",
                    "the amplitudes lose their digits at such small angles; give mec 1, or a "
                    "cutoff of %.2g GeV or more",
                    1.1 * AMPLITUDES_REACH * settings->energy);
}

bool shs_settings_check_massive_recoil(const ShsSettings *settings, int recoil, const char *name,
                                       GError **error)
{
    const ShsScheme *scheme = &shs_schemes[recoil];
    return !settings->masses || !scheme->no_masses ||
           shs_fail(error, SHS_ERROR_USAGE, name,
                    "%s recoil %s; choose another, or turn masses off", scheme->choice.name,
                    scheme->no_masses);
}

static bool check_quark(const ShsSettings *settings, int flavour, GError **error)
{
    enum { D_MESON = 421, B_MESON = 521 };
    bool is_charm = flavour == SHS_CHARM;
    const char *name = is_charm ? "charm-mass" : "bottom-mass";
    double mass = shs_settings_mass(settings, flavour),
           meson = shs_species_find(is_charm ? D_MESON : B_MESON)->mass;
    bool is_born =
        settings->process == SHS_PROCESS_HQQ
            ? !is_charm
            : settings->quark != SHS_QUARK_ANY && shs_settings_allow_born(settings, flavour);
    if (is_born && 2 * mass >= settings->energy)
        return shs_fail(error, SHS_ERROR_USAGE, name,
                        "two quarks of %g GeV need more than the energy, %g GeV; give less than %g "
                        "GeV, or more energy",
                        mass, settings->energy, settings->energy / 2);
    return !settings->hadrons || mass < meson ||
           shs_fail(error, SHS_ERROR_USAGE, name,
                    "a quark of %g GeV does not fit into its meson, of %.3g GeV; give less than "
                    "that, or turn hadrons off",
                    mass, meson);
}

static bool check_masses(const ShsSettings *settings, GError **error)
{
    if (settings->quark != SHS_QUARK_ANY && settings->process != SHS_PROCESS_Z)
        return shs_fail(
            error, SHS_ERROR_USAGE, "quark",
            "only a Z decay has a choice of flavour; leave quark out, or give process z");
    if (!settings->masses)
        return true;
    if (settings->mec == 2)
        return shs_fail(error, SHS_ERROR_USAGE, "mec",
                        "the four-parton amplitudes are massless; give mec 1, or turn masses off");
    if (settings->nlo)
        return shs_fail(error, SHS_ERROR_USAGE, "nlo",
                        "the NLO weight is for massless quarks; turn nlo or masses off");
    if (settings->cutoff < MASSES_REACH * settings->energy)
        return shs_fail(error, SHS_ERROR_USAGE, "cutoff",
                        "with masses such small angles lose their digits; give %.2g GeV or more, "
                        "or turn masses off",
                        1.1 * MASSES_REACH * settings->energy);
    return shs_settings_check_massive_recoil(settings, settings->recoil, "recoil", error) &&
           check_quark(settings, SHS_CHARM, error) && check_quark(settings, SHS_BOTTOM, error);
}

bool shs_settings_resolve(ShsSettings *settings, GError **error)
{
    fill_defaults(settings);
    return check_recoil(settings, error) && check_cutoff(settings, error) &&
           check_mec(settings, error) && check_masses(settings, error);
}

bool shs_settings_change_all(ShsSettings *settings, const char *const *pairs, int count,
                             GError **error)
{
    ShsSettings changed = *settings;
    for (const char *const *pair = pairs; pair < pairs + 2 * count; pair += 2) {
        ShsSettings before = changed;
        if (!shs_settings_set(&changed, pair[0], pair[1], error))
            return false;
        const ShsParameter *parameter = find(pair[0]);
        if (!shs_parameter_equal(parameter, &changed, &before))
            for (const char *const *reset = parameter->resets; reset && *reset; reset++)
                changed.given &= ~bit(find(*reset));
    }
    if (shs_settings_equal(&changed, settings))
        return true;
    if (!shs_settings_resolve(&changed, error))
        return false;
    shs_settings_simplify(&changed);
    *settings = changed;
    return true;
}

bool shs_settings_change(ShsSettings *settings, const char *name, const char *text, GError **error)
{
    return shs_settings_change_all(settings, (const char *const[]){name, text}, 1, error);
}

ShsText shs_settings_usual(const ShsSettings *settings, const ShsParameter *parameter)
{
    ShsSettings defaults = defaults_for(settings);
    return shs_parameter_format(parameter, &defaults);
}

void shs_settings_simplify(ShsSettings *settings)
{
    ShsSettings defaults = defaults_for(settings);
    settings->given = 0;
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        if (!shs_parameter_equal(row, settings, &defaults))
            settings->given |= bit(row);
    }
}

void shs_settings_drop_edits(ShsSettings *settings)
{
    settings->edit[0] = '\0';
    settings->given &= ~bit(find("edit"));
}

bool shs_settings_refuse_edits(const ShsSettings *settings, const char *reason, GError **error)
{
    return !shs_settings_have_edits(settings) ||
           shs_fail(error, SHS_ERROR_USAGE, "edit", "%s; leave the edits out", reason);
}

bool shs_settings_equal(const ShsSettings *a, const ShsSettings *b)
{
    for (int n = 0; n < shs_settings_table.count; n++)
        if (!shs_parameter_equal(&shs_settings_table.rows[n], a, b))
            return false;
    return true;
}

bool shs_settings_read_query(ShsSettings *settings, const char *query, GError **error)
{
    g_auto(GStrv) pairs = g_strsplit(query, "&", -1);
    for (char **pair = pairs; *pair; pair++) {
        g_auto(GStrv) parts = g_strsplit(*pair, "=", 2);
        g_autofree char *value =
            parts[0] && parts[1] ? g_uri_unescape_string(parts[1], NULL) : NULL;
        if (parts[0] && !shs_settings_set(settings, parts[0], value ? value : "", error))
            return false;
    }
    return true;
}

char *shs_settings_to_query(const ShsSettings *settings)
{
    GString *query = g_string_new(NULL);
    for (int n = 0; n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        if (shs_settings_is_given(settings, row))
            shs_parameter_add_to_query(row, settings, query);
    }
    return g_string_free(query, FALSE);
}

bool shs_settings_offers(const ShsSettings *settings, const ShsParameter *parameter, int choice)
{
    return parameter != find("recoil") || (shs_schemes[choice].family == settings->shower &&
                                           !(settings->masses && shs_schemes[choice].no_masses));
}

const char *shs_settings_label(const ShsSettings *settings, const char *name)
{
    const ShsParameter *parameter = find(name);
    return shs_choices_at(&parameter->choices, (int)shs_parameter_get(parameter, settings))->label;
}
