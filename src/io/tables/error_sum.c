#include "io/tables/error_sum.h"

#include <math.h>

ShsErrorSource shs_error_source(const char *label)
{
    static const char *const totals[] = {"tot", "total", "combined", "comb", "overall", NULL};
    static const char *const fillers[] = {"", "and", "oplus", "exp", "experimental", "abs", NULL};
    g_autofree char *lower = g_strcanon(g_ascii_strdown(label, -1), G_CSET_a_2_z, ' ');
    g_auto(GStrv) words = g_strsplit(lower, " ", -1);
    bool is_total = false, is_statistical = false, is_systematic = false, says_more = false;
    for (char **word = words; *word; word++) {
        if (g_strv_contains(totals, *word))
            is_total = true;
        else if (g_str_has_prefix(*word, "stat"))
            is_statistical = true;
        else if (g_str_has_prefix(*word, "sys"))
            is_systematic = true;
        else
            says_more |= !g_strv_contains(fillers, *word) && !g_str_has_prefix(*word, "err") &&
                         !g_str_equal(*word, "unc") && !g_str_has_prefix(*word, "uncert");
    }
    if (!says_more && (is_statistical == is_systematic) && (is_total || is_statistical))
        return SHS_SOURCE_TOTAL;
    if (!says_more && is_total)
        return is_statistical ? SHS_SOURCE_ALL_STATISTICAL : SHS_SOURCE_ALL_SYSTEMATIC;
    return is_statistical && !is_systematic ? SHS_SOURCE_STATISTICAL : SHS_SOURCE_OTHER;
}

void shs_error_sum_add(ShsErrorSum *sum, ShsErrorSource source, double first, double second)
{
    sum->up[source] = hypot(sum->up[source], fmax(0, fmax(first, second)));
    sum->down[source] = hypot(sum->down[source], fmin(0, fmin(first, second)));
}

static bool has(const ShsErrorSum *sum, ShsErrorSource source)
{
    return sum->down[source] + sum->up[source] > 0;
}

void shs_error_sum_apply(const ShsErrorSum *sum, ShsTable *table, ShsDatum *point)
{
    point->down = point->up = 0;
    for (ShsErrorSource source = 0; source < SHS_SOURCE_KINDS; source++) {
        bool is_replaced =
            (source != SHS_SOURCE_TOTAL && has(sum, SHS_SOURCE_TOTAL)) ||
            (source == SHS_SOURCE_STATISTICAL && has(sum, SHS_SOURCE_ALL_STATISTICAL)) ||
            (source == SHS_SOURCE_OTHER && has(sum, SHS_SOURCE_ALL_SYSTEMATIC));
        if (is_replaced && has(sum, source))
            shs_table_note(table, "its total error is used, and not the parts beside it");
        point->down = hypot(point->down, is_replaced ? 0 : sum->down[source]);
        point->up = hypot(point->up, is_replaced ? 0 : sum->up[source]);
    }
}
