/* What the members of `study` share: their settings in, and their tables and plots out. */
#include "cli/study.h"
#include "io/output.h"
#include "io/results/study_write.h"
#include "paint/image.h"

bool cli_take_settings(CliCall *call, const char *const *names, GError **error)
{
    for (; *names; names++)
        if (cli_text(call, *names) &&
            !shs_settings_set(&call->settings, *names, cli_text(call, *names), error))
            return false;
    return shs_settings_resolve(&call->settings, error);
}

static bool plot(CliCall *call, ShsViewName view, const char *path, GError **error)
{
    g_autoptr(ShsHistory) history = cli_history(call, NULL, error);
    return history && shs_view_options_resolve(&call->view, history, error) &&
           shs_image_save((ShsPicture){&shs_views[view]}, history, &call->view, path, error);
}

bool cli_write_study(CliCall *call, const ShsStudy *study, json_object *object, const char *preface,
                     ShsViewName view, GError **error)
{
    bool as_json;
    const char *picture = cli_text(call, "plot");
    if (!cli_wants_json(call, &as_json, error) || (picture && !plot(call, view, picture, error)))
        return false;
    g_autoptr(GString) text = g_string_new(preface);
    if (as_json)
        g_string_printf(text, "%s\n", shs_json_text(object));
    else
        shs_study_write_text(study, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}
