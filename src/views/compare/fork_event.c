/* A fork in the event display: the partons before the branching, the new one, and an arrow to where
 * each scheme puts those that it moves. */
#include "scene/annotations.h"
#include "views/common/event_display.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

enum { MOST_ARROWS = 40 };

static const ShsParticle *outcome(const ShsFork *fork, int side, int id)
{
    return &shs_history_step(fork->sides[side], fork->step)->partons[id];
}

static void add_move(const ShsDisplay *display, const ShsFork *fork, int side, ShsSideStyle style,
                     int id)
{
    const ShsParticle *before = &display->step->partons[id], *after = outcome(fork, side, id);
    ShsVector from = shs_display_tip(display, before),
              to = shs_display_moved_tip(display, before, after);
    if (shs_vector_norm(shs_vector_sub(to, from)) < SHS_SHORTEST_ARROW)
        return;
    ShsMark *ray = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_TWIN, "after-%d-%d-%d",
                                 fork->step, side, id);
    shs_mark_at(shs_mark_xy(ray, 0, 0), to)->ink = style.ink;
    ray->scale = display->scale;
    ShsMark *arrow = shs_scene_add(display->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL,
                                   "move-%d-%d-%d", fork->step, side, id);
    shs_mark_at(shs_mark_at(arrow, from), to)->ink = style.ink;
    arrow->scale = 1.6 * sqrt(display->scale);
    arrow->parton = id;
    arrow->tooltip =
        g_strdup_printf("%s turns the %s %s by %s, and takes it from %s to %s", style.name.text,
                        id == shs_fork_emitter(fork, side) ? "emitter" : "bystander",
                        shs_words_name(display->step, id).text,
                        shs_markup_angle(shs_vector_angle(before->p.p, after->p.p)).text,
                        shs_markup_energy(before->p.e).text, shs_markup_energy(after->p.e).text);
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

/* Says beside its name who emits, and who is kicked from afar. */
static void add_roles(const ShsDisplay *display, const ShsFork *fork, int side, ShsSideStyle style)
{
    g_autoptr(GArray) kicks = shs_fork_kicks(fork);
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if (!kick->is_soft || kick->is_own_loss[side] || kick->delta_eta < SHS_FAR ||
            !(fabs(kick->ratios[side] - 1) > SHS_NOTABLE_KICK))
            continue;
        const ShsParticle *before = &display->step->partons[kick->id];
        ShsVector from = shs_display_tip(display, before),
                  to = shs_display_moved_tip(display, before, outcome(fork, side, kick->id));
        ShsMark *word = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE,
                                      "kicked-%d-%d", side, kick->id);
        shs_mark_text(shs_mark_at(shs_mark_at(word, from), to), 0.5, 0.5, "kicked")->ink =
            style.ink;
    }
}

static double common_magnification(const ShsFork *fork)
{
    double least = INFINITY;
    for (int side = 0; side < SHS_SIDES && shs_fork_is_made(fork, side); side++)
        least = fmin(least, shs_display_magnification(fork->sides[side], fork->step));
    /* The emitter of g → qq̄ becomes a quark at a true angle. */
    bool splits =
        shs_history_step(fork->sides[SHS_LEADER], fork->step)->branching.kind == SHS_SPLITTING;
    return isinf(least) || splits ? 1 : least;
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

void shs_fork_add_events(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                         ShsShow shown)
{
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    ShsDisplay display = shs_display(scene, history, MAX(fork.step - 1, 0), options->lengths);
    display.number = 0; /* none of its partons is new */
    display.magnification = common_magnification(&fork);
    scene->description =
        g_strdup("Event display: the partons before one branching, and where recoil moves them.");
    shs_scene_retitle(scene, "Who moves");
    shs_scene_name_sides(scene, history, options, shown, (const char *const[]){"→", "→"});
    shs_scene_add_hint(scene, "one branching, from the same partons");
    shs_display_begin(&display);
    /* In grey, so that the colours are left for what moves. */
    display.accent = SHS_INK_MUTED;
    display.is_one_colour = true;
    shs_display_add_partons(&display);
    if (fork.step > 0) {
        const ShsBranching *b = &shs_history_step(history, fork.step)->branching;
        shs_display_add_string(&display, &display.step->partons[b->emitter],
                               &display.step->partons[b->spectator]);
        shs_scene_add_footnote(scene, 1, 1, "— the dipole that radiates")->ink = SHS_INK_STRING;
        add_new_parton(&display, &fork, shown);
        g_autofree char *angles = g_strdup_printf("arrows: angles × %s",
                                                  shs_markup_number(display.magnification, 1).text);
        shs_scene_add_footnote(scene, 0, 0,
                               display.magnification > 1 ? angles : "arrows: true angles");
    }
    shs_display_add_labels(&display);
    name_emitter(&display, &fork, shown);
    for (int side = 0; side < SHS_SIDES && fork.step > 0; side++) {
        ShsSideStyle style = shs_side_style(history, options, side);
        if (!shs_shows(shown, side))
            continue;
        if (!shs_fork_is_made(&fork, side)) {
            g_autofree char *text = g_strdup_printf("%s cannot do it", style.name.text);
            shs_scene_add_footnote(scene, 0, 1, text)->ink = style.ink;
            continue;
        }
        const ShsBranching *b = &shs_history_step(history, fork.step)->branching;
        for (int id = 0; id < display.step->count; id++)
            if (id < MOST_ARROWS || id == b->emitter || id == b->spectator)
                add_move(&display, &fork, side, style, id);
        add_roles(&display, &fork, side, style);
    }
    shs_display_end(&display);
}
