/* The event display of one event, with what the picture beside it is about. */
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/dead_cone.h"
#include "views/common/selection.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/explore/jet_colours.h"
#include "views/explore/polarisation.h"
#include "views/explore/sector_probe.h"
#include "views/hand/hand.h"

/* A jet's cone is a sign of its spread, and no border: SPREAD times the root of its partons' mean
 * squared angle, weighted by energy. In radians. */
#define SPREAD 1.5
#define NARROWEST_CONE 0.12
#define WIDEST_CONE 0.7
enum { MOST_CONES = 16 };

static void add_jets(const ShsDisplay *display, const ShsJetColours *colours)
{
    for (int jet = 0; jet < colours->jets && colours->jets <= MOST_CONES; jet++) {
        ShsMomentum sum = shs_jet_momentum(colours, jet);
        double squares = 0;
        for (int id = 0; id < display->step->count; id++) {
            ShsMomentum p = display->step->partons[id].p;
            squares += colours->jet_of[id] == jet ? p.e * pow(shs_vector_angle(p.p, sum.p), 2) : 0;
        }
        g_autofree char *id = g_strdup_printf("cone-%d", jet);
        shs_display_add_cone(display, sum,
                             CLAMP(SPREAD * sqrt(squares / sum.e), NARROWEST_CONE, WIDEST_CONE),
                             shs_jet_ink(jet), id);
    }
    g_autofree char *count =
        g_strdup_printf("%d jet%s", colours->jets, colours->jets == 1 ? "" : "s");
    shs_scene_add_footnote(display->scene, 0, 0, count)->role = SHS_ROLE_TITLE;
    shs_scene_edit(display->scene, "note-0-0")->ink = SHS_INK_TEXT;
}

/* The cone in which the new gluon radiates. */
static void add_coherence(const ShsDisplay *display)
{
    const ShsStep *step = display->step;
    if (display->number == 0 || step->branching.kind != SHS_EMISSION)
        return;
    ShsMomentum gluon = step->partons[step->branching.emitted].p;
    shs_display_add_cone(display, gluon,
                         shs_vector_angle(gluon.p, step->partons[shs_step_nearer_end(step)].p.p),
                         display->accent, "cone");
    shs_scene_add_footnote(display->scene, 0, 0, "◣ where the new gluon adds radiation")->ink =
        display->accent;
}

/* The state with the gluon that is pointed at, and the clustering that wins there. */
static void add_probe(ShsDisplay display, const ShsHistory *probed)
{
    const ShsStep *before = display.step;
    display.history = probed;
    display.step = shs_history_step(probed, ++display.number);
    const ShsBranching *b = &display.step->branching;
    ShsOwner owner = {true, b->verdict == SHS_ACCEPTED, b->rival};
    ShsInk ink = owner.is_kept ? display.accent : SHS_INK_ROSE;
    shs_display_add_partons(&display);
    shs_display_add_clustering(&display, &b->rival, probed->settings.shower, ink);
    g_autofree char *reason = shs_words_sector_reason(before, &owner, probed->settings.shower);
    g_autofree char *verdict = g_strdup_printf("%s: %s", owner.is_kept ? "Kept" : "Vetoed", reason);
    ShsMark *words = shs_scene_add_footnote(display.scene, 0, 1, verdict);
    words->role = SHS_ROLE_SUBTITLE;
    words->ink = ink;
    shs_scene_add_footnote(display.scene, 0, 0, "○ lowest *k*_{t}, → its parent")->ink = ink;
    shs_display_add_labels(&display);
    ShsMark *name = shs_scene_edit(display.scene, "name-%d", b->emitted);
    g_free(name->label);
    name->label = g_strdup("new parton");
}

void shs_view_event(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    ShsDisplay display = shs_display(scene, history, (int)options->step, options->lengths);
    scene->description =
        g_strdup_printf("Event display: %d partons fly out from the decay.", display.step->count);
    shs_scene_name_shower_of(scene, history);
    shs_display_begin(&display);
    g_autoptr(ShsHistory) probed =
        options->panel == SHS_PANEL_SECTORS ? shs_options_probe(options, history) : NULL;
    if (probed) {
        add_probe(display, probed);
        shs_display_end(&display);
        return;
    }
    ShsJetColours colours = shs_jet_colours(history, options);
    bool is_plain = colours.jets == 0 && options->panel != SHS_PANEL_COHERENCE;
    if (colours.jets > 0)
        add_jets(&display, &colours);
    else if (is_plain)
        shs_display_add_strings(&display);
    else
        add_coherence(&display);
    int row = display.number > 0 ? 2 : 1; /* of the footnotes: the first that is free */
    row += is_plain && shs_display_add_dead_cones(&display, row);
    if (is_plain && history->settings.spin)
        shs_display_add_polarisations(&display, row++);
    shs_display_add_former_recoil(&display, options, row);
    shs_display_add_partons(&display);
    if (options->news == SHS_NEWS_SECTORS)
        shs_display_add_first_rival(&display);
    else if (is_plain)
        shs_display_add_recoil(&display, 1, "recoil");
    shs_display_add_measurement(&display, options);
    shs_display_add_labels(&display);
    shs_display_end(&display);
    shs_scene_add_parton_handles(scene, history, options, false);
    shs_jet_colours_apply(&colours, scene, NULL);
}
