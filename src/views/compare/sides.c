#include "views/compare/sides.h"

#include "history/twin.h"
#include "scene/annotations.h"
#include "views/common/shower_style.h"

enum { MOST_STEPS = 16 };

ShsSideStyle shs_side_style(const ShsHistory *leader, const ShsViewOptions *options, int side)
{
    int recoil = side == SHS_LEADER ? leader->settings.recoil : options->with;
    ShsSettings settings = shs_twin_settings(&leader->settings, recoil);
    bool is_one_shower = shs_schemes[options->with].family == leader->settings.shower;
    ShsSideStyle style = {.ink = shs_family_ink(settings.shower),
                          .point = shs_family_point(settings.shower)};
    if (side == SHS_FOLLOWER && is_one_shower) {
        style.ink = SHS_INK_ROSE;
        style.point = shs_family_point(settings.shower == SHS_APOLLO ? SHS_VINCIA : SHS_APOLLO);
    }

    const char *shower = shs_settings_label(&settings, "shower"),
               *scheme = recoil == SHS_RECOIL_PANGLOBAL ? shs_schemes[recoil].choice.label
                                                        : shs_schemes[recoil].choice.name;
    g_snprintf(style.name.text, sizeof style.name.text, "%s · %s recoil", shower, scheme);
    g_snprintf(style.short_name.text, sizeof style.short_name.text, "%s · %s", shower, scheme);
    if (recoil == SHS_RECOIL_GLOBAL || (recoil == SHS_RECOIL_ANTENNA && !is_one_shower))
        g_strlcpy(style.actor.text, shower, sizeof style.actor.text);
    else
        g_snprintf(style.actor.text, sizeof style.actor.text, "%s (%s)", shower, scheme);
    return style;
}

void shs_scene_name_sides(ShsScene *scene, const ShsHistory *leader, const ShsViewOptions *options,
                          ShsShow shown, const char *const *lines)
{
    for (int side = 0; side < SHS_SIDES; side++) {
        ShsSideStyle style = shs_side_style(leader, options, side);
        if (shown == SHS_SHOW_BOTH) {
            ShsMark *key =
                shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "side-name-%d", side);
            shs_mark_text(shs_mark_xy(key, 0, 1), 0, 0, "%s %s", lines[side], style.short_name.text)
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

const ShsKick *shs_kicks_largest_distant_loss(const GArray *kicks, int *side)
{
    const ShsKick *found = NULL;
    double largest = SHS_NOTABLE_KICK;
    for (guint n = 0; n < SHS_SIDES * kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n / SHS_SIDES);
        int each = (int)(n % SHS_SIDES);
        if (kick->is_own_loss[each] && kick->delta_eta > SHS_FAR &&
            1 - kick->ratios[each] > largest) {
            largest = 1 - kick->ratios[each];
            found = kick;
            *side = each;
        }
    }
    return found;
}
