/* How a shower under test is named and coloured. */
#pragma once

#include "studies/accuracy.h"
#include "views/common/shower_style.h"

/* Whether it is the one of a pair that lacks full colour, or spin. */
static inline bool shs_plan_lacks_ingredient(const ShsPlan *plan)
{
    return shs_plan_has(plan, SHS_NLL_SPIN) ? !plan->spin : plan->colour == SHS_COLOUR_STANDARD;
}

static inline ShsInk shs_plan_ink(const ShsPlan *plan)
{
    return shs_plan_lacks_ingredient(plan) ? SHS_INK_TEAL
                                           : shs_family_ink(shs_schemes[plan->recoil].family);
}

/* The caller frees it. */
static inline char *shs_plan_name(const ShsPlan *plan)
{
    ShsSettings settings = shs_plan_settings(plan, 0);
    bool is_spin = shs_plan_has(plan, SHS_NLL_SPIN);
    if (!is_spin && plan->colour == SHS_COLOUR_LEADING)
        return shs_shower_name(&settings);
    return g_strdup_printf("%s · %s %s", shs_settings_label(&settings, "shower"),
                           !is_spin     ? shs_colours[plan->colour].name
                           : plan->spin ? "with"
                                        : "no",
                           is_spin ? "spin" : "colour");
}
