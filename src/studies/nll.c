#include "studies/nll.h"

#include "qcd/constants.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_hyperg.h>

#define COLOUR (SHS_CA / 2)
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
    {{"one_minus_thrust", "Thrust"}, "1 − *T*", 1, shs_pencil_one_minus_thrust, additive},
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
};

double shs_nll_radiator(double alphas, double logarithm, double b)
{
    return 2 * alphas * COLOUR / SHS_PI * logarithm * (logarithm - 1.5) / (1 + b);
}

double shs_nll_slope(double alphas, double logarithm, double b)
{
    return 4 * alphas * COLOUR / SHS_PI * logarithm / (1 + b);
}

double shs_nll_log_fraction(const ShsNllTest *shape, double alphas, double logarithm)
{
    return log(shape->multiple(shs_nll_slope(alphas, logarithm, shape->b))) -
           shs_nll_radiator(alphas, logarithm, shape->b);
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
    double alphas = *(const double *)data, slope = shs_nll_slope(alphas, logarithm, 0);
    double fall = shs_nll_radiator(alphas, logarithm, 0) -
                  shs_nll_radiator(alphas, -SHS_DPSI_LAMBDA_HIGH / alphas, 0);
    return slope * exp(-fall) * (pow(SHS_DPSI_RATIO_HIGH, slope) - pow(SHS_DPSI_RATIO_LOW, slope));
}

double shs_nll_log_pair_rate(double alphas)
{
    double top = -SHS_DPSI_LAMBDA_HIGH / alphas, bottom = -SHS_DPSI_LAMBDA_LOW / alphas;
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(RATE_POINTS);
    double rate =
        gsl_integration_glfixed(&(gsl_function){pair_density, &alphas}, top, bottom, rule);
    gsl_integration_glfixed_table_free(rule);
    return log(rate) - shs_nll_radiator(alphas, top, 0);
}
