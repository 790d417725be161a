#include "cli/cli.h"
#include "hepdata/records.h"
#include "io/output.h"

static bool run(CliCall *call G_GNUC_UNUSED, GError **error)
{
    if (!shs_records_download(error))
        return false;
    g_autofree char *folder = shs_records_folder();
    g_autofree char *text = g_strdup_printf("DELPHI's shapes and JADE–OPAL's jet resolutions are "
                                            "in %s.\n'study lep' and Ensemble find them there.\n",
                                            folder);
    return shs_output_save(NULL, text, strlen(text), error);
}

static const CliCommand get = {
    .name = "data get",
    .summary =
        "Download DELPHI's shapes and JADE–OPAL's jet resolutions from HEPData, into your cache",
    .examples = "  showerscope data get\n",
    .run = run,
};

const CliCommand cli_data = {
    .name = "data",
    .summary = "Get the LEP data that the paper compares with",
    .family = (const CliCommand *const[]){&get, NULL},
};
