#include "io/tables/csv_read.h"

#include "io/tables/csv_columns.h"
#include "io/tables/csv_order.h"
#include "io/tables/table_build.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *file_name;
    json_object *documents;
    char *name, *doi;
    json_object *energies; /* of the keyword */
    GPtrArray *qualifiers; /* the records that wait for their heading */
    /* The block at hand, if there is one. */
    const ShsCsvRecord *heading;
    int *order; /* the file's column for each of `columns`, which are in HEPData's order */
    ShsColumn *columns;
    json_object *document;
    bool has_gap; /* since its last row: an empty line or a comment */
} Csv;

/* #N/A and its like are broken cells. */
static bool is_comment(const ShsCsvRecord *record)
{
    const char *first = shs_csv_field(record, 0);
    return first[0] == '#' && !g_regex_match_simple("^#[A-Z][A-Z/0]+[!?]?$", first, G_REGEX_RAW, 0);
}

static bool is_row(const ShsCsvRecord *record)
{
    int numbers = 0, words = 0;
    for (int n = 0; n < record->count; n++) {
        bool is_number = !isnan(shs_table_number(record->fields[n], 1));
        numbers += is_number;
        words += !is_number && !shs_table_is_blank(record->fields[n]);
    }
    return record->padded_count > 1 && numbers > 0 && numbers >= words && !is_comment(record);
}

/* What follows a prefix, for the caller to free; or NULL. */
static char *comment_after(const ShsCsvRecord *record, const char *prefix)
{
    g_autofree char *text = g_strjoinv(", ", record->fields);
    return g_str_has_prefix(text, prefix) ? g_strstrip(g_strdup(text + strlen(prefix))) : NULL;
}

static void read_comment(Csv *csv, const ShsCsvRecord *record)
{
    char *name = comment_after(record, "#: name:"), *doi = comment_after(record, "#: table_doi:");
    g_autofree char *energies = comment_after(record, "#: keyword cmenergies:");
    g_auto(GStrv) values = g_strsplit(energies ? energies : "", "|", -1);
    if (name || doi) {
        g_free(name ? csv->name : csv->doi);
        *(name ? &csv->name : &csv->doi) = name ? name : doi;
    }
    if (name || energies) {
        json_object_put(csv->energies);
        csv->energies = json_object_new_array();
    }
    for (char **value = values; *value; value++)
        shs_json_add_string(csv->energies, NULL, g_strstrip(*value));
    const char *first = record->fields[0];
    if (record->count > 1 && g_str_has_prefix(first, "#: ") && !strstr(first + 2, ": "))
        g_ptr_array_add(csv->qualifiers, (void *)record);
}

/* HEPData writes a description's further lines without "#". Returns the last of them. */
static guint end_of_description(const GArray *records, guint at)
{
    for (guint n = at + 1; n < records->len; n++) {
        const ShsCsvRecord *record = &g_array_index(records, ShsCsvRecord, n);
        if (g_str_has_prefix(shs_csv_field(record, 0), "#: data_file:"))
            return n - 1;
        if (g_str_has_prefix(shs_csv_field(record, 0), "#: "))
            break;
    }
    return at;
}

static int first_qualified_column(const Csv *csv)
{
    const ShsCsvRecord *qualifier = csv->qualifiers->len ? csv->qualifiers->pdata[0] : NULL;
    for (int n = 1; qualifier && n < qualifier->count; n++)
        if (*qualifier->fields[n])
            return n;
    return 0;
}

static const char *field_at(const Csv *csv, const ShsCsvRecord *record, int column)
{
    return shs_csv_field(record, csv->order[column]);
}

/* The value above a column, or else the qualifier's last, which then holds for all columns. */
static const char *qualifier_at(const Csv *csv, const ShsCsvRecord *qualifier, int column)
{
    bool is_moved = csv->order[column] != column;
    bool has_own = csv->order[column] < qualifier->count &&
                   (!is_moved || (csv->order[column] > 0 && *field_at(csv, qualifier, column)));
    return has_own ? field_at(csv, qualifier, column) : qualifier->fields[qualifier->count - 1];
}

static void add_variable(Csv *csv, int column, const char *list)
{
    json_object *variable = shs_json_add_object(json_object_object_get(csv->document, list), NULL);
    shs_json_add_string(shs_json_add_object(variable, "header"), "name",
                        field_at(csv, csv->heading, column));
    shs_json_add_array(variable, "values");
    json_object *qualifiers = shs_json_add_array(variable, "qualifiers");
    for (guint n = 0; n < csv->qualifiers->len; n++) {
        const ShsCsvRecord *record = csv->qualifiers->pdata[n];
        json_object *qualifier = shs_json_add_object(qualifiers, NULL);
        shs_json_add_string(qualifier, "name", record->fields[0] + strlen("#: "));
        shs_json_add_string(qualifier, "value", qualifier_at(csv, record, column));
    }
}

static bool starts_x(const Csv *csv, int column)
{
    return csv->columns[column] == SHS_COLUMN_X ||
           (csv->columns[column] == SHS_COLUMN_LOW &&
            (column == 0 || csv->columns[column - 1] != SHS_COLUMN_X));
}

static bool fail_at(const Csv *csv, const ShsCsvRecord *record, GError **error)
{
    return shs_fail(
        error, SHS_ERROR_FORMAT, NULL,
        "%s:%" G_GINT64_FORMAT ": not YODA, nor a HEPData table, whose heading names x, "
        "x LOW, x HIGH, y, and pairs such as \"stat +\" and \"stat -\"; with several y, "
        "each one's errors must follow it",
        csv->file_name, record->line);
}

static bool find_columns(Csv *csv)
{
    ShsCsvRecord ordered = *csv->heading;
    g_autofree char **names = g_new0(char *, ordered.count + 1);
    int first_y = first_qualified_column(csv);
    g_free(csv->order);
    g_free(csv->columns);
    csv->order = shs_csv_order(csv->heading, first_y);
    for (int n = 0; n < ordered.count; n++) {
        names[n] = csv->heading->fields[csv->order[n]];
        first_y = csv->order[n] == n || n > first_y ? first_y : 0;
    }
    ordered.fields = names;
    csv->columns = shs_csv_columns(&ordered, first_y);
    return csv->columns != NULL;
}

static bool begin_block(Csv *csv, const ShsCsvRecord *heading, GError **error)
{
    csv->heading = heading;
    csv->has_gap = false;
    if (heading->count > SHS_MAX_TABLES || !find_columns(csv))
        return fail_at(csv, heading, error);
    csv->document = shs_json_add_object(csv->documents, NULL);
    shs_json_add_string(csv->document, "name", csv->name);
    shs_json_add_string(csv->document, "table_doi", csv->doi);
    json_object *keyword = shs_json_add_object(shs_json_add_array(csv->document, "keywords"), NULL);
    shs_json_add_string(keyword, "name", "cmenergies");
    shs_json_add(keyword, "values", json_object_get(csv->energies));
    shs_json_add_array(csv->document, "independent_variables");
    shs_json_add_array(csv->document, "dependent_variables");
    for (int n = 0; n < heading->count; n++)
        if (starts_x(csv, n) || csv->columns[n] == SHS_COLUMN_Y)
            add_variable(csv, n,
                         starts_x(csv, n) ? "independent_variables" : "dependent_variables");
    g_ptr_array_set_size(csv->qualifiers, 0);
    return true;
}

static json_object *add_value(const Csv *csv, const char *list, size_t index,
                              const ShsCsvRecord *row)
{
    json_object *variable =
        json_object_array_get_idx(json_object_object_get(csv->document, list), index);
    json_object *value = shs_json_add_object(json_object_object_get(variable, "values"), NULL);
    shs_json_add_whole(value, "line", row->line);
    shs_json_add_array(value, "errors");
    return value;
}

/* Returns the last column that it took. */
static int add_error(const Csv *csv, json_object *value, const ShsCsvRecord *row, int column)
{
    json_object *source = shs_json_add_object(json_object_object_get(value, "errors"), NULL);
    shs_json_add_string(source, "label", field_at(csv, csv->heading, column));
    if (csv->columns[column] == SHS_COLUMN_SYMMETRIC) {
        shs_json_add_string(source, "symerror", field_at(csv, row, column));
        return column;
    }
    bool is_plus_first = csv->columns[column] == SHS_COLUMN_PLUS;
    json_object *sides = shs_json_add_object(source, "asymerror");
    shs_json_add_string(sides, "plus", field_at(csv, row, column + !is_plus_first));
    shs_json_add_string(sides, "minus", field_at(csv, row, column + is_plus_first));
    return column + 1;
}

static void add_row(const Csv *csv, const ShsCsvRecord *row)
{
    static const char *const keys[] = {"value", "low", "high", "value"}; /* by ShsColumn */
    size_t xs = 0, ys = 0;
    json_object *value = NULL;
    bool fits = row->padded_count >= csv->heading->count && row->count <= csv->heading->count;
    for (int n = 0; n < csv->heading->count; n++) {
        ShsColumn column = csv->columns[n];
        if (starts_x(csv, n))
            value = add_value(csv, "independent_variables", xs++, row);
        if (column == SHS_COLUMN_Y)
            value = add_value(csv, "dependent_variables", ys++, row);
        if (column == SHS_COLUMN_Y && !fits)
            shs_json_add_string(
                value, "fault",
                "the row has not as many fields as the heading; was the file cut short?");
        if (column <= SHS_COLUMN_Y)
            shs_json_add_string(value, keys[column], field_at(csv, row, n));
        else if (column != SHS_COLUMN_UNUSED)
            n = add_error(csv, value, row, n);
    }
}

/* As a spreadsheet has under its heading: "-" and "[GeV]". */
static bool has_only_units(const ShsCsvRecord *record)
{
    for (int n = 0; n < record->count; n++)
        if (!shs_table_is_blank(record->fields[n]) &&
            !g_regex_match_simple("^(\\[.*\\]|\\(\\D*\\)|(1/)?GeV)$", record->fields[n],
                                  G_REGEX_RAW, 0))
            return false;
    return true;
}

static bool precedes_row(const GArray *records, guint at)
{
    for (guint n = at + 1; n < records->len; n++) {
        const ShsCsvRecord *next = &g_array_index(records, ShsCsvRecord, n);
        if (!has_only_units(next) && !is_comment(next))
            return is_row(next);
    }
    return false;
}

/* Text is a heading if rows follow, and else a title or a footnote. But within a block it is a
 * damaged row, unless it looks like a heading or stands alone. */
static bool read_record(Csv *csv, const GArray *records, guint at, GError **error)
{
    const ShsCsvRecord *record = &g_array_index(records, ShsCsvRecord, at);
    bool has_numbers = is_row(record),
         is_headed = !has_numbers && shs_csv_has_heading_words(record);
    bool is_wide = csv->heading && record->count >= csv->heading->count - 1 && record->count > 1;
    bool is_inside = is_wide && !csv->has_gap && !is_headed;
    csv->has_gap &= !has_numbers;
    if (has_numbers && !csv->heading)
        return fail_at(csv, record, error);
    if (has_numbers || is_inside)
        add_row(csv, record);
    else if (is_headed ||
             (record->count > 1 && (!csv->heading || csv->has_gap) && precedes_row(records, at)))
        return begin_block(csv, record, error);
    return true;
}

json_object *shs_csv_read(ShsStream *stream, GError **error)
{
    g_autoptr(GArray) records = shs_csv_records(stream, error);
    g_autoptr(json_object) documents = json_object_new_array();
    g_autoptr(GPtrArray) qualifiers = g_ptr_array_new();
    Csv csv = {shs_stream_name(stream), documents, .qualifiers = qualifiers};
    bool is_read = records != NULL;
    for (guint n = 0; is_read && n < records->len; n++) {
        const ShsCsvRecord *record = &g_array_index(records, ShsCsvRecord, n);
        csv.has_gap |= record->count == 0 || is_comment(record);
        if (g_str_has_prefix(shs_csv_field(record, 0), "#: description:"))
            n = end_of_description(records, n);
        else if (is_comment(record))
            read_comment(&csv, record);
        else if (!has_only_units(record))
            is_read = read_record(&csv, records, n, error);
    }
    g_free(csv.name);
    g_free(csv.doi);
    g_free(csv.order);
    g_free(csv.columns);
    json_object_put(csv.energies);
    return is_read ? g_steal_pointer(&documents) : NULL;
}
