/* The caption of the dice: one trial's two random numbers, or many futures. */
#include "shower/sudakov.h"
#include "views/common/words.h"
#include "views/hand/hand.h"
#include "views/hand/rolls.h"

static void tell_end(ShsCaption *caption, const ShsRoll *roll)
{
    caption->headline = g_strdup("Below the cutoff");
    caption->sentence = g_strdup_printf(
        "The random number is %.3f, and the trials' curve does not fall that far before the "
        "cutoff. So nothing more branches, and the shower ends.",
        roll->scale_number);
}

static void tell_scale(ShsCaption *caption, const ShsRoll *roll, const ShsStep *step)
{
    const ShsBranching *b = &roll->branching;
    caption->headline =
        g_strdup_printf("%.3f gives %s", roll->scale_number, shs_markup_energy(sqrt(b->t)).text);
    caption->sentence = g_strdup_printf(
        "The dashed curve starts at %s, and falls at a simple rate that is too high. Where it "
        "meets the random number is the trial's scale. Further numbers pick the rest: %s %s.",
        shs_markup_energy(roll->start).text, shs_words_name(step, b->emitter).text,
        b->kind == SHS_EMISSION ? "emits a gluon" : "splits into quarks");
    caption->note = g_strdup("Roll again, to see whether the trial is kept.");
}

static char *explain_verdict(const ShsRoll *roll, const ShsStep *step, ShsFamily family)
{
    const ShsBranching *b = &roll->branching;
    if (roll->chance == 0)
        return g_strdup_printf("%s, so the kernel is 0 and no number can pass.",
                               b->verdict == SHS_VETO_THRESHOLD
                                   ? "The quarks are too heavy to be made at this scale"
                                   : "No momenta exist for this trial");
    g_autofree char *rival =
        b->verdict == SHS_VETO_SECTOR ? shs_words_veto(step, b, family) : g_strdup("");
    return g_strdup_printf(
        "The kernel here is %.3f of its bound, and the random number is %.3f, which is %s%s%s.",
        roll->chance, roll->acceptance_number,
        roll->acceptance_number >= roll->chance ? "more"
        : b->verdict == SHS_ACCEPTED            ? "less"
        : b->verdict == SHS_VETO_SECTOR
            ? "less. But sectors veto the trial"
            : "less. But the trial then loses to a correction for colour or for the matrix element",
        *rival ? ": " : "", rival);
}

static void tell_verdict(ShsCaption *caption, const ShsRoll *roll, const ShsHistory *history,
                         int number)
{
    bool is_kept = roll->branching.verdict == SHS_ACCEPTED;
    ShsText scale = shs_markup_energy(sqrt(roll->branching.t));
    caption->headline = g_strdup_printf("%s at %s", is_kept ? "Kept" : "Vetoed", scale.text);
    caption->sentence = explain_verdict(roll, shs_history_step(history, number),
                                        shs_history_settings_for(history, number + 1)->shower);
    bool is_overruled = number < shs_history_branchings(history) &&
                        shs_history_step(history, number + 1)->branching.is_placed;
    caption->note =
        !is_kept ? g_strdup_printf("The next trial starts from %s, and not from the top. That is "
                                   "what makes the kept trials follow the shower's curve.",
                                   scale.text)
        : is_overruled ? g_strdup("In this event, a branching by hand has taken its place.")
                       : g_strdup("This is the event's next branching.");
}

static void tell_rolls(ShsCaption *caption, const ShsHistory *history,
                       const ShsViewOptions *options)
{
    g_auto(ShsRolls) rolls = shs_options_rolls(options, history);
    int number = (int)options->step;
    caption->title = g_strdup_printf("Trial %u", rolls.trials->len);
    if (!rolls.latest)
        caption->sentence = g_strdup("The event has no room for another parton.");
    else if (rolls.latest->ends_shower)
        tell_end(caption, rolls.latest);
    else if (rolls.is_judged)
        tell_verdict(caption, rolls.latest, history, number);
    else
        tell_scale(caption, rolls.latest, shs_history_step(history, number));
}

static double chance_of_none(const ShsHistory *history, int number)
{
    ShsModel model = shs_model(shs_history_settings_for(history, number + 1));
    g_autoptr(ShsState) state = shs_history_state(history, number);
    double scale = shs_history_scale(history, number), energy = model.settings.energy;
    return shs_sudakov(&model, shs_history_born(history).flavour, state, pow(scale / energy, 2),
                       pow(fmin(model.settings.cutoff, scale) / energy, 2));
}

static void tell_futures(ShsCaption *caption, const ShsHistory *history,
                         const ShsViewOptions *options)
{
    int shown, number = (int)options->step, quiet = 0;
    g_autoptr(GBytes) bytes = shs_options_futures(options, history, &shown);
    const ShsFutures *futures = shs_futures_in(bytes);
    for (int n = 0; n < shown; n++)
        quiet += isnan(futures->next[n].y);
    caption->title = g_strdup("The same partons, other dice");
    caption->headline = g_strdup_printf("%d future%s", shown, shown == 1 ? "" : "s");
    caption->sentence = g_strdup_printf(
        "Each future goes on from these %d partons. The bars count where it branches next, and "
        "the dots those that have not branched yet. With many futures, the dots lie on the "
        "Sudakov curve.",
        shs_history_step(history, number)->count);
    if (shown < options->futures)
        caption->note = g_strdup("These events are so large that fewer futures are showered.");
    ShsSection *section = shs_caption_add_section(caption, NULL);
    shs_section_add(section, "Never branch", "%d of %d", quiet, shown);
    shs_section_add(section, "The curve expects", "%.1f", shown * chance_of_none(history, number));
    if (shown < futures->count || shown == 0)
        return;
    g_autofree char *mean = futures->error > 0
                                ? shs_markup_estimate(futures->mean_partons, futures->error)
                                : g_strdup_printf("%.0f", futures->mean_partons);
    shs_section_add(section, "Mean partons at the end", "%s", mean);
    if (!caption->note)
        caption->note = g_strdup_printf("They end with %s partons on average.", mean);
}

ShsCaption *shs_caption_dice(const ShsHistory *history, const ShsViewOptions *options)
{
    ShsCaption *caption = shs_caption_new_empty();
    (options->futures > 0 ? tell_futures : tell_rolls)(caption, history, options);
    return caption;
}
