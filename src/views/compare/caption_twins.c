/* The caption of a step of twins: who took the recoil, and how far the twins have parted. */
#include "history/twin.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

#define SAME 1e-9 /* of Q: twins this close differ by rounding alone */

static ShsText recoil_name(const ShsHistory *history)
{
    return shs_recoil_name(history->settings.recoil);
}

/* "all 5 partons", or "g_{3} and b_{1}" */
static void add_takers(ShsSection *section, const ShsHistory *history, int number)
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
    shs_section_add(section, recoil_name(history).text, "%s", names->str);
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
            shs_section_add(section, recoil_name(both[n]).text, "*E* = %s, *k*_{t} = %s",
                            energy.text, shs_markup_energy(point->point.kt).text);
        else
            shs_section_add(section, recoil_name(both[n]).text, "*E* = %s", energy.text);
    }
}

static char *parting_sentence(const ShsPair *pair, int number, const ShsTwinDistance *apart)
{
    if (number == 0)
        return g_strdup(
            "The twins start from the same partons. They will make the same branchings, "
            "and differ only in who takes the recoil.");
    if (apart->distance < SAME)
        return g_strdup(
            shs_history_step(pair->leader, number)->count == 3
                ? "With three partons the twins differ only by a rotation: every recoil "
                  "scheme gives the same invariants."
                : "The twins have not parted.");
    return g_strdup_printf(
        "Step by step, the twins have parted by a median %s in direction and %s in energy, and %s "
        "most for its size. Much of that is what emitters pay, which says nothing about which "
        "scheme is right: a fork does.",
        shs_markup_angle(apart->median.angle).text, shs_markup_percent(apart->median.energy).text,
        shs_words_name(shs_history_step(pair->leader, number), apart->furthest).text);
}

static void describe_twins(ShsCaption *caption, const ShsPair *pair, const ShsViewOptions *options)
{
    int number = (int)options->step;
    ShsTwinDistance apart = shs_pair_distance(pair, number);
    caption->sentence = parting_sentence(pair, number, &apart);
    describe_selection(caption, pair, options);
    if (number > 0) {
        ShsSection *takers = shs_caption_add_section(caption, "Who took the recoil");
        add_takers(takers, pair->leader, number);
        add_takers(takers, pair->follower, number);
    }
    if (apart.distance >= SAME) {
        ShsSection *gap = shs_caption_add_section(caption, "After the best rotation");
        shs_section_add(gap, "Distance in momentum", "%s of *Q*",
                        shs_markup_percent(apart.distance).text);
    }
    if (pair->stop)
        caption->note = g_strdup_printf("The twin will stop before branching %d.", pair->stop);
}

static void describe_stop(ShsCaption *caption, const ShsPair *pair)
{
    caption->sentence = g_strdup_printf("The twin has stopped. %s cannot make branching %d: %s.",
                                        recoil_name(pair->follower).text, pair->stop,
                                        shs_twin_obstacle(pair->follower->settings.recoil));
    caption->note =
        g_strdup_printf("It is shown as it was at step %d. Try another event.", pair->stop - 1);
}

static void describe_strangers(ShsCaption *caption, const ShsPair *pair, int number)
{
    caption->sentence =
        g_strdup("These two showers drew their own branchings, and are shown at the same scale. "
                 "They differ by chance far more than by recoil.");
    ShsSection *counts = shs_caption_add_section(caption, "Partons so far");
    shs_section_add(counts, recoil_name(pair->leader).text, "%d",
                    shs_history_step(pair->leader, number)->count);
    shs_section_add(counts, recoil_name(pair->follower).text, "%d",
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
        describe_stop(caption, pair);
    else
        describe_strangers(caption, pair, number);
    return caption;
}
