#include "io/tables/table_read.h"

#include "io/json_cursor.h"
#include "io/tables/csv_read.h"
#include "io/tables/hepdata_read.h"
#include "io/tables/yaml_read.h"
#include "io/tables/yoda_read.h"

#include <string.h>

enum { LARGEST_TEXT = 8 << 20, MOST_LISTED = 5 };

static bool is_yaml(const char *text)
{
    return g_regex_match_simple("^[ '\"]*((in)?dependent_variables|data_file)['\"]? *:", text,
                                G_REGEX_MULTILINE | G_REGEX_RAW | G_REGEX_NEWLINE_ANYCRLF, 0);
}

/* HEPData's three formats all become the layout of its YAML. */
static json_object *read_hepdata(ShsStream *stream, bool is_json, GError **error)
{
    if (is_json) {
        g_autoptr(json_object) document = shs_json_read(stream, error);
        return document ? shs_hepdata_from_json(document) : NULL;
    }
    size_t size;
    const char *text = shs_stream_rest(stream, LARGEST_TEXT, &size, error);
    if (!text)
        return NULL;
    return is_yaml(text) ? shs_yaml_read(text, size, shs_stream_name(stream), error)
                         : shs_csv_read(stream, error);
}

static bool read_tables(ShsTableFile *file, GError **error)
{
    const char *start = shs_stream_peek(file->stream, error);
    if (!start)
        return false;
    if (strstr(start, "<LesHouchesEvents") || g_str_has_prefix(start, "HepMC::"))
        return shs_stream_fail(file->stream, error, "this file has events, not measured data");
    if (strstr(start, "BEGIN YODA_"))
        return shs_yoda_read(file, error);
    g_autoptr(json_object) documents = read_hepdata(file->stream, start[0] == '{', error);
    return documents && shs_hepdata_read(documents, file, error);
}

static void tell_left_out(const ShsTableFile *file, GPtrArray *notices)
{
    for (guint n = 0; n < MIN(file->faults->len, MOST_LISTED); n++)
        g_ptr_array_add(notices, g_strconcat(file->faults->pdata[n], "; it is left out", NULL));
    if (file->faults->len > MOST_LISTED)
        g_ptr_array_add(notices, g_strdup_printf("%s: %u more tables are left out",
                                                 shs_stream_name(file->stream),
                                                 file->faults->len - MOST_LISTED));
    if (file->other_objects > 0)
        g_ptr_array_add(
            notices,
            g_strdup_printf("%s: %d object%s not a table of one variable, and left out: %s%s",
                            shs_stream_name(file->stream), file->other_objects,
                            file->other_objects > 1 ? "s are" : " is", file->first_other,
                            file->other_objects > 1 ? ", …" : ""));
}

bool shs_tables_read(ShsStream *stream, GPtrArray *tables, GPtrArray *notices, GError **error)
{
    g_auto(ShsTableFile) file = shs_table_file(stream);
    if (!read_tables(&file, error))
        return false;
    if (file.tables->len == 0 && file.faults->len > 0)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s", (const char *)file.faults->pdata[0]);
    if (file.tables->len == 0)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "%s has no table of one variable; give YODA, or a table's CSV, JSON or "
                        "YAML from HEPData",
                        shs_stream_name(stream));
    tell_left_out(&file, notices);
    g_ptr_array_extend_and_steal(tables, g_steal_pointer(&file.tables));
    return true;
}
