/* The verdicts of sectors on branchings that were made before sectors were turned on, or by hand.
 */
#include "analysis/sector_review.h"
#include "scene/annotations.h"
#include "views/common/words.h"
#include "views/hand/hand.h"

enum { MOST_LISTED = 24 };

bool shs_options_review_sectors(const ShsViewOptions *options, const ShsHistory *history)
{
    return !options->attempt && !shs_options_roll_dice(options) &&
           shs_sector_review_is_due(history, (int)options->step);
}

static ShsMark *style_verdict(ShsMark *ring, bool is_kept)
{
    ring->ink = is_kept ? SHS_INK_TEXT : SHS_INK_ROSE;
    ring->shape = is_kept ? SHS_SHAPE_DOT : SHS_SHAPE_CROSS;
    ring->scale = is_kept ? 1 : 0.85;
    return ring;
}

void shs_plane_add_sector_verdicts(const ShsPlane *plane, const GArray *points)
{
    g_auto(ShsSectorReview) review = shs_sector_review(plane->history, plane->number);
    for (int is_kept = 0; is_kept < 2; is_kept++)
        style_verdict(shs_scene_add_key(plane->scene, 3 - is_kept, SHS_SHAPE_DOT, SHS_ROLE_HANDLE,
                                        is_kept ? "sectors keep it" : "sectors would veto it"),
                      is_kept)
            ->scale = 0.55;
    for (int number = 1; number <= plane->number; number++) {
        int id = shs_history_step(plane->history, number)->branching.emitted;
        const ShsDeclustering *point = shs_lund_find(points, id);
        if (!point)
            continue;
        ShsMark *mark =
            shs_scene_add(plane->scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "verdict-%d", id);
        shs_mark_at(style_verdict(mark, review.judgements[number].is_kept),
                    shs_plane_confine(plane, shs_plane_position(point)));
    }
}

void shs_display_add_first_rival(const ShsDisplay *display)
{
    g_auto(ShsSectorReview) review = shs_sector_review(display->history, display->number);
    if (!review.first_vetoed)
        return;
    const ShsClustering *rival = &review.judgements[review.first_vetoed].winner;
    shs_display_add_clustering(display, rival, review.family, SHS_INK_ROSE);
    g_autofree char *words = shs_words_clustering(rival, display->step, review.family);
    g_autofree char *key = g_strdup_printf("○ rival of branching %d: %s", review.first_vetoed, words);
    shs_scene_add_footnote(display->scene, 0, 1, key)->ink = SHS_INK_ROSE;
}

/* The caller frees the words. */
static char *explain_first_veto(const ShsHistory *history, const ShsSectorReview *review)
{
    const ShsJudgement *judgement = &review->judgements[review->first_vetoed];
    const ShsStep *step = shs_history_step(history, review->first_vetoed);
    const ShsBranching *b = &step->branching;
    ShsClustering made = {b->kind, b->emitter, b->emitted, b->spectator};
    g_autofree char *own = shs_words_clustering(&made, step, review->family),
                    *rival = shs_words_clustering(&judgement->winner, step, review->family);
    double scale = isnan(judgement->resolution) ? sqrt(b->t) : sqrt(judgement->resolution);
    ShsText higher = shs_markup_energy(scale),
            lower = shs_markup_energy(sqrt(judgement->winner.resolution));
    return g_strdup_printf(
        "Branching %d made %s, at *k*_{t} = %s. The same partons can be read as %s, at %s.",
        review->first_vetoed, own, higher.text, rival,
        g_str_equal(lower.text, higher.text) ? "slightly less" : lower.text);
}

static void list_verdicts(ShsCaption *caption, const ShsHistory *history,
                          const ShsSectorReview *review)
{
    ShsSection *section = shs_caption_add_section(caption, "What sectors say to each branching");
    for (int number = 1; number <= MIN(review->step, MOST_LISTED); number++) {
        g_autofree char *reaction = shs_words_reaction(history, number);
        g_autofree char *label = g_strdup_printf("%d. %s", number, reaction);
        shs_section_add(section, label, "%s",
                        review->judgements[number].is_kept ? "✓ kept" : "✕ vetoed");
    }
    if (review->step > MOST_LISTED)
        shs_section_add(section, "…", "and %d more", review->step - MOST_LISTED);
}

static bool is_ordered(const GArray *undone)
{
    for (guint n = 1; n < undone->len; n++)
        if (g_array_index(undone, ShsUndone, n).scale <
            g_array_index(undone, ShsUndone, n - 1).scale)
            return false;
    return true;
}

static void announce(ShsCaption *caption, const ShsHistory *history, const ShsSectorReview *review)
{
    int partons = shs_history_step(history, review->step)->count;
    g_free(caption->headline);
    if (review->vetoed == 0) {
        caption->headline = g_strdup("Sectors change nothing so far");
        shs_caption_reword(
            caption,
            "A shower can reach the same partons in several ways. Sectors allow only one, and "
            "these %d partons were made that very way. From here on, sectors veto any other.",
            partons);
        return;
    }
    caption->headline = g_strdup("Same partons, another history");
    g_autofree char *veto = explain_first_veto(history, review);
    shs_caption_reword(caption,
                       "%s Sectors allow only the reading with the lowest *k*_{t}. The switch has "
                       "moved no parton, but the tree now shows their one allowed history.",
                       veto);
    g_autoptr(GArray) undone = shs_histories_kept(history, review->step);
    if (!is_ordered(undone))
        caption->note = g_strdup("The scales of that way do not fall in order, so a sector shower "
                                 "never makes these partons.");
}

void shs_caption_add_sector_review(ShsCaption *caption, const ShsHistory *history,
                                   const ShsViewOptions *options)
{
    if (!shs_options_review_sectors(options, history))
        return;
    g_auto(ShsSectorReview) review = shs_sector_review(history, (int)options->step);
    if (options->news == SHS_NEWS_SECTORS)
        announce(caption, history, &review);
    if (review.first_vetoed)
        shs_caption_add_section(caption, "The first veto")->text = explain_first_veto(history, &review);
    if (options->news == SHS_NEWS_SECTORS)
        list_verdicts(caption, history, &review);
}
