#include "cli/data.h"

#include "analysis/comparison.h"
#include "hepdata/records.h"
#include "io/tables/table_read.h"

#include <string.h>

enum { MOST_LISTED_TABLES = 8 };

/* The caller frees it. */
static char *list_tables(const GPtrArray *tables)
{
    GString *list = g_string_new(tables->len ? "" : "none");
    for (guint n = 0; n < MIN(tables->len, MOST_LISTED_TABLES); n++)
        g_string_append_printf(list, "%s'%s'", n ? ", " : "", ((ShsTable *)tables->pdata[n])->name);
    g_string_append(list, tables->len > MOST_LISTED_TABLES ? ", …" : "");
    return g_string_free(list, FALSE);
}

/* An exact name is best. Rivet keeps each histogram's unscaled twin under /RAW, which is worst. */
static int match_of(const ShsTable *table, const char *ending)
{
    if (!g_str_has_suffix(table->name, ending))
        return 0;
    return g_str_equal(table->name, ending) ? 3 : g_str_has_prefix(table->name, "/RAW/") ? 1 : 2;
}

static bool find_table(const GPtrArray *tables, const char *ending, guint *found, GError **error)
{
    int best = 1;
    guint matches = 0;
    for (guint n = 0; n < tables->len; n++) {
        int match = match_of(tables->pdata[n], ending);
        if (match < best)
            continue;
        matches = match > best ? 1 : matches + 1;
        best = match;
        *found = n;
    }
    g_autofree char *list = list_tables(tables);
    return matches == 1 ||
           shs_fail(error, SHS_ERROR_USAGE, "assign",
                    "%u tables end in '%s', and one must; --data has %s", matches, ending, list);
}

static bool assign(GPtrArray *tables, const char *text, GError **error)
{
    const char *sign = strrchr(text, '=');
    if (!sign || !sign[1])
        return shs_fail(error, SHS_ERROR_USAGE, "assign",
                        "give TABLE=NAME, as in d01-x01-y01=one_minus_thrust");
    g_autofree char *ending = g_strndup(text, (gsize)(sign - text));
    g_auto(GStrv) words = g_strsplit(sign + 1, ":", -1);
    int observable =
        shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_observables), "assign", words[0], error);
    guint index = 0;
    if (observable < 0 || !find_table(tables, ending, &index, error))
        return false;
    shs_tables_assign(tables, observable, index);
    ShsTable *table = tables->pdata[index];
    for (char **word = words + 1; *word; word++) {
        int axis = shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_table_axes), *word);
        if (axis < 0 && !g_str_equal(*word, "charged"))
            return shs_fail(
                error, SHS_ERROR_USAGE, "assign",
                "':%s' is not valid; give :charged, :T, :ln, :-ln, :log10, :-log10 or :plain",
                *word);
        table->is_charged |= axis < 0;
        table->axis = axis < 0 ? table->axis : (ShsTableAxis)axis;
    }
    return true;
}

static bool read_file(const char *path, GPtrArray *tables, GError **error)
{
    g_autoptr(ShsStream) stream = shs_stream_open(path, error);
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    if (!stream || !shs_tables_read(stream, tables, notices, error))
        return false;
    for (guint n = 0; n < notices->len; n++)
        cli_notice("%s", (const char *)notices->pdata[n]);
    return true;
}

bool cli_data_read(CliData *data, const CliCall *call, GError **error)
{
    data->given = shs_tables_new();
    for (const char *const *path = cli_texts(call, "data"); *path; path++)
        if (!read_file(*path, data->given, error))
            return false;
    for (const char *const *text = cli_texts(call, "assign"); *text; text++)
        if (!assign(data->given, *text, error))
            return false;
    bool is_used = data->given->len == 0;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        is_used |= shs_tables_find(data->given, n) != NULL;
    g_autofree char *list = list_tables(data->given);
    if (!is_used)
        cli_notice("no table is recognised, so use --assign; --data has %s", list);
    return true;
}

void cli_data_clear(CliData *data)
{
    g_clear_pointer(&data->given, g_ptr_array_unref);
    g_clear_pointer(&data->fitted, g_ptr_array_unref);
    shs_table_notices_clear(&data->notices);
}

void cli_data_fit(CliData *data, double energy)
{
    g_auto(ShsTableNotices) told = data->notices;
    data->notices = (ShsTableNotices){0};
    g_clear_pointer(&data->fitted, g_ptr_array_unref);
    data->fitted = shs_tables_fit(data->given, fmax(energy, 0), &data->notices);
    if (energy == CLI_ENERGY_TO_COME)
        g_clear_pointer(&data->notices.of[SHS_MEAN_MULTIPLICITY], g_free);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        if (data->notices.of[n] && g_strcmp0(data->notices.of[n], told.of[n]) != 0)
            cli_notice("%s", data->notices.of[n]);
}

bool cli_data_check_bins(const CliData *data, ShsResult *result, const char *path, GError **error)
{
    shs_result_take_mean_row(result, data->fitted);
    for (guint n = 0; n < data->fitted->len; n++) {
        const ShsTable *table = data->fitted->pdata[n];
        if (!shs_result_has_bins_of(result, table))
            return shs_fail(
                error, SHS_ERROR_FORMAT, NULL,
                "%s does not have the data's bins for %s; give 'analyse' the same --data", path,
                shs_observables[table->observable].choice.name);
    }
    return true;
}

void cli_notice_comparisons(const ShsResult *result, const GPtrArray *fitted)
{
    for (guint n = 0; n < fitted->len; n++) {
        const ShsTable *table = fitted->pdata[n];
        g_auto(ShsComparison) comparison = shs_comparison(result, table);
        if (comparison.notice)
            cli_notice("'%s': %s", table->name, comparison.notice);
    }
}

bool cli_data_read_or_lep(CliData *data, const CliCall *call, GError **error)
{
    if (!cli_data_read(data, call, error) ||
        (!cli_text(call, "data") && !shs_records_read(data->given, error)))
        return false;
    cli_data_fit(data, call->settings.energy);
    return data->fitted->len > 0 ||
           shs_fail(
               error, SHS_ERROR_USAGE, "data",
               "there are none to compare with; run 'showerscope data get' once, or give --data");
}
