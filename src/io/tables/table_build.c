#include "io/tables/table_build.h"

#include <math.h>
#include <string.h>

#define LARGEST_NUMBER 1e100

ShsTableFile shs_table_file(ShsStream *stream)
{
    return (ShsTableFile){stream, shs_tables_new(), g_ptr_array_new_with_free_func(g_free)};
}

void shs_table_file_clear(ShsTableFile *file)
{
    g_clear_pointer(&file->tables, g_ptr_array_unref);
    g_clear_pointer(&file->faults, g_ptr_array_unref);
    g_clear_pointer(&file->first_other, g_free);
}

bool shs_table_begin(ShsTableFile *file, const char *name, const char *credit, GError **error)
{
    if (file->tables->len + file->faults->len >= SHS_MAX_TABLES)
        return shs_stream_fail(file->stream, error, "over the limit of %d tables", SHS_MAX_TABLES);
    g_autofree char *own = g_path_get_basename(shs_stream_name(file->stream));
    file->table = shs_tables_add(file->tables, *name ? name : own, *credit ? credit : own);
    return true;
}

void shs_table_fault(ShsTableFile *file, int64_t line, const char *format, ...)
{
    if (!file->table)
        return;
    g_autoptr(GString) message = g_string_new(shs_stream_name(file->stream));
    if (line > 0)
        g_string_append_printf(message, ":%" G_GINT64_FORMAT, line);
    g_string_append_printf(message, ": in '%.80s', ", file->table->name);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(message, format, arguments);
    va_end(arguments);
    g_ptr_array_add(file->faults, g_utf8_make_valid(message->str, -1));
    g_ptr_array_remove(file->tables, g_steal_pointer(&file->table));
}

void shs_table_end(ShsTableFile *file, int64_t line)
{
    if (file->table && file->table->points->len == 0)
        shs_table_fault(file, line, "no row has a value and a closed bin");
    if (file->table)
        shs_table_finish(g_steal_pointer(&file->table));
}

const char *shs_table_add_point(ShsTable *table, ShsDatum point)
{
    bool is_open = isinf(point.low) || isinf(point.high);
    if (is_open || isnan(point.y)) {
        g_autofree char *note =
            is_open
                ? g_strdup_printf("its open bin, from %g to %g, is left out", point.low, point.high)
                : g_strdup("its rows without a value are left out");
        shs_table_note(table, note);
        return NULL;
    }
    if (table->points->len >= SHS_MAX_POINTS)
        return "the points are over the limit of 2000";
    if (!(fabs(point.low) + fabs(point.high) + fabs(point.y) + fabs(point.down) + fabs(point.up) <
          LARGEST_NUMBER))
        return "a point has a number that is not finite, or is over 1e100";
    if (point.high < point.low)
        return "a bin's upper edge is below its lower one";
    point.down = fabs(point.down);
    point.up = fabs(point.up);
    point.has_edges = point.high > point.low;
    if (!(point.x >= point.low && point.x <= point.high))
        point.x = (point.low + point.high) / 2;
    g_array_append_val(table->points, point);
    return NULL;
}

double shs_table_number(const char *text, double whole)
{
    g_autoptr(GString) copy = g_string_new(text);
    g_string_replace(copy, "−", "-", 0);
    g_string_replace(copy, "\u00A0", " ", 0);
    char *word = g_strstrip(copy->str);
    const char *bare = word + strspn(word, "+-");
    bare += *bare == '.' && g_ascii_isalpha(bare[1]); /* YAML writes .inf */
    if (g_ascii_strcasecmp(bare, "inf") == 0 || g_ascii_strcasecmp(bare, "infinity") == 0)
        return *word == '-' ? -INFINITY : INFINITY;
    bool is_relative = g_str_has_suffix(word, "%");
    word[strlen(word) - is_relative] = '\0';
    double value;
    if (strpbrk(g_strchomp(word), " \t<#") || shs_read_numbers(word, &value, 1) != 1)
        return NAN;
    return is_relative ? value * fabs(whole) / 100 : value;
}

bool shs_table_is_blank(const char *text)
{
    return !text || !text[strspn(text, "-")] || g_str_equal(text, "–") ||
           g_ascii_strcasecmp(text + strspn(text, "-."), "nan") == 0;
}

bool shs_table_range(const char *text, double range[2])
{
    const char *start = text + strspn(text, " ");
    char *end;
    range[0] = range[1] = g_ascii_strtod(start, &end);
    if (end == start)
        return false;
    end += strspn(end, " ");
    size_t link = g_ascii_strncasecmp(end, "to", 2) == 0 ? 2
                  : g_str_has_prefix(end, "–")           ? strlen("–")
                                                         : strspn(end, "-");
    if (link > 0) {
        start = end + link;
        range[1] = g_ascii_strtod(start, &end);
        if (end == start)
            return false;
        end += strspn(end, " ");
    }
    double unit = g_ascii_strcasecmp(end, "TeV") == 0 ? 1000 : 1;
    range[0] *= unit;
    range[1] *= unit;
    return isfinite(range[0] + range[1]) &&
           (!*end || unit > 1 || g_ascii_strcasecmp(end, "GeV") == 0);
}
