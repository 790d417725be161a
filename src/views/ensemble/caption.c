/* The caption of the Ensemble screen. */
#include "analysis/comparison.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/ensemble/series.h"

enum { LONGEST_TEXT = 400 };

/* Each is the screen's one sentence, and so says what the curves count. */
#define EVENTS_BY(what) ("Each curve counts many events by " what)

static const char *const meanings[SHS_OBSERVABLE_COUNT] = {
    [SHS_THRUST] = EVENTS_BY("their shape: 1 − *T* is 0 for two pencil-like jets, at most 1/3 for "
                             "three partons, and 1/2 for a sphere."),
    [SHS_C_PARAMETER] = EVENTS_BY("their shape: *C* is 0 for two pencil-like jets, at most 3/4 for "
                                  "three partons, and 1 for a sphere."),
    [SHS_TOTAL_BROADENING] = EVENTS_BY("how much momentum lies across the thrust axis, in both "
                                       "hemispheres together."),
    [SHS_WIDE_BROADENING] = EVENTS_BY("how much momentum lies across the thrust axis, in the "
                                      "hemisphere that has more."),
    [SHS_HEAVY_JET_MASS] =
        EVENTS_BY("the squared mass of the heavier hemisphere, over that of the event."),
    [SHS_Y23] = EVENTS_BY("how finely one must look to see a third jet: about (*k*_{t}/*Q*)^{2} of "
                          "the hardest emission."),
    [SHS_Y23 + 1] = EVENTS_BY("how finely one must look to see a fourth jet."),
    [SHS_Y23 + 2] = EVENTS_BY("how finely one must look to see a fifth jet."),
    [SHS_Y23 + 3] = EVENTS_BY("how finely one must look to see a sixth jet."),
    [SHS_MULTIPLICITY] =
        EVENTS_BY("their number of partons, which depends on the shower's cutoff."),
    [SHS_LOG_INVERSE_XP] = ("Each curve counts the partons of many events by momentum, with soft "
                            "ones to the right. Coherence and the cutoff make the hump."),
    [SHS_XP] = "Each curve counts the partons of many events by momentum, over half the energy.",
    [SHS_MEAN_MULTIPLICITY] = "How many partons an event has at the cutoff, on average.",
    [SHS_XB] = "Each curve counts b quarks by the share of the beam's energy that they keep.",
};

static const char *const hadron_meanings[SHS_OBSERVABLE_COUNT] = {
    [SHS_MULTIPLICITY] = EVENTS_BY("their number of particles. Strings and decays make several for "
                                   "each parton."),
    [SHS_LOG_INVERSE_XP] =
        "Each curve counts the particles of many events by momentum, with soft ones to the right.",
    [SHS_XP] = "Each curve counts the particles of many events by momentum, over half the energy.",
    [SHS_MEAN_MULTIPLICITY] = "How many particles an event has at the end, on average.",
    [SHS_XB] = "Each curve counts B hadrons by the share of the beam's energy that they have.",
};

static const char *const band_meanings[SHS_BAND_COUNT] = {
    [SHS_BAND_STRING] = " The band of hadrons spans the string's *a* and *b*, each moved by ±0.05.",
    [SHS_BAND_SCALE] = " The band spans half and twice the coupling's scale.",
};

static char *explain(const ShsEnsemble *ensemble, int observable)
{
    bool has_hadrons = false;
    bool is_even = false;
    ShsBand band = SHS_BAND_NONE;
    for (int n = 0; ensemble && n < ensemble->count; n++) {
        has_hadrons |= ensemble->results[n]->settings.hadrons != SHS_HADRONS_OFF;
        is_even |= ensemble->results[n]->is_charged && observable == SHS_MULTIPLICITY;
        band = MAX(band, ensemble->results[n]->band);
    }
    return g_strconcat(
        (has_hadrons && hadron_meanings[observable] ? hadron_meanings : meanings)[observable],
        is_even ? " Charged ones come in even numbers." : "", band_meanings[band], NULL);
}

static void add_mean(ShsSection *section, const ShsResult *result, const char *key,
                     const char *label)
{
    for (int n = 0; n < SHS_MEAN_COUNT; n++) {
        if (!g_str_equal(shs_mean_names[n], key))
            continue;
        g_autofree char *mean = shs_markup_estimate(shs_means_value(&result->means, n),
                                                    shs_means_error(&result->means, n));
        shs_section_add(section, label, "%s", mean);
    }
}

static void add_comparison(ShsSection *section, const ShsResult *result, const ShsTable *table)
{
    g_auto(ShsComparison) comparison = shs_comparison(result, table);
    if (comparison.bins > 0)
        shs_section_add(section, "*χ*^{2} to the data", "%.0f in %d bins", comparison.chi2,
                        comparison.bins);
    g_autofree char *notice =
        comparison.notice ? g_strconcat("Note: ", comparison.notice, ".", NULL) : NULL;
    section->text = notice ? shs_markup_quote(notice, LONGEST_TEXT) : NULL;
}

static void add_heavy_figures(ShsSection *section, const ShsHeavy *heavy)
{
    for (int n = 0; n < SHS_QUARK_X; n++) {
        ShsEstimate figure = shs_heavy_figure(heavy, n);
        g_autofree char *value =
            isfinite(figure.value) ? shs_markup_estimate(figure.value, figure.error) : NULL;
        if (value)
            shs_section_add(section, shs_heavy_figures[n].label, "%s", value);
    }
}

static void add_configuration(ShsCaption *caption, const ShsEnsemble *ensemble, int index,
                              const ShsViewOptions *options)
{
    int observable = options->observable;
    const ShsResult *result = ensemble->results[index];
    const ShsTable *table = shs_tables_find(ensemble->tables, observable);
    g_autofree char *heading = shs_series_label(ensemble, index);
    g_autofree char *mean = g_strdup_printf("Mean %s", shs_observables[observable].symbol);
    ShsSection *section = shs_caption_add_section(caption, heading);
    shs_section_add(section, "Events", "%" G_GINT64_FORMAT, result->events);
    if (result->events == 0)
        return;
    add_mean(section, result, shs_observables[observable].choice.name, mean);
    if (table)
        add_comparison(section, result, table);
    else
        add_mean(section, result, "partons",
                 result->is_charged         ? "Charged particles"
                 : result->settings.hadrons ? "Particles"
                                            : "Partons");
    if (result->heavy && options->map >= SHS_MAP_DEAD_CONE)
        add_heavy_figures(section, result->heavy);
}

ShsCaption *shs_caption_ensemble(const ShsHistory *history G_GNUC_UNUSED,
                                 const ShsViewOptions *options)
{
    const ShsEnsemble *ensemble = options->ensemble;
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = ensemble ? shs_words_progress(ensemble->state, shs_ensemble_progress(ensemble),
                                                   ensemble->seconds_left)
                              : g_strdup("Not started");
    caption->headline = g_strdup(shs_observables[options->observable].choice.label);
    caption->sentence = explain(ensemble, options->observable);
    const char *notice = !ensemble           ? NULL
                         : ensemble->failure ? ensemble->failure
                                             : ensemble->notices.of[options->observable];
    caption->note = notice
                        ? shs_markup_quote(notice, LONGEST_TEXT)
                        : g_strdup("Click a bin to explore one of its events. For another curve, "
                                   "pin the settings and then change them.");
    for (int n = 0; ensemble && n < ensemble->count; n++)
        add_configuration(caption, ensemble, n, options);
    return caption;
}
