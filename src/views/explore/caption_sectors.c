/* The caption beside the histories and the sector map: the state's clusterings and histories. */
#include "views/builders.h"
#include "views/common/words.h"
#include "views/explore/sector_probe.h"

#define LARGEST_EXACT_COUNT 1e12
enum { MOST_CLUSTERINGS = 100 };

static void add_histories(ShsCaption *caption, const ShsSectorRule *rule, const ShsState *state)
{
    double digits = shs_sectors_log_histories(rule, state) / G_LN10, count = round(pow(10, digits));
    ShsSection *section = shs_caption_add_section(caption, "Histories that give these partons");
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
    ShsSection *section = shs_caption_add_section(caption, "What could have come last");
    section->text = g_strdup("Each *k*_{t} is measured from where it would have come.");
    for (guint n = 0; n < MIN(all->len, MOST_CLUSTERINGS); n++) {
        const ShsClustering *clustering = &g_array_index(all, ShsClustering, n);
        g_autofree char *words = shs_words_clustering(clustering, step, rule->family);
        shs_section_add(section, words, "%s%s",
                        n == 0                                       ? "★ lowest, "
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
    return g_strdup_printf("Several histories give these same partons. Sectors allow only the one "
                           "in which the lowest *k*_{t} always comes last. Here that is %s, %s.",
                           words,
                           !undoes(rule, winner, &step->branching)
                               ? "so a sector shower would have vetoed this branching"
                           : has_sectors ? "so the veto let this branching through"
                                         : "so a sector shower would have kept this branching");
}

static char *probe_sentence(const ShsHistory *probed, const ShsStep *before)
{
    const ShsBranching *b = &shs_history_step(probed, shs_history_branchings(probed))->branching;
    g_autofree char *winner = shs_words_clustering(&b->rival, before, probed->settings.shower);
    ShsText scale = shs_markup_energy(sqrt(b->t));
    if (b->verdict == SHS_ACCEPTED)
        return g_strdup_printf("A new gluon here, at %s, has a lower *k*_{t} than any other "
                               "parton. So it lies in its own sector, and is kept.",
                               scale.text);
    return g_strdup_printf("With a new gluon here, at %s, the lowest *k*_{t} is that of %s, "
                           "measured as if it had come from there: %s. These partons belong to "
                           "that branching's sector, so this way of making them is vetoed.",
                           scale.text, winner, shs_markup_energy(sqrt(b->rival.resolution)).text);
}

ShsCaption *shs_caption_sectors(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsStep *step = shs_history_step(history, number);
    ShsCaption *caption = shs_caption_headed(history, number);
    ShsSectorRule rule = {history->settings.shower, shs_history_born(history).flavour};
    g_autoptr(ShsState) state = shs_history_state(history, number);
    g_autoptr(GArray) all = number > 0 ? shs_sectors_list(&rule, state) : NULL;
    bool is_map = options->panel == SHS_PANEL_SECTORS, has_rivals = all && all->len > 0;
    g_autoptr(ShsHistory) probed = is_map ? shs_options_probe(options, history) : NULL;
    caption->sentence =
        probed ? probe_sentence(probed, step)
        : !is_map && !has_rivals
            ? g_strdup("Several histories can give the same partons, and sectors allow only one. "
                       "Step forward to see them compete.")
        : is_map
            ? g_strdup(
                  "The map shows where one more gluon could go. At each place some gluon, new or "
                  "old, has the lowest *k*_{t}: the place is in that gluon's sector. A new gluon "
                  "is kept only in its own sector, so no set of partons is made in two ways.")
            : verdict_sentence(&rule, &g_array_index(all, ShsClustering, 0), step,
                               history->settings.sectors);
    if (has_rivals) {
        add_histories(caption, &rule, state);
        add_clusterings(caption, &rule, all, step, history->settings.energy);
    }
    if (!history->settings.sectors)
        caption->note = g_strdup(is_map ? "Sectors are off: the map shows what they would do."
                                        : "Sectors are off, so all these histories add up.");
    else if (is_map)
        shs_section_add_trials(
            shs_caption_add_section(caption, "Sector vetoes before the next branching"), history,
            number, true);
    return caption;
}
