#include "views/hadrons/moment.h"

#include "hadrons/species.h"
#include "scene/annotations.h"
#include "scene/markup.h"

ShsHadronMoment shs_hadron_moment(const ShsHistory *history, const ShsViewOptions *options)
{
    ShsHadronMoment moment = {history, history->hadrons, shs_story(history->hadrons),
                              (int)MAX(options->step - shs_history_branchings(history) - 1, -1),
                              .selected =
                                  (int)MAX(options->select - SHS_FIRST_HADRON_ID, SHS_NOTHING)};
    moment.step = *shs_story_step(&moment.story, MAX(moment.number, 0));
    return moment;
}

void shs_hadron_moment_clear(ShsHadronMoment *moment)
{
    shs_story_clear(&moment->story);
}

bool shs_hadrons_are_missing(ShsScene *scene, const ShsHistory *history)
{
    if (history->hadrons)
        return false;
    scene->description = g_strdup("This picture needs the setting hadrons.");
    shs_scene_add_notice(scene, scene->description);
    return true;
}

ShsInk shs_hadron_ink(const ShsHadrons *hadrons, int particle)
{
    static const ShsInk inks[] = {SHS_INK_QUARK, SHS_INK_ROSE,   SHS_INK_GLUON, SHS_INK_APOLLO,
                                  SHS_INK_OLIVE, SHS_INK_VINCIA, SHS_INK_TEAL};
    return inks[shs_hadrons_ancestor(hadrons, particle) % (int)G_N_ELEMENTS(inks)];
}

ShsMark *shs_mark_hadron(ShsMark *mark, const ShsHadrons *hadrons, int particle)
{
    const ShsHadron *one = shs_hadron_at(hadrons, particle);
    bool is_primary = one->parent == SHS_NO_PARENT;
    mark->ink = shs_hadron_ink(hadrons, particle);
    mark->parton = SHS_FIRST_HADRON_ID + particle;
    mark->tooltip = g_strdup_printf(
        "%s of %s, from %s", shs_species_name(one->pdg), shs_markup_energy(one->p.e).text,
        is_primary ? "the string" : shs_species_name(shs_hadron_at(hadrons, one->parent)->pdg));
    return mark;
}

ShsText shs_words_pair(int flavour)
{
    int code = abs(flavour), first = code < 10 ? code : code / 1000, second = code / 100 % 10;
    ShsText words;
    g_snprintf(words.text, sizeof words.text, "%s%s %s%s", shs_particle_symbol(first),
               second ? shs_particle_symbol(second) : "", shs_particle_symbol(-first),
               second ? shs_particle_symbol(-second) : "");
    return words;
}

ShsText shs_words_length(double millimetres)
{
    static const struct {
        double size;
        const char *name;
    } units[] = {{1e3, "m"},   {10, "cm"},   {1, "mm"},    {1e-3, "µm"},
                 {1e-6, "nm"}, {1e-9, "pm"}, {1e-12, "fm"}};
    size_t n = 0;
    while (n + 1 < G_N_ELEMENTS(units) && millimetres < units[n].size)
        n++;
    ShsText words = shs_markup_number(millimetres / units[n].size, 2);
    g_strlcat(words.text, "\u00A0", sizeof words.text);
    g_strlcat(words.text, units[n].name, sizeof words.text);
    return words;
}

char *shs_words_decay(const ShsHadrons *hadrons, int particle)
{
    const ShsHadron *parent = shs_hadron_at(hadrons, particle);
    GString *words = g_string_append(g_string_new(shs_species_name(parent->pdg)), " →");
    for (int n = 0; n < parent->children; n++)
        g_string_append_printf(
            words, " %s", shs_species_name(shs_hadron_at(hadrons, parent->first_child + n)->pdg));
    return g_string_free(words, FALSE);
}

GArray *shs_moment_momenta(const ShsHadronMoment *moment, ShsLevel level, GArray *particles)
{
    GArray *momenta = g_array_new(FALSE, FALSE, sizeof(ShsMomentum));
    const ShsStep *last =
        shs_history_step(moment->history, shs_history_branchings(moment->history));
    for (int id = 0; level == SHS_LEVEL_PARTONS && id < last->count; id++)
        g_array_append_val(momenta, last->partons[id].p);
    int number = MAX(moment->number, moment->story.breaks); /* before that, the hadrons to come */
    for (int n = 0; level == SHS_LEVEL_HADRONS && n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, number, n))
            continue;
        g_array_append_val(momenta, shs_hadron_at(moment->hadrons, n)->p);
        if (particles)
            g_array_append_val(particles, n);
    }
    return momenta;
}
