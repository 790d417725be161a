#include "cli/study.h"

#include "io/results/study_write.h"

static bool run(CliCall *call, GError **error)
{
    if (!shs_recoil_check(&call->view.test, error))
        return false;
    g_autoptr(ShsStudy) study = shs_recoil_study(&call->view.test, SHS_RECOIL_PITCH);
    g_autoptr(json_object) object =
        shs_study_to_json(study, shs_json_values(&shs_test_table, &call->view));
    return cli_write_study(call, study, object, "", SHS_VIEW_LAB_CURVES, error);
}

static const CliCommand recoil = {
    .name = "study recoil",
    .summary = "The two-gluon test: how far a second gluon moves the first, for each recoil",
    .options = {CLI_TEXT_OR_JSON, CLI_STUDY_PLOT, CLI_OUTPUT},
    .tables = {&shs_test_table, &shs_look_table},
    .examples = "  showerscope study recoil --dphi 3.1416 --plot recoil.pdf\n"
                "  showerscope study recoil --kt1 1e-30 --format json\n",
    .run = run,
};

const CliCommand cli_study = {
    .name = "study",
    .summary = "Run one of the paper's tests",
    .family =
        (const CliCommand *const[]){&recoil, &cli_study_dpsi, &cli_study_nll, &cli_study_spin,
                                    &cli_study_subtraction, &cli_study_nlo, &cli_study_lep, NULL},
};
