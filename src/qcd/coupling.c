/* With v = 1/αs, the equation dαs/d ln μ² = −b₀αs² (1 + c αs) integrates to
 *
 *     v − c ln(1 + v/c) = b₀ ln(μ²/Λ²),
 *
 * where Λ is the Landau pole. One loop is c = 0. */
#include "qcd/coupling.h"

#include "kinematics/momentum.h"

#include <math.h>

#define NEWTON_PRECISION 1e-8 /* of a step; the error after it is the square of this */
#define VINCIA_LARGEST 2.0
enum { NEWTON_STEPS = 60, BISECTIONS = 100 };

static double b0(int nf)
{
    return (11 * SHS_CA - 4 * SHS_TR * nf) / (12 * SHS_PI);
}

static double b1_over_b0(int nf)
{
    double b1 = 17 * SHS_CA * SHS_CA - (10 * SHS_CA + 6 * SHS_CF) * SHS_TR * nf;
    return b1 / (24 * SHS_PI * SHS_PI) / b0(nf);
}

/* The left side of the equation above. */
static double integrated(int loops, int nf, double v)
{
    double c = b1_over_b0(nf);
    return loops == 1 ? v : v - c * log1p(v / c);
}

static double inverse_coupling(const ShsCoupling *coupling, int nf, double mu2)
{
    double target = b0(nf) * (log(mu2) - coupling->log_pole2[nf]);
    if (!(target > 0))
        return 0;
    if (coupling->loops == 1)
        return target;

    /* The left side is convex, so Newton's method falls steadily from this start above the root. */
    double c = b1_over_b0(nf), v = target + sqrt(2 * c * target);
    for (int n = 0; n < NEWTON_STEPS; n++) {
        double step = (integrated(2, nf, v) - target) * (v + c) / v;
        v -= step;
        if (fabs(step) < NEWTON_PRECISION * v)
            break;
    }
    return v;
}

/* The μ² above which flavour `nf` is open. */
static double threshold(int nf)
{
    double mass = nf == SHS_BOTTOM ? SHS_BOTTOM_THRESHOLD : SHS_CHARM_THRESHOLD;
    return nf > SHS_LIGHT_FLAVOURS ? mass * mass : 0;
}

int shs_open_flavours(const ShsCoupling *coupling, double mu2)
{
    int nf = SHS_FLAVOURS;
    while (nf > coupling->fewest_flavours && mu2 <= threshold(nf))
        nf--;
    return nf;
}

ShsCoupling shs_coupling(double at_z, int loops, bool cmw)
{
    ShsCoupling coupling = {
        .loops = loops, .cmw = cmw, .at_z = at_z, .fewest_flavours = SHS_LIGHT_FLAVOURS};
    double mu2 = SHS_Z_MASS * SHS_Z_MASS, v = 1 / at_z;
    for (int nf = SHS_FLAVOURS; loops > 0 && nf >= SHS_LIGHT_FLAVOURS; nf--) {
        coupling.log_pole2[nf] = log(mu2) - integrated(loops, nf, v) / b0(nf);
        mu2 = threshold(nf);
        v = inverse_coupling(&coupling, nf, mu2);
    }
    return coupling;
}

ShsCoupling shs_coupling_without_thresholds(double at_z, int loops, bool cmw)
{
    ShsCoupling coupling = shs_coupling(at_z, loops, cmw);
    coupling.fewest_flavours = SHS_FLAVOURS;
    return coupling;
}

/* αs = (1 − (c/b₀) ln L/L)/(b₀ L) at L = ln μ²/Λ². It falls steadily from infinity at L = 0. */
static double expanded(int loops, int nf, double logarithm)
{
    if (!(logarithm > 0))
        return INFINITY;
    double second_loop = loops == 2 ? b1_over_b0(nf) / b0(nf) * log(logarithm) / logarithm : 0;
    return (1 - second_loop) / (b0(nf) * logarithm);
}

/* The L at which that expansion is `alphas`. */
static double expanded_logarithm(int loops, int nf, double alphas)
{
    double low = 0, high = 1 + 1 / (b0(nf) * alphas);
    for (int n = 0; n < BISECTIONS; n++) {
        double middle = (low + high) / 2;
        *(expanded(loops, nf, middle) > alphas ? &low : &high) = middle;
    }
    return high;
}

static double vincia_threshold(int nf)
{
    return pow(nf == SHS_BOTTOM ? SHS_BOTTOM_MASS : SHS_CHARM_MASS, 2);
}

ShsCoupling shs_coupling_of_vincia(double at_z, int loops, bool cmw)
{
    static const double cmw_factors[] = {[3] = 1.661, [4] = 1.618, [5] = 1.569}; /* of Λ */
    ShsCoupling coupling = shs_coupling(at_z, loops, cmw);
    coupling.is_vincias = true;
    double mu2 = SHS_Z_MASS * SHS_Z_MASS, alphas = at_z;
    for (int nf = SHS_FLAVOURS; loops > 0 && nf >= SHS_LIGHT_FLAVOURS; nf--) {
        double log_pole2 = log(mu2) - expanded_logarithm(loops, nf, alphas);
        coupling.log_pole2[nf] = log_pole2 + (cmw ? 2 * log(cmw_factors[nf]) : 0);
        mu2 = vincia_threshold(nf);
        alphas = expanded(loops, nf, log(mu2) - log_pole2);
    }
    return coupling;
}

static double vincia_coupling_at(const ShsCoupling *coupling, double mu2)
{
    int nf = SHS_FLAVOURS;
    while (nf > SHS_LIGHT_FLAVOURS && mu2 <= vincia_threshold(nf))
        nf--;
    return fmin(expanded(coupling->loops, nf, log(mu2) - coupling->log_pole2[nf]), VINCIA_LARGEST);
}

double shs_coupling_at(const ShsCoupling *coupling, double mu2)
{
    if (coupling->loops == 0)
        return coupling->at_z;
    if (coupling->is_vincias)
        return vincia_coupling_at(coupling, mu2);
    int nf = shs_open_flavours(coupling, mu2);
    double v = inverse_coupling(coupling, nf, mu2);
    if (!(v > 0))
        return INFINITY;
    double alphas = 1 / v;
    double k = SHS_CA * (67.0 / 18 - SHS_PI * SHS_PI / 6) - 5.0 * nf / 9;
    return coupling->cmw ? alphas * (1 + k * alphas / (2 * SHS_PI)) : alphas;
}

double shs_coupling_pole(const ShsCoupling *coupling)
{
    if (coupling->loops == 0)
        return 0;
    int nf = SHS_FLAVOURS;
    while (nf > coupling->fewest_flavours && exp(coupling->log_pole2[nf]) < threshold(nf))
        nf--;
    return exp(coupling->log_pole2[nf]);
}
