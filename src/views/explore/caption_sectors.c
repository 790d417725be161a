/* The caption beside the sector map: the state's clusterings and histories. */
#include "views/builders.h"
#include "views/common/words.h"

#define LARGEST_EXACT_COUNT 1e12
enum { MOST_CLUSTERINGS = 100 };

static void add_histories(ShsCaption *caption, const ShsSectorRule *rule, const ShsState *state)
{
    double digits = shs_sectors_log_histories(rule, state) / G_LN10, count = round(pow(10, digits));
    ShsSection *section = shs_caption_add_section(caption, "Ways to cluster back to the Born");
    if (count < LARGEST_EXACT_COUNT)
        shs_section_add(section, "Without sectors", "%.0f", count);
    else
        shs_section_add(section, "Without sectors", "%.1f × 10^{%.0f}",
                        pow(10, digits - floor(digits)), floor(digits));
    shs_section_add(section, "With sectors", "at most 1");
}

static bool undoes(const ShsSectorRule *rule, const ShsClustering *clustering,
                   const ShsBranching *made)
{
    return shs_sectors_undoes(rule, clustering, made->kind, made->emitter, made->emitted);
}

static void add_clusterings(ShsCaption *caption, const ShsSectorRule *rule, const GArray *all,
                            const ShsStep *step, double energy)
{
    ShsSection *section = shs_caption_add_section(caption, "Clusterings, by resolution");
    for (guint n = 0; n < MIN(all->len, MOST_CLUSTERINGS); n++) {
        const ShsClustering *clustering = &g_array_index(all, ShsClustering, n);
        g_autofree char *words = shs_words_clustering(clustering, step, rule->family);
        shs_section_add(section, words, "%s%s",
                        n == 0                                       ? "★ winner, "
                        : undoes(rule, clustering, &step->branching) ? "as made, "
                                                                     : "",
                        shs_markup_energy(energy * sqrt(clustering->resolution)).text);
    }
    if (all->len > MOST_CLUSTERINGS)
        shs_section_add(section, "…", "and %u more", all->len - MOST_CLUSTERINGS);
}

static char *verdict_sentence(const ShsSectorRule *rule, const ShsClustering *winner,
                              const ShsStep *step, bool has_sectors)
{
    g_autofree char *words = shs_words_clustering(winner, step, rule->family);
    if (!undoes(rule, winner, &step->branching))
        return g_strdup_printf(
            "The least resolved clustering is “%s”, not the branching just made: a sector "
            "shower would have vetoed it.",
            words);
    return g_strdup_printf(
        "The least resolved clustering is “%s”, which undoes this branching, so %s.", words,
        has_sectors ? "the sector veto let it through" : "a sector shower would have kept it");
}

ShsCaption *shs_caption_sectors(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsStep *step = shs_history_step(history, number);
    ShsCaption *caption = shs_caption_headed(history, number);
    ShsSectorRule rule = {history->settings.shower, shs_history_born(history).flavour};
    g_autoptr(ShsState) state = shs_history_state(history, number);
    g_autoptr(GArray) all = number > 0 ? shs_sectors_list(&rule, state) : NULL;
    if (all && all->len > 0) {
        caption->sentence = verdict_sentence(&rule, &g_array_index(all, ShsClustering, 0), step,
                                             history->settings.sectors);
        add_histories(caption, &rule, state);
        add_clusterings(caption, &rule, all, step, history->settings.energy);
    } else {
        caption->sentence =
            g_strdup("A sector is the part of phase space in which one clustering is the least "
                     "resolved. A sector shower lets each branching fill its own alone.");
    }
    if (history->settings.sectors)
        shs_section_add_trials(
            shs_caption_add_section(caption, "Sector vetoes before the next branching"), history,
            number, true);
    else
        caption->note = g_strdup("Sectors are off: the map shows what they would do.");
    return caption;
}
