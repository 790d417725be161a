/* A fork in the Lund plane of the Born's two partons, as the recoil lab draws it. */
#include "scene/annotations.h"
#include "views/common/lund_plane.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

static ShsVector position(const ShsPlane *plane, const ShsFork *fork, int side, int id)
{
    ShsLundPoint place = shs_fork_place(fork, side, id);
    bool has_place = isfinite(place.eta) && place.kt > 0;
    return shs_plane_confine(plane, has_place ? (ShsVector){place.eta, log(place.kt), 0}
                                              : (ShsVector){0, -INFINITY, 0});
}

static ShsMark *add_parton(const ShsPlane *plane, const ShsFork *fork, int side, int id,
                           ShsRole role, const char *lead)
{
    const ShsStep *partons = shs_history_step(plane->history, fork->step - (side == SHS_BEFORE));
    ShsVector at = position(plane, fork, side, id);
    ShsMark *point =
        shs_mark_at(shs_scene_add(plane->scene, SHS_SHAPE_DOT, role, "point-%d", id), at);
    point->ink = SHS_INK_TEXT;
    point->parton = id;
    point->tooltip = shs_words_parton(&partons->partons[id]);
    if (partons->count > SHS_PLANE_MOST_NAMES && !*lead)
        return point;
    ShsMark *name = shs_scene_add(plane->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", id);
    shs_mark_text(shs_mark_at(name, at), 0, 1, "%s%s", lead, shs_words_name(partons, id).text);
    shs_mark_pin(name, SHS_SPACE_WORLD, SHS_SPACE_WORLD, 9, -4);
    return point;
}

static void add_move(const ShsPlane *plane, const ShsFork *fork, int side, ShsSideStyle style,
                     const ShsKick *kick)
{
    ShsVector to = position(plane, fork, side, kick->id);
    ShsMark *path =
        shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_TRAIL, "path-%d-%d", side, kick->id);
    shs_mark_at(shs_mark_at(path, position(plane, fork, SHS_BEFORE, kick->id)), to)->ink =
        style.ink;
    ShsMark *after =
        shs_scene_add(plane->scene, style.point, SHS_ROLE_PRIMARY, "after-%d-%d", side, kick->id);
    shs_mark_at(after, to)->ink = style.ink;
    after->scale = 0.8;
    after->parton = kick->id;
    after->tooltip = g_strdup_printf("%s: *k*_{t} × %.2f", style.name.text, kick->ratios[side]);
}

void shs_fork_add_planes(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options,
                         ShsShow shown)
{
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    scene->description =
        g_strdup("Lund plane: each earlier gluon before one branching, and after.");
    if (shown != SHS_SHOW_BOTH)
        shs_scene_name_sides(scene, history, options, shown, NULL);
    shs_scene_add_hint(scene, "*k*_{t} from the nearer Born parton");
    ShsPlane plane = shs_plane(scene, history, fork.step, SHS_LUND_EMITTED);
    for (guint n = 0; n < kicks->len; n++)
        for (int side = SHS_BEFORE; side <= shs_fork_is_made(&fork, SHS_FOLLOWER); side++)
            shs_plane_reach_down(&plane, shs_fork_place(&fork, side, shs_kick_at(kicks, n)->id).kt);
    shs_plane_add_axes(&plane);
    ShsMark *key = shs_scene_add_key(scene, 0, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "before");
    key->scale = 0.7;
    shs_plane_add_triangle(&plane);
    if (fork.step > 0)
        add_parton(&plane, &fork, SHS_LEADER, shs_history_step(history, fork.step)->count - 1,
                   SHS_ROLE_PRIMARY, "new: ");
    for (guint n = 0; n < kicks->len; n++)
        add_parton(&plane, &fork, SHS_BEFORE, shs_kick_at(kicks, n)->id, SHS_ROLE_HANDLE, "")
            ->scale = 0.8;
    for (int side = 0, row = 1; side < SHS_SIDES && shs_fork_is_made(&fork, side); side++) {
        ShsSideStyle style = shs_side_style(history, options, side);
        if (!shs_shows(shown, side))
            continue;
        shs_scene_add_key(scene, row++, style.point, SHS_ROLE_PRIMARY,
                          shown == SHS_SHOW_BOTH ? style.short_name.text : "after")
            ->ink = style.ink;
        for (guint n = 0; n < kicks->len; n++)
            add_move(&plane, &fork, side, style, shs_kick_at(kicks, n));
    }
}
