/* The caption of a branching that is being held. */
#include "views/common/words.h"
#include "views/hand/attempt.h"
#include "views/hand/hand.h"

char *shs_words_broken_rules(const ShsHistory *history, int number)
{
    const ShsBranching *b = &shs_history_step(history, number)->branching;
    GString *words = g_string_new(NULL);
    if (shs_history_breaks_ordering(history, number))
        g_string_printf(words, "It breaks the ordering: the shower had already come down to %s.",
                        shs_markup_energy(shs_history_scale(history, number - 1)).text);
    if (b->is_outside_sector) {
        ShsBranching vetoed = *b;
        vetoed.verdict = SHS_VETO_SECTOR;
        g_autofree char *reason = shs_words_veto(shs_history_step(history, number - 1), &vetoed,
                                                 shs_history_settings_for(history, number)->shower);
        g_string_append_printf(words, "%sSectors would veto it: %s.", words->len ? " " : "",
                               reason);
    }
    return g_string_free(words, words->len == 0);
}

static void add_rate(ShsCaption *caption, const ShsHistory *history, const ShsAttempt *attempt)
{
    int number = attempt->kept + 1;
    g_autoptr(GArray) points = shs_lund_of_step(history, number, SHS_LUND_TREE);
    ShsVector at = shs_plane_position(
        shs_lund_find(points, shs_history_step(history, number)->branching.emitted));
    double rate = shs_rate_map_at(g_bytes_get_data(attempt->rates, NULL), at.x,
                                  log(history->settings.energy) - at.y);
    if (!caption->note)
        caption->note =
            g_strdup("The stronger the colour, the more often the shower itself branches there.");
    ShsSection *section = shs_caption_add_section(caption, NULL);
    section->text = g_strdup_printf(
        "The shading is how often the shower itself branches there. Here that is %s %s in a "
        "square of one unit of *η* and one of ln *k*_{t}.",
        shs_markup_number(rate, 2).text, attempt->is_splitting ? "pairs" : "gluons");
}

ShsCaption *shs_caption_attempt(const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsAttempt *attempt = options->attempt;
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = g_strdup("In your hand");
    if (attempt->obstacle) {
        caption->headline = g_strdup("No branching here");
        caption->sentence = g_strdup(attempt->obstacle);
        return caption;
    }
    int number = attempt->kept + 1;
    g_autofree char *reaction = shs_words_reaction(history, number);
    caption->headline = g_strdup_printf("%s at %s", reaction,
                                        shs_markup_energy(shs_history_scale(history, number)).text);
    caption->sentence = shs_words_sentence(history, number);
    caption->note = shs_words_broken_rules(history, number);
    if (attempt->rates && options->panel == SHS_PANEL_LUND &&
        shs_options_coordinates(options) == SHS_LUND_TREE)
        add_rate(caption, history, attempt);
    return caption;
}
