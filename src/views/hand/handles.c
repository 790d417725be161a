/* Makes the Lund plane and the partons something to take hold of, and shows that they are. */
#include "scene/annotations.h"
#include "views/common/words.h"
#include "views/hand/attempt.h"
#include "views/hand/hand.h"

#define RAY "parton-"

static bool has_placed(const ShsHistory *history)
{
    for (int number = 1; number <= shs_history_branchings(history); number++)
        if (shs_history_step(history, number)->branching.is_placed)
            return true;
    return false;
}

/* Writes a few words beside a ring, and lets all other text give way to them. */
static void label_ring(ShsScene *scene, const ShsMark *ring, const char *text, bool is_below)
{
    ShsMark *label = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "%s-text", ring->id);
    shs_mark_text(shs_mark_at(label, shs_mark_point(ring, 0)), 0.5, !is_below, "%s", text);
    label->dy = is_below ? 14 : -16;
    label->ink = ring->ink;
    g_ptr_array_insert(scene->marks, 0,
                       g_ptr_array_steal_index(scene->marks, scene->marks->len - 1));
}

static ShsMark *add_ring(ShsScene *scene, const char *id, ShsVector at)
{
    return shs_mark_at(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "%s", id), at);
}

/* The ring under the pointer, which turns rose where the shower would not branch. */
static void add_hand(ShsScene *scene, const ShsAttempt *attempt, ShsVector at)
{
    const ShsHistory *history = attempt->history;
    int number = attempt->kept + 1;
    const char *warning = attempt->obstacle ? "no branching here"
                          : shs_history_step(history, number)->branching.is_outside_sector
                              ? "sectors would veto it"
                          : shs_history_breaks_ordering(history, number) ? "breaks the ordering"
                                                                         : NULL;
    ShsMark *ring = add_ring(scene, "hand", at);
    ring->scale = 1.3;
    if (!warning)
        return;
    ring->ink = SHS_INK_ROSE;
    label_ring(scene, ring, warning, false);
}

void shs_plane_add_handles(const ShsPlane *plane, const ShsViewOptions *options)
{
    ShsScene *scene = plane->scene;
    if (options->attempt && options->hand.place == SHS_HAND_IN_PLANE)
        add_hand(scene, options->attempt, shs_plane_confine(plane, options->hand.at));
    if (options->attempt || !options->has_hands || plane->coordinates != SHS_LUND_TREE)
        return;
    shs_scene_edit(scene, "plane")->handle = SHS_HANDLE_EMIT;
    for (int number = 1; number <= plane->number; number++) {
        int id = shs_history_step(plane->history, number)->branching.emitted;
        shs_scene_edit(scene, "point-%d", id)->handle = SHS_HANDLE_MOVE;
    }
    if (has_placed(plane->history) || shs_options_roll_dice(options) ||
        options->news != SHS_NEWS_NONE)
        return;
    ShsMark *cue = add_ring(scene, "cue", shs_hand_starting_point(plane->history, plane->number));
    cue->handle = SHS_HANDLE_EMIT;
    cue->tooltip = g_strdup("Drag anywhere in the triangle, or press E, to emit a gluon there");
    label_ring(scene, cue, "drag to emit a gluon", true);
}

void shs_scene_add_parton_handles(ShsScene *scene, const ShsHistory *history,
                                  const ShsViewOptions *options, bool is_fork)
{
    if (options->attempt && options->hand.place == SHS_HAND_IN_DISPLAY)
        add_hand(scene, options->attempt, options->hand.at);
    if (options->attempt || !options->has_hands)
        return;
    const ShsStep *step = shs_history_step(history, (int)options->step);
    int newest = options->step > 0 ? step->branching.emitted : SHS_NOTHING;
    for (guint n = 0; n < scene->marks->len; n++) {
        ShsMark *ray = scene->marks->pdata[n];
        if (g_str_has_prefix(ray->id, RAY))
            ray->handle = !is_fork || newest == SHS_NOTHING ? SHS_HANDLE_PULL
                          : ray->parton == newest           ? SHS_HANDLE_STEER
                                                            : SHS_HANDLE_REPLACE;
    }
    /* All rays meet at the decay, and a drag from there turns the event. */
    shs_scene_edit(scene, "decay")->tooltip =
        g_strdup("The decay. Drag from here to turn the event");
    shs_scene_add_footnote(scene, 1, is_fork && newest != SHS_NOTHING ? 2 : 1,
                           "drag out of a parton to emit");
    if (newest == SHS_NOTHING)
        return;
    ShsDisplay display = shs_display(scene, history, (int)options->step, options->lengths);
    ShsMark *tip = add_ring(scene, "tip", shs_display_tip(&display, &step->partons[newest]));
    tip->scale = 0.8;
    tip->handle = SHS_HANDLE_STEER;
    tip->parton = newest;
    tip->tooltip = g_strdup_printf("Drag to move %s", shs_words_name(step, newest).text);
}
