/* ln Δ = −Σ_ends ∫ d ln t ∫ d ln share (αs/2π) C t · kernel, over the branchings above the strip.
 * ln Δ reaches −100 and is needed to 10⁻⁴, so the edges are found and the inside is integrated. */
#include "shower/density.h"
#include "studies/weighted_events.h"

#include <gsl/gsl_integration.h>

#define ACCURACY 1e-5    /* of ln Δ */
#define CENTRAL_SPAN 1.0 /* of ln share from its lowest, in which η = 0 lies */
enum { SEED_POINTS = 40, BISECTIONS = 32, INTERVALS = 200 };

typedef struct {
    const ShsStrip *strip;
    const ShsModel *model;
    ShsState *born, *scratch;
    gsl_integration_cquad_workspace *inner;
    int born_flavour;
    ShsKind kind; /* of the branchings at hand */
    double t;
} Integral;

/* The Born has no azimuth of its own, and its dipole ends are alike: two for qq̄, and four for gg.
 * So are the flavours of g → qq̄, which have no thresholds here. */
static double density(double log_share, void *data)
{
    const Integral *integral = data;
    const ShsModel *model = integral->model;
    double t = integral->t;
    bool splits = integral->kind == SHS_SPLITTING;
    ShsTrial trial = {{0, +1}, splits, {.t = t, .share = exp(log_share)}};
    if (shs_density_at(model, integral->born_flavour, integral->born, integral->scratch, &trial) !=
            SHS_ACCEPTED ||
        shs_strip_size(integral->strip, t, trial.branched.partons.j) <= integral->strip->top)
        return 0;
    double ends = integral->born_flavour ? 2 : 4;
    double measure = splits ? (double)model->settings.flavours * trial.point.share : 1;
    return ends * measure * trial.weight *
           shs_model_coupling(model, integral->kind, shs_model_in_gev2(model, t)) / (2 * SHS_PI);
}

static double find_edge(Integral *integral, double inside, double outside)
{
    for (int n = 0; n < BISECTIONS; n++) {
        double middle = (inside + outside) / 2;
        *(density(middle, integral) > 0 ? &inside : &outside) = middle;
    }
    return inside;
}

/* At one scale the forbidden branchings of a kind are one stretch of rapidity, about the centre.
 * Only an antenna's g → qq̄ reaches past the centre, down to a share of t. */
static double rate_of(Integral *integral, ShsKind kind, double log_t)
{
    integral->kind = kind;
    integral->t = exp(log_t);
    double lowest = log_t / 2, pitch = fmin(-lowest, CENTRAL_SPAN) / SEED_POINTS;
    for (int n = 0; n < SEED_POINTS; n++) {
        double seed = lowest + (n + 0.5) * pitch, sum;
        if (density(seed, integral) == 0)
            continue;
        gsl_integration_cquad(&(gsl_function){density, integral},
                              find_edge(integral, seed, kind == SHS_SPLITTING ? log_t : lowest),
                              find_edge(integral, seed, 0), ACCURACY / (1 - 10 * lowest), 0,
                              integral->inner, &sum, NULL, NULL);
        return sum;
    }
    return 0;
}

static double rate(double log_t, void *data)
{
    Integral *integral = data;
    double emissions = rate_of(integral, SHS_EMISSION, log_t);
    return integral->born_flavour ? emissions : emissions + rate_of(integral, SHS_SPLITTING, log_t);
}

double shs_strip_log_weight(const ShsStrip *strip, const ShsModel *model)
{
    if (strip->top >= 1)
        return 0;
    g_autoptr(ShsState) born = shs_state_new();
    g_autoptr(ShsState) scratch = shs_state_new();
    int born_flavour = model->settings.process != SHS_PROCESS_HGG;
    shs_born_fill(born_flavour, born);
    Integral integral = {
        strip,       model, born, scratch, gsl_integration_cquad_workspace_alloc(INTERVALS),
        born_flavour};
    gsl_integration_cquad_workspace *outer = gsl_integration_cquad_workspace_alloc(INTERVALS);

    /* The rate has a corner where the strip leaves the hard, collinear edge. */
    double lowest = 2 * log(strip->top), limits[] = {lowest, lowest / (1 + strip->b), 0}, sum = 0;
    for (int n = strip->b == 0; n < 2; n++) {
        double part;
        gsl_integration_cquad(&(gsl_function){rate, &integral}, limits[n], limits[n + 1], ACCURACY,
                              0, outer, &part, NULL, NULL);
        sum += part;
    }
    gsl_integration_cquad_workspace_free(outer);
    gsl_integration_cquad_workspace_free(integral.inner);
    return -sum;
}
