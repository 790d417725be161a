#include "cli/results.h"
#include "cli/study_accuracy.h"

static bool plot_studies(CliCall *call, const char *output, GError **error)
{
    g_autoptr(ShsAccuracyJob) accuracy_job = shs_accuracy_job_new_empty();
    for (char **path = call->operands; *path; path++) {
        g_autoptr(ShsAccuracy) accuracy = cli_read_accuracy(*path, error);
        if (!accuracy)
            return false;
        if (accuracy_job->count > 0 && !shs_accuracy_job_suits(accuracy_job, &accuracy->plan))
            return shs_fail(error, SHS_ERROR_USAGE, NULL,
                            "give one study, or two of one observable and the same couplings");
        shs_accuracy_job_add(accuracy_job, accuracy);
    }
    return cli_draw_accuracy(call, accuracy_job, output, error);
}

static bool run(CliCall *call, GError **error)
{
    const char *output = cli_text(call, "output");
    guint count = g_strv_length(call->operands);
    if (count == 0 || count > SHS_MAX_CONFIGURATIONS)
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "name one to four JSON files that 'analyse' or 'merge' wrote");
    if (!output)
        return shs_fail(error, SHS_ERROR_USAGE, "output",
                        "give -o with a file that ends in .png, .svg, .pdf or .csv");
    if (cli_is_study(call->operands[0]))
        return plot_studies(call, output, error);
    g_auto(CliData) data = {0};
    if (!cli_data_read(&data, call, error))
        return false;
    g_autoptr(ShsEnsemble) ensemble = NULL;
    int observable = call->view.observable;
    for (char **path = call->operands; *path; path++) {
        g_autoptr(ShsResult) result = cli_read_result(*path, error);
        if (!result)
            return false;
        if (!ensemble) {
            cli_data_fit(&data, shs_result_energy(result));
            ensemble = shs_ensemble_new(0, data.fitted);
        }
        if (!cli_data_check_bins(&data, result, *path, error))
            return false;
        cli_notice_comparisons(result, data.fitted);
        if (ensemble->count > 0 &&
            !shs_histogram_has_bins_of(&result->histograms[observable],
                                       &ensemble->results[0]->histograms[observable]))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "%s has other bins than %s; give 'analyse' the same --data", *path,
                            call->operands[0]);
        g_autofree char *name = g_filename_display_basename(*path);
        name[strlen(name) - (g_str_has_suffix(name, ".json") ? strlen(".json") : 0)] = '\0';
        shs_ensemble_add_result(ensemble, result, name);
    }
    return cli_draw(call, ensemble, output, error);
}

const CliCommand cli_plot = {
    .name = "plot",
    .operand = "FILE…",
    .summary = "Draw up to four JSON results of 'analyse' together, with any measured data; or two "
               "of 'study dpsi' or 'study nll'",
    .options = {{"output", 'o', "FILE",
                 "The picture: a .png, .svg or .pdf file; or its numbers, in a .csv file"},
                CLI_DATA,
                CLI_ASSIGN},
    .tables = {&shs_plot_table, &shs_look_table},
    .examples =
        "  showerscope plot apollo.json vincia.json --data opal.yoda --observable y34 -o y34.pdf\n"
        "  showerscope plot apollo.json vincia.json --map b-over-a -o lund.svg\n",
    .run = run,
};
