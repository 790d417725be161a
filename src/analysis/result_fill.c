/* Measures events, and adds them to a result. */
#include "analysis/lund.h"
#include "analysis/result.h"
#include "qcd/particles.h"

#define AT_REST 1e-9          /* of the energy */
#define BELOW_ONE (1 - 1e-12) /* for an x of 1, where two partons are, to rounding */
#define SCALE_STEP 2.0

static void fill_bin(ShsBin *bin, const ShsOutcome *event, double times)
{
    double weight = times * event->weight;
    bin->sum += weight;
    bin->squares += weight * weight;
    if (bin->count++ == 0 || event->number < bin->example)
        bin->example = event->number;
}

static void add_string_weights(ShsVaried sums, const ShsOutcome *event, double times)
{
    for (int n = 0; event->hadrons && event->hadrons->is_varied && n < SHS_STRING_VARIATIONS; n++)
        sums[n] += times * event->weight * event->hadrons->weights[n];
}

static inline void fill_histogram_bin(ShsHistogram *histogram, int bin, const ShsOutcome *event,
                                      double times)
{
    fill_bin(&histogram->bins[bin], event, times);
    if (histogram->varied)
        add_string_weights(histogram->varied[bin], event, times);
}

static inline void fill(ShsHistogram *histogram, double x, const ShsOutcome *event)
{
    int first = 0;
    for (int count = histogram->count; count > 1; count -= count / 2)
        first += histogram->low[first + count / 2] <= x ? count / 2 : 0;
    if (x >= histogram->low[first] && x < histogram->high[first])
        fill_histogram_bin(histogram, first, event, 1);
}

/* Some of an event's particles, at rest. */
typedef struct {
    ShsParticle *particles;
    int count;
    double mass;            /* of the whole event */
    double (*fractions)[2]; /* x_p and ln 1/x_p */
    ShsMeasures measures;
} Selection;

double shs_observable_value(int observable, const ShsMeasures *measures)
{
    const ShsShapes *shapes = &measures->shapes;
    const double *values[] = {&shapes->one_minus_thrust, &shapes->c_parameter,
                              &shapes->total_broadening, &shapes->wide_broadening,
                              &shapes->heavy_jet_mass};
    return observable < SHS_Y23            ? *values[observable]
           : observable < SHS_MULTIPLICITY ? measures->y[observable - SHS_Y23 + 2]
                                           : measures->count;
}

static void fill_observable(ShsHistogram *histogram, int observable, const Selection *selection,
                            const ShsOutcome *event)
{
    if (observable <= SHS_MULTIPLICITY) {
        fill(histogram, shs_observable_value(observable, &selection->measures), event);
    } else if (observable == SHS_MEAN_MULTIPLICITY) {
        fill_histogram_bin(histogram, 0, event, selection->count);
    } else {
        for (int n = 0; n < selection->count; n++)
            fill(histogram, selection->fractions[n][observable != SHS_XP], event);
    }
}

static void fill_b_spectrum(ShsResult *result, const ShsOutcome *event)
{
    ShsHistogram *histogram = &result->histograms[SHS_XB];
    g_autoptr(GArray) fractions = shs_bottom_fractions(
        event, &result->settings, event->hadrons ? SHS_X_OF_HADRON : SHS_X_OF_QUARK);
    if (!fractions)
        return;
    for (guint n = 0; n < fractions->len; n++)
        fill(histogram, MIN(g_array_index(fractions, double, n), BELOW_ONE), event);
    histogram->entries += fractions->len * event->weight;
    add_string_weights(histogram->varied_entries, event, fractions->len);
}

static void fill_lund(ShsResult *result, const Selection *selection, const ShsOutcome *event)
{
    g_autofree ShsMomentum *momenta = g_new(ShsMomentum, selection->count + 1);
    g_autofree ShsLundPoint *points = g_new(ShsLundPoint, selection->count + 1);
    for (int n = 0; n < selection->count; n++)
        momenta[n] = selection->particles[n].p;
    for (int n = 0, found = shs_lund_primaries(momenta, selection->count, points); n < found; n++) {
        ShsLundPoint point = points[n];
        double row = log(selection->mass / point.kt) / SHS_LUND_CELL,
               column = point.eta / SHS_LUND_CELL;
        if (row >= 0 && row < SHS_LUND_CELLS && column >= 0 && column < SHS_LUND_CELLS)
            fill_bin(&result->lund[(int)row][(int)column], event, 1);
    }
}

static void fill_the_rest(ShsResult *result, const Selection *selection, const ShsOutcome *event)
{
    shs_means_add(&result->means, &selection->measures, event->weight);
    shs_jet_rates_add(&result->jet_rates, &selection->measures, event->weight);
    fill_lund(result, selection, event);
    if (event->hadrons)
        shs_census_add_flow(&result->census, selection->particles, &selection->measures,
                            event->weight);
}

/* Whether the result has any use for these observables of all particles, or of the charged ones. */
static bool needs(const ShsResult *result, bool is_charged, int first, int end)
{
    bool is_needed = !result->has_histograms_only;
    for (int n = first; n < end; n++)
        is_needed |= result->histograms[n].is_charged == is_charged;
    return is_needed;
}

/* Its measures are still to be taken. */
static Selection select_particles(const ShsOutcome *event, ShsMomentum total, bool is_charged)
{
    Selection selection = {g_new(ShsParticle, event->count + 1),
                           .mass = sqrt(shs_momentum_mass2(total))};
    bool is_moving = shs_vector_norm(total.p) > AT_REST * total.e;
    for (const ShsParticle *particle = event->particles; particle < event->particles + event->count;
         particle++) {
        if (is_charged && !shs_pdg_is_charged(particle->pdg))
            continue;
        selection.particles[selection.count] = *particle;
        selection.particles[selection.count++].p =
            is_moving ? shs_momentum_boost_to(particle->p, total) : particle->p;
    }
    return selection;
}

static Selection select_from(const ShsResult *result, const ShsOutcome *event, ShsMomentum total,
                             bool is_charged)
{
    Selection selection = select_particles(event, total, is_charged);
    selection.fractions = g_malloc_n((size_t)selection.count + 1, sizeof *selection.fractions);
    for (int n = 0; n < selection.count; n++) {
        double x_p = 2 * shs_vector_norm(selection.particles[n].p.p) / selection.mass;
        selection.fractions[n][0] = MIN(x_p, BELOW_ONE);
        selection.fractions[n][1] = -log(selection.fractions[n][0]);
    }
    selection.measures =
        shs_measures_some(selection.particles, selection.count,
                          !event->hadrons || needs(result, is_charged, SHS_THRUST, SHS_Y23),
                          !event->hadrons || needs(result, is_charged, SHS_Y23, SHS_MULTIPLICITY));
    return selection;
}

static bool refuse(const ShsOutcome *event, GError **error, const char *cause)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%" G_GINT64_FORMAT ": %s",
                    event->record ? event->record->file : "event",
                    event->record ? event->record->line : event->number, cause);
}

/* An event's whole final state. */
typedef struct {
    ShsMomentum total;
    bool has_hadrons, has_partons;
} FinalState;

/* Fails for an event that cannot be measured. */
static bool survey(const ShsOutcome *event, bool is_charged, FinalState *state, GError **error)
{
    *state = (FinalState){0};
    for (int n = 0; n < event->count; n++) {
        state->total = shs_momentum_add(state->total, event->particles[n].p);
        state->has_hadrons |= shs_pdg_is_hadron(event->particles[n].pdg);
        state->has_partons |= shs_pdg_is_coloured(event->particles[n].pdg);
    }
    double mass2 = shs_momentum_mass2(state->total);
    if (event->count > SHS_MAX_ANALYSED)
        return refuse(event, error, "the event is over the limit of 5000 final particles");
    if (!(state->total.e > 0 && isnormal(mass2) && mass2 > 0))
        return refuse(event, error, "the event's final state has no rest frame");
    if (is_charged && state->has_partons)
        return refuse(
            event, error,
            "the event is at parton level, where there are no charged particles to choose");
    return true;
}

bool shs_outcome_measure(const ShsOutcome *event, bool is_charged, ShsMeasures *measures,
                         GError **error)
{
    FinalState state;
    if (!survey(event, is_charged, &state, error))
        return false;
    Selection selection = select_particles(event, state.total, is_charged);
    *measures = shs_measures(selection.particles, selection.count);
    g_free(selection.particles);
    return true;
}

bool shs_result_add(ShsResult *result, const ShsOutcome *event, GError **error)
{
    FinalState state;
    if (!survey(event, result->is_charged, &state, error))
        return false;

    /* [0] is all particles, and [1] the charged ones. Each is made when it is first needed. */
    Selection selections[2] = {0};
    for (int n = -1; n < SHS_XB; n++) {
        bool is_charged =
            (n < 0 ? result->is_charged : result->histograms[n].is_charged) && !state.has_partons;
        if (!selections[is_charged].particles)
            selections[is_charged] = select_from(result, event, state.total, is_charged);
        if (n >= 0)
            fill_observable(&result->histograms[n], n, &selections[is_charged], event);
    }
    if (!result->has_histograms_only)
        fill_the_rest(result, &selections[result->is_charged], event);
    if (event->hadrons)
        shs_census_add_yields(&result->census, event->hadrons, event->weight);
    if (!event->record)
        fill_b_spectrum(result, event);
    if (result->settings.masses && !event->record)
        shs_heavy_add(shs_result_heavy(result), event, &result->settings,
                      !result->has_histograms_only);
    add_string_weights(result->varied_weight, event, 1);
    result->events++;
    result->hadronic_events += state.has_hadrons;
    result->weight += event->weight;
    result->masses += sqrt(shs_momentum_mass2(state.total));
    for (int n = 0; n < 2; n++) {
        g_free(selections[n].particles);
        g_free(selections[n].fractions);
    }
    return true;
}

/* A result as a sink, whose batches are results too. */

typedef struct {
    ShsResult *result;
    bool (*goes_on)(void *data, int64_t delivered);
    void *data;
} Filling;

static void *new_batch(void *data)
{
    ShsResult **batch = g_new(ShsResult *, 1);
    *batch = shs_result_new_like(((Filling *)data)->result);
    return batch;
}

static void free_batch(void *batch)
{
    shs_result_free(*(ShsResult **)batch);
    g_free(batch);
}

static bool add_event(void *data G_GNUC_UNUSED, void *batch, const ShsOutcome *event,
                      GError **error)
{
    return shs_result_add(*(ShsResult **)batch, event, error);
}

static bool deliver(void *data, void *batch, GError **error G_GNUC_UNUSED)
{
    g_autoptr(ShsResult) full = *(ShsResult **)batch;
    shs_result_absorb(((Filling *)data)->result, full);
    *(ShsResult **)batch = shs_result_new_like(full);
    return true;
}

static bool asks(void *data, int64_t delivered)
{
    const Filling *filling = data;
    return !filling->goes_on || filling->goes_on(filling->data, delivered);
}

static bool run(Filling *filling, const ShsFeed *feed, ShsRunReport *report, GError **error)
{
    return shs_run(feed,
                   &(ShsSink){filling, false, new_batch, free_batch, add_event, deliver, asks},
                   report, error);
}

static bool fill_scale_variation(ShsResult *result, ShsFeed feed, int variation, GError **error)
{
    g_autoptr(ShsResult) varied = shs_result_new_like(result);
    varied->has_histograms_only = true;
    feed.settings.scale_factor *= variation ? SCALE_STEP : 1 / SCALE_STEP;
    ShsRunReport report;
    if (!run(&(Filling){varied}, &feed, &report, error))
        return false;
    result->varied_weight[variation] += varied->weight;
    result->histograms[SHS_XB].varied_entries[variation] += varied->histograms[SHS_XB].entries;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        for (int bin = 0; bin < varied->histograms[n].count; bin++)
            result->histograms[n].varied[bin][variation] += varied->histograms[n].bins[bin].sum;
    return true;
}

bool shs_result_fill(ShsResult *result, const ShsFeed *feed,
                     bool (*goes_on)(void *data, int64_t delivered), void *data,
                     ShsRunReport *report, GError **error)
{
    ShsFeed own = *feed;
    own.varies_string = result->band == SHS_BAND_STRING;
    if (!run(&(Filling){result, goes_on, data}, &own, report, error))
        return false;
    own.range.count = report->events;
    return result->band != SHS_BAND_SCALE || (fill_scale_variation(result, own, 0, error) &&
                                              fill_scale_variation(result, own, 1, error));
}
