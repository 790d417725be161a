#include "ui/theme.h"

#include <adwaita.h>

ShsTheme shs_current_theme(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default()) ? SHS_THEME_DARK
                                                                       : SHS_THEME_LIGHT;
}
