#include "studies/nll.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_hyperg.h>

/* For five flavours. */
#define B0 SHS_NLL_B0
#define B1 (58 / (24 * SHS_PI * SHS_PI))
#define CMW_K (67.0 / 6 - SHS_PI * SHS_PI / 2 - 25.0 / 9)
enum { RATE_POINTS = 64 };

static double one(double slope G_GNUC_UNUSED)
{
    return 1;
}

/* Emissions add up over the whole event. */
static double additive(double slope)
{
    return exp(-M_EULER * slope) * gsl_sf_gammainv(1 + slope);
}

/* They add up in each hemisphere, and both must be below v. */
static double by_hemisphere(double slope)
{
    return gsl_pow_2(additive(slope / 2));
}

/* The quark's own recoil: J = ∫₁^∞ dx x⁻² ((1 + x)/4)^(−a), with a = R′/2. */
static double recoil(double slope)
{
    double a = slope / 2;
    return pow(2, a) / (1 + a) * gsl_sf_hyperg_2F1(a, 1, 2 + a, 0.5);
}

static double total_broadening(double slope)
{
    return gsl_pow_2(recoil(slope)) * additive(slope);
}

static double wide_broadening(double slope)
{
    return gsl_pow_2(recoil(slope)) * by_hemisphere(slope);
}

static double fc0(const ShsPencil *event)
{
    return shs_pencil_correlator(event, 0);
}

static double fc05(const ShsPencil *event)
{
    return shs_pencil_correlator(event, 0.5);
}

static double fc1(const ShsPencil *event)
{
    return shs_pencil_correlator(event, 1);
}

const ShsNllTest shs_nll_tests[SHS_NLL_TESTS] = {
    {{"dpsi", "Azimuth Δψ₁₂"}, "Δ*ψ*_{12}"},
    {{"cambridge_y23", "Cambridge y₂₃"}, "√*y*_{23}", 0, shs_pencil_cambridge, one},
    {{"one_minus_thrust", "1 − Thrust"}, "1 − *T*", 1, shs_pencil_one_minus_thrust, additive},
    {{"heavy_jet_mass", "Heavy jet mass"}, "*ρ*_{H}", 1, shs_pencil_heavy_jet_mass, by_hemisphere},
    {{"total_broadening", "Total broadening"},
     "*B*_{T}",
     0,
     shs_pencil_total_broadening,
     total_broadening},
    {{"wide_broadening", "Wide broadening"},
     "*B*_{W}",
     0,
     shs_pencil_wide_broadening,
     wide_broadening},
    {{"fc0", "Correlator, x = 0"}, "FC_{0}", 1, fc0, additive},
    {{"fc05", "Correlator, x = ½"}, "FC_{½}", 0.5, fc05, additive},
    {{"fc1", "Correlator, x = 1"}, "FC_{1}", 0, fc1, additive},
    {{"lund_multiplicity", "Lund subjet multiplicity"}, "*N*"},
    {{"spin", "Planes of g → qq̄"}, "Δ*ψ*"},
};

static double integrate(double (*function)(double x, void *data), const void *data, double low,
                        double high)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(RATE_POINTS);
    double sum = gsl_integration_glfixed(&(gsl_function){function, (void *)data}, low, high, rule);
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

/* (4 C/π) αs at k_t = Q e^(−depth), to the order that NLL needs. */
static double density(double depth, void *data)
{
    const ShsTheory *theory = data;
    double left = 1 - 2 * B0 * theory->alphas * depth, alphas = theory->alphas;
    if (theory->runs)
        alphas *= (1 + alphas / left * (CMW_K / (2 * SHS_PI) - B1 / B0 * log(left))) / left;
    return 4 * shs_theory_casimir(theory) / SHS_PI * alphas;
}

static double moment(double depth, void *theory)
{
    return depth * density(depth, theory);
}

/* The density over the part of the plane that is above v. Down to the depth L/(1 + b) that reaches
 * the hard collinear edge, at η = depth + B, and from there on to η = (L − depth)/b. */
double shs_nll_radiator(const ShsTheory *theory, double logarithm, double b)
{
    double corner = logarithm / (1 + b);
    double edge =
        theory->has_gluon_jets ? SHS_B_GLUON_TO_GLUONS + SHS_B_GLUON_TO_QUARKS : SHS_B_QUARK;
    double upper =
        integrate(moment, theory, 0, corner) + edge * integrate(density, theory, 0, corner);
    return b == 0 ? upper
                  : upper + (logarithm * integrate(density, theory, corner, logarithm) -
                             integrate(moment, theory, corner, logarithm)) /
                                b;
}

double shs_nll_slope(const ShsTheory *theory, double logarithm, double b)
{
    return b == 0 ? moment(logarithm, (void *)theory)
                  : integrate(density, theory, logarithm / (1 + b), logarithm) / b;
}

double shs_nll_log_fraction(const ShsNllTest *shape, const ShsTheory *theory, double logarithm)
{
    return log(shape->multiple(shs_nll_slope(theory, logarithm, shape->b))) -
           shs_nll_radiator(theory, logarithm, shape->b);
}

bool shs_nll_takes_pair(double alphas, const ShsLeadingPair *pair)
{
    double lambda = alphas * log(pair->kt[0]), ratio = pair->kt[1] / pair->kt[0];
    return lambda > SHS_DPSI_LAMBDA_LOW && lambda < SHS_DPSI_LAMBDA_HIGH &&
           ratio > SHS_DPSI_RATIO_LOW && ratio < SHS_DPSI_RATIO_HIGH;
}

/* The hardest emission is at L, and the next within the range of ratios. Over e^(−R) at the top. */
static double pair_density(double logarithm, void *data)
{
    const ShsTheory *theory = data;
    double slope = shs_nll_slope(theory, logarithm, 0);
    double fall = shs_nll_radiator(theory, logarithm, 0) -
                  shs_nll_radiator(theory, -SHS_DPSI_LAMBDA_HIGH / theory->alphas, 0);
    return slope * exp(-fall) * (pow(SHS_DPSI_RATIO_HIGH, slope) - pow(SHS_DPSI_RATIO_LOW, slope));
}

double shs_nll_log_pair_rate(const ShsTheory *theory)
{
    double top = -SHS_DPSI_LAMBDA_HIGH / theory->alphas,
           bottom = -SHS_DPSI_LAMBDA_LOW / theory->alphas;
    return log(integrate(pair_density, theory, top, bottom)) - shs_nll_radiator(theory, top, 0);
}
