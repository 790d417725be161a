#include "studies/accuracy_limit.h"

#include "studies/spin_nll.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>

#define TOLERANCE 0.01    /* for what a straight line misses */
#define SHARP_ERROR 0.012 /* a limit can agree only below this */
#define FAIR_ERROR 0.025  /* or this, for populations and spin, whose events cost more */
#define USABLE_ERROR 0.15 /* and differ only below this, where errors are Gaussian */
/* A live verdict looks many times, so its chances are small. */
#define NO_CHANCE 1e-5
#define FAIR_CHANCE 1e-3
#define FEWEST_CARRIERS 10.0 /* effective populations */

const ShsChoice shs_nll_outcomes[] = {
    [SHS_NLL_UNDECIDED] = {"undecided", "No verdict yet"},
    [SHS_NLL_AGREES] = {"agrees", "Agrees with NLL"},
    [SHS_NLL_DIFFERS] = {"differs", "Differs from NLL"},
};

static ShsSample scaled_mean(const ShsAccuracy *accuracy, const ShsCell *cell, double x, double sum,
                             double squares, double log_nll)
{
    double events = (double)shs_accuracy_entries(accuracy, cell),
           scale = exp(cell->log_weight - log_nll) / events;
    if (!(sum > 0))
        return (ShsSample){x, NAN, NAN};
    double variance = squares - sum * sum / events;
    if (shs_plan_has_population(&accuracy->plan, cell->b))
        variance = events > 1 && variance > 0 ? variance * events / (events - 1) : sum * sum;
    else /* while every event has passed, the error is that of one that did not */
        variance = fmax(variance, 1);
    return (ShsSample){x, scale * sum, scale * sqrt(variance)};
}

static double total(const double *sums)
{
    double sum = 0;
    for (int bin = 0; bin < SHS_DPSI_BINS; bin++)
        sum += sums[bin];
    return sum;
}

/* NLL is 1 + a cos 2Δψ. */
static ShsRatios azimuth_ratios(const ShsCell *cell, double a)
{
    ShsRatios ratios = {SHS_DPSI_BINS};
    double all = total(cell->sums);
    for (int bin = 0; bin < SHS_DPSI_BINS; bin++) {
        double part = cell->sums[bin] / all, width = SHS_PI / SHS_DPSI_BINS,
               middle = (bin + 0.5) * width;
        double scale = SHS_DPSI_BINS / (1 + a * cos(2 * middle) * sin(width) / width);
        bool is_known = part > 0 && part < 1;
        ratios.at[bin] =
            (ShsSample){(bin + 0.5) * SHS_PI / SHS_DPSI_BINS, is_known ? scale * part : NAN,
                        scale * sqrt(part * (1 - part) / all)};
    }
    return ratios;
}

ShsRatios shs_accuracy_ratios(const ShsAccuracy *accuracy, int test, int coupling)
{
    if (!shs_nll_is_shape(test))
        return azimuth_ratios(shs_accuracy_cell(accuracy, (guint)coupling),
                              test == SHS_NLL_SPIN ? shs_spin_resummed(SHS_QG_QQ) : 0);
    const ShsNllTest *shape = &shs_nll_tests[test];
    ShsRatios ratios = {SHS_NLL_POINTS};
    for (int point = 0; point < SHS_NLL_POINTS; point++)
        ratios.at[point] = (ShsSample){shs_plan_lambda(&accuracy->plan, point), NAN, NAN};
    for (guint n = 0; n < accuracy->cells->len; n++) {
        const ShsCell *cell = shs_accuracy_cell(accuracy, n);
        if (cell->alphas != accuracy->plan.couplings[coupling] || cell->b != shape->b)
            continue;
        ShsTheory theory = shs_plan_theory(&accuracy->plan, cell->alphas);
        double log_nll = shs_nll_log_fraction(shape, &theory, -cell->lambda / cell->alphas);
        for (ShsSample *at = ratios.at; at < ratios.at + ratios.count; at++)
            if (at->x == cell->lambda)
                *at = scaled_mean(accuracy, cell, at->x, cell->sums[test], cell->squares[test],
                                  log_nll);
    }
    return ratios;
}

ShsSample shs_accuracy_pair_rate(const ShsAccuracy *accuracy, int coupling)
{
    const ShsCell *cell = shs_accuracy_cell(accuracy, (guint)coupling);
    ShsTheory theory = shs_plan_theory(&accuracy->plan, cell->alphas);
    return scaled_mean(accuracy, cell, cell->alphas, total(cell->sums), total(cell->squares),
                       shs_nll_log_pair_rate(&theory));
}

static bool is_sparse(const ShsAccuracy *accuracy, int test)
{
    bool is_any = false;
    for (guint n = 0; n < accuracy->cells->len; n++) {
        const ShsCell *cell = shs_accuracy_cell(accuracy, n);
        is_any |= cell->b == shs_nll_tests[test].b &&
                  shs_plan_has_population(&accuracy->plan, cell->b) &&
                  !(pow(cell->sums[test], 2) > FEWEST_CARRIERS * cell->squares[test]);
    }
    return is_any;
}

ShsLimit shs_accuracy_limit(const ShsAccuracy *accuracy, int test)
{
    const ShsPlan *plan = &accuracy->plan;
    ShsRatios ratios[SHS_MOST_COUPLINGS] = {0};
    for (int n = 0; n < plan->coupling_count; n++)
        ratios[n] = shs_accuracy_ratios(accuracy, test, n);
    bool is_dear =
        test == SHS_NLL_SPIN || shs_plan_has_population(plan, shs_nll_tests[test].b) || plan->runs;
    ShsLimit limit = {ratios[0], .is_sparse = is_sparse(accuracy, test),
                      .sharp_error = is_dear ? FAIR_ERROR : SHARP_ERROR};
    double all_chi2 = 0, freedom = 0;
    for (int point = 0; point < limit.ratios.count; point++) {
        double x[SHS_MOST_COUPLINGS], y[SHS_MOST_COUPLINGS], weights[SHS_MOST_COUPLINGS];
        size_t known = 0;
        for (int n = 0; n < plan->coupling_count; n++) {
            x[known] = plan->couplings[n];
            y[known] = ratios[n].at[point].y;
            weights[known] = pow(ratios[n].at[point].error, -2);
            known += isfinite(y[known]) != 0;
        }
        ShsSample *at = &limit.ratios.at[point];
        double variance = NAN, unused, chi2;
        at->y = limit.slopes[point] = NAN;
        if (known >= 2) {
            gsl_fit_wlinear(x, 1, weights, 1, y, 1, known, &at->y, &limit.slopes[point], &variance,
                            &unused, &unused, &chi2);
            all_chi2 += chi2;
            freedom += (double)known - 2;
        }
        at->error = sqrt(variance);
    }
    limit.is_bent = freedom > 0 && gsl_cdf_chisq_Q(all_chi2, freedom) < NO_CHANCE;
    return limit;
}

ShsNllVerdict shs_limit_verdict(const ShsLimit *limit)
{
    ShsNllVerdict verdict = {.is_bent = limit->is_bent};
    double chi2 = 0, beyond = 0, points = 0;
    for (const ShsSample *at = limit->ratios.at; at < limit->ratios.at + limit->ratios.count;
         at++) {
        if (isnan(at->y))
            continue;
        double sigmas = fabs(at->y - 1) / at->error;
        chi2 += sigmas * sigmas;
        beyond += pow(fmax(sigmas - TOLERANCE / at->error, 0), 2);
        points++;
        verdict.error = fmax(verdict.error, at->error / fmax(at->y, 1));
        verdict.deviation = sigmas > verdict.sigmas ? at->y - 1 : verdict.deviation;
        verdict.sigmas = fmax(sigmas, verdict.sigmas);
    }
    verdict.is_sharp = verdict.error < limit->sharp_error;
    if (points == 0 || limit->is_sparse)
        verdict.error = INFINITY;
    else if (verdict.error < USABLE_ERROR && gsl_cdf_chisq_Q(beyond, points) < NO_CHANCE)
        verdict.outcome = SHS_NLL_DIFFERS;
    else if (verdict.is_sharp && (beyond == 0 || gsl_cdf_chisq_Q(chi2, points) > FAIR_CHANCE))
        verdict.outcome = SHS_NLL_AGREES;
    return verdict;
}

static char *conditions(const ShsPlan *plan, int test)
{
    return g_strdup_printf("With %s colour, a %s and %s", shs_colours[plan->colour].name,
                           plan->runs             ? "running coupling, g → qq̄"
                           : test == SHS_NLL_SPIN ? "fixed coupling, g → qq̄"
                                                  : "fixed coupling",
                           plan->spin ? "spin" : "no spin");
}

char *shs_verdict_words(const ShsNllVerdict *verdict, const ShsPlan *plan, int test)
{
    double error = 100 * verdict->error, deviation = 100 * fabs(verdict->deviation);
    g_autofree char *settings = conditions(plan, test);
    g_autofree char *caution = g_strconcat(
        verdict->is_bent ? " The couplings do not lie on a straight line, so the limit is rough."
                         : "",
        shs_nll_tests[test].b > 0 && plan->population == 0
            ? " Without a population, half of the exponent is assumed."
            : "",
        NULL);
    if (verdict->outcome == SHS_NLL_AGREES)
        return g_strdup_printf("%s, every point of the limit is 1 to within 1\u00A0%%, or its "
                               "error of up to %.1f %%.%s",
                               settings, error, caution);
    if (verdict->outcome == SHS_NLL_DIFFERS)
        return g_strdup_printf(
            "%s, the limit is %.*f %% too %s at one point: %.0f standard errors.%s", settings,
            (deviation < 10), deviation, verdict->deviation > 0 ? "high" : "low", verdict->sigmas,
            caution);
    if (!(verdict->error < USABLE_ERROR))
        return g_strdup("There are too few events to tell.");
    if (!verdict->is_sharp)
        return g_strdup_printf("The limit's errors are still %.1f %%, and more events will tell.",
                               error);
    return g_strdup_printf("The limit is %.1f %% from 1 at one point, and more events will tell.",
                           deviation);
}

static void add_curve(ShsStudy *study, const char *name, const ShsRatios *ratios)
{
    ShsCurve *curve = shs_study_add_curve(study, name);
    for (const ShsSample *at = ratios->at; at < ratios->at + ratios->count; at++)
        if (isfinite(at->y))
            shs_curve_add(curve, at->x, at->y, at->error);
}

ShsStudy *shs_accuracy_study(const ShsAccuracy *accuracy, int test)
{
    ShsStudy *study =
        shs_nll_is_shape(test)
            ? shs_study_new("nll", "lambda", "Sigma / NLL")
            : shs_study_new(test == SHS_NLL_DPSI ? "dpsi" : "planes", "dpsi", "shape / NLL");
    for (int n = 0; n < accuracy->plan.coupling_count; n++) {
        ShsRatios ratios = shs_accuracy_ratios(accuracy, test, n);
        add_curve(study, shs_text_exact(accuracy->plan.couplings[n]).text, &ratios);
    }
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    if (accuracy->plan.coupling_count > 1)
        add_curve(study, "limit", &limit.ratios);
    return study;
}
