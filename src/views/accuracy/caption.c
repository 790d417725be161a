/* The caption of the Accuracy screen. */
#include "scene/annotations.h"
#include "studies/accuracy_verdict.h"
#include "views/accuracy/plan_style.h"
#include "views/builders.h"
#include "views/common/words.h"

#define DPSI                                                                                          \
    "The azimuth between the two hardest gluons. QCD emits them independently, so as *α*_{s} → 0 " \
    "every angle is equally likely."
#define SHAPE                                                                                      \
    "The share of events with %s below *v*, over the NLL result. At fixed *λ* = *α*_{s} ln *v* " \
    "it "                                                                                          \
    "must go to 1 as *α*_{s} → 0."

#define MULTIPLICITY                                                                               \
    "The number of subjets above *k*_{t} = *Q* e^{−*L*}, less its double logarithms, over the "  \
    "next-to-double-logarithmic (NDL) result. It tests how gluons split. At fixed *ξ* = "         \
    "*α*_{s}*L*^{2} "                                                                             \
    "the ratio must go to 1."

#define SPIN                                                                                       \
    "A quark radiates a gluon, which splits into quarks. Δ*ψ* is the angle between those two "   \
    "planes. The gluon is polarised, so QCD prefers a right angle."

static const char *const invitations[SHS_INGREDIENTS] = {
    "Both showers run at leading colour",
    "The shower runs with full and with standard colour",
    "The shower runs with and without spin",
};

static void add_entry(ShsCaption *caption, const ShsAccuracy *accuracy, int test)
{
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    g_autofree char *name = shs_plan_name(&accuracy->plan);
    ShsSection *section = shs_caption_add_section(caption, name);
    section->verdict = g_strdup(shs_verdict_label(&verdict, test));
    section->ink =
        verdict.outcome == SHS_NLL_UNDECIDED ? SHS_INK_MUTED : shs_plan_ink(&accuracy->plan);
    section->text = shs_verdict_words(&verdict, &accuracy->plan, test);
    shs_section_add(section, "Events", "%s",
                    shs_markup_number((double)accuracy->events * accuracy->cells->len, 2).text);
}

/* The caller frees it. */
static char *question_of(int test)
{
    if (test == SHS_NLL_DPSI)
        return g_strdup("Is every azimuth between the two hardest gluons equally likely, as in QCD "
                        "at weak coupling?");
    if (test == SHS_NLL_SPIN)
        return g_strdup(
            "Does a gluon split in the plane that its polarisation prefers, as in QCD?");
    if (test == SHS_NLL_MULTIPLICITY)
        return g_strdup("Does a jet have as many subjets as QCD predicts?");
    return g_strdup_printf("Are quiet events, with a tiny %s, as rare as QCD predicts?",
                           shs_nll_tests[test].symbol);
}

/* What tells this shower from the other one under test. */
static const char *contestant(const ShsPlan *plan, const ShsPlan *other)
{
    if (shs_plan_has(plan, SHS_NLL_SPIN) && plan->spin != other->spin)
        return plan->spin ? "With spin" : "Without spin";
    if (plan->colour != other->colour)
        return plan->colour == SHS_COLOUR_FULL       ? "With full colour"
               : plan->colour == SHS_COLOUR_STANDARD ? "With standard colour"
                                                     : "With leading colour";
    return plan->recoil == SHS_RECOIL_GLOBAL    ? "Apollo"
           : plan->recoil == SHS_RECOIL_ANTENNA ? "Vincia"
           : plan->recoil == SHS_RECOIL_DIPOLE  ? "Vincia (dipole)"
                                                : "Vincia (PanGlobal)";
}

/* The question, and each shower's answer so far. */
static char *sentence_of(const ShsAccuracyJob *accuracy_job, int test)
{
    static const char *const answers[] = {
        [SHS_NLL_UNDECIDED] = "too early to say",
        [SHS_NLL_AGREES] = "yes, within the errors",
        [SHS_NLL_DIFFERS] = "no",
    };
    g_autofree char *question = question_of(test);
    GString *sentence = g_string_new(question);
    if (!accuracy_job)
        g_string_append(sentence, " Press Start to find out.");
    for (int n = 0; accuracy_job && n < accuracy_job->count; n++) {
        const ShsAccuracy *accuracy = accuracy_job->entries[n],
                          *other = accuracy_job->entries[accuracy_job->count - 1 - n];
        ShsLimit limit = shs_accuracy_limit(accuracy, test);
        g_string_append_printf(sentence, " %s: %s.", contestant(&accuracy->plan, &other->plan),
                               answers[shs_limit_verdict(&limit).outcome]);
    }
    return g_string_free(sentence, FALSE);
}

/* What is plotted. The caller frees it. */
static char *method_of(int test)
{
    return test == SHS_NLL_DPSI           ? g_strdup(DPSI)
           : test == SHS_NLL_SPIN         ? g_strdup(SPIN)
           : test == SHS_NLL_MULTIPLICITY ? g_strdup(MULTIPLICITY)
                                          : g_strdup_printf(SHAPE, shs_nll_tests[test].symbol);
}

ShsCaption *shs_caption_accuracy(const ShsHistory *history G_GNUC_UNUSED,
                                 const ShsViewOptions *options)
{
    const ShsAccuracyJob *accuracy_job = options->accuracy_job;
    int test = accuracy_job ? shs_plan_first_test(&accuracy_job->entries[0]->plan)
                            : shs_question_test(&options->question);
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = accuracy_job ? shs_words_progress(accuracy_job->state,
                                                       shs_accuracy_job_progress(accuracy_job),
                                                       accuracy_job->seconds_left)
                                  : g_strdup("Not started");
    caption->headline = g_strdup_printf("Is the shower %s accurate?", shs_nll_order(test));
    caption->sentence = sentence_of(accuracy_job, test);
    if (accuracy_job && accuracy_job->failure)
        caption->note = shs_markup_quote(accuracy_job->failure, G_MAXINT);
    for (int n = 0; accuracy_job && n < accuracy_job->count; n++)
        add_entry(caption, accuracy_job->entries[n], test);
    shs_caption_add_section(caption, "What is plotted")->text = method_of(test);
    if (!accuracy_job)
        shs_caption_add_section(caption, NULL)->text =
            g_strdup_printf("%s, at four tiny couplings and down to angles of 10^{−87}. A straight "
                            "line gives the limit.",
                            invitations[options->question.ingredient]);
    return caption;
}
