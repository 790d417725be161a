/* The event display once the shower has ended: each string runs through the tips of its partons and
 * comes apart, and each hadron is a ray in the colour of its piece. A close-up below it shows what
 * a break does. */
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/event_display.h"
#include "views/common/shower_style.h"
#include "views/hadrons/close_up.h"
#include "views/hadrons/pieces.h"

#define FAINT_PARTONS 0.25

#define OLD_HADRONS 0.55 /* their opacity among the decays */
enum { MOST_NAMES = 26 };

static ShsVector tip_of(const ShsDisplay *display, const ShsHadron *one)
{
    return shs_display_tip(display, &(ShsParticle){.p = one->p});
}

static void add_rays(const ShsDisplay *display, const ShsHadronMoment *moment, int count)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n))
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        bool is_new = moment->story.births[n] == moment->number;
        double scale = is_new ? 1.25 : shs_crowding_scale(count / 2);
        ShsMark *ray = shs_scene_add(
            display->scene, SHS_SHAPE_LINE,
            shs_pdg_is_charged(one->pdg) ? SHS_ROLE_CURVE : SHS_ROLE_CURVE_DASHED, "hadron-%d", n);
        shs_mark_at(shs_mark_xy(shs_mark_hadron(ray, moment->hadrons, n), 0, 0),
                    tip_of(display, one))
            ->scale = 0.7 * scale;
        ShsMark *dot = shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "head-%d", n);
        shs_mark_at(shs_mark_hadron(dot, moment->hadrons, n), tip_of(display, one))->scale =
            scale * (0.35 + 0.35 * fmin(sqrt(one->mass), 1.6));
        ray->opacity = dot->opacity = is_new                                  ? 1
                                      : moment->step.stage == SHS_STAGE_DECAY ? OLD_HADRONS
                                                                              : FAINT_PARTONS;
        if (one->parent != SHS_NO_PARENT) {
            ray->from = g_strdup_printf("hadron-%d", one->parent);
            dot->from = g_strdup_printf("head-%d", one->parent);
        }
    }
}

/* The new ones come first, so that they find room. */
static void add_names(const ShsDisplay *display, const ShsHadronMoment *moment, bool are_new)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n) ||
            (moment->story.births[n] == moment->number) != are_new)
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        ShsMark *name =
            shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "species-%d", n);
        shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), tip_of(display, one)), 0.5, 0.5, "%s",
                      shs_species_name(one->pdg));
        name->ink = shs_hadron_ink(moment->hadrons, n);
        name->scale = are_new ? 1.1 : 0.9;
    }
}

static void add_partons(const ShsDisplay *display, double opacity)
{
    guint first = display->scene->marks->len;
    shs_display_add_partons(display);
    for (guint n = first; n < display->scene->marks->len; n++)
        ((ShsMark *)display->scene->marks->pdata[n])->opacity *= opacity;
}

void shs_view_strings(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsDisplay display =
        shs_display(scene, history, shs_history_branchings(history), options->lengths);
    display.number = 0; /* no parton is new */
    int count = 0;
    for (int n = 0; n < (int)moment.hadrons->particles->len; n++)
        count += shs_story_has(&moment.story, moment.number, n);
    scene->description =
        g_strdup_printf("Event display: the strings have given %d particles so far.", count);
    shs_scene_add_subtitle(scene, "Lund string")->ink = SHS_INK_STRING;
    shs_display_begin(&display);
    if (moment.step.stage != SHS_STAGE_DECAY)
        add_partons(&display, moment.number == 0 ? 1
                                                 : FAINT_PARTONS * (1 - 0.8 * moment.number /
                                                                            moment.story.breaks));
    shs_scene_add_footnote(scene, 0, 0, count ? "— charged   - - neutral" : "— string")->ink =
        count ? SHS_INK_MUTED : SHS_INK_STRING;
    shs_display_add_tubes(&display, &moment, false);
    add_rays(&display, &moment, count);
    shs_display_add_tubes(&display, &moment, true);
    add_names(&display, &moment, true);
    if (moment.number == 0)
        shs_display_add_labels(&display);
    else if (count <= MOST_NAMES && moment.step.stage == SHS_STAGE_DECAY)
        add_names(&display, &moment, false);
    shs_display_end(&display);
    if (moment.step.stage != SHS_STAGE_DECAY)
        shs_scene_add_close_up(scene, &moment);
}
