#include "cli/cli.h"
#include "scene/image.h"

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    ShsPicture picture;
    if (!shs_picture_find(call->operand ? call->operand : "", &picture, error))
        return false;
    if (!path)
        return shs_fail(error, SHS_ERROR_USAGE, "output",
                        "give -o with a file that ends in .png, .svg or .pdf");
    g_autoptr(ShsHistory) history = cli_history(call, cli_text(call, "input"), error);
    return history && shs_view_options_resolve(&call->view, history, error) &&
           shs_image_save(picture, history, &call->view, path, error);
}

const CliCommand cli_render = {
    .name = "render",
    .operand = "VIEW",
    .summary = "Draw a picture, such as event, lund, tree, leaves or sectors, or a whole screen: "
               "explore, compare or lab",
    .options = {{"output", 'o', "FILE", "The picture: a .png, .svg or .pdf file"}, CLI_INPUT},
    .tables = {&shs_view_table, &shs_image_table, &shs_settings_table},
    .examples = "  showerscope render lund -o lund.pdf\n"
                "  showerscope render event --step 3 --theme dark -o event.png\n"
                "  showerscope render compare --layout events --step 4 -o twins.svg\n",
    .run = run,
};
