#include "studies/accuracy_limit.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>

#define TOLERANCE 0.01    /* for what a straight line misses */
#define SHARP_ERROR 0.012 /* a limit can agree only below this */
#define USABLE_ERROR 0.15 /* and differ only below this, where errors are Gaussian */
/* A live verdict looks many times, so its chances are small. */
#define NO_CHANCE 1e-5
#define FAIR_CHANCE 1e-3

const ShsChoice shs_nll_outcomes[] = {
    [SHS_NLL_UNDECIDED] = {"undecided", "No verdict yet"},
    [SHS_NLL_AGREES] = {"agrees", "Agrees with NLL"},
    [SHS_NLL_DIFFERS] = {"differs", "Differs from NLL"},
};

static ShsSample scaled_mean(const ShsAccuracy *accuracy, double x, double sum, double squares,
                             double log_scale)
{
    double events = (double)accuracy->events, scale = exp(log_scale) / events;
    if (!(sum > 0))
        return (ShsSample){x, NAN, NAN};
    /* While every event has passed, the error is that of one that did not. */
    return (ShsSample){x, scale * sum, scale * sqrt(fmax(squares - sum * sum / events, 1))};
}

static double total(const double *sums)
{
    double sum = 0;
    for (int bin = 0; bin < SHS_DPSI_BINS; bin++)
        sum += sums[bin];
    return sum;
}

static ShsRatios dpsi_ratios(const ShsCell *cell)
{
    ShsRatios ratios = {SHS_DPSI_BINS};
    double all = total(cell->sums);
    for (int bin = 0; bin < SHS_DPSI_BINS; bin++) {
        double part = cell->sums[bin] / all;
        bool is_known = part > 0 && part < 1;
        ratios.at[bin] =
            (ShsSample){(bin + 0.5) * SHS_PI / SHS_DPSI_BINS, is_known ? SHS_DPSI_BINS * part : NAN,
                        SHS_DPSI_BINS * sqrt(part * (1 - part) / all)};
    }
    return ratios;
}

ShsRatios shs_accuracy_ratios(const ShsAccuracy *accuracy, int test, int coupling)
{
    if (test == SHS_NLL_DPSI)
        return dpsi_ratios(shs_accuracy_cell(accuracy, (guint)coupling));
    const ShsNllTest *shape = &shs_nll_tests[test];
    ShsRatios ratios = {SHS_NLL_POINTS};
    for (int point = 0; point < SHS_NLL_POINTS; point++)
        ratios.at[point] = (ShsSample){shs_accuracy_lambda(point), NAN, NAN};
    for (guint n = 0; n < accuracy->cells->len; n++) {
        const ShsCell *cell = shs_accuracy_cell(accuracy, n);
        if (cell->alphas != accuracy->plan.couplings[coupling] || cell->b != shape->b)
            continue;
        double log_nll = shs_nll_log_fraction(shape, cell->alphas, -cell->lambda / cell->alphas);
        for (ShsSample *at = ratios.at; at < ratios.at + ratios.count; at++)
            if (at->x == cell->lambda)
                *at = scaled_mean(accuracy, at->x, cell->sums[test], cell->squares[test],
                                  cell->log_weight - log_nll);
    }
    return ratios;
}

ShsSample shs_accuracy_pair_rate(const ShsAccuracy *accuracy, int coupling)
{
    const ShsCell *cell = shs_accuracy_cell(accuracy, (guint)coupling);
    return scaled_mean(accuracy, cell->alphas, total(cell->sums), total(cell->squares),
                       cell->log_weight - shs_nll_log_pair_rate(cell->alphas));
}

ShsLimit shs_accuracy_limit(const ShsAccuracy *accuracy, int test)
{
    const ShsPlan *plan = &accuracy->plan;
    ShsRatios ratios[SHS_MOST_COUPLINGS] = {0};
    for (int n = 0; n < plan->coupling_count; n++)
        ratios[n] = shs_accuracy_ratios(accuracy, test, n);
    ShsLimit limit = {ratios[0]};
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
        verdict.error = fmax(verdict.error, at->error);
        verdict.deviation = sigmas > verdict.sigmas ? at->y - 1 : verdict.deviation;
        verdict.sigmas = fmax(sigmas, verdict.sigmas);
    }
    if (points == 0)
        verdict.error = INFINITY;
    else if (verdict.error < USABLE_ERROR && gsl_cdf_chisq_Q(beyond, points) < NO_CHANCE)
        verdict.outcome = SHS_NLL_DIFFERS;
    else if (verdict.error < SHARP_ERROR &&
             (beyond == 0 || gsl_cdf_chisq_Q(chi2, points) > FAIR_CHANCE))
        verdict.outcome = SHS_NLL_AGREES;
    return verdict;
}

char *shs_verdict_words(const ShsNllVerdict *verdict)
{
    double error = 100 * verdict->error, deviation = 100 * fabs(verdict->deviation);
    const char *caution =
        verdict->is_bent ? " The couplings do not lie on a straight line, so the limit is rough."
                         : "";
    if (verdict->outcome == SHS_NLL_AGREES)
        return g_strdup_printf("At leading colour and fixed coupling, every point of the limit is "
                               "1 to within 1 %%, or its error of up to %.1f %%.%s",
                               error, caution);
    if (verdict->outcome == SHS_NLL_DIFFERS)
        return g_strdup_printf("The limit is %.*f %% too %s at one point: %.0f standard errors.%s",
                               deviation<10, deviation, verdict->deviation> 0 ? "high" : "low",
                               verdict->sigmas, caution);
    if (!(verdict->error < USABLE_ERROR))
        return g_strdup("There are too few events to tell.");
    if (verdict->error >= SHARP_ERROR)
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
    ShsStudy *study = test == SHS_NLL_DPSI ? shs_study_new("dpsi", "dpsi", "shape / NLL")
                                           : shs_study_new("nll", "lambda", "Sigma / NLL");
    for (int n = 0; n < accuracy->plan.coupling_count; n++) {
        ShsRatios ratios = shs_accuracy_ratios(accuracy, test, n);
        add_curve(study, shs_text_exact(accuracy->plan.couplings[n]).text, &ratios);
    }
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    if (accuracy->plan.coupling_count > 1)
        add_curve(study, "limit", &limit.ratios);
    return study;
}
