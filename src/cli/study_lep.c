#include "analysis/comparison.h"
#include "cli/data.h"
#include "cli/feed.h"
#include "cli/study.h"
#include "io/output.h"
#include "io/results/result_json.h"
#include "paint/image.h"
#include "studies/lep.h"

enum { PANEL_WIDTH = 540, PANEL_HEIGHT = 520, FEW_EVENTS = 20000 };

static bool goes_on(void *progress, int64_t delivered)
{
    return cli_progress_goes_on(progress, delivered);
}

static bool fill(const CliCall *call, ShsEnsemble *ensemble, GError **error)
{
    int threads;
    if (!cli_threads(call, &threads, error))
        return false;
    for (int n = 0; n < ensemble->count; n++) {
        ShsResult *result = ensemble->results[n];
        CliProgress progress = cli_progress_start(ensemble->events);
        ShsRunReport report;
        bool is_filled = shs_result_fill(
            result, &(ShsFeed){result->settings, {0, ensemble->events, 1}, .threads = threads},
            goes_on, &progress, &report, error);
        cli_progress_clear(&progress);
        if (!is_filled)
            return false;
        if (report.was_stopped)
            return shs_fail(error, SHS_ERROR_IO, NULL, "interrupted; nothing was written");
    }
    ensemble->state = SHS_ENSEMBLE_DONE;
    return true;
}

static bool plot(CliCall *call, const ShsEnsemble *ensemble, const char *path, GError **error)
{
    ShsViewOptions options = call->view;
    options.ensemble = ensemble;
    options.width = options.width ? options.width : SHS_LEP_COLUMNS * PANEL_WIDTH;
    options.height =
        options.height ? options.height : SHS_LEP_PANELS / SHS_LEP_COLUMNS * PANEL_HEIGHT;
    g_autoptr(ShsHistory) no_event = shs_history_new(&call->settings);
    ShsScene *scenes[SHS_LEP_PANELS];
    for (int n = 0; n < SHS_LEP_PANELS; n++) {
        options.observable = shs_lep_observables[n];
        scenes[n] = shs_view_build(&shs_views[SHS_VIEW_HISTOGRAM], no_event, &options);
    }
    bool is_saved = shs_image_save_grid(scenes, SHS_LEP_COLUMNS, SHS_LEP_PANELS / SHS_LEP_COLUMNS,
                                        &options, path, error);
    for (int n = 0; n < SHS_LEP_PANELS; n++)
        shs_scene_unref(scenes[n]);
    return is_saved;
}

static void write_text(const ShsEnsemble *ensemble, GString *out)
{
    g_string_append_printf(
        out, "chi2 against the data, with %" G_GINT64_FORMAT " events a curve\n\n%-20s %5s",
        ensemble->events, "observable", "bins");
    for (int n = 0; n < ensemble->count; n++)
        g_string_append_printf(out, "  %c: %6s", 'A' + n,
                               shs_settings_label(&ensemble->results[n]->settings, "shower"));
    for (int observable = 0; observable < SHS_OBSERVABLE_COUNT; observable++) {
        const ShsTable *table = shs_tables_find(ensemble->tables, observable);
        for (int n = 0; table && n < ensemble->count; n++) {
            g_auto(ShsComparison) comparison = shs_comparison(ensemble->results[n], table);
            if (n == 0)
                g_string_append_printf(out, "\n%-20s %5d", shs_observables[observable].choice.name,
                                       comparison.bins);
            g_string_append_printf(out, " %10.1f", comparison.chi2);
        }
    }
    g_string_append_c(out, '\n');
}

static void write_json(const ShsEnsemble *ensemble, GString *out)
{
    g_autoptr(json_object) object = json_object_new_object();
    shs_json_add_string(object, "study", "lep");
    shs_json_add_whole(object, "events", ensemble->events);
    json_object *curves = shs_json_add_array(object, "curves");
    for (int n = 0; n < ensemble->count; n++) {
        g_autoptr(json_object) whole = shs_result_to_json(ensemble->results[n], ensemble->tables);
        json_object *curve = shs_json_add_object(curves, NULL);
        for (const char *const *key = (const char *const[]){"settings", "histograms", NULL}; *key;
             key++)
            shs_json_add(curve, *key, json_object_get(json_object_object_get(whole, *key)));
    }
    g_string_printf(out, "%s\n", shs_json_text(object));
}

static bool run(CliCall *call, GError **error)
{
    const char *picture = cli_text(call, "plot");
    bool as_json;
    int64_t events = 0;
    ShsImageFormat format;
    g_auto(CliData) data = {0};
    call->settings.hadrons = call->settings.hadrons ? call->settings.hadrons : SHS_HADRONS_ON;
    if (!shs_settings_refuse_edits(&call->settings, "LEP measured ordinary events", error))
        return false;
    if (!shs_lep_suits(&call->settings))
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "the data are of Z decays at 91.2 GeV, after the hadrons' decays; leave "
                        "--process, --energy and --hadrons as they are");
    if (!cli_wants_json(call, &as_json, error) ||
        !cli_whole(call, "events", SHS_MAX_WHOLE, &events, error) ||
        (picture && !shs_drawn_format_of(picture, &format, error)) ||
        !cli_data_read_or_lep(&data, call, error))
        return false;
    if (events == 0)
        return shs_fail(error, SHS_ERROR_USAGE, "events", "give 1 or more");
    g_autoptr(ShsEnsemble) ensemble = shs_lep_ensemble_new(&call->settings, events, data.given);
    if (!fill(call, ensemble, error) || (picture && !plot(call, ensemble, picture, error)))
        return false;
    if (events < FEW_EVENTS)
        cli_notice("with so few events, empty bins in the tails inflate chi2");
    cli_notice_comparisons(ensemble->results[0], ensemble->tables);
    g_autoptr(GString) text = g_string_new(NULL);
    (as_json ? write_json : write_text)(ensemble, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_study_lep = {
    .name = "study lep",
    .summary = "Hadrons against LEP's shapes and jet resolutions: these settings with the string's "
               "band, and the sector antenna shower with Vincia's tune",
    .options = {{"events", 'n', "N", "For each curve", "200000"},
                CLI_DATA,
                CLI_ASSIGN,
                CLI_TEXT_OR_JSON,
                CLI_STUDY_PLOT,
                CLI_OUTPUT,
                CLI_THREADS},
    .tables = {&shs_look_table, &shs_settings_table},
    .examples = "  showerscope study lep --plot lep.pdf\n"
                "  showerscope study lep --data delphi.yoda --data opal.yoda --alphas 0.125\n",
    .run = run,
};
