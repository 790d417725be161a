/* The caption of the recoil lab. */
#include "scene/markup.h"
#include "views/builders.h"

#define NEAR 2.5       /* in η: closer gluons are one jet, and may share its momentum */
#define HARD 0.02      /* of Q, in energy */
#define NOTICEABLE 0.2 /* of k_t2 */

#define QUESTION "Does a new gluon disturb an earlier one? "

static bool is_kicked(const ShsRecoilTest *test, const ShsRecoilOutcome *outcome)
{
    return hypot(outcome->along - 1, outcome->aside) > NOTICEABLE * test->ratio;
}

static char *sentence_of(const ShsRecoilTest *test)
{
    ShsRecoilOutcome local = shs_recoil_outcome(test, SHS_RECOIL_ANTENNA),
                     global = shs_recoil_outcome(test, SHS_RECOIL_GLOBAL);
    if (fabs(test->eta2 - test->eta1) < NEAR)
        return g_strdup(QUESTION "This close in angle it may: gluon 1 can be the emitter, and then "
                                 "pays with its own energy.");
    if (!local.exists || !global.exists)
        return g_strdup(QUESTION "There is no phase space for gluon 2 here: move it inwards.");
    if (test->kt1 * cosh(test->eta1) > HARD || is_kicked(test, &global))
        return g_strdup(QUESTION "To test that, make gluon 1 softer or move it further from gluon "
                                 "2: here it takes some recoil in every scheme.");
    if (!is_kicked(test, &local))
        return g_strdup(QUESTION "This far apart QCD says no, and here Apollo and Vincia agree: a "
                                 "quark takes nearly all the recoil.");
    return g_strdup_printf(QUESTION "This far apart QCD says no, and Apollo agrees. Vincia kicks "
                                    "gluon 1 by %s of its *k*_{t}.",
                           shs_markup_percent(hypot(local.along - 1, local.aside)).text);
}

ShsCaption *shs_caption_lab(const ShsHistory *history G_GNUC_UNUSED, const ShsViewOptions *options)
{
    const ShsRecoilTest *test = &options->test;
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = g_strdup("The two-gluon test");
    caption->headline =
        g_strdup_printf("Gluon 2 at *η* = %s", shs_markup_number(test->eta2, 3).text);
    caption->sentence = sentence_of(test);

    ShsSection *ratios = shs_caption_add_section(caption, "*k*_{t1} after / before");
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        ShsRecoilOutcome outcome = shs_recoil_outcome(test, recoil);
        shs_section_add(ratios, shs_schemes[recoil].choice.label,
                        outcome.exists ? "%.3f" : "no phase space", outcome.kt);
    }
    double low, high;
    shs_recoil_edges(test, &low, &high);
    ShsSection *band = shs_caption_add_section(caption, "Local recoil goes to gluon 1");
    shs_section_add(band, "From *η*_{2}", "%s", shs_markup_number(low, 3).text);
    shs_section_add(band, "To *η*_{2}", "%s", shs_markup_number(high, 3).text);
    shs_caption_add_section(caption, NULL)->text = g_strdup(
        "Apollo has global recoil, and Vincia antenna recoil; dipole and PanGlobal recoil are "
        "other "
        "choices for Vincia. Apollo's curve dips only next to gluon 1, where that is the emitter "
        "and pays with its own energy, as it does in QCD.");
    return caption;
}
