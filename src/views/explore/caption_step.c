/* The caption of one step of one event. */
#include "settings/weight.h"
#include "views/builders.h"
#include "views/common/dead_cone.h"
#include "views/common/selection.h"
#include "views/common/words.h"
#include "views/explore/jet_colours.h"
#include "views/hand/hand.h"

#define NOTABLE_RATIO 1.5 /* between a k_t and its √t */
enum { MOST_JETS = 8 };

/* The step's numbers need a heading only below something else. */
static ShsSection *add_numbers(ShsCaption *caption)
{
    return shs_caption_add_section(caption, caption->sections->len ? "This step" : NULL);
}

static void add_dead_cone(ShsSection *section, const ShsParticle *quark)
{
    if (quark->mass > 0)
        shs_section_add(section, "Dead cone *m*/*E*", "%s",
                        shs_markup_angle(shs_dead_cone_angle(quark)).text);
}

static void describe_born(ShsCaption *caption, const ShsHistory *history)
{
    const ShsSettings *settings = &history->settings;
    const ShsStep *born = shs_history_step(history, 0);
    ShsSection *numbers = add_numbers(caption);
    if (born->count == 2)
        shs_section_add(numbers, "Energy of each", "%s",
                        shs_markup_energy(born->partons[0].p.e).text);
    add_dead_cone(numbers, &born->partons[0]);
    shs_section_add(
        numbers, "Angle to the beam", "%s",
        shs_markup_angle(shs_vector_angle(born->partons[0].p.p, (ShsVector){.z = 1})).text);
    shs_section_add(numbers, "Cutoff", "%s", shs_markup_energy(settings->cutoff).text);
    if (settings->nlo)
        shs_section_add(numbers, "NLO weight", "%s",
                        shs_markup_number(shs_settings_weight(settings), 5).text);
    shs_section_add(numbers, "Branchings to come", "%d", shs_history_branchings(history));
}

static void describe_branching(ShsCaption *caption, const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    ShsVector i = step->partons[b->emitter].p.p, j = step->partons[b->emitted].p.p;
    ShsText scale = shs_markup_energy(sqrt(b->t));

    /* Enough digits to tell z from 1. */
    int z_digits = 3 + (int)CLAMP(-log10(1 - b->z) - 1, 0, 9);
    ShsSection *numbers = add_numbers(caption);
    shs_section_add(numbers, "Scale √*t*", "%s", scale.text);
    shs_section_add(numbers, "Emitter keeps *z*", "%s", shs_markup_number(b->z, z_digits).text);
    shs_section_add(numbers, "Opening angle *θ*", "%s",
                    shs_markup_angle(shs_vector_angle(i, j)).text);
    add_dead_cone(numbers, &shs_history_step(history, number - 1)->partons[b->emitter]);
    if (!isnan(b->phi))
        shs_section_add(numbers, "Azimuth *φ*", "%s", shs_markup_angle(b->phi).text);
    if (!isnan(b->alphas))
        shs_section_add(numbers, "Coupling *α*_{s}", "%s", shs_markup_number(b->alphas, 3).text);
    if (!isnan(b->correction))
        shs_section_add(numbers, "Matrix-element factor", "%s",
                        shs_markup_number(b->correction, 3).text);
    shs_section_add(numbers, "Colour partner", "%s", shs_words_name(step, b->spectator).text);
    if (!b->is_placed)
        shs_section_add(numbers, "Trials vetoed first", "%u",
                        shs_history_step(history, number - 1)->vetoed->len);
    shs_section_add(numbers, "Partons now", "%d", step->count);
}

static void add_neighbours(ShsSection *section, const ShsStep *step, const ShsParticle *parton)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int id = 0; id < step->count; id++) {
        const ShsParticle *other = &step->partons[id];
        if ((parton->colour && other->anticolour == parton->colour) ||
            (parton->anticolour && other->colour == parton->anticolour))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   shs_words_name(step, id).text);
    }
    shs_section_add(section, "Colour partners", "%s", names->str);
}

static void describe_selection(ShsCaption *caption, const ShsHistory *history, int number, int id)
{
    int birth = shs_history_birth(history, id);
    const ShsStep *step = shs_history_step(history, MAX(number, birth));
    const ShsParticle *parton = &step->partons[id];
    g_autofree char *heading = g_strdup_printf(
        "Selected: %s %s", shs_words_species(parton->pdg).text, shs_words_name(step, id).text);
    ShsSection *section = shs_caption_add_section(caption, heading);
    if (birth == 0)
        shs_section_add(section, "Made in", "the decay");
    else
        shs_section_add(section, birth <= number ? "Made in" : "Will be made in", "branching %d",
                        birth);
    if (birth > number)
        return;
    g_free(caption->note);
    caption->note = g_strdup_printf(
        "The selected %s has %s. Select more partons to measure their mass and angle.",
        shs_words_name(step, id).text, shs_markup_energy(parton->p.e).text);
    shs_section_add(section, "Energy", "%s", shs_markup_energy(parton->p.e).text);
    if (parton->mass > 0)
        shs_section_add(section, "Mass", "%s", shs_markup_energy(parton->mass).text);
    shs_section_add(section, "*p*_{x}, *p*_{y}, *p*_{z} / GeV", "%s, %s, %s",
                    shs_markup_number(parton->p.p.x, 3).text,
                    shs_markup_number(parton->p.p.y, 3).text,
                    shs_markup_number(parton->p.p.z, 3).text);
    add_neighbours(section, step, parton);
}

static void describe_source(ShsCaption *caption, const ShsHistory *history)
{
    const ShsSourceInfo *source = history->source;
    ShsSection *section = shs_caption_add_section(caption, "From the file");
    shs_section_add(section, "Colour singlet", "%d of %u", history->singlet + 1,
                    source->singlets->len);
    shs_section_add(section, "Bystanders", "%u", source->bystanders->len);
    shs_section_add(section, "Weight", "%s", shs_markup_number(source->weight, 4).text);
    for (int bit = 0; bit < SHS_NOTICE_COUNT; bit++)
        if (source->notices >> bit & 1)
            shs_section_add(section, "Notice", "%s", shs_notices[bit].label);
}

static void describe_jets(ShsCaption *caption, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    ShsJetColours colours = shs_jet_colours(history, options);
    if (colours.dropped >= 0) {
        ShsSection *section = shs_caption_add_section(caption, "Soft Drop");
        section->text = g_strdup_printf(
            "It removes %d of the %d partons, which are grey. In each of the two main jets it "
            "works in from the widest angle, and stops at the first emission that is hard enough.",
            colours.dropped, colours.step->count);
        g_free(caption->note);
        caption->note = g_strdup_printf("Soft Drop removes the %d grey partons.", colours.dropped);
    }
    if (colours.jets == 0)
        return;
    g_autofree char *heading = g_strdup_printf(
        "%d %s jet%s", colours.jets, options->jets == SHS_JETS_DURHAM ? "Durham" : "Cambridge",
        colours.jets == 1 ? "" : "s");
    ShsSection *section = shs_caption_add_section(caption, heading);
    if (colours.dropped < 0) {
        g_free(caption->note);
        caption->note = g_strdup_printf("The colours show %s.", heading);
    }
    for (int jet = 0, first = 0; jet < MIN(colours.jets, MOST_JETS); jet++) {
        int members = 0;
        for (int id = 0; id < colours.step->count; id++)
            if (colours.jet_of[id] == jet && members++ == 0)
                first = id;
        g_autofree char *label =
            members == 1 ? g_strdup(shs_words_name(colours.step, first).text)
                         : g_strdup_printf("%s and %d more",
                                           shs_words_name(colours.step, first).text, members - 1);
        shs_section_add(section, label, "%s",
                        shs_markup_energy(shs_jet_momentum(&colours, jet).e).text);
    }
}

/* Where the measured Lund plane does not have the newest parton as the caption does, and why; or
 * NULL. */
static char *explain_plane(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    g_autoptr(GArray) told = shs_lund_of_step(history, number, SHS_LUND_TREE);
    g_autoptr(GArray) measured = shs_lund_of_step(history, number, SHS_LUND_DECLUSTERED);
    const ShsDeclustering *own = shs_lund_find(told, b->emitted),
                          *seen = shs_lund_find(measured, b->emitted);
    for (int id = 0; id < 2 && !history->source; id++)
        if (shs_lund_find(measured, id))
            return g_strdup_printf("Measuring knows no history: it pairs partons by angle. Here "
                                   "the Born's two end up in one jet, so %s counts as an emission.",
                                   shs_words_name(step, id).text);
    if (!seen)
        return g_strdup_printf("Measuring knows no history: it pairs partons by angle. Here %s "
                               "leads a jet, and so is no emission.",
                               shs_words_name(step, b->emitted).text);
    if ((seen->depth > 0) == (own->depth > 0) &&
        fabs(log(seen->point.kt / own->point.kt)) < log(NOTABLE_RATIO))
        return NULL;
    return g_strdup_printf(
        "Measuring knows no history: it pairs partons by angle. That makes %s %s, with *k*_{t} = "
        "%s across its nearest neighbour. The grey ring is where the tree has it.",
        shs_words_name(step, b->emitted).text, seen->depth ? "part of a leaf" : "primary",
        shs_markup_energy(seen->point.kt).text);
}

static char *explain_end(const ShsHistory *history, int last)
{
    double cutoff = shs_history_settings_for(history, last + 1)->cutoff;
    if (cutoff > history->settings.cutoff) /* the picture's, which lies below every branching */
        return g_strdup_printf("An edit has raised the cutoff to %s, so the shower ends here.",
                               shs_markup_energy(cutoff).text);
    return g_strdup_printf("Nothing %sbranches above the cutoff, so the shower ends here.",
                           last ? "more " : "");
}

/* Says that a branching was placed, and which of the shower's rules it breaks. */
static char *explain_placing(const ShsHistory *history, int number)
{
    g_autofree char *rules = shs_words_broken_rules(history, number);
    return g_strconcat("This branching was placed by hand.", rules ? " " : "", rules, NULL);
}

static bool is_above_its_energy(const ShsStep *step)
{
    return sqrt(step->branching.t) > step->partons[step->branching.emitted].p.e;
}

ShsCaption *shs_caption_headed(const ShsHistory *history, int number)
{
    ShsCaption *caption = shs_caption_new_empty();
    const ShsStep *born = shs_history_step(history, 0);
    g_autofree char *reaction =
        number ? shs_words_reaction(history, number)
               : g_strdup_printf("%s → %s %s%s", shs_words_boson(history),
                                 shs_words_name(born, 0).text, shs_words_name(born, 1).text,
                                 born->count > 2 ? " and more" : "");
    caption->title =
        number ? g_strdup_printf("Branching %d of %d", number, shs_history_branchings(history))
               : g_strdup("Before the shower");
    caption->headline = g_strdup_printf("%s at %s", reaction,
                                        shs_markup_energy(shs_history_scale(history, number)).text);
    return caption;
}

static char *note_on(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsStep *step = shs_history_step(history, number);
    if (step->branching.is_placed)
        return explain_placing(history, number);
    bool is_measured = options->panel == SHS_PANEL_LUND &&
                       options->coordinates == SHS_LUND_DECLUSTERED &&
                       options->jets == SHS_JETS_NONE && !options->has_soft_drop;
    char *note = number > 0 && is_measured ? explain_plane(history, number) : NULL;
    if (!note && number == shs_history_branchings(history))
        note = explain_end(history, number);
    if (!note && number > 0 && options->details == SHS_DETAILS_SUMMARY && is_above_its_energy(step))
        note = g_strdup(
            "At so wide an angle, the scale is more than the *k*_{t} that one would measure.");
    return note;
}

ShsCaption *shs_caption_step(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    ShsCaption *caption = shs_caption_headed(history, number);
    caption->sentence = shs_words_sentence(history, number);
    caption->note = note_on(history, options);
    /* The later of these are more likely what the user has just asked for, and have the last word.
     */
    describe_jets(caption, history, options);
    shs_caption_add_news(caption, history, options);
    shs_caption_add_sector_review(caption, history, options);
    if (!shs_caption_add_measurement(caption, history, options) && options->select != SHS_NOTHING)
        describe_selection(caption, history, number, (int)options->select);
    if (history->source)
        describe_source(caption, history);
    if (number == 0)
        describe_born(caption, history);
    else if (options->details == SHS_DETAILS_SUMMARY)
        describe_branching(caption, history, number);
    if (options->details == SHS_DETAILS_INSPECTOR)
        shs_caption_add_inspection(caption, history, number);
    return caption;
}
