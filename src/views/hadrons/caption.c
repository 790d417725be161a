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
            ? "The colour field between the gluons narrows into a closed tube, a string, which "
              "takes their energy as they fly apart and stretch it."
            : "The colour field between quark and antiquark narrows into a tube, a string, which "
              "takes their energy as they fly apart and stretch it.");
    caption->note = g_strdup(
        hadrons->lightened > 0
            ? "There is too little energy for hadrons of its heavy quarks, so those are made light."
            : "Each fm of string holds 1 GeV, and each gluon is a kink in it.");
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

/* What a break leaves, as the end of a sentence. The caller frees it. */
static char *tell_outcome(const ShsHadrons *hadrons, const ShsSnap *snap)
{
    const char *names[2];
    int count = 0;
    for (int side = 0; side < 2; side++)
        if (snap->hadrons[side] != SHS_NOTHING)
            names[count++] = shs_species_name(shs_hadron_at(hadrons, snap->hadrons[side])->pdg);
    if (!snap->old_ends[0])
        return g_strdup("which become the two ends of the opened loop");
    if (count == 0)
        return g_strdup("which become the ends of two shorter strings");
    if (count == 1)
        return g_strdup_printf("and one of the two pieces is light enough to be a hadron, %s",
                               names[0]);
    return g_strdup_printf("and both pieces are light enough to be hadrons, %s and %s", names[0],
                           names[1]);
}

/* Whether a diquark and an antidiquark are the ends of a new hadron, which is then a meson. */
static bool frees_popcorn_meson(const ShsSnap *snap)
{
    bool frees = false;
    for (int side = 0; side < 2; side++)
        frees |= snap->hadrons[side] != SHS_NOTHING &&
                 shs_flavour_is_diquark(snap->old_ends[side]) &&
                 shs_flavour_is_diquark(snap->new_ends[side]);
    return frees;
}

static const char *note_on_break(const ShsHadronMoment *moment, const ShsSnap *snap)
{
    if (frees_popcorn_meson(snap))
        return "The diquark and the antidiquark at a piece's ends have one flavour in common, and "
               "the other two quarks make a meson.";
    if (shs_flavour_is_diquark(snap->cut->flavour))
        return "Two quarks that act as one end are a diquark. With a third quark it is a baryon.";
    return moment->number == 1 ? "Breaks come at about the same proper time, so in the laboratory "
                                 "the slowest string tends to break first."
                               : NULL;
}

static void describe_break(ShsCaption *caption, const ShsHadronMoment *moment)
{
    ShsSnap snap = shs_moment_snap(moment);
    const ShsBreak *cut = snap.cut;
    g_autofree char *outcome = tell_outcome(moment->hadrons, &snap);
    caption->title = g_strdup_printf("Break %d of %d", moment->number, moment->story.breaks);
    caption->headline = g_strdup_printf("The string snaps: %s", shs_words_pair(cut->flavour).text);
    caption->sentence =
        g_strdup_printf("The stretched string snaps as its energy makes %s, %s.",
                        shs_flavour_is_diquark(cut->flavour) ? "two new quarks and two antiquarks"
                                                             : "a new quark and antiquark",
                        outcome);
    caption->note = g_strdup(note_on_break(moment, &snap));
    ShsSection *numbers = shs_caption_add_section(caption, NULL);
    shs_section_add(numbers, "Time", "%s/*c*", shs_words_length(FEMTOMETRE * cut->place.e).text);
    shs_section_add(numbers, "From the collision", "%s",
                    shs_words_length(FEMTOMETRE * shs_vector_norm(cut->place.p)).text);
    shs_section_add(numbers, "Proper time *τ*", "%s fm/*c*",
                    shs_markup_number(shs_break_proper_time(cut), 2).text);
    shs_section_add(numbers, "Hadrons now", "%d", count_present(moment, false));
}

static const char *force_of(const ShsHadrons *hadrons, const ShsHadron *parent)
{
    if (shs_species_reach(shs_species_find(parent->pdg)) > WEAK_REACH)
        return "weak";
    for (int n = 0; n < parent->children; n++)
        if (!shs_pdg_is_hadron(shs_hadron_at(hadrons, parent->first_child + n)->pdg))
            return "electromagnetic";
    return "strong";
}

static void describe_decay(ShsCaption *caption, const ShsHadronMoment *moment)
{
    const ShsHadron *parent = shs_hadron_at(moment->hadrons, moment->step.index);
    ShsVector vertex = shs_hadron_at(moment->hadrons, parent->first_child)->origin.p;
    caption->title = g_strdup_printf("Decay %d of %d", moment->number - moment->story.breaks,
                                     moment->story.decays);
    caption->headline = shs_words_decay(moment->hadrons, moment->step.index);
    const char *name = shs_species_name(parent->pdg);
    ShsText flown = shs_words_length(shs_vector_norm(shs_vector_sub(vertex, parent->origin.p)));
    caption->sentence =
        parent->children == 1
            ? g_strdup_printf(
                  "The neutral kaon %s is a mixture of a short-lived and a long-lived "
                  "kaon, and here it turns out to be %s.",
                  name, shs_species_name(shs_hadron_at(moment->hadrons, parent->first_child)->pdg))
            : g_strdup_printf(
                  "The %s flies %s and then decays into %d lighter particles, by the %s force.",
                  name, flown.text, parent->children, force_of(moment->hadrons, parent));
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
    caption->sentence = g_strdup(
        "A detector sees no quark, only jets of particles: curved lines are charged tracks, "
        "and blocks are the energy left in the calorimeters.");
    caption->note = g_strdup(
        history->settings.hadrons == SHS_HADRONS_ON
            ? "Rings are decays in flight, and a deeper block has more energy. Drag to turn it."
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
