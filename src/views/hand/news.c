/* What a switch has just done to the event: the other recoil of the same branching, or another
 * future for the same partons. */
#include "hand/futures.h"
#include "hand/gestures.h"
#include "history/twin.h"
#include "scene/annotations.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/hand/hand.h"

enum { FUTURES = 500 };

/* "Vincia", or "Dipole recoil" where both recoils are one shower's. */
static ShsText name_beside(const ShsSettings *own, const ShsSettings *other)
{
    ShsText name = shs_recoil_name(own->recoil);
    if (own->shower != other->shower)
        g_strlcpy(name.text, shs_settings_label(own, "shower"), sizeof name.text);
    return name;
}

static ShsInk ink_beside(const ShsSettings *former, const ShsSettings *present)
{
    return former->shower == present->shower ? SHS_INK_ROSE : shs_family_ink(former->shower);
}

/* The step's branching with the recoil that it had before the switch, or NULL. */
static ShsHistory *former_outcome(const ShsHistory *history, int step, const ShsSettings *former)
{
    g_autoptr(ShsHistory) fork = shs_twin_fork(history, step, former->recoil);
    return step > 0 && shs_history_branchings(fork) == step ? g_steal_pointer(&fork) : NULL;
}

void shs_display_add_former_recoil(const ShsDisplay *display, const ShsViewOptions *options,
                                   int row)
{
    if (options->news != SHS_NEWS_RECOIL)
        return;
    ShsSettings former = shs_gestures_former_future(display->history);
    g_autoptr(ShsHistory) outcome = former_outcome(display->history, display->number, &former);
    if (!outcome)
        return;
    ShsDisplay layer = *display;
    layer.history = outcome;
    layer.step = shs_history_step(outcome, display->number);
    layer.prefix = "former-";
    layer.accent = ink_beside(&former, &display->history->settings);
    layer.is_one_colour = layer.is_outline = true;
    guint first = display->scene->marks->len;
    shs_display_add_partons(&layer);
    for (guint n = first; n < display->scene->marks->len; n++) {
        ShsMark *ray = display->scene->marks->pdata[n];
        ray->scale *= 0.7;
        ray->parton = SHS_NOTHING;
        g_clear_pointer(&ray->tooltip, g_free);
    }
    g_autofree char *key =
        g_strdup_printf("╌ with %s", name_beside(&former, &display->history->settings).text);
    shs_scene_add_footnote(display->scene, 0, row, key)->ink = layer.accent;
}

/* Adds a section on who recoils, and returns how many partons do. */
static int add_movers(ShsCaption *caption, const ShsHistory *history, int step, ShsText name,
                      ShsInk ink)
{
    int before = shs_history_step(history, step - 1)->count, movers = 0, most_turned = 0;
    for (int id = 0; id < before; id++) {
        movers += shs_history_recoils(history, step, id);
        if (shs_history_turn(history, step, id) > shs_history_turn(history, step, most_turned))
            most_turned = id;
    }
    ShsSection *section = shs_caption_add_section(caption, NULL);
    section->verdict = g_strdup(name.text);
    section->ink = ink;
    section->text = g_strdup_printf(
        "It moves %d of the %d earlier partons, and turns %s most: by %s. Its scale for this is "
        "%s.",
        movers, before, shs_words_name(shs_history_step(history, step - 1), most_turned).text,
        shs_markup_angle(shs_history_turn(history, step, most_turned)).text,
        shs_markup_energy(shs_history_scale(history, step)).text);
    return movers;
}

static void tell_of_recoil(ShsCaption *caption, const ShsHistory *history, int step)
{
    ShsSettings former = shs_gestures_former_future(history);
    g_autoptr(ShsHistory) outcome = former_outcome(history, step, &former);
    if (!outcome)
        return;
    const ShsSettings *present = &history->settings;
    ShsText now = name_beside(present, &former), then = name_beside(&former, present);
    int movers = add_movers(caption, history, step, now, shs_family_ink(present->shower));
    int former_movers = add_movers(caption, outcome, step, then, ink_beside(&former, present));
    shs_caption_reword(
        caption,
        "This is still your event. %s has made the latest branching again, and moves %d of the %d "
        "earlier partons. %s, which is dashed, moved %d.",
        now.text, movers, shs_history_step(history, step - 1)->count, then.text, former_movers);
    caption->note = shs_words_broken_rules(history, step);
}

static char *mean_partons(const ShsHistory *history, const ShsViewOptions *options, int step,
                          const ShsSettings *settings)
{
    g_autoptr(GBytes) bytes = shs_futures_get(options->memo, history, step, settings, FUTURES);
    const ShsFutures *futures = shs_futures_in(bytes);
    return futures->count == 0  ? g_strdup("too many")
           : futures->error > 0 ? shs_markup_estimate(futures->mean_partons, futures->error)
                                : g_strdup_printf("%.0f", futures->mean_partons);
}

/* The new settings with the former αs, if more than αs has changed. A much larger αs needs a fixed
 * coupling or a higher cutoff, and either would else hide what αs does. */
static bool restore_coupling(const ShsSettings *former, const ShsSettings *future,
                             ShsSettings *between)
{
    *between = *future;
    return former->alphas != future->alphas &&
           shs_settings_change(between, "alphas", shs_text_exact(former->alphas).text, NULL) &&
           !shs_settings_equal(between, former);
}

static void add_means(ShsCaption *caption, const ShsHistory *history, const ShsViewOptions *options,
                      int step, const char *heading)
{
    ShsSettings former = shs_gestures_former_future(history), between,
                future = *shs_history_future_settings(history);
    shs_settings_drop_edits(&future);
    ShsSection *section = shs_caption_add_section(caption, heading);
    g_autofree char *before = mean_partons(history, options, step, &former),
                    *after = mean_partons(history, options, step, &future);
    shs_section_add(section, "Before", "%s", before);
    if (restore_coupling(&former, &future, &between)) {
        g_autofree char *middle = mean_partons(history, options, step, &between);
        shs_section_add(section, "Now, but with the old *α*_{s}", "%s", middle);
    }
    shs_section_add(section, "Now", "%s", after);
}

static void tell_of_future(ShsCaption *caption, const ShsHistory *history,
                           const ShsViewOptions *options)
{
    int step = (int)options->step;
    g_autofree char *outlook = shs_words_outlook(history, options);
    bool drops_sectors = shs_gestures_former_future(history).sectors && !shs_history_future_settings(history)->sectors;
    shs_caption_reword(
        caption,
        "Your %d partons are as they were. From the next branching on, %s. %s",
        shs_history_step(history, step)->count, drops_sectors ? "sectors veto nothing" : "the new setting holds", outlook);
    if (step > 0)
        add_means(caption, history, options, step, "Partons at the end, from this step");
    add_means(caption, history, options, 0, "Partons at the end, from the decay");
}

void shs_caption_add_news(ShsCaption *caption, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    if (options->news == SHS_NEWS_RECOIL)
        tell_of_recoil(caption, history, (int)options->step);
    if (options->news == SHS_NEWS_FUTURE)
        tell_of_future(caption, history, options);
}

char *shs_words_outlook(const ShsHistory *history, const ShsViewOptions *options)
{
    if (options->news != SHS_NEWS_FUTURE)
        return NULL;
    int step = (int)MIN(options->step, shs_history_branchings(history));
    ShsSettings former = shs_gestures_former_future(history), between,
                future = *shs_history_future_settings(history);
    shs_settings_drop_edits(&future);
    g_autofree char *before = mean_partons(history, options, step, &former),
                    *after = mean_partons(history, options, step, &future);
    g_autofree char *middle = restore_coupling(&former, &future, &between)
                                  ? mean_partons(history, options, step, &between)
                                  : NULL;
    return g_strdup_printf(
        "The mean number of partons at the end was %s and is now %s.%s%s%s", before,
        after, middle ? " With the old αs it would now be " : "", middle ? middle : "",
        middle ? "." : "");
}
