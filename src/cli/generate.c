#include "cli/feed.h"
#include "io/events/event_json.h"
#include "io/events/event_table.h"
#include "io/events/hepmc_write.h"
#include "io/events/lhe_write.h"
#include "io/events/showered_rows.h"
#include "io/output.h"

enum { LHE, HEPMC3, JSONL, CSV };

static const ShsChoice formats[] = {[LHE] = {"lhe", "LHE"},
                                    [HEPMC3] = {"hepmc3", "HepMC3"},
                                    [JSONL] = {"jsonl", "JSON Lines"},
                                    [CSV] = {"csv", "CSV"}};

/* An LHE file states its cross section before its events. If that has to come from their weights,
 * this much of the output waits for it: some ten thousand events. */
enum { MOST_WAITING = 32 << 20 }; /* bytes */

typedef struct {
    int process;
    ShsWeightSums sums;
} EventWeight;

typedef struct {
    GString *text;
    GArray *weights; /* of EventWeight, if the file's cross section is a placeholder */
} Batch;

/* A sink of such batches. */
typedef struct {
    CliFeed *feed;
    int format;
    ShsOutput *output;
    bool has_head;
    GString *waiting; /* events that came before the head was written */
    /* Of those events, if an LHE output needs its cross section from them; else NULL. */
    ShsProcessSums *sums;
    int lost_resonances; /* atomic: events in which a resonance is left out */
    int odd_weights;     /* atomic: events whose extra weights are not the first one's */
} Writer;

static void *new_batch(void *data G_GNUC_UNUSED)
{
    Batch batch = {g_string_new(NULL), g_array_new(FALSE, FALSE, sizeof(EventWeight))};
    return g_memdup2(&batch, sizeof batch);
}

static void free_batch(void *data)
{
    Batch *batch = data;
    g_string_free(batch->text, TRUE);
    g_array_unref(batch->weights);
    g_free(batch);
}

static bool append_event(void *data, void *own, const ShsOutcome *event,
                         GError **error G_GNUC_UNUSED)
{
    Writer *writer = data;
    Batch *batch = own;
    const ShsSettings *settings = &writer->feed->feed.settings;
    if (writer->format != JSONL && shs_showered_rows_lose_resonances(event))
        g_atomic_int_inc(&writer->lost_resonances);
    if (writer->format == JSONL) {
        shs_event_write_weighted(event->history, event->weight, SHS_JSON_ONE_LINE, batch->text);
        g_string_append(batch->text, "\n");
    } else if (writer->format == LHE) {
        shs_lhe_write_event(settings, event, batch->text);
    } else if (!shs_hepmc_write_event(settings, writer->feed->file, event, batch->text)) {
        g_atomic_int_inc(&writer->odd_weights);
    }
    if (writer->sums) {
        EventWeight weight = {event->record->process, shs_weight_sums_of(event->record)};
        g_array_append_val(batch->weights, weight);
    }
    return true;
}

static bool write_text(Writer *writer, GString *text, GError **error)
{
    bool is_written = shs_output_write(writer->output, text->str, text->len, error);
    g_string_truncate(text, 0);
    return is_written;
}

/* Also writes the events that have waited for it. */
static bool write_head(Writer *writer, GError **error)
{
    const ShsEventFile *file = writer->feed->file;
    g_autoptr(GString) head = g_string_new(NULL);
    g_autofree ShsCrossSection *estimates =
        writer->sums ? shs_process_sums_estimate(writer->sums) : NULL;
    if (writer->format == LHE)
        shs_lhe_write_head(&writer->feed->feed.settings, file ? &file->head : NULL, estimates,
                           head);
    if (writer->format == HEPMC3)
        shs_hepmc_write_head(file, head);
    writer->has_head = true;
    return write_text(writer, head, error) && write_text(writer, writer->waiting, error);
}

/* The head waits for the first events, which name the weights and may give the cross section. */
static bool deliver(void *data, void *own, GError **error)
{
    Writer *writer = data;
    Batch *batch = own;
    for (guint n = 0; !writer->has_head && n < batch->weights->len; n++) {
        const EventWeight *weight = &g_array_index(batch->weights, EventWeight, n);
        shs_process_sums_add(writer->sums, weight->process, &weight->sums);
    }
    g_array_set_size(batch->weights, 0);
    if (writer->has_head)
        return write_text(writer, batch->text, error);
    g_string_append_len(writer->waiting, batch->text->str, (gssize)batch->text->len);
    g_string_truncate(batch->text, 0);
    return (writer->sums && writer->waiting->len < MOST_WAITING) || write_head(writer, error);
}

static void notice_placeholder(const Writer *writer)
{
    const ShsEventFile *file = writer->feed->file;
    const ShsWeightSums *sums = writer->sums ? &writer->sums->all : &file->sums;
    ShsCrossSection estimate = shs_weights_cross_section(&file->head, sums, sums);
    if (isnan(estimate.value))
        cli_notice("the file's cross section is a placeholder, and its weights give none; the "
                   "output states no cross section");
    else if (writer->sums)
        cli_notice("the file's cross section is a placeholder; the output has %g ± %.5g pb, from "
                   "the weights of its first %" G_GINT64_FORMAT " events",
                   estimate.value, estimate.error, writer->sums->events);
    else
        cli_notice("the file's cross section is a placeholder; each event has what the weights up "
                   "to it give, which ends at %g ± %.5g pb",
                   estimate.value, estimate.error);
}

static void notice_losses(const Writer *writer)
{
    const ShsEventFile *file = writer->feed->file;
    if (writer->lost_resonances > 0)
        cli_notice("in %d of %" G_GINT64_FORMAT
                   " events: coloured resonances are left out, as recoil has changed their momenta",
                   writer->lost_resonances, writer->feed->report.events);
    if (writer->odd_weights > 0)
        cli_notice(
            "%d events have other extra weights than the first; HepMC3 holds the first one's, "
            "with the nominal weight where one is missing",
            writer->odd_weights);
    if (file && writer->format == LHE && file->head.is_header_lost)
        cli_notice("the header is over 32 MiB, and is left out");
    if (file && writer->format == LHE && file->lost_scales > 0)
        cli_notice("scales and clusterings of single partons are left out, as those have showered");
}

static bool goes_on(void *data, int64_t delivered)
{
    return cli_feed_goes_on(((Writer *)data)->feed, delivered);
}

/* A file that was cut between two events is refused, as the output would pass for a whole one. */
static bool check_input(const CliFeed *feed, GError **error)
{
    if (!feed->file || feed->report.was_stopped)
        return true;
    if (feed->file->lacks_footer)
        return shs_stream_fail(feed->stream, error,
                               "the file ends without its closing line: it was cut short; if it is "
                               "whole, add </LesHouchesEvents>");
    return feed->report.events > 0 || feed->feed.range.stride > 1 || feed->feed.range.count == 0 ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s has no events from number %" G_GINT64_FORMAT " on",
                    shs_stream_name(feed->stream), feed->feed.range.first);
}

static bool write_events(CliFeed *feed, int format, ShsOutput *output, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    bool has_placeholder = feed->file && feed->file->head.has_placeholder;
    g_autoptr(ShsProcessSums) sums =
        has_placeholder && format == LHE ? shs_process_sums_new(&feed->file->head) : NULL;
    Writer writer = {feed, format, output, .waiting = text, .sums = sums};
    ShsSink sink = {&writer, format != LHE, new_batch, free_batch, append_event, deliver, goes_on};
    if (!shs_run(&feed->feed, &sink, &feed->report, error) || !cli_feed_finish(feed, error) ||
        !check_input(feed, error) || (!writer.has_head && !write_head(&writer, error)))
        return false;
    notice_losses(&writer);
    if (format != JSONL && has_placeholder)
        notice_placeholder(&writer);
    if (format != JSONL)
        (format == LHE ? shs_lhe_write_tail : shs_hepmc_write_tail)(text);
    return write_text(&writer, text, error) && shs_output_commit(output, error);
}

static bool write_rows(void *data, const GString *text, GError **error)
{
    return shs_output_write(((Writer *)data)->output, text->str, text->len, error);
}

static bool write_table(CliFeed *feed, bool is_charged, ShsOutput *output, GError **error)
{
    ShsEventTable table = {is_charged, &(Writer){feed, CSV, output}, write_rows, goes_on};
    return shs_event_table_write(&table, &feed->feed, &feed->report, error) &&
           cli_feed_finish(feed, error) && check_input(feed, error) &&
           shs_output_commit(output, error);
}

static bool run(CliCall *call, GError **error)
{
    int format;
    if (!cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error))
        return false;
    bool is_charged = cli_text(call, "charged") != NULL;
    if (is_charged && format != CSV)
        return shs_fail(error, SHS_ERROR_USAGE, "charged", "it applies only to --format csv");
    if (format == LHE && call->settings.hadrons) {
        if (cli_text(call, "format") || cli_text(call, "output"))
            return shs_fail(error, SHS_ERROR_USAGE, "hadrons",
                            "a Les Houches file holds partons; write hepmc3 or jsonl");
        format = HEPMC3;
    }
    g_autoptr(CliFeed) feed = cli_feed_new(call, cli_text(call, "input"), false, error);
    g_autoptr(ShsOutput) output = feed ? shs_output_open(cli_text(call, "output"), error) : NULL;
    return output &&
           (format == CSV ? write_table(feed, is_charged, output, error)
                          : write_events(feed, format, output, error)) &&
           (!feed->report.was_stopped || cli_fail_interrupted(feed->report.events, error));
}

const CliCommand cli_generate = {
    .name = "generate",
    .summary = "Write showered events",
    .options = {CLI_EVENTS,
                CLI_HARD_INPUT,
                {"format", 0, "NAME",
                 "lhe for the final partons, hepmc3 or jsonl for whole histories, or csv for a row "
                 "of observables; by FILE's "
                 "ending, and else lhe, or hepmc3 with hadrons. An ending .gz gzips it"},
                {"charged", 0, NULL, "For csv: measure the charged particles alone"},
                CLI_OUTPUT,
                CLI_THREADS,
                CLI_SHARD},
    .tables = {&shs_settings_table},
    .examples = "  showerscope generate -n 1000 -o events.lhe\n"
                "  showerscope generate -n 10000 --hadrons on -o events.csv\n"
                "  showerscope generate --input hard.lhe.gz --shower vincia -o showered.hepmc3\n",
    .run = run,
};
