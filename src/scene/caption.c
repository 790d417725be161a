#include "scene/caption.h"

#include "scene/words.h"

static void clear_row(void *data)
{
    ShsRow *row = data;
    g_free(row->label);
    g_free(row->value);
}

static void free_section(void *data)
{
    ShsSection *section = data;
    g_free(section->heading);
    g_array_unref(section->rows);
    g_free(section);
}

ShsCaption *shs_caption_new_empty(void)
{
    ShsCaption *caption = g_new0(ShsCaption, 1);
    caption->sections = g_ptr_array_new_with_free_func(free_section);
    return caption;
}

void shs_caption_free(ShsCaption *caption)
{
    if (!caption)
        return;
    g_free(caption->title);
    g_free(caption->headline);
    g_free(caption->sentence);
    g_free(caption->note);
    g_ptr_array_unref(caption->sections);
    g_free(caption);
}

ShsSection *shs_caption_add_section(ShsCaption *caption, const char *heading)
{
    ShsSection *section = g_new(ShsSection, 1);
    section->heading = g_strdup(heading);
    section->rows = g_array_new(FALSE, FALSE, sizeof(ShsRow));
    g_array_set_clear_func(section->rows, clear_row);
    g_ptr_array_add(caption->sections, section);
    return section;
}

void shs_section_add(ShsSection *section, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ShsRow row = {g_strdup(label), g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_array_append_val(section->rows, row);
}

/* The step's numbers need a heading only below a selection. */
static ShsSection *add_numbers(ShsCaption *caption)
{
    return shs_caption_add_section(caption, caption->sections->len ? "This step" : NULL);
}

static void describe_born(ShsCaption *caption, const ShsHistory *history)
{
    const ShsSettings *settings = &history->settings;
    const ShsStep *born = shs_history_step(history, 0);
    caption->title = g_strdup("Before the shower");
    caption->headline =
        g_strdup_printf("%s → %s %s at %s", settings->process == SHS_PROCESS_Z ? "Z" : "H",
                        shs_words_name(born, 0).text, shs_words_name(born, 1).text,
                        shs_markup_energy(settings->energy).text);

    ShsSection *numbers = add_numbers(caption);
    shs_section_add(numbers, "Energy of each", "%s", shs_markup_energy(born->partons[0].p.e).text);
    shs_section_add(
        numbers, "Angle to the beam", "%s",
        shs_markup_angle(shs_vector_angle(born->partons[0].p.p, (ShsVector){.z = 1})).text);
    shs_section_add(numbers, "Cutoff", "%s", shs_markup_energy(settings->cutoff).text);
    shs_section_add(numbers, "Branchings to come", "%d", shs_history_branchings(history));
}

static void describe_branching(ShsCaption *caption, const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    ShsVector i = step->partons[b->emitter].p.p, j = step->partons[b->emitted].p.p;
    ShsText scale = shs_markup_energy(sqrt(b->t));
    g_autofree char *reaction = shs_words_reaction(history, number);
    caption->title = g_strdup_printf("Branching %d of %d", number, shs_history_branchings(history));
    caption->headline = g_strdup_printf("%s at %s", reaction, scale.text);

    /* Enough digits to tell z from 1. */
    int z_digits = 3 + (int)CLAMP(-log10(1 - b->z) - 1, 0, 9);
    ShsSection *numbers = add_numbers(caption);
    shs_section_add(numbers, "Scale √*t*", "%s", scale.text);
    shs_section_add(numbers, "Emitter keeps *z*", "%s", shs_markup_number(b->z, z_digits).text);
    shs_section_add(numbers, "Opening angle *θ*", "%s",
                    shs_markup_angle(shs_vector_angle(i, j)).text);
    if (!isnan(b->phi))
        shs_section_add(numbers, "Azimuth *φ*", "%s", shs_markup_angle(b->phi).text);
    if (!isnan(b->alphas))
        shs_section_add(numbers, "Coupling *α*_{s}", "%s", shs_markup_number(b->alphas, 3).text);
    shs_section_add(numbers, "Colour partner", "%s", shs_words_name(step, b->spectator).text);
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
        shs_section_add(section, "Born in", "the decay");
    else
        shs_section_add(section, birth <= number ? "Born in" : "Will be born in", "branching %d",
                        birth);
    if (birth > number)
        return;
    shs_section_add(section, "Energy", "%s", shs_markup_energy(parton->p.e).text);
    shs_section_add(section, "*p*_{x}, *p*_{y}, *p*_{z} / GeV", "%s, %s, %s",
                    shs_markup_number(parton->p.p.x, 3).text,
                    shs_markup_number(parton->p.p.y, 3).text,
                    shs_markup_number(parton->p.p.z, 3).text);
    add_neighbours(section, step, parton);
}

ShsCaption *shs_caption_new(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    ShsCaption *caption = shs_caption_new_empty();
    caption->sentence = shs_words_sentence(history, number);
    if (options->select != SHS_NOTHING)
        describe_selection(caption, history, number, (int)options->select);
    if (number == 0)
        describe_born(caption, history);
    else
        describe_branching(caption, history, number);
    if (number == shs_history_branchings(history))
        caption->note = g_strdup_printf(
            "Nothing %sbranches above the cutoff, so the shower ends here.", number ? "more " : "");
    return caption;
}
