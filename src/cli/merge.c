#include "cli/results.h"
#include "cli/study_accuracy.h"

#include <stdio.h>

#define CANNOT_ADD "cannot add %s to the files before it: "

static void notice_sources(const ShsResult *total)
{
    g_autoptr(GHashTable) sources = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < total->parts->len; n++)
        g_hash_table_add(sources, g_array_index(total->parts, ShsPart, n).source.text);
    if (g_hash_table_size(sources) > 1)
        fprintf(
            stderr,
            "showerscope: notice: these come from %u event files, which are added as one sample\n",
            g_hash_table_size(sources));
}

static bool merge_studies(CliCall *call, GError **error)
{
    g_autoptr(ShsAccuracy) total = cli_read_accuracy(call->operands[0], error);
    if (!total)
        return false;
    for (char **path = call->operands + 1; *path; path++) {
        g_autoptr(ShsAccuracy) part = cli_read_accuracy(*path, error);
        if (!part)
            return false;
        if (!shs_accuracy_merge(total, part, error)) {
            g_prefix_error(error, CANNOT_ADD, *path);
            return false;
        }
    }
    g_autoptr(ShsAccuracyJob) accuracy_job = shs_accuracy_job_new_empty();
    shs_accuracy_job_add(accuracy_job, total);
    const char *picture = cli_text(call, "plot");
    return cli_write_accuracy(call, total, error) &&
           (!picture || cli_draw_accuracy(call, accuracy_job, picture, error));
}

static bool run(CliCall *call, GError **error)
{
    if (!call->operands[0])
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "name the JSON files that 'analyse --shard' or 'study --shard' wrote");
    if (cli_is_study(call->operands[0]))
        return merge_studies(call, error);
    g_autoptr(GPtrArray) tables = cli_check_outputs(call, error) ? cli_tables(call, error) : NULL;
    g_autoptr(ShsResult) total = tables ? cli_read_result(call->operands[0], tables, error) : NULL;
    if (!total)
        return false;
    for (char **path = call->operands + 1; *path; path++) {
        g_autoptr(ShsResult) result = cli_read_result(*path, NULL, error);
        if (!result)
            return false;
        if (!shs_result_merge(total, result, error)) {
            g_prefix_error(error, CANNOT_ADD, *path);
            return false;
        }
    }
    notice_sources(total);
    return cli_write_result(call, total, tables, error);
}

const CliCommand cli_merge = {
    .name = "merge",
    .operand = "FILE…",
    .summary = "Add up the JSON results of 'analyse', 'study dpsi' or 'study nll' with --shard",
    .options = {CLI_DATA, CLI_ASSIGN, CLI_RESULT_FORMAT, CLI_OUTPUT, CLI_PLOT},
    .tables = {&shs_plot_table, &shs_look_table},
    .examples = "  showerscope merge part-*.json -o all.json\n",
    .run = run,
};
