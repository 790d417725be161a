#include "cli/results.h"

#include "io/output.h"
#include "io/results/result_json.h"
#include "io/results/result_write.h"
#include "io/tables/table_read.h"
#include "paint/image.h"

#include <stdio.h>
#include <string.h>

#define CHARGED ":charged"
enum { TEXT, JSON, YODA, CSV };
enum { MOST_LISTED_TABLES = 8 };

static const ShsChoice formats[] = {[TEXT] = {"text", "text"},
                                    [JSON] = {"json", "JSON"},
                                    [YODA] = {"yoda", "YODA"},
                                    [CSV] = {"csv", "CSV"}};

/* The caller frees it. */
static char *list_tables(const GPtrArray *tables)
{
    GString *list = g_string_new(tables->len ? "" : "none");
    for (guint n = 0; n < MIN(tables->len, MOST_LISTED_TABLES); n++)
        g_string_append_printf(list, "%s'%s'", n ? ", " : "", ((ShsTable *)tables->pdata[n])->name);
    g_string_append(list, tables->len > MOST_LISTED_TABLES ? ", …" : "");
    return g_string_free(list, FALSE);
}

static bool assign(GPtrArray *tables, const char *text, GError **error)
{
    g_autofree char *ending = g_strdup(text);
    bool is_charged = g_str_has_suffix(ending, CHARGED);
    ending[strlen(ending) - (is_charged ? strlen(CHARGED) : 0)] = '\0';
    char *sign = strrchr(ending, '=');
    if (!sign)
        return shs_fail(error, SHS_ERROR_USAGE, "assign",
                        "give TABLE=NAME, as in d01-x01-y01=one_minus_thrust");
    *sign = '\0';
    int observable =
        shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_observables), "assign", sign + 1, error);
    if (observable < 0)
        return false;
    guint found = 0, matches = 0;
    for (guint n = 0; n < tables->len; n++) {
        bool is_match = g_str_has_suffix(((ShsTable *)tables->pdata[n])->name, ending);
        found = is_match ? n : found;
        matches += is_match;
    }
    g_autofree char *list = list_tables(tables);
    if (matches != 1)
        return shs_fail(error, SHS_ERROR_USAGE, "assign",
                        "%u tables end in '%s', and one must; --data has %s", matches, ending,
                        list);
    shs_tables_assign(tables, observable, found);
    ((ShsTable *)tables->pdata[found])->is_charged |= is_charged;
    return true;
}

GPtrArray *cli_tables(const CliCall *call, GError **error)
{
    g_autoptr(GPtrArray) tables = shs_tables_new();
    for (const char *const *path = cli_texts(call, "data"); *path; path++) {
        g_autoptr(ShsStream) stream = shs_stream_open(*path, error);
        if (!stream || !shs_tables_read(stream, tables, error))
            return NULL;
    }
    for (const char *const *text = cli_texts(call, "assign"); *text; text++)
        if (!assign(tables, *text, error))
            return NULL;
    bool is_used = tables->len == 0;
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        is_used |= shs_tables_find(tables, n) != NULL;
    g_autofree char *list = list_tables(tables);
    if (!is_used)
        fprintf(stderr,
                "showerscope: notice: no table is recognised, so use --assign; --data has %s\n",
                list);
    return g_steal_pointer(&tables);
}

ShsResult *cli_read_result(const char *path, const GPtrArray *tables, GError **error)
{
    g_autoptr(ShsStream) stream = shs_stream_open(path, error);
    g_autoptr(ShsResult) result = stream ? shs_result_read(stream, error) : NULL;
    for (int n = 0; result && n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsTable *table = shs_tables_find(tables, n);
        if (table && isnan(shs_result_chi2(result, table))) {
            shs_fail(error, SHS_ERROR_FORMAT, NULL,
                     "%s does not have the data's bins for %s; give 'analyse' the same --data",
                     path, shs_observables[n].choice.name);
            return NULL;
        }
    }
    return g_steal_pointer(&result);
}

bool cli_check_outputs(const CliCall *call, GError **error)
{
    int format;
    ShsImageFormat image_format;
    const char *plot = cli_text(call, "plot");
    return cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error) &&
           (!plot || shs_image_format_of(plot, &image_format, error));
}

bool cli_draw(CliCall *call, const ShsEnsemble *ensemble, const char *path, GError **error)
{
    call->view.ensemble = ensemble;
    ShsViewName view = call->view.map == SHS_MAP_USUAL ? SHS_VIEW_HISTOGRAM : SHS_VIEW_DENSITY;
    g_autoptr(ShsHistory) no_event = shs_history_new(&call->settings);
    return shs_image_save((ShsPicture){&shs_views[view]}, no_event, &call->view, path, error);
}

static bool plot_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                        GError **error)
{
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(result->events, tables);
    shs_ensemble_add_result(ensemble, result, "Events");
    return cli_draw(call, ensemble, cli_text(call, "plot"), error);
}

static void notice_empty_tables(const ShsResult *result, const GPtrArray *tables)
{
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        if (shs_tables_find(tables, n) && shs_histogram_used(&result->histograms[n]) == 0)
            fprintf(
                stderr,
                "showerscope: notice: no event falls into the bins of '%s'; is it a table of %s?\n",
                shs_tables_find(tables, n)->name, shs_observables[n].choice.name);
}

bool cli_write_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                      GError **error)
{
    int format;
    if (!cli_format(call, (ShsChoices)SHS_CHOICES(formats), &format, error))
        return false;
    notice_empty_tables(result, tables);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(json_object) object = format == JSON ? shs_result_to_json(result, tables) : NULL;
    if (object)
        g_string_printf(text, "%s\n", shs_json_text(object));
    else
        (format == TEXT   ? shs_result_write_text
         : format == YODA ? shs_result_write_yoda
                          : shs_result_write_csv)(result, tables, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error) &&
           (!cli_text(call, "plot") || plot_result(call, result, tables, error));
}
