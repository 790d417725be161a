#include "views/compare/sides.h"

#include "scene/annotations.h"
#include "views/common/shower_style.h"

enum { MOST_STEPS = 16 };

ShsSideStyle shs_side_style(const ShsHistory *leader, const ShsViewOptions *options, int side)
{
    int recoil = side == SHS_LEADER ? leader->settings.recoil : options->with;
    ShsFamily family = shs_schemes[recoil].family;
    if (side == SHS_FOLLOWER && family == leader->settings.shower)
        return (ShsSideStyle){shs_recoil_name(recoil), SHS_INK_ROSE,
                              shs_family_point(family == SHS_APOLLO ? SHS_VINCIA : SHS_APOLLO)};
    return (ShsSideStyle){shs_recoil_name(recoil), shs_family_ink(family),
                          shs_family_point(family)};
}

void shs_scene_name_sides(ShsScene *scene, const ShsHistory *leader, const ShsViewOptions *options,
                          ShsShow shown, const char *const *lines)
{
    for (int side = 0; side < SHS_SIDES; side++) {
        ShsSideStyle style = shs_side_style(leader, options, side);
        if (shown == SHS_SHOW_BOTH) {
            ShsMark *key =
                shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "side-name-%d", side);
            shs_mark_text(shs_mark_xy(key, 0, 1), 0, 0, "%s %s", lines[side], style.name.text)
                ->ink = style.ink;
            shs_mark_pin(key, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD,
                         SHS_HEADING + side * SHS_LINE_PITCH);
        } else if (shs_shows(shown, side)) {
            scene->accent = style.ink;
            shs_scene_retitle(scene, style.name.text);
            shs_scene_edit(scene, "title")->ink = style.ink;
        }
    }
}

GArray *shs_options_kicks(const ShsViewOptions *options, const ShsHistory *history)
{
    if (shs_history_branchings(history) <= MOST_STEPS)
        return shs_forks_kicks(history, options->with);
    g_auto(ShsFork) fork = shs_fork(history, (int)options->step, options->with);
    return shs_fork_kicks(&fork);
}

const ShsKick *shs_kicks_worst(const GArray *kicks, int *side)
{
    const ShsKick *worst = NULL;
    double largest = SHS_NOTABLE_KICK;
    for (int each = 0; each < SHS_SIDES; each++) {
        const ShsKick *kick = shs_kicks_hardest(kicks, each);
        if (kick && fabs(kick->ratios[each] - 1) > largest) {
            largest = fabs(kick->ratios[each] - 1);
            worst = kick;
            *side = each;
        }
    }
    return worst;
}
