#include "views/hadrons/moment.h"

#include "analysis/thrust.h"
#include "hadrons/flavour.h"
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "scene/markup.h"
#include "views/common/event_display.h"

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
    /* The showers' inks are kept for the newest pair. */
    static const ShsInk inks[] = {SHS_INK_ROSE, SHS_INK_TEAL, SHS_INK_OLIVE, SHS_INK_QUARK,
                                  SHS_INK_GLUON};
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

ShsVector shs_moment_axis(const ShsHadronMoment *moment)
{
    g_autoptr(GArray) momenta = shs_moment_momenta(moment, SHS_LEVEL_PARTONS, NULL);
    ShsVector axis = shs_thrust_axis((ShsMomentum *)momenta->data, (int)momenta->len);
    ShsVector right = shs_display_frame(moment->history).rows[0];
    return shs_vector_scale(axis, shs_vector_dot(axis, right) < 0 ? -1 : 1);
}

/* The nearest end or break on one side of the present break. Around a loop that may be the present
 * break itself. */
static int nearest_end(const ShsHadronMoment *moment, const ShsString *string, int side)
{
    const int *steps = moment->story.break_steps + string->first_break;
    int at = moment->step.index;
    do {
        at += side ? 1 : -1;
        at = string->is_loop ? (at + string->hadrons) % string->hadrons : at;
    } while (steps[at] > moment->number);
    return at;
}

ShsSnap shs_moment_snap(const ShsHadronMoment *moment)
{
    const ShsString *string = shs_string_at(moment->hadrons, moment->step.string);
    const ShsBreak *breaks = shs_string_breaks(moment->hadrons, string);
    int index = moment->step.index;
    ShsSnap snap = {string, &breaks[index]};
    /* A new end follows the parton whose momentum the string on its side is carrying. */
    const ShsParticle *kinks = shs_string_kinks(moment->hadrons, string);
    int followed[2] = {(int)fmax(snap.cut->u, 0), (int)ceil(snap.cut->v) - 1};
    for (int side = 0; side < 2; side++) {
        int end = nearest_end(moment, string, side), sign = side ? -1 : 1;
        int beside = string->first_hadron + (index + side - 1 + string->hadrons) % string->hadrons;
        snap.ways[side] = shs_vector_unit(kinks[followed[side] % string->kinks].p.p);
        snap.breaks[side] = end;
        snap.old_ends[side] = end == index ? 0 : sign * breaks[end].flavour;
        snap.new_ends[side] = -sign * snap.cut->flavour;
        snap.hadrons[side] = moment->story.births[beside] == moment->number ? beside : SHS_NOTHING;
    }
    return snap;
}

int shs_snap_left_side(const ShsSnap *snap, ShsVector axis)
{
    return shs_vector_dot(snap->ways[1], axis) < shs_vector_dot(snap->ways[0], axis);
}

double shs_break_proper_time(const ShsBreak *cut)
{
    return sqrt(fmax(shs_momentum_mass2(cut->place), 0));
}

ShsText shs_words_flavour(int flavour)
{
    int code = abs(flavour), sign = flavour < 0 ? -1 : 1;
    bool is_diquark = shs_flavour_is_diquark(flavour);
    ShsText words;
    g_snprintf(words.text, sizeof words.text, "%s%s",
               shs_particle_symbol(is_diquark ? sign * (code / 1000) : flavour),
               is_diquark ? shs_particle_symbol(sign * (code / 100 % 10)) : "");
    return words;
}

ShsText shs_words_pair(int flavour)
{
    ShsText words = shs_words_flavour(abs(flavour));
    g_strlcat(words.text, " ", sizeof words.text);
    g_strlcat(words.text, shs_words_flavour(-abs(flavour)).text, sizeof words.text);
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
