/* The caption of the Accuracy screen. */
#include "scene/annotations.h"
#include "studies/accuracy_limit.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

#define DPSI                                                                                          \
    "The azimuth between the two hardest gluons. QCD emits them independently, so as *α*_{s} → 0 " \
    "every angle is equally likely."
#define SHAPE                                                                                      \
    "The share of events with %s below *v*, over the NLL result. At fixed *λ* = *α*_{s} ln *v* " \
    "it "                                                                                          \
    "must go to 1 as *α*_{s} → 0."

static void add_entry(ShsCaption *caption, const ShsAccuracy *accuracy, int test)
{
    ShsSettings settings = shs_plan_settings(&accuracy->plan, 0);
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    g_autofree char *name = shs_shower_name(&settings);
    ShsSection *section = shs_caption_add_section(caption, name);
    section->verdict = g_strdup(shs_nll_outcomes[verdict.outcome].label);
    section->ink =
        verdict.outcome == SHS_NLL_UNDECIDED ? SHS_INK_MUTED : shs_family_ink(settings.shower);
    section->text = shs_verdict_words(&verdict);
    shs_section_add(section, "Events", "%s",
                    shs_markup_number((double)accuracy->events * accuracy->cells->len, 2).text);
}

ShsCaption *shs_caption_accuracy(const ShsHistory *history G_GNUC_UNUSED,
                                 const ShsViewOptions *options)
{
    const ShsAccuracyJob *accuracy_job = options->accuracy_job;
    int test = accuracy_job ? shs_plan_first_test(&accuracy_job->entries[0]->plan) : options->check;
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = accuracy_job ? shs_words_progress(accuracy_job->state,
                                                       shs_accuracy_job_progress(accuracy_job),
                                                       accuracy_job->seconds_left)
                                  : g_strdup("Not started");
    caption->headline = g_strdup("Is the shower NLL accurate?");
    caption->sentence =
        test == SHS_NLL_DPSI ? g_strdup(DPSI) : g_strdup_printf(SHAPE, shs_nll_tests[test].symbol);
    if (!accuracy_job)
        caption->note =
            g_strdup("Press Start. Both showers then run at leading colour and at four tiny, fixed "
                     "couplings, down to angles of 10^{−87}. A straight line gives the limit.");
    else if (accuracy_job->failure)
        caption->note = shs_markup_quote(accuracy_job->failure, G_MAXINT);
    for (int n = 0; accuracy_job && n < accuracy_job->count; n++)
        add_entry(caption, accuracy_job->entries[n], test);
    return caption;
}
