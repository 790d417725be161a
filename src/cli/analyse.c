#include "cli/feed.h"
#include "cli/results.h"

static bool goes_on(void *feed, int64_t delivered)
{
    return cli_feed_goes_on(feed, delivered);
}

/* Adds the events of one file, or for NULL generated ones. */
static bool add_events(const CliCall *call, const char *path, ShsResult *total, bool *was_stopped,
                       GError **error)
{
    g_autoptr(CliFeed) feed = cli_feed_new(call, path, !total->is_showered, error);
    g_autoptr(ShsResult) result = shs_result_new_like(total);
    if (!feed && total->events > 0 && cli_is_interrupted()) { /* earlier files' events are kept */
        g_clear_error(error);
        *was_stopped = true;
        return true;
    }
    if (!feed || !shs_result_fill(result, &feed->feed, goes_on, feed, &feed->report, error) ||
        !cli_feed_finish(feed, error))
        return false;
    *was_stopped = feed->report.was_stopped;
    if (feed->file && feed->file->lacks_footer && !*was_stopped)
        cli_notice("%s ends without its closing line; its last event is whole, but later events "
                   "may be missing",
                   shs_stream_name(feed->stream));
    ShsPart part = {feed->file ? feed->file->digest : (ShsText){""}, feed->feed.range};
    result->sharding = feed->sharding;
    part.range.count = feed->report.events;
    part.skipped = feed->report.skipped;
    g_array_append_val(result->parts, part);
    if (total->parts->len == 0 || result->events == 0) {
        shs_result_absorb(total, result);
        return true;
    }
    return shs_result_merge(total, result, NULL) ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s starts with the same event as an earlier file; give each once", path);
}

static bool run(CliCall *call, GError **error)
{
    const char *input = cli_text(call, "input");
    bool has_files = call->operands[0] != NULL;
    ShsTaking taking = {.is_charged = cli_text(call, "charged") != NULL};
    int band = shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_bands), "band",
                                 cli_text(call, "band"), error);
    if (band < 0)
        return false;
    taking.band = (ShsBand)band;
    if (has_files && input)
        return shs_fail(error, SHS_ERROR_USAGE, "input",
                        "give either files to analyse as they are, or one to shower");
    if (taking.is_charged && !has_files && !call->settings.hadrons)
        return shs_fail(error, SHS_ERROR_USAGE, "charged",
                        "it is for files of hadron-level events, or for --hadrons on; a shower "
                        "ends with partons");
    if (taking.band == SHS_BAND_STRING && (has_files || !call->settings.hadrons))
        return shs_fail(error, SHS_ERROR_USAGE, "band",
                        "the string's needs events that are made here, with --hadrons on");
    if (taking.band == SHS_BAND_SCALE && (has_files || input))
        return shs_fail(
            error, SHS_ERROR_USAGE, "band",
            "the scale's needs generated events; for a file, run again with --scale-factor");
    if (taking.band == SHS_BAND_SCALE && shs_settings_have_edits(&call->settings))
        return shs_fail(error, SHS_ERROR_USAGE, "band",
                        "another scale would change the kept branchings too; run again with the "
                        "edit set:scale-factor=2");
    if (taking.band == SHS_BAND_SCALE && call->settings.running == 0)
        return shs_fail(error, SHS_ERROR_USAGE, "band", "a fixed coupling has no scale");
    g_auto(CliData) data = {0};
    if (!cli_check_outputs(call, error) || !cli_data_read(&data, call, error))
        return false;
    cli_data_fit(&data, has_files || input ? CLI_ENERGY_TO_COME : call->settings.energy);

    g_autoptr(ShsResult) result =
        shs_result_new(has_files ? NULL : &call->settings, data.fitted, taking.is_charged);
    shs_result_set_band(result, taking.band);
    bool was_stopped = false;
    if (!has_files && !add_events(call, input, result, &was_stopped, error))
        return false;
    for (char **path = call->operands; *path && !was_stopped; path++)
        if (!add_events(call, *path, result, &was_stopped, error))
            return false;
    if (result->weight == 0 && !cli_text(call, "shard"))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        result->events ? "the events' weights add up to 0"
                                       : "there are no events to analyse");
    cli_data_fit(&data, shs_result_energy(result));
    shs_result_take_mean_row(result, data.fitted);
    return cli_write_result(call, result, data.fitted, error) &&
           (!was_stopped || cli_fail_interrupted(result->events, error));
}

const CliCommand cli_analyse = {
    .name = "analyse",
    .operand = "[FILE]…",
    .summary = "Fill means and histograms, from new events or from LHE and HepMC files",
    .options = {CLI_EVENTS,
                CLI_HARD_INPUT,
                {"charged", 0, NULL, "Use charged particles alone"},
                {"band", 0, "NAME",
                 "none; string, from nine values of its a and b; or scale, from half and twice the "
                 "coupling's",
                 "none"},
                CLI_DATA,
                CLI_ASSIGN,
                CLI_RESULT_FORMAT,
                CLI_OUTPUT,
                CLI_PLOT,
                CLI_THREADS,
                CLI_SHARD},
    .tables = {&shs_plot_table, &shs_look_table, &shs_settings_table},
    .examples = "  showerscope analyse -n 1000000 --shower vincia -o vincia.yoda\n"
                "  showerscope analyse hadrons.hepmc --data delphi.yoda --plot thrust.pdf\n",
    .run = run,
};
