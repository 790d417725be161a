#include "cli/feed.h"

#include "io/events/event_open.h"

#include <stdio.h>
#include <sys/stat.h>

enum { MOST_THREADS = 256 };

/* 0/N is N/N, so that counting from 0 covers all events too. */
bool cli_shard(const CliCall *call, bool is_file, ShsRange *range, ShsSharding *sharding,
               GError **error)
{
    const char *text = cli_text(call, "shard");
    if (!text)
        return true;
    g_auto(GStrv) parts = g_strsplit(text, "/", 2);
    gint64 index, shards;
    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_signed(parts[1], 10, 1, SHS_MOST_SHARDS, &shards, NULL) ||
        !g_ascii_string_to_signed(parts[0], 10, 0, shards, &index, NULL))
        return shs_fail(error, SHS_ERROR_USAGE, "shard",
                        "'%s' is not valid; give I/N, from 1/N to N/N", text);
    if (shards > 1 && range->count >= shards)
        *sharding = (ShsSharding){range->first, is_file ? 0 : range->count, shards};
    *range = shs_range_shard(*range, index ? index : shards, shards, is_file);
    return true;
}

bool cli_threads(const CliCall *call, int *threads, GError **error)
{
    static const ShsParameter row = {"threads", .type = SHS_TYPE_WHOLE, .minimum = 1,
                                     .maximum = MOST_THREADS};
    int64_t count = g_get_num_processors();
    const char *text = cli_text(call, "threads");
    bool is_valid = !text || shs_parameter_parse(&row, &count, text, error);
    *threads = (int)count;
    return is_valid;
}

static bool read_range(const CliCall *call, bool is_file, ShsRange *range, ShsSharding *sharding,
                       GError **error)
{
    int64_t first = shs_settings_have_edits(&call->settings) ? 0 : call->settings.event;
    double most = SHS_MAX_WHOLE + 1 - (double)first;
    *range = (ShsRange){first, (int64_t)most, 1};
    if (!is_file && !cli_text(call, "events"))
        return shs_fail(error, SHS_ERROR_USAGE, "events",
                        "say how many, as in -n 1000, or name a file");
    return cli_whole(call, "events", most, &range->count, error) &&
           cli_shard(call, is_file, range, sharding, error);
}

static bool check_settings(const ShsSettings *settings, bool is_unshowered, GError **error)
{
    for (int n = 0; is_unshowered && n < shs_settings_table.count; n++) {
        const ShsParameter *row = &shs_settings_table.rows[n];
        if (shs_settings_is_given(settings, row) && !g_str_equal(row->name, "event"))
            return shs_fail(
                error, SHS_ERROR_USAGE, row->name,
                "files are analysed as they are; to shower one first, name it with --input");
    }
    return shs_event_check_given(settings, false, error);
}

static bool check_output(const char *input, const char *output, GError **error)
{
    struct stat in, out;
    return !output || stat(input, &in) != 0 || stat(output, &out) != 0 || in.st_dev != out.st_dev ||
           in.st_ino != out.st_ino ||
           shs_fail(error, SHS_ERROR_USAGE, "output",
                    "%s is also the input, which would be lost; give another name", output);
}

/* Ctrl-C usually cuts a pipe in the middle of an event. That event is dropped, and is no error. */
static bool read_event(void *data, ShsRecord *record, bool *has_ended, GError **error)
{
    CliFeed *self = data;
    g_autoptr(GError) failure = NULL;
    bool is_read = shs_event_file_skim(self->file, record, has_ended, &failure);
    if (is_read && !self->file->lacks_footer)
        return true;
    bool is_interrupted = self->is_pipe ? cli_awaits_interrupt() : cli_is_interrupted();
    *has_ended = true;
    if (is_read || is_interrupted)
        return true;
    g_propagate_error(error, g_steal_pointer(&failure));
    return false;
}

static bool finish_event(const void *self, ShsRecord *record, GError **error)
{
    return shs_event_file_finish(((const CliFeed *)self)->file, record, error);
}

static bool open_file(CliFeed *self, const char *path, GError **error)
{
    if (!check_settings(&self->feed.settings, self->feed.is_unshowered, error) ||
        !(self->stream = shs_stream_open(path, error)))
        return false;
    self->is_pipe =
        !g_file_test(g_str_equal(path, "-") ? "/dev/stdin" : path, G_FILE_TEST_IS_REGULAR);
    cli_catch_interrupts();
    shs_stream_stop_when(self->stream, cli_is_interrupted);
    if (!(self->file = shs_event_file_new(self->stream, error)))
        return false;
    self->feed.read = read_event;
    self->feed.finish = finish_event;
    self->feed.reader = self;
    return self->feed.is_unshowered || self->file->kind == SHS_FILE_LHE ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s is HepMC, which can be analysed but not showered; give a Les Houches file",
                    shs_stream_name(self->stream));
}

CliFeed *cli_feed_new(const CliCall *call, const char *path, bool is_unshowered, GError **error)
{
    g_autoptr(CliFeed) self = g_new0(CliFeed, 1);
    self->feed = (ShsFeed){call->settings, .is_unshowered = is_unshowered};
    if (!cli_threads(call, &self->feed.threads, error) ||
        !read_range(call, path != NULL, &self->feed.range, &self->sharding, error) ||
        (path &&
         !(check_output(path, cli_text(call, "output"), error) && open_file(self, path, error))))
        return NULL;
    self->progress = cli_progress_start(cli_text(call, "events") ? self->feed.range.count : 0);
    return g_steal_pointer(&self);
}

bool cli_feed_goes_on(CliFeed *self, int64_t delivered)
{
    return cli_progress_goes_on(&self->progress, delivered) || self->file;
}

bool cli_feed_finish(CliFeed *self, GError **error)
{
    ShsRunReport *report = &self->report;
    cli_progress_clear(&self->progress);
    if (!self->file)
        return true;
    report->was_stopped = cli_is_interrupted() && report->events < self->feed.range.count;
    return report->skipped == 0 || report->skipped < report->events ||
           self->feed.range.stride > 1 ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s: no event could be made",
                    shs_stream_name(self->stream));
}

void cli_feed_free(CliFeed *self)
{
    if (!self)
        return;
    const ShsRunReport *report = &self->report;
    cli_progress_clear(&self->progress);
    for (int n = 0; n < SHS_NOTICE_COUNT; n++)
        if (report->notices[n] > 0)
            cli_notice("in %" G_GINT64_FORMAT " of %" G_GINT64_FORMAT " events: %s",
                       report->notices[n], report->events, shs_notices[n].label);
    if (report->skipped > 0)
        cli_notice("%" G_GINT64_FORMAT " of %" G_GINT64_FORMAT " events were skipped, as a colour "
                   "singlet had too little mass to shower or to make hadrons; the first is event "
                   "%" G_GINT64_FORMAT,
                   report->skipped, report->events, report->first_skipped);
    if (report->lightened > 0)
        cli_notice("%" G_GINT64_FORMAT " %s", report->lightened,
                   "pairs of quarks had too little energy for their hadrons, and became u quarks");
    if (report->tally.capped > 0)
        cli_notice("mec 2: %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT
                   " corrected trials were capped, in "
                   "%.2g %% of the events; there the shower is below the matrix element",
                   report->tally.capped, report->tally.corrected,
                   100.0 * (double)report->tally.capped / (double)MAX(report->events, 1));
    if (report->tally.exceeded > 0)
        fprintf(stderr,
                "showerscope: warning: %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT " trials were "
                "above their bound, by up to a factor %.3g; such branchings are too rare\n",
                report->tally.exceeded, report->tally.trials, report->tally.largest_acceptance);
    shs_event_file_free(self->file);
    shs_stream_free(self->stream);
    g_free(self);
}

bool cli_fail_interrupted(int64_t events, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL,
                    "interrupted; the output is valid and holds %" G_GINT64_FORMAT " events",
                    events);
}
