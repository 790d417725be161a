#include "cli/cli.h"
#include "io/events/event_json.h"
#include "io/events/text_write.h"
#include "io/output.h"

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    bool as_json;
    if (!cli_wants_json(call, &as_json, error))
        return false;
    g_autoptr(ShsHistory) history = cli_history(call, cli_text(call, "input"), error);
    if (!history)
        return false;
    if (as_json)
        return shs_event_save(history, path, error);
    g_autoptr(GString) text = g_string_new(NULL);
    shs_event_write_text(history, text);
    return shs_output_save(path, text->str, text->len, error);
}

const CliCommand cli_event = {
    .name = "event",
    .summary = "Print one event's history",
    .options = {CLI_TEXT_OR_JSON, CLI_INPUT, CLI_OUTPUT},
    .tables = {&shs_settings_table},
    .examples = "  showerscope event --shower vincia --sectors on --event 17\n"
                "  showerscope event --format json -o event.json\n",
    .run = run,
};
