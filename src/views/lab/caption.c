/* The caption of the recoil lab. */
#include "scene/markup.h"
#include "views/builders.h"

#define NEAR 2.5       /* in η: closer gluons are one jet, and may share its momentum */
#define HARD 0.02      /* of Q, in energy */
#define NOTICEABLE 0.2 /* of k_t2 */

static const char *sentence_of(const ShsRecoilTest *test)
{
    ShsRecoilOutcome local = shs_recoil_outcome(test, SHS_RECOIL_ANTENNA);
    if (fabs(test->eta2 - test->eta1) < NEAR)
        return "The gluons are close in angle, so gluon 2 may well come from gluon 1, which then "
               "pays for it with its own energy. That is the dip in the curve of global recoil: an "
               "emitter's loss, as QCD has it, and no fault.";
    ShsRecoilOutcome global = shs_recoil_outcome(test, SHS_RECOIL_GLOBAL);
    if (test->kt1 * cosh(test->eta1) > HARD ||
        hypot(global.along - 1, global.aside) > NOTICEABLE * test->ratio)
        return "Here gluon 1 takes some recoil in every scheme: the test needs it softer, or "
               "further from gluon 2.";
    if (hypot(local.along - 1, local.aside) > NOTICEABLE * test->ratio)
        return "The gluons are far apart in angle, so QCD emits them independently. Yet antenna "
               "and dipole recoil, which are local, kick gluon 1. Global recoil leaves it alone.";
    return "Here a quark takes nearly all the recoil in every scheme, and gluon 1 stays where it "
           "is, as QCD says it should.";
}

ShsCaption *shs_caption_lab(const ShsHistory *history G_GNUC_UNUSED, const ShsViewOptions *options)
{
    const ShsRecoilTest *test = &options->test;
    ShsCaption *caption = shs_caption_new_empty();
    caption->title = g_strdup("The two-gluon test");
    caption->headline =
        g_strdup_printf("Gluon 2 at *η* = %s", shs_markup_number(test->eta2, 3).text);
    caption->sentence = g_strdup(sentence_of(test));

    if (fabs(test->eta2 - test->eta1) >= NEAR)
        caption->note = g_strdup("Global recoil dips only next to gluon 1, where that is the "
                                 "emitter and pays with its own energy.");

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
    return caption;
}
