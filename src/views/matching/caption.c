/* The caption of the Matching screen. */
#include "scene/annotations.h"
#include "scene/markup.h"
#include "studies/matching.h"
#include "views/builders.h"
#include "views/common/shower_style.h"

enum { DECIMALS = 9 };

/* The digits beyond those that agree are set apart, in italics. */
static void add_digits(ShsSection *section, const char *label, double value, int exponent,
                       int agreeing)
{
    ShsText digits;
    g_ascii_formatd(digits.text, sizeof digits.text, "%.9f", fabs(value) / pow(10, exponent));
    int kept = MIN(agreeing + (agreeing > 0), (int)strlen(digits.text) - 1);
    shs_section_add(section, label, "%s%.*s *%s* × 10^{%d}", value < 0 ? "−" : "", kept,
                    digits.text, digits.text + kept, exponent);
}

static void add_approach(ShsCaption *caption, const ShsViewOptions *options, ShsInk ink)
{
    const ShsApproach *approach = &options->approach;
    ShsLegs start = shs_approach_start(approach, 0);
    double x = pow(10, -options->depth);
    ShsSubtracted terms = shs_approach_at(approach, &start, x);
    int agreeing = (int)CLAMP(-shs_subtracted_mismatch(terms), 0, DECIMALS),
        exponent = (int)floor(log10(fabs(terms.real)));
    ShsSection *section = shs_caption_add_section(caption, "Subtraction");
    section->verdict =
        g_strdup_printf("%d digit%s", agreeing, agreeing == 1 ? " agrees" : "s agree");
    section->ink = ink;
    section->text = g_strdup(approach->limit == SHS_LIMIT_SOFT
                                 ? "A gluon's energy is multiplied by *x*. The matrix element "
                                   "grows as 1/*x*², and its counterterm must follow."
                             : approach->spin || approach->partner == SHS_PARTNER_QUARK
                                 ? "A pair's mass is multiplied by *x*. The matrix element grows "
                                   "as 1/*x*², and its counterterm must follow."
                                 : "The counterterm ignores the parent gluon's polarisation, so "
                                   "the digits stop climbing.");
    shs_section_add(section, "*x*", "%s", shs_markup_number(x, 2).text);
    add_digits(section, "Real", terms.real, exponent, agreeing);
    add_digits(section, "Counterterm", terms.counterterm, exponent, agreeing);
}

ShsCaption *shs_caption_matching(const ShsHistory *history, const ShsViewOptions *options)
{
    ShsCaption *caption = shs_caption_new_empty();
    ShsSettings settings = shs_matching_settings(&history->settings);
    g_autoptr(GError) error = NULL;
    caption->title = g_strdup("Matching");
    caption->headline = g_strdup("γ\\* → qq̄gg, exactly");
    bool has_ratios = options->side == SHS_SIDE_AFTER;
    caption->sentence = g_strdup_printf(
        "Does %s make two gluons at the exact rate of QCD? Colour marks where it does not%s.",
        shs_settings_label(&settings, "shower"),
        has_ratios ? ", before and after a correction to that rate"
                   : "; the second map shares gluon 2 out among its possible emitters");
    if (!shs_settings_resolve(&settings, &error))
        caption->note = shs_markup_quote(error->message, G_MAXINT);
    add_approach(caption, options, shs_family_ink(settings.shower));
    shs_caption_add_section(caption, "The maps")->text = g_strdup(
        has_ratios
            ? "The maps show the shower over the full-colour matrix element. Each shade is a "
              "step: 5, 10, 20, 50 and 100 %. The correction mends what the shower reaches, "
              "up to a cap."
            : "An NLO calculation gives each point of phase space to the pairs that can be "
              "singular there. Their weights add up to 1, and each shade is a step of 0.2.");
    return caption;
}
