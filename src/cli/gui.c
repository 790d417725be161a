#include "cli/cli.h"

#if SHS_HAS_GUI
#include "ui/app.h"

static bool run(CliCall *call, GError **error)
{
    const char *path = call->operands[0], *name = cli_text(call, "lesson");
    if (!name && path && g_str_has_suffix(path, SHS_LESSON_EXTENSION))
        name = g_steal_pointer(&path);
    if (name && (path || call->settings.given))
        return shs_fail(error, SHS_ERROR_USAGE, "lesson",
                        "a lesson chooses its own events; leave out the settings and the file");
    g_autoptr(ShsLesson) lesson = name ? shs_lessons_open(name, error) : NULL;
    if (name && !lesson)
        return false;
    g_autoptr(ShsExplorer) explorer = shs_explorer_new(&call->settings, path, error);
    if (!explorer || !shs_app_connect(error))
        return false;

    ShsServer *server = NULL;
    if (cli_text(call, "serve") || cli_text(call, "host") || cli_text(call, "port") ||
        cli_text(call, "share")) {
        server = cli_start_server(call, NULL, error);
        if (!server)
            return false;
    }
    shs_app_run(explorer, server, lesson);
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
    .summary = "Open the window, on a saved event, a Les Houches file or a lesson if one is named",
    .options = {{"serve", 0, NULL, "Also start the server"},
                CLI_HOST,
                CLI_PORT,
                CLI_SHARE,
                {"lesson", 0, CLI_LESSON, "Begin with this lesson"}},
    .tables = {&shs_settings_table},
    .examples = "  showerscope --process hgg --event 3\n"
                "  showerscope gui --serve event.json\n"
                "  showerscope --lesson recoil --share\n",
    .run = run,
};
