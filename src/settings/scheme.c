#include "settings/scheme.h"

const ShsScheme shs_schemes[SHS_SCHEME_COUNT] = {
    {
        .choice = {"global", "Global"},
        .family = SHS_APOLLO,
        .first_emission = &shs_map_radiation,
        .emission = &shs_map_radiation,
        .splitting = &shs_map_splitting,
        .allows_sectors = true,
    },
    {
        .choice = {"antenna", "Antenna"},
        .family = SHS_VINCIA,
        .first_emission = &shs_map_antenna,
        .emission = &shs_map_antenna,
        .splitting = &shs_map_antenna,
        .kick = SHS_KICK_SHARED,
        .allows_sectors = true,
    },
    {
        .choice = {"dipole", "Dipole"},
        .family = SHS_VINCIA,
        .first_emission = &shs_map_antenna,
        .emission = &shs_map_antenna,
        .splitting = &shs_map_antenna,
        .kick = SHS_KICK_DRAWN,
        .no_second_correction = "whose four partons do not tell which end took the kick",
    },
    {
        .choice = {"panglobal", "PanGlobal"},
        .family = SHS_VINCIA,
        .first_emission = &shs_map_antenna, /* which keeps the first branching exact */
        .emission = &shs_map_panglobal,
        .splitting = &shs_map_antenna,
        .kick = SHS_KICK_SHARED,
        .no_second_correction = "whose variables are not the measure of phase space",
        .no_masses = "rescales the whole event, which would change every mass",
    },
};

const ShsMap *shs_scheme_map(const ShsScheme *scheme, int partons, ShsKind kind)
{
    if (kind == SHS_SPLITTING)
        return scheme->splitting;
    return partons == 2 ? scheme->first_emission : scheme->emission;
}

double shs_scheme_kick(const ShsScheme *scheme, ShsKind kind, double s_ij, double s_jk,
                       double chance)
{
    if (kind == SHS_SPLITTING || scheme->kick == SHS_KICK_NONE)
        return 1;
    double shared = s_jk / (s_ij + s_jk);
    return scheme->kick == SHS_KICK_SHARED ? shared : chance < shared;
}
