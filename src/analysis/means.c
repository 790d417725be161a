#include "analysis/means.h"

#include "analysis/jets.h"

const char *const shs_mean_names[SHS_MEAN_COUNT] = {
    "partons",
    "quarks",
    "one_minus_thrust",
    "c_parameter",
    "total_broadening",
    "wide_broadening",
    "heavy_jet_mass",
    "y23",
    "frac_y23_above_0.01",
    "frac_y34_above_0.001",
    "frac_y45_above_0.001",
    "frac_y56_above_0.0003",
};

ShsMeasures shs_measures(const ShsParticle *particles, int count)
{
    return shs_measures_some(particles, count, true, true);
}

ShsMeasures shs_measures_some(const ShsParticle *particles, int count, bool has_shapes,
                              bool has_resolutions)
{
    ShsMeasures measures = {
        count, 0, {{0}, NAN, NAN, NAN, NAN, NAN}, {NAN, NAN, NAN, NAN, NAN, NAN}};
    g_autofree ShsMomentum *momenta = g_new(ShsMomentum, count + 1);
    for (int n = 0; n < count; n++) {
        momenta[n] = particles[n].p;
        measures.quarks += abs(particles[n].pdg) <= SHS_TOP;
    }
    if (count >= 2 && has_shapes)
        measures.shapes = shs_shapes(momenta, count);
    if (count >= 2 && has_resolutions)
        measures.earlier_y =
            shs_jets_durham_resolutions(momenta, count, measures.y, G_N_ELEMENTS(measures.y));
    return measures;
}

void shs_means_add(ShsMeans *means, const ShsMeasures *measures, double weight)
{
    const ShsShapes *shapes = &measures->shapes;
    const double *y = measures->y;
    const double values[SHS_MEAN_COUNT] = {
        measures->count,
        measures->quarks,
        shapes->one_minus_thrust,
        shapes->c_parameter,
        shapes->total_broadening,
        shapes->wide_broadening,
        shapes->heavy_jet_mass,
        y[2],
        y[2] > 0.01,
        y[3] > 0.001,
        y[4] > 0.001,
        y[5] > 0.0003,
    };
    for (int n = 0; n < SHS_MEAN_COUNT; n++) {
        double wx = weight * values[n], *sums = means->sums[n];
        if (isnan(wx))
            continue;
        sums[SHS_SUM_W] += weight;
        sums[SHS_SUM_WW] += weight * weight;
        sums[SHS_SUM_WX] += wx;
        sums[SHS_SUM_WWX] += weight * wx;
        sums[SHS_SUM_WWXX] += wx * wx;
    }
}

void shs_means_merge(ShsMeans *means, const ShsMeans *other)
{
    for (int n = 0; n < SHS_MEAN_COUNT; n++)
        for (int sum = 0; sum < SHS_SUM_COUNT; sum++)
            means->sums[n][sum] += other->sums[n][sum];
}

double shs_means_value(const ShsMeans *means, int index)
{
    return means->sums[index][SHS_SUM_WX] / means->sums[index][SHS_SUM_W];
}

/* √Σ w² (x − mean)² / Σ w */
double shs_means_error(const ShsMeans *means, int index)
{
    const double *sums = means->sums[index];
    double mean = shs_means_value(means, index);
    double spread =
        sums[SHS_SUM_WWXX] - 2 * mean * sums[SHS_SUM_WWX] + mean * mean * sums[SHS_SUM_WW];
    return sqrt(fmax(spread, 0)) / fabs(sums[SHS_SUM_W]);
}
