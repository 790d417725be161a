#include "analysis/means.h"

#include "analysis/jets.h"
#include "analysis/shapes.h"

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

void shs_means_add(ShsMeans *means, const ShsParticle *particles, int count)
{
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, count);
    int quarks = 0;
    for (int n = 0; n < count; n++) {
        momenta[n] = particles[n].p;
        quarks += particles[n].pdg != SHS_GLUON;
    }
    ShsShapes shapes = shs_shapes(momenta, count);
    double y[6];
    shs_jets_durham_resolutions(momenta, count, y, G_N_ELEMENTS(y));

    const double values[SHS_MEAN_COUNT] = {
        count,
        quarks,
        shapes.one_minus_thrust,
        shapes.c_parameter,
        shapes.total_broadening,
        shapes.wide_broadening,
        shapes.heavy_jet_mass,
        y[2],
        y[2] > 0.01,
        y[3] > 0.001,
        y[4] > 0.001,
        y[5] > 0.0003,
    };
    means->events++;
    for (int n = 0; n < SHS_MEAN_COUNT; n++) {
        means->sum[n] += values[n];
        means->sum_of_squares[n] += values[n] * values[n];
    }
}

double shs_means_value(const ShsMeans *means, int index)
{
    return means->sum[index] / (double)means->events;
}

double shs_means_error(const ShsMeans *means, int index)
{
    double events = (double)means->events, mean = shs_means_value(means, index);
    double variance = means->sum_of_squares[index] / events - mean * mean;
    return sqrt(fmax(variance, 0) / (events - 1));
}
