#include "cli/results.h"
#include "cli/study_accuracy.h"

#define CANNOT_ADD "cannot add %s to the files before it: "

/* Returns whether anything is missing. */
static bool notice_missing(const GArray *ranges, ShsSharding sharding)
{
    g_autofree char *missing =
        shs_ranges_missing((const void *)ranges->data, (int)ranges->len, sharding);
    if (missing)
        cli_notice("the sum lacks %s", missing);
    return missing != NULL;
}

static void check_parts(ShsResult *total)
{
    g_autoptr(GHashTable) sources =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref);
    for (guint n = 0; n < total->parts->len; n++) {
        ShsPart *part = &g_array_index(total->parts, ShsPart, n);
        if (!g_hash_table_contains(sources, part->source.text))
            g_hash_table_insert(sources, part->source.text,
                                g_array_new(FALSE, FALSE, sizeof(ShsRange)));
        g_array_append_val(g_hash_table_lookup(sources, part->source.text), part->range);
    }
    if (g_hash_table_size(sources) > 1)
        cli_notice("these come from %u event files, which are added as one sample",
                   g_hash_table_size(sources));
    bool is_whole = true;
    GHashTableIter each;
    g_hash_table_iter_init(&each, sources);
    for (GArray *ranges; g_hash_table_iter_next(&each, NULL, (void **)&ranges);)
        is_whole &= !notice_missing(ranges, total->sharding);
    if (is_whole)
        total->sharding = (ShsSharding){0};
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
            shs_error_prefix(error, CANNOT_ADD, *path);
            return false;
        }
    }
    if (!notice_missing(total->ranges, total->sharding))
        total->sharding = (ShsSharding){0};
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
    g_auto(CliData) data = {0};
    if (!cli_check_outputs(call, error) || !cli_data_read(&data, call, error))
        return false;
    g_autoptr(ShsResult) total = cli_read_result(call->operands[0], error);
    if (!total)
        return false;
    for (char **path = call->operands + 1; *path; path++) {
        g_autoptr(ShsResult) result = cli_read_result(*path, error);
        if (!result)
            return false;
        if (!shs_result_merge(total, result, error)) {
            shs_error_prefix(error, CANNOT_ADD, *path);
            return false;
        }
    }
    check_parts(total);
    cli_data_fit(&data, shs_result_energy(total));
    return cli_data_check_bins(&data, total, call->operands[0], error) &&
           cli_write_result(call, total, data.fitted, error);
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
