#include "studies/accuracy_limit.h"

#include "studies/ndl.h"
#include "studies/spin_nll.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>

#define FEWEST_CARRIERS 10.0 /* effective populations */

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

static ShsRatios multiplicity_ratios(const ShsAccuracy *accuracy, const ShsCell *cell)
{
    ShsTheory theory = shs_plan_theory(&accuracy->plan, cell->alphas);
    ShsRatios ratios = {SHS_NLL_POINTS};
    for (int point = 0; point < SHS_NLL_POINTS; point++) {
        double xi = shs_plan_xi(point);
        ShsNdlMultiplicity ndl = shs_ndl_multiplicity(&theory, xi);
        ShsSample mean =
            scaled_mean(accuracy, cell, xi, cell->sums[point], cell->squares[point], 0);
        ratios.at[point] =
            (ShsSample){xi, (mean.y - ndl.double_log - ndl.running) / ndl.hard_collinear,
                        mean.error / fabs(ndl.hard_collinear)};
    }
    return ratios;
}

ShsRatios shs_accuracy_ratios(const ShsAccuracy *accuracy, int test, int coupling)
{
    if (test == SHS_NLL_MULTIPLICITY)
        return multiplicity_ratios(accuracy, shs_accuracy_cell(accuracy, (guint)coupling));
    if (shs_nll_is_azimuth(test))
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

double shs_limit_chance(const ShsLimit *limit, double chi2, double freedom)
{
    /* The multiplicity's points come from the same events, so together they count as one. */
    double repeats = limit->test == SHS_NLL_MULTIPLICITY ? SHS_NLL_POINTS : 1;
    return gsl_cdf_chisq_Q(chi2 / repeats, freedom / repeats);
}

ShsLimit shs_accuracy_limit(const ShsAccuracy *accuracy, int test)
{
    const ShsPlan *plan = &accuracy->plan;
    ShsRatios ratios[SHS_MOST_COUPLINGS] = {0};
    for (int n = 0; n < plan->coupling_count; n++)
        ratios[n] = shs_accuracy_ratios(accuracy, test, n);
    ShsLimit limit = {test, ratios[0], .is_sparse = is_sparse(accuracy, test),
                      .has_gluon_jets = plan->process == SHS_PROCESS_HGG};
    double all_chi2 = 0, freedom = 0;
    for (int point = 0; point < limit.ratios.count; point++) {
        double x[SHS_MOST_COUPLINGS], y[SHS_MOST_COUPLINGS], weights[SHS_MOST_COUPLINGS];
        size_t known = 0;
        for (int n = 0; n < plan->coupling_count; n++) {
            x[known] = shs_plan_small_parameter(plan, n);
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
    limit.is_bent = freedom > 0 && shs_limit_chance(&limit, all_chi2, freedom) < SHS_NO_CHANCE;
    return limit;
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
        shs_nll_is_shape(test) ? shs_study_new("nll", "lambda", "Sigma / NLL")
        : test == SHS_NLL_MULTIPLICITY
            ? shs_study_new("nll", "xi", "hard collinear term / NDL")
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
