#include "views/hand/rolls.h"

ShsRolls shs_options_rolls(const ShsViewOptions *options, const ShsHistory *history)
{
    ShsRolls rolls = {shs_dice_roll(history, (int)options->step, (int)(options->rolls + 1) / 2)};
    if (rolls.trials->len == 0)
        return rolls;
    rolls.latest = shs_roll_at(rolls.trials, (int)rolls.trials->len - 1);
    rolls.is_judged = rolls.latest->ends_shower || options->rolls >= 2 * (int64_t)rolls.trials->len;
    rolls.is_over = rolls.is_judged && shs_roll_is_final(rolls.latest);
    return rolls;
}

void shs_rolls_clear(ShsRolls *rolls)
{
    g_clear_pointer(&rolls->trials, g_array_unref);
}

GBytes *shs_options_futures(const ShsViewOptions *options, const ShsHistory *history, int *shown)
{
    int step = (int)options->step;
    GBytes *bytes =
        shs_futures_get(options->memo, history, step, shs_history_settings_for(history, step + 1),
                        options->futures > SHS_FEW_FUTURES ? SHS_MOST_FUTURES : SHS_FEW_FUTURES);
    *shown = (int)MIN(options->futures, shs_futures_in(bytes)->count);
    return bytes;
}
