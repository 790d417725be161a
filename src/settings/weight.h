/* The weight of generated events. */
#pragma once

#include "qcd/nlo.h"
#include "settings/settings.h"

/* The calculation that goes with these settings: their process, colour and flavours. */
ShsNloOrder shs_settings_nlo_order(const ShsSettings *settings, ShsSubtraction scheme);

/* The MS-bar coupling at the energy. */
double shs_settings_nlo_alphas(const ShsSettings *settings);

/* 1, or with `nlo` the Born's NLO weight. That takes a millisecond. */
double shs_settings_weight(const ShsSettings *settings);
