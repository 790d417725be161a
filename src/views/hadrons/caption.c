/* The caption of one step of hadronisation. */
#include "hadrons/flavour.h"
#include "hadrons/species.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/common/selection.h"
#include "views/common/words.h"
#include "views/hadrons/moment.h"

#define WEAK_REACH 1e-3  /* mm of cτ: only the weak force takes longer */
#define FEMTOMETRE 1e-12 /* mm */
enum { PHOTON = 22, MOST_STRINGS = 6 };

static int count_present(const ShsHadronMoment *moment, bool charged_only)
{
    int count = 0;
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++)
        count += shs_story_has(&moment->story, moment->number, n) &&
                 (!charged_only || shs_pdg_is_charged(shs_hadron_at(moment->hadrons, n)->pdg));
    return count;
}

static void describe_strings(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsHadrons *hadrons = moment->hadrons;
    const ShsStep *last =
        shs_history_step(moment->history, shs_history_branchings(moment->history));
    guint count = hadrons->strings->len;
    caption->title = g_strdup("Below the cutoff");
    caption->headline =
        count == 1 ? g_strdup("A string forms") : g_strdup_printf("%u strings form", count);
    caption->sentence = g_strdup(
        shs_string_at(hadrons, 0)->is_loop
            ? "The colour field between the gluons gathers into a closed string, which takes 1 GeV "
              "from them for each fm that it stretches."
            : "The colour field gathers into a string from quark to antiquark, with a kink at each "
              "gluon. It takes 1 GeV from them for each fm that it stretches.");
    if (hadrons->lightened > 0)
        caption->note = g_strdup(
            "There is too little energy for hadrons of its heavy quarks, so those are made light.");
    ShsSection *numbers = shs_caption_add_section(caption, NULL);
    for (int n = 0; n < (int)MIN(count, MOST_STRINGS); n++) {
        const ShsString *string = shs_string_at(hadrons, n);
        const ShsParticle *kinks = shs_string_kinks(hadrons, string);
        g_autofree char *label =
            string->is_loop
                ? g_strdup("Mass of the loop")
                : g_strdup_printf("Mass, %s to %s", shs_words_name(last, kinks[0].id).text,
                                  shs_words_name(last, kinks[string->kinks - 1].id).text);
        shs_section_add(
            numbers, label, "%s",
            shs_markup_energy(sqrt(shs_momentum_mass2(shs_string_momentum(hadrons, string)))).text);
    }
    shs_section_add(numbers, "Breaks to come", "%d", moment->story.breaks);
}

/* "That cuts off π^{+}." The caller frees it. */
static char *name_freed(const ShsHadronMoment *moment)
{
    GString *words = g_string_new(NULL);
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++)
        if (moment->story.births[n] == moment->number)
            g_string_append_printf(words, "%s %s", words->len ? " and" : "That cuts off",
                                   shs_species_name(shs_hadron_at(moment->hadrons, n)->pdg));
    return g_string_free(
        g_string_append(words, words->len
                                   ? "."
                                   : "The pieces on both sides are still too heavy to be hadrons."),
        FALSE);
}

static void describe_break(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsBreak *cut = &shs_string_breaks(
        moment->hadrons, shs_string_at(moment->hadrons, moment->step.string))[moment->step.index];
    g_autofree char *freed = name_freed(moment);
    caption->title = g_strdup_printf("Break %d of %d", moment->number, moment->story.breaks);
    caption->headline = g_strdup_printf("The string snaps: %s", shs_words_pair(cut->flavour).text);
    caption->sentence =
        g_strdup_printf("Its energy makes %s. %s",
                        shs_flavour_is_diquark(cut->flavour)
                            ? "a diquark and its antiparticle: new ends that lead to baryons"
                            : "a quark and an antiquark, each a new end",
                        freed);
    if (moment->number == 1)
        caption->note = g_strdup("Breaks come at about the same proper time, so in the laboratory "
                                 "the slow middle goes first.");
    ShsSection *numbers = shs_caption_add_section(caption, NULL);
    shs_section_add(numbers, "Time", "%s/*c*", shs_words_length(FEMTOMETRE * cut->place.e).text);
    shs_section_add(numbers, "From the collision", "%s",
                    shs_words_length(FEMTOMETRE * shs_vector_norm(cut->place.p)).text);
    shs_section_add(numbers, "Proper time *τ*", "%s fm/*c*",
                    shs_markup_number(sqrt(fmax(shs_momentum_mass2(cut->place), 0)), 2).text);
    shs_section_add(numbers, "Hadrons now", "%d", count_present(moment, false));
}

static const char *force_of(const ShsHadrons *hadrons, const ShsHadron *parent)
{
    if (shs_species_reach(shs_species_find(parent->pdg)) > WEAK_REACH)
        return "Only the weak force can change its flavour, so it lives long";
    for (int n = 0; n < parent->children; n++)
        if (!shs_pdg_is_hadron(shs_hadron_at(hadrons, parent->first_child + n)->pdg))
            return "It decays by the electromagnetic force";
    return "It decays almost at once, and keeps its flavours";
}

static void describe_decay(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsHadron *parent = shs_hadron_at(moment->hadrons, moment->step.index);
    ShsVector vertex = shs_hadron_at(moment->hadrons, parent->first_child)->origin.p;
    caption->title = g_strdup_printf("Decay %d of %d", moment->number - moment->story.breaks,
                                     moment->story.decays);
    caption->headline = shs_words_decay(moment->hadrons, moment->step.index);
    caption->sentence =
        parent->children == 1
            ? g_strdup("A neutral kaon is half a short-lived and half a long-lived one.")
            : g_strdup_printf(
                  "%s: it flies %s.", force_of(moment->hadrons, parent),
                  shs_words_length(shs_vector_norm(shs_vector_sub(vertex, parent->origin.p))).text);
    ShsSection *numbers = shs_caption_add_section(caption, NULL);
    shs_section_add(numbers, "Its mass", "%s", shs_markup_energy(parent->mass).text);
    shs_section_add(numbers, "Its energy", "%s", shs_markup_energy(parent->p.e).text);
    shs_section_add(numbers, "From the collision", "%s",
                    shs_words_length(shs_vector_norm(vertex)).text);
    shs_section_add(numbers, "Particles now", "%d", count_present(moment, false));
}

static void describe_end(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsHistory *history = moment->history;
    int photons = 0, primary = 0;
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        photons += shs_hadron_at(moment->hadrons, n)->pdg == PHOTON;
        primary += shs_hadron_at(moment->hadrons, n)->parent == SHS_NO_PARENT;
    }
    caption->title = g_strdup("What is seen");
    caption->headline = g_strdup_printf("%d particles, and no quark", count_present(moment, false));
    caption->sentence = g_strdup("Charged particles curl in the field, and the calorimeters stop "
                                 "nearly all. Only the jets still tell of the partons.");
    caption->note = g_strdup(
        history->settings.hadrons == SHS_HADRONS_ON
            ? "Dashed lines are neutral particles, and rings are decays in flight. Drag to turn it."
            : "Decays are off, so these are the string's own hadrons.");
    ShsSection *numbers = shs_caption_add_section(caption, NULL);
    shs_section_add(numbers, "Partons", "%d",
                    shs_history_step(history, shs_history_branchings(history))->count);
    shs_section_add(numbers, "Hadrons of the string", "%d", primary);
    shs_section_add(numbers, "Charged particles", "%d", count_present(moment, true));
    shs_section_add(numbers, "Photons", "%d", photons);
}

static void describe_selection(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsHadron *one = shs_hadron_at(moment->hadrons, moment->selected);
    g_autofree char *heading = g_strdup_printf("Selected: %s", shs_species_name(one->pdg));
    g_autofree char *origin = one->parent == SHS_NO_PARENT
                                  ? g_strdup("the string")
                                  : shs_words_decay(moment->hadrons, one->parent);
    g_autofree char *fate =
        one->children ? shs_words_decay(moment->hadrons, moment->selected) : g_strdup("none here");
    ShsSection *section = shs_caption_add_section(caption, heading);
    section->text = g_strdup("Select more particles to measure them together.");
    shs_section_add(section, "Energy", "%s", shs_markup_energy(one->p.e).text);
    shs_section_add(section, "From", "%s", origin);
    shs_section_add(section, "Decay", "%s", fate);
}

ShsCaption *shs_caption_hadrons(const ShsHistory *history, const ShsViewOptions *options)
{
    static void (*const writers[])(ShsCaption *, const ShsHadronMoment *) = {
        describe_strings, describe_break, describe_decay, describe_end};
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsCaption *caption = shs_caption_new_empty();
    writers[moment.step.stage](caption, &moment);
    if (!shs_caption_add_measurement(caption, history, options) && moment.selected != SHS_NOTHING)
        describe_selection(caption, &moment);
    return caption;
}
