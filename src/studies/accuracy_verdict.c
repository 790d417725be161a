#include "studies/accuracy_verdict.h"

#define USABLE_ERROR 0.15 /* a limit can differ only below this, where errors are Gaussian */
#define EXCLUSION_SIGMAS 2
#define FAIR_CHANCE 1e-3

/* What a test asks of a limit. */
typedef struct {
    double tolerance;  /* for what a straight line misses */
    double to_exclude; /* a little less than the smallest failure that docs/accuracy.md lists */
} Standard;

static Standard standard_of(const ShsLimit *limit)
{
    if (limit->test == SHS_NLL_FIRST_SHAPE && limit->has_gluon_jets) /* √y₂₃ */
        return (Standard){0.005, 0.012};
    switch (limit->test) {
    case SHS_NLL_DPSI:
        return (Standard){0.01, 0.05};
    case SHS_NLL_SPIN:
        return (Standard){0.01, 0.10};
    case SHS_NLL_MULTIPLICITY:
        return (Standard){0.03, 0.10};
    default:
        return (Standard){0.01, shs_nll_tests[limit->test].b > 0 ? 0.06 : 0.02};
    }
}

ShsNllVerdict shs_limit_verdict(const ShsLimit *limit)
{
    Standard standard = standard_of(limit);
    ShsNllVerdict verdict = {.to_exclude = standard.to_exclude, .is_bent = limit->is_bent};
    double chi2 = 0, beyond = 0, points = 0;
    for (const ShsSample *at = limit->ratios.at; at < limit->ratios.at + limit->ratios.count;
         at++) {
        if (isnan(at->y))
            continue;
        double gap = fabs(at->y - 1), sigmas = gap / at->error;
        chi2 += sigmas * sigmas;
        beyond += pow(fmax(gap - standard.tolerance, 0) / at->error, 2);
        points++;
        verdict.error = fmax(verdict.error, at->error / fmax(at->y, 1));
        verdict.excluded = fmax(verdict.excluded, gap + EXCLUSION_SIGMAS * at->error);
        verdict.deviation = sigmas > verdict.sigmas ? at->y - 1 : verdict.deviation;
        verdict.sigmas = fmax(sigmas, verdict.sigmas);
    }
    verdict.missing = limit->ratios.count - (int)points;
    if (points == 0 || limit->is_sparse)
        verdict.error = verdict.excluded = INFINITY;
    else if (verdict.error < USABLE_ERROR &&
             shs_limit_chance(limit, beyond, points) < SHS_NO_CHANCE)
        verdict.outcome = SHS_NLL_DIFFERS;
    else if (!verdict.missing && verdict.excluded < standard.to_exclude &&
             (beyond == 0 || shs_limit_chance(limit, chi2, points) > FAIR_CHANCE))
        verdict.outcome = SHS_NLL_AGREES;
    return verdict;
}

const char *shs_verdict_name(const ShsNllVerdict *verdict)
{
    static const char *const names[] = {"undecided", "agrees", "differs"};
    return names[verdict->outcome];
}

const char *shs_verdict_label(const ShsNllVerdict *verdict, int test)
{
    static const char *const labels[][3] = {
        {"No verdict yet", "Agrees with NLL", "Differs from NLL"},
        {"No verdict yet", "Agrees with NDL", "Differs from NDL"},
    };
    return labels[test == SHS_NLL_MULTIPLICITY][verdict->outcome];
}

static char *conditions(const ShsPlan *plan)
{
    ShsSettings settings = shs_plan_settings(plan, 0);
    return g_strdup_printf("For %s with %s colour, a %s coupling%s and %s",
                           shs_settings_label(&settings, "process"), shs_colours[plan->colour].name,
                           plan->runs ? "running" : "fixed", settings.flavours ? ", g → qq̄" : "",
                           plan->spin ? "spin" : "no spin");
}

/* In per cent, and rounded up, so that the words never claim more than the run has shown. */
static double excluded_per_cent(const ShsNllVerdict *verdict)
{
    return ceil(1000 * verdict->excluded) / 10;
}

static char *undecided_words(const ShsNllVerdict *verdict)
{
    if (!(verdict->error < USABLE_ERROR))
        return g_strdup("There are too few events to tell.");
    if (verdict->missing)
        return g_strdup_printf("Agreement needs a limit at every point, and %d of them %s none. A "
                               "limit takes two couplings that reach the point, with events there.",
                               verdict->missing, verdict->missing == 1 ? "has" : "have");
    if (verdict->excluded < verdict->to_exclude)
        return g_strdup_printf("The limit is %.1f\u00A0%% from 1 at one point, which is %.1f "
                               "standard errors. More events will tell.",
                               100 * fabs(verdict->deviation), verdict->sigmas);
    return g_strdup_printf("A deviation of up to %.1f\u00A0%% is still possible, and agreement "
                           "needs less than %.2g\u00A0%%. More events will tell.",
                           excluded_per_cent(verdict), 100 * verdict->to_exclude);
}

char *shs_verdict_words(const ShsNllVerdict *verdict, const ShsPlan *plan, int test)
{
    if (verdict->outcome == SHS_NLL_UNDECIDED)
        return undecided_words(verdict);
    g_autofree char *settings = conditions(plan);
    g_autofree char *caution = g_strconcat(
        verdict->is_bent ? " The couplings do not lie on a straight line, so the limit is rough."
                         : "",
        shs_nll_tests[test].b > 0 && plan->population == 0
            ? " Without a population, half of the exponent is assumed."
            : "",
        NULL);
    if (verdict->outcome == SHS_NLL_AGREES)
        return g_strdup_printf("%s, this run excludes a deviation of more than %.1f\u00A0%% at "
                               "any point, by two standard errors.%s",
                               settings, excluded_per_cent(verdict), caution);
    double deviation = 100 * fabs(verdict->deviation);
    return g_strdup_printf(
        "%s, the limit is %.*f\u00A0%% too %s at one point: %.0f standard errors.%s", settings,
        (deviation < 10), deviation, verdict->deviation > 0 ? "high" : "low", verdict->sigmas,
        caution);
}
