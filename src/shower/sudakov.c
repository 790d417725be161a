#include "shower/sudakov.h"

#include "shower/density.h"

#include <gsl/gsl_qrng.h>

enum { END, SCALE, SHARE, AZIMUTH, DIMENSIONS };
enum { EMISSION_POINTS = 4096, SPLITTING_POINTS = 1024 };

typedef struct {
    const ShsModel *model;
    int born_flavour;
    const ShsState *state;
    ShsState *scratch;
    double log_low, log_high;
} Integral;

/* The density at a point of the unit cube, times the volume of ln share or share that it spans. */
static double integrand(const Integral *integral, ShsKind kind, const double *u)
{
    const ShsModel *model = integral->model;
    const ShsState *state = integral->state;
    double place = u[END] * 2 * state->count, flavours = (double)model->settings.flavours;
    ShsTrial trial = {.end = {(int)place / 2, (int)place % 2 ? +1 : -1}};
    if (!shs_state_is_dipole(state, trial.end))
        return 0;

    double log_t = integral->log_low + u[SCALE] * (integral->log_high - integral->log_low), volume;
    trial.point = (ShsPoint){.t = exp(log_t), .phi = 2 * SHS_PI * u[AZIMUTH]};
    if (kind == SHS_EMISSION) {
        volume = (log(shs_model_source(model, state, trial.end).reach) - log_t) / 2;
        trial.point.share = exp(-u[SHARE] * volume);
    } else {
        volume = state->partons[trial.end.at].pdg == SHS_GLUON ? flavours : 0;
        trial.flavour = 1 + (int)((place - floor(place)) * flavours);
        trial.point.share = u[SHARE];
    }
    if (volume <= 0 || shs_density_at(model, integral->born_flavour, state, integral->scratch,
                                      &trial) != SHS_ACCEPTED)
        return 0;
    return volume * trial.weight *
           shs_model_coupling(model, kind, shs_model_in_gev2(model, trial.point.t));
}

/* Adds to each of `count` equal stretches of ln t its part of the mean, the highest first. */
static void add_mean(const Integral *integral, ShsKind kind, int points, double *parts, int count)
{
    gsl_qrng *sequence = gsl_qrng_alloc(gsl_qrng_sobol, DIMENSIONS);
    double u[DIMENSIONS];
    for (int n = 0; n < points; n++) {
        gsl_qrng_get(sequence, u);
        parts[count - 1 - (int)(u[SCALE] * count)] += integrand(integral, kind, u) / points;
    }
    gsl_qrng_free(sequence);
}

void shs_sudakov_curve(const ShsModel *model, int born_flavour, const ShsState *state,
                       double t_high, double t_low, double *values, int count)
{
    for (int n = 0; n < count; n++)
        values[n] = state->count == SHS_MAX_PARTONS ? NAN : 0;
    if (state->count == SHS_MAX_PARTONS)
        return;
    g_autoptr(ShsState) scratch = shs_state_new();
    Integral integral = {model, born_flavour, state, scratch, log(t_low), log(t_high)};
    add_mean(&integral, SHS_EMISSION, EMISSION_POINTS, values, count);
    add_mean(&integral, SHS_SPLITTING, SPLITTING_POINTS, values, count);
    double density = 0, volume = 2 * state->count * (integral.log_high - integral.log_low);
    for (int n = 0; n < count; n++) {
        density += values[n];
        values[n] = exp(-density * volume / (2 * SHS_PI));
    }
}

double shs_sudakov(const ShsModel *model, int born_flavour, const ShsState *state, double t_high,
                   double t_low)
{
    double value;
    shs_sudakov_curve(model, born_flavour, state, t_high, t_low, &value, 1);
    return value;
}
