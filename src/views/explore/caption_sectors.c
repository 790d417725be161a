/* The caption beside the histories and the sector map: the state's clusterings and histories. */
#include "analysis/sector_review.h"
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
                            const ShsStep *step, const ShsBranching *made, double energy)
{
    ShsSection *section = shs_caption_add_section(caption, "What could have come last");
    section->text = g_strdup("Each *k*_{t} is measured from where it would have come.");
    for (guint n = 0; n < MIN(all->len, MOST_CLUSTERINGS); n++) {
        const ShsClustering *clustering = &g_array_index(all, ShsClustering, n);
        g_autofree char *words = shs_words_clustering(clustering, step, rule->family);
        shs_section_add(section, words, "%s%s",
                        n == 0                           ? "★ lowest, "
                        : undoes(rule, clustering, made) ? "as made, "
                                                         : "",
                        shs_markup_energy(energy * sqrt(clustering->resolution)).text);
    }
    if (all->len > MOST_CLUSTERINGS)
        shs_section_add(section, "…", "and %u more", all->len - MOST_CLUSTERINGS);
}

static char *verdict_sentence(const ShsSectorRule *rule, const ShsClustering *winner,
                              const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    g_auto(ShsSectorReview) earlier = shs_sector_review(history, number - 1);
    g_autofree char *words = shs_words_clustering(winner, step, rule->family);
    return g_strdup_printf(
        "Several histories give these same partons. Sectors allow only the one "
        "in which the lowest *k*_{t} always comes last. Here that is %s, %s.",
        words,
        !undoes(rule, winner, &step->branching)
            ? "so a sector shower would have vetoed this branching"
        : earlier.vetoed > 0        ? "so this branching passes, but an earlier one does not"
        : history->settings.sectors ? "so the veto let this branching through"
                                    : "so a sector shower would have kept this branching");
}

/* About the partons with the gluon that is pointed at, which is the branching after `number`. */
static ShsCaption *probe_caption(const ShsSectorRule *rule, const ShsHistory *probed, int number)
{
    const ShsStep *before = shs_history_step(probed, number);
    const ShsBranching *b = &shs_history_step(probed, number + 1)->branching;
    bool is_kept = b->verdict == SHS_ACCEPTED;
    g_autofree char *winner = shs_words_clustering(&b->rival, before, rule->family);
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = g_strdup("One more gluon");
    caption->headline = g_strdup_printf("%s at %s", is_kept ? "Kept" : "Vetoed",
                                        shs_markup_energy(sqrt(b->t)).text);
    caption->sentence =
        is_kept ? g_strdup("Of all the branchings that could have made these partons, this one "
                           "has the lowest *k*_{t}. So they lie in its own sector.")
                : g_strdup_printf("Another branching gives the same partons with a lower *k*_{t}: "
                                  "%s. They lie in its sector, so only it may make them.",
                                  winner);
    g_autoptr(ShsState) state = shs_history_state(probed, number + 1);
    g_autoptr(GArray) all = shs_sectors_list(rule, state);
    add_clusterings(caption, rule, all, before, b, probed->settings.energy);
    return caption;
}

ShsCaption *shs_caption_sectors(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsStep *step = shs_history_step(history, number);
    ShsSectorRule rule = {history->settings.shower, shs_history_born(history).flavour};
    bool is_map = options->panel == SHS_PANEL_SECTORS;
    g_autoptr(ShsHistory) probed = is_map ? shs_options_probe(options, history) : NULL;
    if (probed)
        return probe_caption(&rule, probed, number);

    ShsCaption *caption = shs_caption_headed(history, number);
    g_autoptr(ShsState) state = shs_history_state(history, number);
    g_autoptr(GArray) all = number > 0 ? shs_sectors_list(&rule, state) : NULL;
    bool has_rivals = all && all->len > 0;
    caption->sentence =
        !is_map && !has_rivals
            ? g_strdup("Several histories can give the same partons, and sectors allow only one. "
                       "Step forward to see them compete.")
        : is_map
            ? g_strdup(
                  "One more gluon lands in the sector of whichever branching then has the lowest "
                  "*k*_{t}. A sector shower keeps the gluon only where that branching is its own.")
            : verdict_sentence(&rule, &g_array_index(all, ShsClustering, 0), history, number);
    if (has_rivals) {
        add_histories(caption, &rule, state);
        add_clusterings(caption, &rule, all, step, &step->branching, history->settings.energy);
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
