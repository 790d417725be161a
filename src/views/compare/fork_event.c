/* A fork in the event display: the partons before the branching, the new one, and how each scheme
 * pushes the others. */
#include "scene/annotations.h"
#include "views/common/words.h"
#include "views/compare/pushes.h"

#define LEAST_SHIFT 0.06 /* in radii: a parton that moves less gets no second ray */

/* The side's symbol at the true new tip of a parton that it moves. */
static void add_outcome(const ShsDisplay *display, const ShsPushes *pushes, int id)
{
    ShsVector from = shs_display_tip(display, &display->step->partons[id]),
              to = shs_display_tip(display,
                                   &shs_history_step(pushes->history, pushes->step)->partons[id]);
    if (shs_vector_norm(shs_vector_cross(shs_vector_unit(from), to)) > LEAST_SHIFT) {
        ShsMark *ray = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_TWIN, "after-%d-%d",
                                     pushes->side, id);
        shs_mark_at(shs_mark_xy(ray, 0, 0), to)->ink = pushes->style.ink;
        ray->scale = 0.7 * display->scale;
    }
    ShsMark *tip = shs_scene_add(display->scene, pushes->style.point, SHS_ROLE_PRIMARY,
                                 "taker-%d-%d", pushes->side, id);
    shs_mark_at(tip, to)->ink = pushes->style.ink;
    tip->scale = (pushes->style.point == SHS_SHAPE_DIAMOND ? 0.95 : 0.6) * display->scale;
}

/* It has the same invariants on both sides, but not quite the same direction. A picture of both has
 * the leader's. */
static void add_new_parton(const ShsDisplay *display, const ShsFork *fork, ShsShow shown)
{
    bool is_followers = shown == SHS_SHOW_FOLLOWER && shs_fork_is_made(fork, SHS_FOLLOWER);
    const ShsStep *after = shs_history_step(fork->sides[is_followers], fork->step);
    const ShsParticle *parton = &after->partons[after->branching.emitted];
    bool is_gluon = parton->pdg == SHS_GLUON;
    ShsVector tip = shs_display_tip(display, parton);
    ShsMark *ray =
        shs_scene_add(display->scene, is_gluon ? SHS_SHAPE_COIL : SHS_SHAPE_LINE,
                      is_gluon ? SHS_ROLE_GLUON : SHS_ROLE_QUARK, "parton-%d", parton->id);
    shs_mark_at(shs_mark_xy(ray, 0, 0), tip)->ink = SHS_INK_GLUON;
    ray->from = g_strdup_printf("parton-%d", shs_fork_emitter(fork, SHS_LEADER));
    ray->parton = parton->id;
    ray->tooltip = shs_words_parton(parton);
    ShsMark *name =
        shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", parton->id);
    shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), tip), 0.5, 0.5, "new: %s",
                  shs_words_name(after, parton->id).text)
        ->ink = SHS_INK_GLUON;
}

/* Writes "kicked" beside each soft gluon that is kicked from afar. */
static void name_kicked(const ShsDisplay *display, const GArray *kicks, const ShsPushes *pushes)
{
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if (!kick->is_soft || kick->is_own_loss[pushes->side] || kick->delta_eta < SHS_FAR ||
            !(fabs(kick->ratios[pushes->side] - 1) > SHS_NOTABLE_KICK))
            continue;
        const ShsMark *arrow = shs_scene_edit(display->scene, "push-%d-%d", pushes->side, kick->id);
        if (!arrow)
            continue;
        ShsMark *word = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL,
                                      "kicked-%d-%d", pushes->side, kick->id);
        shs_mark_at(shs_mark_at(word, shs_mark_point(arrow, 0)), shs_mark_point(arrow, 1));
        shs_mark_text(word, 0.5, 0.5, "kicked")->ink = pushes->style.ink;
    }
}

static void name_emitter(const ShsDisplay *display, const ShsFork *fork, ShsShow shown)
{
    int side = shs_shows(shown, SHS_LEADER) ? SHS_LEADER : SHS_FOLLOWER;
    if (!shs_fork_is_made(fork, side))
        return;
    int id = shs_fork_emitter(fork, side);
    bool is_disputed = shown == SHS_SHOW_BOTH && shs_fork_is_made(fork, SHS_FOLLOWER) &&
                       shs_fork_emitter(fork, SHS_FOLLOWER) != id;
    ShsMark *name = shs_scene_edit(display->scene, "name-%d", id);
    if (name && !is_disputed) {
        g_free(name->label);
        name->label = g_strdup_printf("%s emits", shs_words_name(display->step, id).text);
    }
}

static void add_branching(const ShsDisplay *display, const ShsFork *fork, ShsShow shown)
{
    const ShsBranching *b = &shs_history_step(fork->sides[SHS_LEADER], fork->step)->branching;
    shs_display_add_string(display, &display->step->partons[b->emitter],
                           &display->step->partons[b->spectator]);
    shs_scene_add_footnote(display->scene, 1, 1, "— radiating dipole")->ink = SHS_INK_STRING;
    shs_scene_add_footnote(display->scene, 0, 1, "arrow: the push");
    shs_scene_add_footnote(display->scene, 0, 0, "symbol: after the push");
    add_new_parton(display, fork, shown);
}

static void add_side(const ShsDisplay *display, const ShsFork *fork, const ShsPushes *pushes)
{
    if (fork->step > 0 && !shs_fork_is_made(fork, pushes->side)) {
        ShsMark *notice = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "refusal");
        shs_mark_text(shs_mark_xy(notice, 1, 1), 1, 0, "cannot make it")->ink = pushes->style.ink;
        shs_mark_pin(notice, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD, SHS_HEADING + SHS_PAD);
    }
    for (int id = 0; id < display->step->count; id++)
        if (shs_pushes_draws(pushes, id))
            add_outcome(display, pushes, id);
    shs_pushes_add_arrows(pushes, display);
}

void shs_fork_add_events(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                         ShsShow shown)
{
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    ShsDisplay display = shs_display(scene, history, MAX(fork.step - 1, 0), options->lengths);
    display.number = 0; /* none of its partons is new */
    /* In grey, so that the colours are left for what moves. */
    display.accent = SHS_INK_MUTED;
    display.is_one_colour = true;
    ShsPushes pushes[] = {shs_fork_pushes(&fork, options, SHS_LEADER),
                          shs_fork_pushes(&fork, options, SHS_FOLLOWER)};
    shs_pushes_magnify(pushes, (ShsDisplay[]){display, display});

    scene->description =
        g_strdup("Event display: the partons before one branching, and how recoil pushes them.");
    bool has_both = shown == SHS_SHOW_BOTH;
    if (has_both)
        shs_scene_retitle(scene, "Who takes the recoil?");
    else
        shs_scene_name_sides(scene, history, options, shown, NULL);
    shs_scene_add_hint(scene, "one branching, made twice");
    for (int side = 0; side < SHS_SIDES; side++)
        if (shs_shows(shown, side))
            shs_pushes_add_key(&pushes[side], scene, has_both ? side : 0, has_both);

    shs_display_begin(&display);
    shs_display_add_partons(&display);
    if (fork.step > 0)
        add_branching(&display, &fork, shown);
    /* The heavy arrows and the diamonds go underneath, where they still show. */
    int lower = pushes[SHS_FOLLOWER].style.point == SHS_SHAPE_DIAMOND;
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    for (int n = 0; n < SHS_SIDES; n++) {
        if (!shs_shows(shown, n ^ lower))
            continue;
        add_side(&display, &fork, &pushes[n ^ lower]);
        name_kicked(&display, kicks, &pushes[n ^ lower]);
    }
    shs_display_add_labels(&display);
    name_emitter(&display, &fork, shown);
    shs_display_end(&display);
}
