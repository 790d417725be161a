#include "cli/cli.h"
#include "cli/progress.h"
#include "io/event_json.h"
#include "io/lhe_write.h"
#include "io/output.h"

#include <stdio.h>

enum { LHE, JSONL };

static const ShsChoice formats[] = {[LHE] = {"lhe", "LHE"}, [JSONL] = {"jsonl", "JSON Lines"}};

static bool append_event(ShsShower *shower, int64_t event, int format, GString *text,
                         GError **error)
{
    if (format == JSONL) {
        g_autoptr(ShsHistory) history = shs_history_record_with(shower, event, error);
        if (!history)
            return false;
        shs_event_write_json(history, SHS_JSON_ONE_LINE, text);
        g_string_append_c(text, '\n');
        return true;
    }
    if (!shs_shower_run(shower, event, NULL, error))
        return false;
    ShsParticle partons[SHS_MAX_PARTONS];
    int count = shs_shower_export(shower, partons);
    shs_lhe_write_event(&shs_shower_model(shower)->settings, partons, count, text);
    return true;
}

static bool write_events(ShsShower *shower, int format, CliProgress *progress, ShsOutput *output,
                         GError **error)
{
    const ShsSettings *settings = &shs_shower_model(shower)->settings;
    g_autoptr(GString) text = g_string_new(NULL);
    if (format == LHE)
        shs_lhe_write_head(settings, text);
    for (; cli_progress_goes_on(progress); progress->done++) {
        if (!append_event(shower, settings->event + progress->done, format, text, error) ||
            !shs_output_write(output, text->str, text->len, error))
            return false;
        g_string_truncate(text, 0);
    }
    if (format == LHE)
        shs_lhe_write_tail(text);
    return shs_output_write(output, text->str, text->len, error) &&
           shs_output_commit(output, error);
}

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    int format;
    int64_t events = -1;
    if (!cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error) ||
        !cli_whole(call, "events", SHS_MAX_WHOLE + 1 - (double)call->settings.event, &events,
                   error))
        return false;
    if (events < 0)
        return shs_fail(error, SHS_ERROR_USAGE, "events", "say how many, as in -n 1000");
    g_autoptr(ShsOutput) output = shs_output_open(path, error);
    if (!output)
        return false;

    g_autoptr(ShsShower) shower = shs_shower_new(&call->settings);
    CliProgress progress = cli_progress_start(events);
    bool is_written = write_events(shower, format, &progress, output, error);
    cli_progress_clear(&progress);
    const ShsTally *tally = shs_shower_tally(shower);
    if (tally->exceeded > 0)
        fprintf(stderr,
                "showerscope: warning: %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT " trials were "
                "above their bound, by up to a factor %.3g; such branchings are too rare\n",
                tally->exceeded, tally->trials, tally->largest_acceptance);
    if (is_written && progress.done < events)
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "interrupted; the output is valid and holds %" G_GINT64_FORMAT " events",
                        progress.done);
    return is_written;
}

const CliCommand cli_generate = {
    .name = "generate",
    .summary = "Write showered events, numbered from --event",
    .options = {{"events", 'n', "N", "How many"},
                {"format", 0, "NAME",
                 "lhe for the final partons, or jsonl for a whole history on each line; lhe by "
                 "default, unless FILE ends in .jsonl"},
                CLI_OUTPUT},
    .tables = {&shs_settings_table},
    .examples = "  showerscope generate -n 1000 -o events.lhe\n"
                "  showerscope generate -n 10 --shower vincia --format jsonl\n",
    .run = run,
};
