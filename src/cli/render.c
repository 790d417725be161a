#include "cli/cli.h"
#include "scene/image.h"

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    const ShsView *view = shs_view_find(call->operand ? call->operand : "", error);
    if (!view)
        return false;
    if (!path)
        return shs_fail(error, SHS_ERROR_USAGE, "output",
                        "give -o with a file that ends in .png, .svg or .pdf");
    g_autoptr(ShsHistory) history = cli_history(call, cli_text(call, "input"), error);
    return history && shs_view_options_resolve(&call->view, history, error) &&
           shs_image_save(view, history, &call->view, path, error);
}

const CliCommand cli_render = {
    .name = "render",
    .operand = "VIEW",
    .summary = "Draw a picture of an event: event, lund or tree",
    .options = {{"output", 'o', "FILE", "The picture: a .png, .svg or .pdf file"}, CLI_INPUT},
    .tables = {&shs_view_table, &shs_image_table, &shs_settings_table},
    .examples = "  showerscope render lund -o lund.pdf\n"
                "  showerscope render event --step 3 --theme dark -o event.png\n",
    .run = run,
};
