#include "io/tables/csv_records.h"

#include "io/tables/table_build.h"

#include <math.h>
#include <string.h>

enum { MOST_LINES = 200000, MOST_FIELDS = 1000000, LINES_TO_SAMPLE = 400 };

/* In a file that is not separated by semicolons, 1,234 could as well be a thousand. */
static void mend_decimal_comma(char *field, char separator)
{
    char *comma = strchr(field, ',');
    if (!comma || (separator != ';' &&
                   g_regex_match_simple("^[+-]?[1-9]\\d{0,2},\\d{3}$", field, G_REGEX_RAW, 0)))
        return;
    *comma = '.';
    if (isnan(shs_table_number(field, 1)))
        *comma = ',';
}

/* The closing quote of the field that starts at `at`, or NULL if it is not quoted. */
static const char *closing_quote(const char *at, char separator)
{
    char quote = *at;
    if (quote != '"' && quote != '\'')
        return NULL;
    for (at++; *at && (quote == '"' || *at != '\n'); at++) {
        if (*at != quote)
            continue;
        if (at[1] != quote) {
            char next = at[1 + strspn(at + 1, " ")];
            return next == separator || next == '\n' ? at : NULL;
        }
        at++;
    }
    return NULL;
}

/* Takes one field, and leaves `text` at the separator or newline after it. */
static char *take_field(const char **text, char separator)
{
    const char *at = *text + strspn(*text, " "), *end = closing_quote(at, separator);
    const char stops[] = {separator, '\n', '\0'};
    GString *field = end ? g_string_new_len(at + 1, end - at - 1)
                         : g_string_new_len(at, (gssize)strcspn(at, stops));
    if (end)
        g_string_replace(field, (char[]){*at, *at, '\0'}, (char[]){*at, '\0'}, 0);
    *text = (end ? end : at) + strcspn(end ? end : at, stops);
    mend_decimal_comma(g_strstrip(field->str), separator);
    return g_string_free(field, FALSE);
}

static ShsCsvRecord take_record(const char **text, char separator, int64_t *line)
{
    GPtrArray *fields = g_ptr_array_new_with_free_func(g_free);
    ShsCsvRecord record = {.line = *line};
    const char *start = *text;
    do {
        g_ptr_array_add(fields, take_field(text, separator));
        if (*(char *)fields->pdata[record.padded_count++])
            record.count = record.padded_count;
    } while (*(*text)++ == separator);
    for (; start < *text; start++)
        *line += *start == '\n';
    g_ptr_array_set_size(fields, record.count);
    g_ptr_array_add(fields, NULL);
    record.fields = (GStrv)g_ptr_array_free(fields, FALSE);
    return record;
}

static void clear_record(void *record)
{
    g_strfreev(((ShsCsvRecord *)record)->fields);
}

static char find_separator(const char *text)
{
    char best = ',';
    int most = 0;
    for (const char *separator = ";\t,"; *separator; separator++) {
        int numbers = 0;
        int64_t line = 0;
        for (const char *at = text; *at && line < LINES_TO_SAMPLE;) {
            ShsCsvRecord record = take_record(&at, *separator, &line);
            int own = 0;
            for (int n = 0; n < record.count; n++)
                own += !isnan(shs_table_number(record.fields[n], 1));
            numbers += 2 * own >= record.count && record.count > 1 ? own : 0;
            clear_record(&record);
        }
        best = numbers > most ? *separator : best;
        most = MAX(most, numbers);
    }
    return best;
}

/* The lines, each with a newline. */
static GString *read_text(ShsStream *stream, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    int separators = 0;
    for (char *line;;) {
        if (!shs_stream_raw_line(stream, &line, error))
            return NULL;
        if (!line)
            return g_steal_pointer(&text);
        for (const char *at = line; *at; at++)
            separators += strchr(",;\t", *at) != NULL;
        if (shs_stream_line_number(stream) > MOST_LINES || separators > MOST_FIELDS) {
            shs_stream_fail(stream, error, "over the limit of %d lines or %d fields", MOST_LINES,
                            MOST_FIELDS);
            return NULL;
        }
        g_string_append_c(g_string_append(text, line), '\n');
    }
}

GArray *shs_csv_records(ShsStream *stream, GError **error)
{
    g_autoptr(GString) text = read_text(stream, error);
    if (!text)
        return NULL;
    GArray *records = g_array_new(FALSE, FALSE, sizeof(ShsCsvRecord));
    g_array_set_clear_func(records, clear_record);
    char separator = find_separator(text->str);
    int64_t line = 1;
    for (const char *at = text->str; *at;) {
        ShsCsvRecord record = take_record(&at, separator, &line);
        g_array_append_val(records, record);
    }
    return records;
}
