#include "cli/feed.h"
#include "io/events/event_json.h"
#include "io/events/hepmc_write.h"
#include "io/events/lhe_write.h"
#include "io/events/showered_rows.h"
#include "io/output.h"

enum { LHE, HEPMC3, JSONL };

static const ShsChoice formats[] = {
    [LHE] = {"lhe", "LHE"}, [HEPMC3] = {"hepmc3", "HepMC3"}, [JSONL] = {"jsonl", "JSON Lines"}};

/* A sink whose batches are GStrings. */
typedef struct {
    CliFeed *feed;
    int format;
    ShsOutput *output;
    bool has_head;
    int lost_resonances; /* atomic: events in which a resonance is left out */
    int odd_weights;     /* atomic: events whose extra weights are not the first one's */
} Writer;

static void *new_text(void *data G_GNUC_UNUSED)
{
    return g_string_new(NULL);
}

static void free_text(void *text)
{
    g_string_free(text, TRUE);
}

static bool append_event(void *data, void *text, const ShsOutcome *event,
                         GError **error G_GNUC_UNUSED)
{
    Writer *writer = data;
    const ShsSettings *settings = &writer->feed->feed.settings;
    if (writer->format != JSONL && shs_showered_rows_lose_resonances(event))
        g_atomic_int_inc(&writer->lost_resonances);
    if (writer->format == JSONL) {
        shs_event_write_weighted(event->history, event->weight, SHS_JSON_ONE_LINE, text);
        g_string_append(text, "\n");
    } else if (writer->format == LHE) {
        shs_lhe_write_event(settings, event, text);
    } else if (!shs_hepmc_write_event(settings, writer->feed->file, event, text)) {
        g_atomic_int_inc(&writer->odd_weights);
    }
    return true;
}

/* The head waits for the first events, which name the weights. */
static bool flush(void *data, void *batch, GError **error)
{
    Writer *writer = data;
    const ShsEventFile *file = writer->feed->file;
    GString *text = batch;
    g_autoptr(GString) head = g_string_new(NULL);
    if (!writer->has_head && writer->format == LHE)
        shs_lhe_write_head(&writer->feed->feed.settings, file ? &file->head : NULL, head);
    if (!writer->has_head && writer->format == HEPMC3)
        shs_hepmc_write_head(file, head);
    writer->has_head = true;
    bool is_written = shs_output_write(writer->output, head->str, head->len, error) &&
                      shs_output_write(writer->output, text->str, text->len, error);
    g_string_truncate(text, 0);
    return is_written;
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
    return cli_progress_goes_on(&((Writer *)data)->feed->progress, delivered);
}

static bool write_events(Writer *writer, GError **error)
{
    CliFeed *feed = writer->feed;
    g_autoptr(GString) text = g_string_new(NULL);
    ShsSink sink = {writer, writer->format != LHE, new_text, free_text, append_event, flush,
                    goes_on};
    if (!shs_run(&feed->feed, &sink, &feed->report, error))
        return false;
    if (feed->file && feed->report.events == 0 && feed->feed.range.stride == 1 &&
        feed->feed.range.count > 0)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "%s has no events from number %" G_GINT64_FORMAT " on",
                        shs_stream_name(feed->stream), feed->feed.range.first);
    cli_progress_clear(&feed->progress);
    notice_losses(writer);
    if (writer->format != JSONL)
        (writer->format == LHE ? shs_lhe_write_tail : shs_hepmc_write_tail)(text);
    return flush(writer, text, error) && shs_output_commit(writer->output, error);
}

static bool run(CliCall *call, GError **error)
{
    int format;
    if (!cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error))
        return false;
    if (format == LHE && call->settings.hadrons) {
        if (cli_text(call, "format") || cli_text(call, "output"))
            return shs_fail(error, SHS_ERROR_USAGE, "hadrons",
                            "a Les Houches file holds partons; write hepmc3 or jsonl");
        format = HEPMC3;
    }
    g_autoptr(CliFeed) feed = cli_feed_new(call, cli_text(call, "input"), false, error);
    g_autoptr(ShsOutput) output = feed ? shs_output_open(cli_text(call, "output"), error) : NULL;
    return output && write_events(&(Writer){feed, format, output}, error) &&
           (!feed->report.was_stopped || cli_fail_interrupted(feed->report.events, error));
}

const CliCommand cli_generate = {
    .name = "generate",
    .summary = "Write showered events",
    .options = {CLI_EVENTS,
                CLI_HARD_INPUT,
                {"format", 0, "NAME",
                 "lhe for the final partons, or hepmc3 or jsonl for whole histories; by FILE's "
                 "ending, and else lhe, or hepmc3 with hadrons. An ending .gz gzips it"},
                CLI_OUTPUT,
                CLI_THREADS,
                CLI_SHARD},
    .tables = {&shs_settings_table},
    .examples = "  showerscope generate -n 1000 -o events.lhe\n"
                "  showerscope generate --input hard.lhe.gz --shower vincia -o showered.hepmc3\n",
    .run = run,
};
