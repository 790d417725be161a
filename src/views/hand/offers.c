#include "views/hand/offers.h"

#include "analysis/sector_review.h"
#include "views/common/selection.h"
#include "views/hand/rolls.h"

bool shs_options_can_split(const ShsViewOptions *options, const ShsHistory *history)
{
    int id = shs_selection_only_parton(options, history);
    return id != SHS_NOTHING &&
           shs_history_step(history, (int)options->step)->partons[id].pdg == SHS_GLUON;
}

static void offer(ShsChoice *offers, const char *action, const char *label)
{
    while (offers->name)
        offers++;
    *offers = (ShsChoice){action, label};
}

static void offer_dice(ShsChoice *offers, const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsRolls) rolls = shs_options_rolls(options, history);
    offer(offers, "roll",
          !rolls.is_over              ? "⚄ Roll"
          : rolls.latest->ends_shower ? "⚄ Again"
                                      : "Make it");
    offer(offers, "ten-futures", "× 10");
    offer(offers, "thousand-futures", "× 1000");
    if (shs_options_roll_dice(options) && !options->is_in_lesson)
        offer(offers, "show-plane", "Done");
}

static void offer_sectors(ShsChoice *offers, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    g_auto(ShsSectorReview) review = shs_sector_review(history, (int)options->step);
    if (review.vetoed == 0)
        offer(offers, "find-veto", "Go to a veto");
    if (!options->is_in_lesson)
        offer(offers, "show-sectors", "See sectors");
}

void shs_offers_fill(ShsChoice *offers, const ShsHistory *history, const ShsViewOptions *options)
{
    if (!options->has_hands)
        return;
    if (options->attempt) {
        offer(offers, "drop", "Let go");
        offer(offers, "dismiss", "Cancel");
    } else if (options->panel == SHS_PANEL_SUDAKOV) {
        offer_dice(offers, history, options);
    } else if (options->news == SHS_NEWS_SECTORS) {
        offer_sectors(offers, history, options);
    } else if (options->panel == SHS_PANEL_SECTORS && !options->is_in_lesson) {
        offer(offers, "show-plane", "Back to the plane");
    } else if (shs_options_can_split(options, history)) {
        offer(offers, "split", "Split into quarks");
    } else if (!options->is_in_lesson) {
        offer(offers, "roll", "⚄ Roll the dice");
    }
}
