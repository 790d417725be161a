/* The caption of a step of twins: who took the recoil, and how far the twins have parted. */
#include "history/twin.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

#define SAME 1e-9 /* of Q: twins this close differ by rounding alone */

static ShsSideStyle style_of(const ShsPair *pair, const ShsViewOptions *options, int side)
{
    return shs_side_style(pair->leader, options, side);
}

/* "all 5 partons", or "g_{3} and b_{1}" */
static void add_takers(ShsSection *section, const ShsHistory *history, int number,
                       ShsSideStyle style)
{
    const ShsStep *before = shs_history_step(history, number - 1);
    g_autoptr(GString) names = g_string_new(NULL);
    int takers = 0;
    double largest = 0, drain = 0;
    for (int id = 0; id < before->count; id++) {
        if (shs_history_recoils(history, number, id) && takers++ < 2)
            g_string_append_printf(names, "%s%s", names->len ? " and " : "",
                                   shs_words_name(before, id).text);
        largest = fmax(largest, shs_history_turn(history, number, id));
        drain = fmax(
            drain,
            fabs(shs_history_step(history, number)->partons[id].p.e / before->partons[id].p.e - 1));
    }
    if (takers > 2)
        g_string_printf(names, takers == before->count ? "all %d partons" : "%d partons", takers);
    shs_section_add(section, style.short_name.text, "%s", names->str);
    shs_section_add(section, "   by up to", "%s and %s in energy", shs_markup_angle(largest).text,
                    shs_markup_percent(drain).text);
}

static void describe_selection(ShsCaption *caption, const ShsPair *pair,
                               const ShsViewOptions *options)
{
    int id = (int)options->select, number = (int)options->step;
    if (id == SHS_NOTHING || id >= shs_history_step(pair->leader, number)->count)
        return;
    g_autofree char *heading = g_strdup_printf(
        "Selected: %s", shs_words_name(shs_history_step(pair->leader, number), id).text);
    ShsSection *section = shs_caption_add_section(caption, heading);
    const ShsHistory *both[] = {pair->leader, pair->follower};
    for (int n = 0; n < 2; n++) {
        g_autoptr(GArray) points = shs_lund_of_step(both[n], number, SHS_LUND_DECLUSTERED);
        const ShsDeclustering *point = shs_lund_find(points, id);
        ShsText energy = shs_markup_energy(shs_history_step(both[n], number)->partons[id].p.e);
        if (point)
            shs_section_add(section, style_of(pair, options, n).short_name.text,
                            "*E* = %s, *k*_{t} = %s", energy.text,
                            shs_markup_energy(point->point.kt).text);
        else
            shs_section_add(section, style_of(pair, options, n).short_name.text, "*E* = %s",
                            energy.text);
    }
}

static char *parting_sentence(const ShsPair *pair, const ShsViewOptions *options,
                              const ShsTwinDistance *apart)
{
    int number = (int)options->step;
    g_autofree char *both =
        g_strdup_printf("%s and %s", style_of(pair, options, SHS_LEADER).actor.text,
                        style_of(pair, options, SHS_FOLLOWER).actor.text);
    if (number == 0)
        return g_strdup_printf("%s will make the same branchings from the same partons, and differ "
                               "only in who takes the recoil.",
                               both);
    if (apart->distance >= SAME)
        return g_strdup_printf("%s have made the same branchings, yet their partons have parted by "
                               "a median %s in direction and %s in energy.",
                               both, shs_markup_angle(apart->median.angle).text,
                               shs_markup_percent(apart->median.energy).text);
    return shs_history_step(pair->leader, number)->count == 3
               ? g_strdup_printf(
                     "%s have made the same branching. With three partons, their events "
                     "differ only by a rotation.",
                     both)
               : g_strdup_printf("%s have made the same branchings, and their partons coincide.",
                                 both);
}

static void describe_twins(ShsCaption *caption, const ShsPair *pair, const ShsViewOptions *options)
{
    int number = (int)options->step;
    ShsTwinDistance apart = shs_pair_distance(pair, number);
    caption->sentence = parting_sentence(pair, options, &apart);
    describe_selection(caption, pair, options);
    if (number > 0) {
        ShsSection *takers = shs_caption_add_section(caption, "Who took the recoil");
        add_takers(takers, pair->leader, number, style_of(pair, options, SHS_LEADER));
        add_takers(takers, pair->follower, number, style_of(pair, options, SHS_FOLLOWER));
    }
    if (apart.distance >= SAME) {
        ShsSection *gap = shs_caption_add_section(caption, "After the best rotation");
        shs_section_add(gap, "Distance in momentum", "%s of *Q*",
                        shs_markup_percent(apart.distance).text);
        shs_section_add(
            gap, "Furthest for its size", "%s",
            shs_words_name(shs_history_step(pair->leader, number), apart.furthest).text);
        gap->text = g_strdup("Much of the gap is what emitters pay, which says nothing about which "
                             "scheme is right. A fork tests that.");
    }
    if (pair->stop)
        caption->note = g_strdup_printf("The twin will stop before branching %d.", pair->stop);
}

static void describe_stop(ShsCaption *caption, const ShsPair *pair, const ShsViewOptions *options)
{
    caption->sentence = g_strdup_printf(
        "%s cannot make branching %d: %s.", style_of(pair, options, SHS_FOLLOWER).actor.text,
        pair->stop, shs_twin_obstacle(pair->follower->settings.recoil));
    caption->note = g_strdup_printf("The twin is shown as it was at step %d. Try another event.",
                                    pair->stop - 1);
}

static void describe_strangers(ShsCaption *caption, const ShsPair *pair,
                               const ShsViewOptions *options)
{
    int number = (int)options->step;
    ShsSideStyle leader = style_of(pair, options, SHS_LEADER),
                 follower = style_of(pair, options, SHS_FOLLOWER);
    caption->sentence = g_strdup_printf(
        "%s and %s drew their own branchings, so they differ by chance far more than by recoil.",
        leader.actor.text, follower.actor.text);
    caption->note = g_strdup("Both are shown at the same scale √*t*.");
    ShsSection *counts = shs_caption_add_section(caption, "Partons so far");
    shs_section_add(counts, leader.short_name.text, "%d",
                    shs_history_step(pair->leader, number)->count);
    shs_section_add(counts, follower.short_name.text, "%d",
                    shs_history_step(pair->follower, shs_pair_follower_step(pair, number))->count);
}

ShsCaption *shs_caption_twins(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    g_autoptr(ShsPair) pair = shs_options_pair(options, history);
    ShsCaption *caption = shs_caption_headed(history, number);
    if (shs_pair_is_abreast(pair, number))
        describe_twins(caption, pair, options);
    else if (pair->stop)
        describe_stop(caption, pair, options);
    else
        describe_strangers(caption, pair, options);
    return caption;
}
