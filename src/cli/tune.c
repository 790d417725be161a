#include "studies/tune.h"

#include "cli/data.h"
#include "cli/feed.h"
#include "io/json.h"
#include "io/output.h"

#define ROUGH 1.5 /* χ² per degree of freedom of the quadratics */
enum { MOST_ANCHORS = 10000, MOST_EVENTS = 1000000000 };

static bool goes_on(void *progress, int64_t delivered)
{
    return cli_progress_goes_on(progress, delivered);
}

static bool read_weight(ShsTune *tune, const char *text, GError **error)
{
    static const ShsParameter weight = {"weight", .type = SHS_TYPE_REAL, .maximum = 1e6};
    ShsChoice names[SHS_TUNE_GROUPS];
    for (int group = 0; group < SHS_TUNE_GROUPS; group++)
        names[group] = (ShsChoice){shs_tune_group_name(group)};
    g_auto(GStrv) words = g_strsplit(text, "=", 2);
    if (g_strv_length(words) != 2)
        return shs_fail(error, SHS_ERROR_USAGE, "weight", "give NAME=W, as in xp=0.5");
    int group = shs_choices_parse(&(ShsChoices)SHS_CHOICES(names), "weight", words[0], error);
    return group >= 0 && shs_parameter_parse(&weight, &tune->weights[group], words[1], error);
}

static bool read_plan(const CliCall *call, ShsTune *tune, GError **error)
{
    for (int group = 0; group < SHS_TUNE_GROUPS; group++)
        tune->weights[group] = 1;
    for (const char *const *text = cli_texts(call, "weight"); *text; text++)
        if (!read_weight(tune, *text, error))
            return false;
    for (const char *const *text = cli_texts(call, "vary"); *text; text++)
        if (!shs_tune_vary(tune, *text, error))
            return false;
    if (tune->count == 0)
        return shs_fail(error, SHS_ERROR_USAGE, "vary",
                        "name a setting to fit, as in --vary alphas=0.11:0.13");
    int64_t anchors = 2 * (int64_t)shs_tune_terms(tune);
    if (!cli_whole(call, "anchors", MOST_ANCHORS, &anchors, error) ||
        !cli_whole(call, "events", MOST_EVENTS, &tune->events, error))
        return false;
    tune->anchors = (int)anchors;
    return tune->events > 0 || shs_fail(error, SHS_ERROR_USAGE, "events", "give 1 or more");
}

static void write_text(const ShsTune *tune, GString *out)
{
    g_string_append_printf(out, "%d anchors of %" G_GINT64_FORMAT " events\n\n%-24s %12s %10s\n",
                           tune->anchors, tune->events, "setting", "value", "error");
    for (const ShsTuned *tuned = tune->tuned; tuned < tune->tuned + tune->count; tuned++)
        g_string_append_printf(out, "%-24s %12.6g %10.2g%s\n", tuned->row->name, tuned->best,
                               tuned->error, tuned->is_at_edge ? "  at the edge of its range" : "");
    g_string_append_printf(out, "\n%-24s %12s %10s %10s\n", "against data", "chi2", "bins",
                           "weight");
    for (int group = 0; group < SHS_TUNE_GROUPS; group++)
        if (tune->bins[group] > 0)
            g_string_append_printf(out, "%-24s %12.1f %10d %10g\n", shs_tune_group_name(group),
                                   tune->chi2[group], tune->bins[group], tune->weights[group]);
    ShsSettings best = shs_tune_settings(tune);
    g_autofree char *query = shs_settings_to_query(&best);
    g_auto(GStrv) pairs = g_strsplit(query, "&", -1);
    g_string_append(out, "\nTo use it:");
    for (char **pair = pairs; *pair; pair++)
        g_string_append_printf(out, " --%s", *pair);
    g_string_append_c(out, '\n');
}

static void write_json(const ShsTune *tune, GString *out)
{
    g_autoptr(json_object) object = json_object_new_object();
    ShsSettings best = shs_tune_settings(tune);
    shs_json_add(object, "settings", shs_json_settings(&best, false));
    shs_json_add_whole(object, "anchors", tune->anchors);
    shs_json_add_whole(object, "events", tune->events);
    shs_json_add_number(object, "roughness", tune->roughness);
    json_object *fitted = shs_json_add_object(object, "fitted"),
                *groups = shs_json_add_object(object, "data");
    for (const ShsTuned *tuned = tune->tuned; tuned < tune->tuned + tune->count; tuned++) {
        json_object *entry = shs_json_add_object(fitted, tuned->row->name);
        shs_json_add_number(entry, "value", tuned->best);
        shs_json_add_number(entry, "error", tuned->error);
        shs_json_add_boolean(entry, "at_edge", tuned->is_at_edge);
    }
    for (int group = 0; group < SHS_TUNE_GROUPS; group++) {
        if (tune->bins[group] == 0)
            continue;
        json_object *entry = shs_json_add_object(groups, shs_tune_group_name(group));
        shs_json_add_number(entry, "chi2", tune->chi2[group]);
        shs_json_add_whole(entry, "bins", tune->bins[group]);
        shs_json_add_number(entry, "weight", tune->weights[group]);
    }
    g_string_printf(out, "%s\n", shs_json_text(object));
}

static bool run(CliCall *call, GError **error)
{
    bool as_json;
    int threads;
    g_auto(CliData) data = {0};
    ShsTune tune = {call->settings};
    if (!shs_settings_refuse_edits(&call->settings, "a fit needs ordinary events", error) ||
        !cli_wants_json(call, &as_json, error) || !cli_threads(call, &threads, error) ||
        !read_plan(call, &tune, error) || !cli_data_read_or_lep(&data, call, error))
        return false;
    if (!call->settings.hadrons)
        cli_notice("these are partons; for measured hadrons, give --hadrons on");
    tune.tables = data.fitted;
    CliProgress progress = cli_progress_start(tune.anchors * tune.events);
    bool is_done = shs_tune_run(&tune, threads, goes_on, &progress, error);
    cli_progress_clear(&progress);
    if (!is_done)
        return false;
    if (tune.roughness > ROUGH)
        cli_notice("quadratics miss the anchors, by a chi2 of %.1f a degree of freedom; fit again "
                   "in narrower ranges",
                   tune.roughness);
    g_autoptr(GString) text = g_string_new(NULL);
    (as_json ? write_json : write_text)(&tune, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_tune = {
    .name = "tune",
    .summary = "Fit settings to measured tables, and at the Z pole to hadrons' yields",
    .options = {{"vary", 0, "NAME=LOW:HIGH",
                 "A setting to fit, within this range. May be repeated"},
                {"weight", 0, "NAME=W",
                 "Multiply the chi2 of an observable, or of yields, charged_b_less_light or "
                 "b_hadron_x; 0 leaves it out. May be repeated"},
                {"anchors", 0, "N",
                 "Points at which to make events; by default twice the terms of a quadratic"},
                {"events", 'n', "N", "At each anchor", "50000"},
                CLI_DATA,
                CLI_ASSIGN,
                CLI_TEXT_OR_JSON,
                CLI_OUTPUT,
                CLI_THREADS},
    .tables = {&shs_settings_table},
    .examples = "  showerscope tune --preset lep --vary alphas=0.11:0.13 --vary lund-a=0.2:0.8\n"
                "  showerscope tune --hadrons on --data mine.yoda --vary cutoff=0.6:1.2 --weight "
                "yields=0\n",
    .run = run,
};
