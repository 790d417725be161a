#include "settings/weight.h"

ShsNloOrder shs_settings_nlo_order(const ShsSettings *settings, ShsSubtraction scheme)
{
    return (ShsNloOrder){
        .process = settings->process,
        .scheme = scheme,
        .flavours = (int)settings->flavours, /* all are open from 5 GeV */
        .quark_colour = settings->colour == SHS_COLOUR_LEADING ? SHS_CA / 2 : SHS_CF,
    };
}

double shs_settings_nlo_alphas(const ShsSettings *settings)
{
    ShsCoupling coupling = shs_coupling(settings->alphas, (int)settings->running, false);
    return shs_coupling_at(&coupling, settings->energy * settings->energy);
}

double shs_settings_weight(const ShsSettings *settings)
{
    if (!settings->nlo)
        return 1;
    ShsNloOrder order = shs_settings_nlo_order(settings, SHS_PROJECTORS);
    ShsNlo nlo = shs_nlo(&order);
    return 1 + shs_nlo_coefficient(&nlo) * shs_settings_nlo_alphas(settings) / SHS_PI;
}
