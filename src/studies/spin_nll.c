#include "studies/spin_nll.h"

#include <gsl/gsl_integration.h>

enum { POINTS = 48, STEPS = 400 };

/* Splitting functions of the softer branch's share z, which is below ½. */

static double soft_gluon_from_quark(double z)
{
    return SHS_CF * (1 + (1 - z) * (1 - z)) / z;
}

static double soft_quark_from_quark(double z)
{
    return soft_gluon_from_quark(1 - z);
}

static double two_gluons(double z)
{
    return 2 * SHS_CA * pow(1 - z * (1 - z), 2) / (z * (1 - z));
}

static double two_quarks(double z)
{
    return 2 * SHS_FLAVOURS * SHS_TR * (1 - 2 * z * (1 - z));
}

/* The same, times A or B. */

static double polarised_by_quark(double z)
{
    return SHS_CF * 2 * (1 - z) / z;
}

static double polarised_by_gluon(double z)
{
    return 2 * SHS_CA * (1 - z) / z;
}

static double analysed_by_gluons(double z)
{
    return 2 * SHS_CA * z * (1 - z);
}

static double analysed_by_quarks(double z)
{
    return -4 * SHS_FLAVOURS * SHS_TR * z * (1 - z);
}

/* What the harder gluon does not keep of its parent's polarisation. */
static double depolarising(double z)
{
    return two_gluons(z) - polarised_by_gluon(z);
}

typedef double Function(double z);

static double call(double z, void *function)
{
    return (*(Function **)function)(z);
}

static double integral(Function *function, double low, double high)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(POINTS);
    double sum = gsl_integration_glfixed(&(gsl_function){call, &function}, low, high, rule);
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

static double above_cut(Function *function)
{
    return integral(function, SHS_SPIN_CUT, 0.5);
}

static double below_cut(Function *function)
{
    return integral(function, 0, SHS_SPIN_CUT);
}

double shs_spin_second_order(ShsSpinChannel channel)
{
    double a = channel < SHS_GG_GG
                   ? above_cut(polarised_by_quark) / above_cut(soft_gluon_from_quark)
                   : above_cut(polarised_by_gluon) / above_cut(two_gluons);
    return a * (channel % 2 ? above_cut(analysed_by_quarks) / above_cut(two_quarks)
                            : above_cut(analysed_by_gluons) / above_cut(two_gluons));
}

/* The chances that a branch is a quark, or a gluon, and has not yet passed the cut. */
typedef struct {
    double of[2];
} Branch;

/* Time is ∫ (αs/2π) d ln θ². */
double shs_spin_resummed(ShsSpinChannel channel)
{
    double step = -SHS_SPIN_LAMBDA / SHS_PI / STEPS, lost = below_cut(depolarising);
    const double changes[] = {below_cut(soft_quark_from_quark), below_cut(two_quarks)};
    const double leaves[] = {changes[0] + above_cut(soft_gluon_from_quark) +
                                 above_cut(soft_quark_from_quark),
                             changes[1] + above_cut(two_gluons) + above_cut(two_quarks)};
    int parent = channel >= SHS_GG_GG;
    /* The jet's own branch; its gluons that wait for their second plane; and their polarisation. */
    Branch primary = {{!parent, parent}}, secondary = {{0}};
    double polarised = 0, all_seconds = 0, polarised_seconds = 0;
    for (int n = 0; n < STEPS; n++) {
        double born = primary.of[parent] * step;
        for (Branch *const *branch = (Branch *const[]){&primary, &secondary, NULL}; *branch;
             branch++) {
            Branch old = **branch;
            for (int kind = 0; kind < 2; kind++)
                (*branch)->of[kind] +=
                    step * (changes[!kind] * old.of[!kind] - leaves[kind] * old.of[kind]);
        }
        secondary.of[1] += born;
        polarised += born - step * (leaves[1] + lost) * polarised;
        all_seconds += secondary.of[1];
        polarised_seconds += polarised;
    }
    return shs_spin_second_order(channel) * polarised_seconds / all_seconds;
}
