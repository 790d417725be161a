#include "views/common/shower_style.h"

#include "scene/annotations.h"

#define ROOMY_PARTONS 16.0 /* up to here marks have their full size */
#define SMALLEST_SCALE 0.45

ShsInk shs_family_ink(ShsFamily family)
{
    return family == SHS_APOLLO ? SHS_INK_APOLLO : SHS_INK_VINCIA;
}

ShsShape shs_family_point(ShsFamily family)
{
    return family == SHS_APOLLO ? SHS_SHAPE_DOT : SHS_SHAPE_DIAMOND;
}

ShsInk shs_scheme_ink(int recoil)
{
    static const ShsInk inks[] = {SHS_INK_APOLLO, SHS_INK_VINCIA, SHS_INK_STRING, SHS_INK_QUARK,
                                  SHS_INK_ROSE};
    return inks[recoil % (int)G_N_ELEMENTS(inks)];
}

char *shs_shower_name(const ShsSettings *settings)
{
    return g_strdup_printf("%s · %s recoil%s", shs_settings_label(settings, "shower"),
                           shs_schemes[settings->recoil].choice.name,
                           settings->sectors ? " · sectors" : "");
}

void shs_scene_name_shower(ShsScene *scene, const ShsSettings *settings)
{
    g_autofree char *name = shs_shower_name(settings);
    shs_scene_add_subtitle(scene, name);
}

void shs_scene_name_shower_of(ShsScene *scene, const ShsHistory *history)
{
    ShsSettings named = history->settings;
    named.sectors =
        shs_history_future_settings(history)->sectors && shs_schemes[named.recoil].allows_sectors;
    shs_scene_name_shower(scene, &named);
}

ShsText shs_recoil_name(int recoil)
{
    ShsText name;
    g_snprintf(name.text, sizeof name.text, "%s recoil", shs_schemes[recoil].choice.label);
    return name;
}

double shs_crowding_scale(int partons)
{
    return CLAMP(cbrt(ROOMY_PARTONS / partons), SMALLEST_SCALE, 1);
}
