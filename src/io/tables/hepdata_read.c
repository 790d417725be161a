/* The CSV and the JSON in which HEPData gives out a table. Each dependent variable becomes a table,
 * and its errors are added in quadrature. */
#include "io/json_cursor.h"
#include "io/tables/table_build.h"
#include "io/tables/table_read.h"

#include <math.h>
#include <string.h>

/* NaN for anything but a number. One that ends in % is that part of `whole`. */
static double read_value(const char *text, double whole)
{
    g_autofree char *copy = g_strstrip(g_strdup(text ? text : ""));
    bool is_relative = g_str_has_suffix(copy, "%");
    double values[2];
    if (strpbrk(copy, " \t<#") && !is_relative)
        return NAN;
    if (shs_read_numbers(g_strdelimit(copy, is_relative ? "%" : "", ' '), values, 2) != 1)
        return NAN;
    return is_relative ? values[0] * fabs(whole) / 100 : values[0];
}

static bool is_missing(const char *text)
{
    return !text || !*text || g_str_equal(text, "-");
}

/* An error, which is 0 if it is missing. */
static double read_shift(const char *text, double value)
{
    return is_missing(text) ? 0 : read_value(text, value);
}

/* CSV. */

/* Fields may be in either kind of quotes. */
static GStrv split_fields(const char *line, char separator)
{
    g_autoptr(GStrvBuilder) fields = g_strv_builder_new();
    g_autoptr(GString) field = g_string_new(NULL);
    char quote = '\0';
    for (const char *at = line;; at++) {
        if (!*at || (*at == separator && !quote)) {
            /* A spreadsheet that separates with semicolons writes decimal commas. */
            g_strv_builder_add(
                fields, g_strdelimit(g_strstrip(field->str), separator == ';' ? "," : "", '.'));
            g_string_truncate(field, 0);
            if (!*at)
                return g_strv_builder_end(fields);
        } else if (quote ? *at == quote : field->len == 0 && (*at == '"' || *at == '\'')) {
            quote = quote ? '\0' : *at;
        } else {
            g_string_append_c(field, *at);
        }
    }
}

typedef struct {
    char *name, *doi;
    char separator;
    GStrv heads;      /* of the block at hand, or NULL between blocks */
    int low, high, y; /* columns */
    ShsTable *table;
    int blocks;
} Csv;

static bool is_error_column(const char *head)
{
    return g_str_has_suffix(head, " +") || g_str_has_suffix(head, " -");
}

/* The columns are x, or its edges, or both; then y; then pairs of errors. */
static bool begin_csv_block(ShsStream *stream, const char *line, Csv *csv, GPtrArray *tables,
                            GError **error)
{
    csv->separator = strchr(line, '\t')                          ? '\t'
                     : strchr(line, ';') && !strstr(line, " +,") ? ';'
                                                                 : ',';
    csv->heads = split_fields(line, csv->separator);
    int count = (int)g_strv_length(csv->heads);
    csv->low = csv->high = 0;
    for (int n = MIN(count - 1, 2); n >= 0; n--) {
        csv->low = g_str_has_suffix(csv->heads[n], " LOW") ? n : csv->low;
        csv->high = g_str_has_suffix(csv->heads[n], " HIGH") ? n : csv->high;
    }
    csv->y = csv->high + 1;
    bool fits = csv->y < count && (count - csv->y) % 2 == 1 && isnan(read_value(csv->heads[0], 1));
    for (int n = csv->y; fits && n < count; n++)
        fits = is_error_column(csv->heads[n]) == (n > csv->y);
    if (!fits)
        return shs_stream_fail(
            stream, error,
            "not YODA, nor a HEPData table of one variable, whose columns are x, x LOW, "
            "x HIGH, y, then pairs such as \"stat +\" and \"stat -\"");
    g_autofree char *name =
        ++csv->blocks == 1
            ? g_strdup(csv->name)
            : g_strdup_printf("%s (%d)", csv->name ? csv->name : "table", csv->blocks);
    csv->table = shs_table_begin(stream, tables, name, csv->doi, error);
    return csv->table != NULL;
}

static const char *read_csv_row(const char *line, const Csv *csv)
{
    g_auto(GStrv) fields = split_fields(line, csv->separator);
    if (g_strv_length(fields) != g_strv_length(csv->heads))
        return "the row has not as many fields as the heading; was the file cut short?";
    if (is_missing(fields[csv->y]))
        return NULL;
    ShsDatum point = {read_value(fields[csv->low], NAN), read_value(fields[csv->high], NAN),
                      read_value(fields[csv->y], NAN)};
    for (char **pair = fields + csv->y + 1; *pair; pair += 2) {
        double up = read_shift(pair[0], point.y), down = read_shift(pair[1], point.y);
        if (isnan(up + down))
            return "an error is not a number";
        shs_datum_add_error(&point, up, down == up ? -down : down);
    }
    return shs_table_add_point(csv->table, point);
}

static void read_comment(char *line, Csv *csv)
{
    char **field = g_str_has_prefix(line, "#: name:")        ? &csv->name
                   : g_str_has_prefix(line, "#: table_doi:") ? &csv->doi
                                                             : NULL;
    if (!field)
        return;
    char *value = g_strchug(strchr(line + 2, ':') + 1);
    for (size_t length = strlen(value); length > 0 && strchr(",;\t", value[length - 1]);)
        value[--length] = '\0';
    g_free(*field);
    *field = g_strconcat(field == &csv->doi ? "HEPData, doi:" : "", value, NULL);
}

static bool read_csv_line(ShsStream *stream, char *line, Csv *csv, GPtrArray *tables,
                          GError **error)
{
    line += line[0] == '"' && line[1] == '#';
    if (line[0] == '#' && !(csv->heads && g_ascii_isupper(line[1]))) { /* #N/A is a broken cell */
        read_comment(line, csv);
        return true;
    }
    if (!line[strspn(line, ",;\t")])
        return true;
    /* A heading starts with a word, and a row with a number. */
    const char *first = line + strspn(line, "\"'");
    if (!csv->heads || !strchr("0123456789+-.,;", *first) || strstr(line, " LOW") ||
        strstr(line, " +")) {
        g_clear_pointer(&csv->heads, g_strfreev);
        return begin_csv_block(stream, line, csv, tables, error);
    }
    const char *fault = read_csv_row(line, csv);
    return !fault || shs_stream_fail(stream, error, "%s", fault);
}

bool shs_hepdata_read_csv(ShsStream *stream, GPtrArray *tables, GError **error)
{
    Csv csv = {0};
    char *line;
    bool is_read;
    while ((is_read = shs_stream_line(stream, &line, error)) && line &&
           (is_read = read_csv_line(stream, line, &csv, tables, error)))
        continue;
    g_free(csv.name);
    g_free(csv.doi);
    g_strfreev(csv.heads);
    return is_read;
}

/* JSON, where numbers may be strings. */

static const char *text_of(json_object *object, const char *key)
{
    return json_object_get_string(json_object_object_get(object, key));
}

static const char *read_json_point(json_object *x, json_object *y, ShsTable *table)
{
    if (is_missing(text_of(y, "value")))
        return NULL;
    bool has_edges = text_of(x, "low") && text_of(x, "high");
    ShsDatum point = {read_value(text_of(x, has_edges ? "low" : "value"), NAN),
                      read_value(text_of(x, has_edges ? "high" : "value"), NAN),
                      read_value(text_of(y, "value"), NAN)};
    json_object *errors = shs_json_member(y, "errors", json_type_array);
    for (size_t n = 0; errors && n < json_object_array_length(errors); n++) {
        json_object *source = json_object_array_get_idx(errors, n),
                    *sides = json_object_object_get(source, "asymerror");
        double up =
            read_shift(sides ? text_of(sides, "plus") : text_of(source, "symerror"), point.y);
        double down = sides ? read_shift(text_of(sides, "minus"), point.y) : -up;
        if (isnan(up + down))
            return "an error is not a number";
        shs_datum_add_error(&point, up, down);
    }
    return shs_table_add_point(table, point);
}

bool shs_hepdata_read_json(ShsStream *stream, GPtrArray *tables, GError **error)
{
    g_autoptr(json_object) document = shs_json_read(stream, error);
    if (!document)
        return false;
    json_object *values = shs_json_member(document, "values", json_type_array);
    g_autofree char *credit = text_of(document, "doi")
                                  ? g_strconcat("HEPData, doi:", text_of(document, "doi"), NULL)
                                  : NULL;
    for (size_t row = 0; values && row < json_object_array_length(values); row++) {
        json_object *x =
            shs_json_member(json_object_array_get_idx(values, row), "x", json_type_array);
        json_object *y =
            shs_json_member(json_object_array_get_idx(values, row), "y", json_type_array);
        const char *fault = x && y && json_object_array_length(x) == 1
                                ? NULL
                                : "it needs an array \"x\" of one variable, and an array \"y\"";
        for (size_t group = 0; !fault && group < json_object_array_length(y); group++) {
            const char *title = shs_json_get_text(document, "name", "table");
            g_autofree char *name =
                group ? g_strdup_printf("%s (%zu)", title, group + 1) : g_strdup(title);
            if (group == tables->len && !shs_table_begin(stream, tables, name, credit, error))
                return false;
            fault = read_json_point(json_object_array_get_idx(x, 0),
                                    json_object_array_get_idx(y, group), tables->pdata[group]);
        }
        if (fault)
            return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s: values[%zu]: %s",
                            shs_stream_name(stream), row, fault);
    }
    return true;
}
