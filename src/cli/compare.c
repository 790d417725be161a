#include "analysis/fork.h"
#include "cli/cli.h"
#include "io/events/pair_write.h"
#include "io/output.h"

static bool run(CliCall *call, GError **error)
{
    const char *input = cli_text(call, "input");
    bool as_json;
    if (!cli_wants_json(call, &as_json, error))
        return false;
    g_autoptr(ShsHistory) leader = cli_singlet(call, input, error);
    if (!leader)
        return false;
    int with = shs_options_follower(&call->view, leader);
    if (cli_text(call, "striking") && leader->source)
        return shs_fail(error, SHS_ERROR_USAGE, "striking",
                        "it searches generated events; leave out --input");
    if (cli_text(call, "striking")) {
        ShsSettings settings = leader->settings;
        shs_settings_drop_edits(
            &settings); /* they belong to the event that the search starts from */
        g_clear_pointer(&leader, shs_history_free);
        int step;
        if (!shs_forks_find_striking(&settings, with, &settings.event, &step, error) ||
            !(leader = shs_history_record(&settings, error)))
            return false;
    }
    g_autoptr(ShsPair) pair = shs_pair_new(leader, with, call->view.pairing, error);
    if (!pair)
        return false;
    g_autoptr(GString) text = g_string_new(NULL);
    (as_json ? shs_pair_write_json : shs_pair_write_text)(pair, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_compare = {
    .name = "compare",
    .summary = "Print an event under another recoil too",
    .options = {{"striking", 0, NULL,
                 "Of the next 300 events, take the one in which local recoil most disturbs a "
                 "distant gluon"},
                CLI_TEXT_OR_JSON,
                CLI_INPUT,
                CLI_OUTPUT},
    .tables = {&shs_pair_table, &shs_settings_table},
    .examples = "  showerscope compare --pairing fork --event 17\n"
                "  showerscope compare --shower vincia --with panglobal --striking --format json\n",
    .run = run,
};
