#include "cli/cli.h"

#if SHS_HAS_GUI
#include "ui/app.h"

static bool run(CliCall *call, GError **error)
{
    const char *path = call->operands[0];
    g_autoptr(ShsExplorer) explorer = shs_explorer_new(&call->settings, path, error);
    if (!explorer || !shs_app_connect(error))
        return false;

    ShsServer *server = NULL;
    if (cli_text(call, "serve") || cli_text(call, "host") || cli_text(call, "port")) {
        server = cli_start_server(call, error);
        if (!server)
            return false;
    }
    shs_app_run(explorer, server);
    return true;
}
#else
static bool run(CliCall *call G_GNUC_UNUSED, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL,
                    "this build has no window; 'showerscope serve' shows the same in a browser");
}
#endif

const CliCommand cli_gui = {
    .name = "gui",
    .operand = "[FILE]",
    .summary = "Open the window, on a saved event or a Les Houches file if one is named",
    .options = {{"serve", 0, NULL, "Also start the server"}, CLI_HOST, CLI_PORT},
    .tables = {&shs_settings_table},
    .examples = "  showerscope --process hgg --event 3\n"
                "  showerscope gui --serve event.json\n",
    .run = run,
};
