#include "cli/feed.h"
#include "io/json.h"
#include "io/output.h"

/* A sink whose batches are counts of partons. */
typedef struct {
    CliProgress *progress;
    int64_t partons;
} Counter;

enum { CACHE_LINE = 128 }; /* bytes: threads must not share one */

static void *new_count(void *data G_GNUC_UNUSED)
{
    return g_malloc0(CACHE_LINE);
}

static bool count(void *data G_GNUC_UNUSED, void *batch, const ShsOutcome *event,
                  GError **error G_GNUC_UNUSED)
{
    *(int64_t *)batch += event->count;
    return true;
}

static bool add_up(void *data, void *batch, GError **error G_GNUC_UNUSED)
{
    ((Counter *)data)->partons += *(int64_t *)batch;
    *(int64_t *)batch = 0;
    return true;
}

static bool goes_on(void *data, int64_t delivered)
{
    return cli_progress_goes_on(((Counter *)data)->progress, delivered);
}

static void describe(const CliFeed *feed, int64_t partons, double seconds, bool as_json,
                     GString *out)
{
    double events = (double)feed->report.events, trials = (double)feed->report.tally.trials;
    if (!as_json) {
        g_string_printf(out,
                        "%.0f events in %.3f s on %d thread%s: %.0f events a second, %.2f µs each\n"
                        "%.2f %s and %.1f trials an event\n",
                        events, seconds, feed->feed.threads, feed->feed.threads == 1 ? "" : "s",
                        events / seconds, 1e6 * seconds / events, (double)partons / events,
                        feed->feed.settings.hadrons ? "particles" : "partons", trials / events);
        if (feed->feed.settings.hadrons)
            g_string_append_printf(out, "%.2f strings and %.2f retries an event\n",
                                   (double)feed->report.strings / events,
                                   (double)feed->report.retries / events);
        return;
    }
    g_autoptr(json_object) object = json_object_new_object();
    shs_json_add(object, "settings", shs_json_values(&shs_settings_table, &feed->feed.settings));
    shs_json_add_whole(object, "threads", feed->feed.threads);
    shs_json_add_whole(object, "events", feed->report.events);
    shs_json_add_number(object, "seconds", seconds);
    shs_json_add_number(object, "events_per_second", events / seconds);
    shs_json_add_number(object, "partons", (double)partons / events);
    shs_json_add_number(object, "trials", trials / events);
    shs_json_add_number(object, "capped", (double)feed->report.tally.capped / events);
    if (feed->feed.settings.hadrons)
        shs_json_add_number(object, "retries", (double)feed->report.retries / events);
    g_string_printf(out, "%s\n", shs_json_text(object));
}

static bool run(CliCall *call, GError **error)
{
    bool as_json;
    g_autoptr(CliFeed) feed =
        cli_wants_json(call, &as_json, error) ? cli_feed_new(call, NULL, false, error) : NULL;
    if (!feed)
        return false;
    if (feed->feed.range.count == 0)
        return shs_fail(error, SHS_ERROR_USAGE, "events", "give 1 or more");
    Counter counter = {&feed->progress};
    int64_t start = g_get_monotonic_time();
    if (!shs_run(&feed->feed,
                 &(ShsSink){&counter, false, new_count, g_free, count, add_up, goes_on},
                 &feed->report, error))
        return false;
    double seconds = (double)(g_get_monotonic_time() - start + 1) / G_USEC_PER_SEC;
    cli_progress_clear(&feed->progress);
    g_autoptr(GString) text = g_string_new(NULL);
    describe(feed, counter.partons, seconds, as_json, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_bench = {
    .name = "bench",
    .summary = "Time the shower, on whole events with their final momenta",
    .options = {{"events", 'n', "N", "How many", "200000"},
                {"threads", 0, "N", "How many", "1"},
                CLI_TEXT_OR_JSON,
                CLI_OUTPUT},
    .tables = {&shs_settings_table},
    .examples = "  showerscope bench -n 1000000\n"
                "  showerscope bench --shower vincia --sectors --threads 2\n",
    .run = run,
};
