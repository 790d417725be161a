#include "cli/study_accuracy.h"
#include "paint/image.h"

/* The settings beside their rival. */
static ShsEnsemble *fill_ensemble(const CliCall *call, GError **error)
{
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(call->view.events, NULL);
    ensemble->taking = call->view.taking;
    shs_ensemble_add(ensemble, &call->settings);
    shs_ensemble_add_rival(ensemble);
    for (int n = 0; n < ensemble->count; n++) {
        ShsFeed feed = {ensemble->results[n]->settings,
                        {0, ensemble->events, 1},
                        .threads = (int)g_get_num_processors()};
        ShsRunReport report;
        if (!shs_result_fill(ensemble->results[n], &feed, NULL, NULL, &report, error))
            return NULL;
    }
    ensemble->state = SHS_ENSEMBLE_DONE;
    return g_steal_pointer(&ensemble);
}

static ShsAccuracyJob *fill_accuracy_job(const CliCall *call, GError **error)
{
    g_autoptr(ShsAccuracyJob) accuracy_job = shs_accuracy_job_new(
        &call->settings, &call->view.question, cli_text(call, "events") ? call->view.events : 0);
    for (int n = 0; n < accuracy_job->count; n++)
        if (!cli_fill_accuracy(accuracy_job->entries[n], (ShsRange){0, accuracy_job->events, 1},
                               (int)g_get_num_processors(), error))
            return NULL;
    accuracy_job->state =
        shs_accuracy_job_progress(accuracy_job) < 1 ? SHS_JOB_STOPPED : SHS_JOB_DONE;
    return g_steal_pointer(&accuracy_job);
}

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    ShsPicture picture;
    if (!shs_picture_find(call->operands[0] ? call->operands[0] : "", &picture, error))
        return false;
    if (!path)
        return shs_fail(error, SHS_ERROR_USAGE, "output",
                        "give -o with a file that ends in .png, .svg, .pdf or .csv");
    if (shs_picture_subject(picture) == SHS_SUBJECT_MATCHING)
        shs_view_options_heed_spin(&call->view, &call->settings);
    bool is_ensemble = shs_picture_subject(picture) == SHS_SUBJECT_ENSEMBLE;
    if (is_ensemble && cli_text(call, "input"))
        return shs_fail(error, SHS_ERROR_USAGE, "input",
                        "for the distributions of a file, use 'analyse --plot'");
    g_autoptr(ShsEnsemble) ensemble = is_ensemble ? fill_ensemble(call, error) : NULL;
    if (is_ensemble && !ensemble)
        return false;
    bool is_accuracy = shs_picture_subject(picture) == SHS_SUBJECT_ACCURACY;
    g_autoptr(ShsAccuracyJob) accuracy_job = is_accuracy ? fill_accuracy_job(call, error) : NULL;
    if (is_accuracy && !accuracy_job)
        return false;
    call->view.ensemble = ensemble;
    call->view.accuracy_job = accuracy_job;
    g_autoptr(ShsHistory) history = cli_singlet(call, cli_text(call, "input"), error);
    return history && shs_view_options_resolve(&call->view, history, error) &&
           shs_image_save(picture, history, &call->view, path, error);
}

const CliCommand cli_render = {
    .name = "render",
    .operand = "VIEW",
    .summary = "Draw a picture, such as event, lund, tree, leaves or sectors, or a whole screen: "
               "explore, compare, lab, ensemble, accuracy or matching",
    .options = {{"output", 'o', "FILE",
                 "The picture: a .png, .svg or .pdf file; or its numbers, in a .csv file"},
                CLI_INPUT},
    .tables = {&shs_view_table, &shs_image_table, &shs_settings_table},
    .examples = "  showerscope render lund -o lund.pdf\n"
                "  showerscope render event --step 3 --theme dark -o event.png\n"
                "  showerscope render compare --layout events --step 4 -o twins.svg\n"
                "  showerscope render histogram --observable y23 -o y23.csv\n",
    .run = run,
};
