#include "io/events/event_table.h"

#include "analysis/result.h"
#include "io/csv.h"

enum { PATIENCE = 30 }; /* seconds */

static void *new_batch(void *data G_GNUC_UNUSED)
{
    return g_string_new(NULL);
}

static void free_batch(void *batch)
{
    g_string_free(batch, TRUE);
}

static bool add_row(void *data, void *batch, const ShsOutcome *event, GError **error)
{
    const ShsEventTable *table = data;
    GString *text = batch;
    ShsMeasures measures;
    if (!shs_outcome_measure(event, table->is_charged, &measures, error))
        return false;
    shs_csv_append_number(text, (double)event->number);
    shs_csv_append_number(g_string_append_c(text, ','), event->weight);
    for (int n = 0; n <= SHS_MULTIPLICITY; n++)
        shs_csv_append_number(g_string_append_c(text, ','), shs_observable_value(n, &measures));
    g_string_append_c(text, '\n');
    return true;
}

static bool deliver(void *data, void *batch, GError **error)
{
    const ShsEventTable *table = data;
    bool is_written = table->write(table->data, batch, error);
    g_string_truncate(batch, 0);
    return is_written;
}

static bool goes_on(void *data, int64_t delivered)
{
    const ShsEventTable *table = data;
    return !table->goes_on || table->goes_on(table->data, delivered);
}

bool shs_event_table_write(const ShsEventTable *table, const ShsFeed *feed, ShsRunReport *report,
                           GError **error)
{
    if (table->is_charged && !feed->settings.hadrons)
        return shs_fail(error, SHS_ERROR_USAGE, "charged",
                        "partons have no charged particles to choose; turn hadrons on");
    g_autoptr(GString) head = g_string_new("event,weight");
    for (int n = 0; n <= SHS_MULTIPLICITY; n++)
        g_string_append_printf(head, ",%s", shs_observables[n].choice.name);
    ShsSink sink = {(void *)table, false, new_batch, free_batch, add_row, deliver, goes_on};
    return table->write(table->data, g_string_append_c(head, '\n'), error) &&
           shs_run(feed, &sink, report, error);
}

/* A table that is kept in memory. */
typedef struct {
    GString *text;
    int64_t deadline; /* on the monotonic clock */
} Kept;

static bool keep(void *data, const GString *text, GError **error G_GNUC_UNUSED)
{
    g_string_append_len(((Kept *)data)->text, text->str, (gssize)text->len);
    return true;
}

static bool has_time(void *data, int64_t delivered G_GNUC_UNUSED)
{
    return g_get_monotonic_time() < ((Kept *)data)->deadline;
}

GBytes *shs_event_table_new(const ShsSettings *settings, int64_t count, bool is_charged,
                            GError **error)
{
    int64_t first = shs_settings_have_edits(settings) ? 0 : settings->event;
    ShsFeed feed = {
        *settings, {first, MIN(count, (int64_t)SHS_MAX_WHOLE + 1 - first), 1}, .threads = 1};
    g_autoptr(GString) text = g_string_new(NULL);
    Kept kept = {text, g_get_monotonic_time() + PATIENCE * G_TIME_SPAN_SECOND};
    ShsRunReport report = {0};
    if (!shs_event_table_write(&(ShsEventTable){is_charged, &kept, keep, has_time}, &feed, &report,
                               error))
        return NULL;
    if (!report.was_stopped)
        return g_string_free_to_bytes(g_steal_pointer(&text));
    shs_fail(error, SHS_ERROR_LIMIT, NULL,
             "%d seconds were enough for only %" G_GINT64_FORMAT " of the table's %" G_GINT64_FORMAT
             " events; raise the cutoff, lower the energy, or use 'showerscope generate'",
             PATIENCE, report.events, count);
    return NULL;
}
