#include "cli/cli.h"
#include "io/output.h"
#include "io/study_write.h"
#include "scene/image.h"

static bool plot(CliCall *call, const char *path, GError **error)
{
    g_autoptr(ShsHistory) history = cli_history(call, NULL, error);
    return history && shs_view_options_resolve(&call->view, history, error) &&
           shs_image_save((ShsPicture){&shs_views[SHS_VIEW_LAB_CURVES]}, history, &call->view, path,
                          error);
}

static bool run(CliCall *call, GError **error)
{
    bool as_json;
    const char *picture = cli_text(call, "plot");
    if (!cli_wants_json(call, &as_json, error) || !shs_recoil_check(&call->view.test, error) ||
        (picture && !plot(call, picture, error)))
        return false;

    g_autoptr(ShsStudy) study = shs_recoil_study(&call->view.test, SHS_RECOIL_PITCH);
    g_autoptr(json_object) object =
        shs_study_to_json(study, shs_json_values(&shs_test_table, &call->view));
    g_autoptr(GString) text = g_string_new(NULL);
    if (as_json)
        g_string_printf(text, "%s\n", shs_json_text(object));
    else
        shs_study_write_text(study, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

static const CliCommand recoil = {
    .name = "study recoil",
    .summary = "The two-gluon test: how far a second gluon moves the first, for each recoil",
    .options = {CLI_TEXT_OR_JSON, CLI_STUDY_PLOT, CLI_OUTPUT},
    .tables = {&shs_test_table},
    .examples = "  showerscope study recoil --dphi 3.1416 --plot recoil.pdf\n"
                "  showerscope study recoil --kt1 1e-30 --format json\n",
    .run = run,
};

const CliCommand cli_study = {
    .name = "study",
    .summary = "Run one of the paper's tests",
    .family = (const CliCommand *const[]){&recoil, &cli_study_dpsi, &cli_study_nll, NULL},
};
