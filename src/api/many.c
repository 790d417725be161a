/* Many events at once: as arrays, or as histograms. */
#include "analysis/lund.h"
#include "api/private.h"
#include "io/results/result_json.h"

enum { MOST_PARTONS = 100000000, MOST_THREADS = 256 };

static bool read_order(const ShsGenerator *generator, const ShsOrder *order, ShsFeed *feed,
                       GError **error)
{
    int64_t last = (int64_t)SHS_MAX_WHOLE;
    *feed = (ShsFeed){generator->settings,
                      {order->first, order->count, 1},
                      .threads = order->threads ? order->threads : (int)g_get_num_processors()};
    if (shs_settings_have_edits(&feed->settings)) {
        feed->settings.event = order->first;
        feed->range.first = 0;
    }
    if (order->first < 0 || order->first > last)
        return shs_fail(error, SHS_ERROR_USAGE, "first", "give a number from 0 to %.0f",
                        SHS_MAX_WHOLE);
    if (order->count < 1 || order->count > last - order->first + 1)
        return shs_fail(error, SHS_ERROR_USAGE, "events",
                        "give a number from 1 to %" G_GINT64_FORMAT, last - order->first + 1);
    return (order->threads >= 0 && order->threads <= MOST_THREADS) ||
           shs_fail(error, SHS_ERROR_USAGE, "threads", "give 1 to %d, or 0 for all cores",
                    MOST_THREADS);
}

static bool is_wanted(void *data, int64_t delivered G_GNUC_UNUSED)
{
    const ShsOrder *order = data;
    return !order->is_stopped || !g_atomic_int_get(order->is_stopped);
}

static bool has_finished(const ShsRunReport *report, GError **error)
{
    return !report->was_stopped || shs_fail(error, SHS_ERROR_IO, NULL, "stopped");
}

typedef struct {
    ShsOrder order; /* first, for is_wanted() */
    ShsEvents *events;
    int64_t room; /* for partons */
} Collection;

typedef struct {
    GArray *partons, *ends;
} Batch;

static void *new_batch(void *data G_GNUC_UNUSED)
{
    Batch batch = {g_array_new(FALSE, FALSE, sizeof(ShsEventParton)),
                   g_array_new(FALSE, FALSE, sizeof(guint))};
    return g_memdup2(&batch, sizeof batch);
}

static void free_batch(void *data)
{
    Batch *batch = data;
    g_array_unref(batch->partons);
    g_array_unref(batch->ends);
    g_free(batch);
}

static bool add_event(void *data G_GNUC_UNUSED, void *own, const ShsOutcome *event,
                      GError **error G_GNUC_UNUSED)
{
    Batch *batch = own;
    for (int n = 0; n < event->count; n++) {
        ShsEventParton parton = shs_api_parton(&event->particles[n]);
        g_array_append_val(batch->partons, parton);
    }
    g_array_append_val(batch->ends, batch->partons->len);
    return true;
}

static bool refuse_size(GError **error)
{
    return shs_fail(error, SHS_ERROR_LIMIT, "events",
                    "these are too many to hold, at over 10⁸ partons or this computer's memory; "
                    "take them in parts, or analyse them");
}

static bool deliver(void *data, void *own, GError **error)
{
    Collection *collection = data;
    ShsEvents *events = collection->events;
    Batch *batch = own;
    int64_t start = events->offsets[events->count], end = start + batch->partons->len;
    if (end > collection->room) {
        collection->room = MIN(end + end / 2, MOST_PARTONS);
        void *larger = end <= MOST_PARTONS
                           ? g_try_renew(ShsEventParton, events->partons, collection->room)
                           : NULL;
        if (!larger)
            return refuse_size(error);
        events->partons = larger;
    }
    memcpy(events->partons + start, batch->partons->data,
           batch->partons->len * sizeof(ShsEventParton));
    for (guint n = 0; n < batch->ends->len; n++)
        events->offsets[++events->count] = start + g_array_index(batch->ends, guint, n);
    g_array_set_size(batch->partons, 0);
    g_array_set_size(batch->ends, 0);
    return true;
}

static bool collect(const ShsGenerator *generator, Collection *collection, GError **error)
{
    ShsFeed feed;
    if (!read_order(generator, &collection->order, &feed, error))
        return false;
    if (feed.range.count > MOST_PARTONS / 2 ||
        !(collection->events->offsets = g_try_new0(int64_t, feed.range.count + 1)))
        return refuse_size(error);
    ShsSink sink = {collection, false, new_batch, free_batch, add_event, deliver, is_wanted};
    ShsRunReport report;
    return shs_run(&feed, &sink, &report, error) && has_finished(&report, error);
}

ShsEvents *shs_generator_generate(const ShsGenerator *generator, const ShsOrder *order,
                                  char **error)
{
    g_autoptr(GError) cause = NULL;
    Collection collection = {*order, g_new0(ShsEvents, 1)};
    collection.events->weight = generator->weight;
    if (collect(generator, &collection, &cause))
        return collection.events;
    shs_events_free(collection.events);
    return shs_api_fail(cause, error);
}

void shs_events_free(ShsEvents *events)
{
    if (!events)
        return;
    g_free(events->offsets);
    g_free(events->partons);
    g_free(events);
}

static ShsMomentum momentum_of(const ShsEventParton *parton)
{
    return (ShsMomentum){.e = parton->e, .p = {parton->px, parton->py, parton->pz}};
}

void shs_events_measure(const ShsEvents *events, ShsEventMeasures *measures)
{
    for (int64_t event = 0; event < events->count; event++) {
        const ShsEventParton *partons = events->partons + events->offsets[event];
        int count = (int)(events->offsets[event + 1] - events->offsets[event]);
        g_autofree ShsParticle *particles = g_new(ShsParticle, count);
        for (int n = 0; n < count; n++)
            particles[n] = (ShsParticle){n, partons[n].pdg, .p = momentum_of(&partons[n])};
        ShsMeasures own = shs_measures(particles, count);
        measures[event] = (ShsEventMeasures){own.shapes.one_minus_thrust,
                                             own.shapes.c_parameter,
                                             own.shapes.total_broadening,
                                             own.shapes.wide_broadening,
                                             own.shapes.heavy_jet_mass,
                                             own.y[2],
                                             own.y[3],
                                             own.y[4],
                                             own.y[5]};
    }
}

void shs_events_decluster(const ShsEvents *events, ShsEventEmission *emissions)
{
    for (int64_t event = 0; event < events->count; event++) {
        int count = (int)(events->offsets[event + 1] - events->offsets[event]);
        g_autofree ShsMomentum *momenta = g_new(ShsMomentum, count);
        for (int n = 0; n < count; n++)
            momenta[n] = momentum_of(&events->partons[events->offsets[event] + n]);
        g_autoptr(GArray) found = shs_lund_decluster(momenta, count, (ShsVector){0});
        for (guint n = 0; n < found->len; n++) {
            const ShsDeclustering *step = &g_array_index(found, ShsDeclustering, n);
            *emissions++ =
                (ShsEventEmission){event, step->depth, step->point.eta, step->point.kt, step->z};
        }
    }
}

char *shs_generator_analyse(const ShsGenerator *generator, const ShsOrder *order, char **error)
{
    g_autoptr(GError) cause = NULL;
    ShsSettings settings = generator->settings;
    settings.event = order->first;
    g_autoptr(ShsResult) result = shs_result_new(&settings, NULL, false);
    ShsFeed feed;
    ShsRunReport report;
    if (!read_order(generator, order, &feed, &cause) ||
        !shs_result_fill(result, &feed, is_wanted, (void *)order, &report, &cause) ||
        !has_finished(&report, &cause))
        return shs_api_fail(cause, error);
    g_array_append_vals(result->parts, &(ShsPart){.range = feed.range}, 1);
    g_autoptr(json_object) object = shs_result_to_json(result, NULL);
    return g_strconcat(shs_json_text(object), "\n", NULL);
}
