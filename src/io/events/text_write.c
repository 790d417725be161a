#include "io/events/text_write.h"

#include "hadrons/species.h"

/* Pads by what a terminal shows: the bar of an antiquark takes no room. */
static void append_padded(GString *out, const char *text, int width)
{
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        width -= !g_unichar_iszerowidth(g_utf8_get_char(at));
    g_string_append_printf(out, "%s%*s", text, MAX(width, 0), "");
}

static void append_number(GString *out, double value)
{
    ShsText number;
    g_ascii_formatd(number.text, sizeof number.text, "%.5g", value);
    g_string_append_printf(out, " %11s", isnan(value) ? "-" : number.text);
}

static void write_branching(const ShsHistory *history, int number, GString *out)
{
    const ShsStep *before = shs_history_step(history, number - 1);
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    g_autofree char *partons =
        g_strdup_printf("%s%d → %s%d %s%d", shs_particle_symbol(before->partons[b->emitter].pdg),
                        b->emitter, shs_particle_symbol(step->partons[b->emitter].pdg), b->emitter,
                        shs_particle_symbol(step->partons[b->emitted].pdg), b->emitted);
    g_autofree char *spectator =
        g_strdup_printf("%s%d", shs_particle_symbol(step->partons[b->spectator].pdg), b->spectator);
    g_string_append_printf(out, "%4d  ", number);
    append_padded(out, partons, 18);
    append_padded(out, spectator, 9);
    append_number(out, sqrt(b->t));
    append_number(out, b->z);
    append_number(out, b->phi);
    append_number(out, b->alphas);
    g_string_append_printf(out, " %7u", before->vetoed->len);
    g_string_append_printf(out, "%s%s%s\n", b->is_placed ? "  placed" : "",
                           shs_history_breaks_ordering(history, number) ? ", out of order" : "",
                           b->is_outside_sector ? ", outside its sector" : "");
}

/* The edits that change the settings after this many branchings. */
static void write_sets(const ShsHistory *history, int position, GString *out)
{
    for (guint n = 0; history->edits && n < history->edits->list->len; n++) {
        const ShsEdit *edit = shs_edits_at(history->edits, n);
        if (edit->kind == SHS_EDIT_SET && edit->position == position)
            g_string_append_printf(out, "      from here on, %s\n", edit->words);
    }
}

static void write_particle(const ShsParticle *particle, GString *out)
{
    g_string_append_printf(out, "%4d  ", particle->id);
    append_padded(out, shs_particle_symbol(particle->pdg), 8);
    g_string_append_printf(out, "%7d %11d", particle->colour, particle->anticolour);
    append_number(out, particle->p.e);
    append_number(out, particle->p.p.x);
    append_number(out, particle->p.p.y);
    append_number(out, particle->p.p.z);
    g_string_append_c(out, '\n');
}

static void write_hadrons(const ShsHadrons *hadrons, GString *out)
{
    if (hadrons->lightened > 0)
        g_string_append(out, "\nThere is too little energy for hadrons of its heavy quarks, so "
                             "those are made light.\n");
    g_string_append(out, "\n   n  particle      pdg  parent  final     E / GeV          px         "
                         " py          pz  born at / mm\n");
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        /* A file's bystander may be of any species. */
        const char *known = shs_species_find(one->pdg) ? shs_species_name(one->pdg) : NULL;
        g_autofree char *name = g_strdup(known ? known : "?");
        char *end = name;
        for (const char *at = name; *at; at++) /* without the signs of markup */
            if (!strchr("\\^{}", *at))
                *end++ = *at;
        *end = '\0';
        g_string_append_printf(out, "%4d  ", n);
        append_padded(out, name, 10);
        g_string_append_printf(out, "%7d %7d  %-5s", one->pdg, one->parent,
                               one->children ? "" : "yes");
        const double numbers[] = {one->p.e, one->p.p.x, one->p.p.y, one->p.p.z,
                                  shs_vector_norm(one->origin.p)};
        for (size_t column = 0; column < G_N_ELEMENTS(numbers); column++)
            append_number(out, numbers[column]);
        g_string_append_c(out, '\n');
    }
}

void shs_event_write_text(const ShsHistory *history, GString *out)
{
    const ShsSettings *settings = shs_history_settings_for(history, 1);
    int branchings = shs_history_branchings(history);
    g_string_append_printf(
        out,
        "%s, %s recoil, sectors %s: %s at %s GeV, seed %" G_GINT64_FORMAT
        ", event %" G_GINT64_FORMAT "\n",
        shs_settings_label(settings, "shower"), shs_schemes[settings->recoil].choice.name,
        settings->sectors ? "on" : "off",
        history->source ? "partons from a file" : shs_settings_label(settings, "process"),
        shs_text_exact(settings->energy).text, settings->seed, settings->event);
    if (shs_settings_have_edits(settings))
        g_string_append_printf(out, "Edits: %s\n", settings->edit);
    g_string_append_c(out, '\n');
    g_string_append(out, branchings ? "step  branching         spectator    √t / GeV           z"
                                      "           φ          αs  vetoed\n"
                                    : "No branching above the cutoff.\n");
    write_sets(history, 0, out);
    for (int number = 1; number <= branchings; number++) {
        write_branching(history, number, out);
        write_sets(history, number, out);
    }

    g_string_append(out, "\n  id  parton   colour  anticolour     E / GeV          px          py"
                         "          pz\n");
    const ShsStep *last = shs_history_step(history, branchings);
    for (int n = 0; n < last->count; n++)
        write_particle(&last->partons[n], out);
    if (history->hadrons)
        write_hadrons(history->hadrons, out);
}
