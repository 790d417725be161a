#include "io/tables/csv_columns.h"

#define ERROR_WORD "(err|errors?|unc|uncertainty|stat|syst?|sigma|total|tot|dy|yerr)"

static bool matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

ShsColumn shs_csv_column_named(const char *name)
{
    if (matches("(^|[ _])low$|^x_?(low|min)$", name))
        return SHS_COLUMN_LOW;
    if (matches("(^|[ _])high$|^x_?(high|max)$", name))
        return SHS_COLUMN_HIGH;
    if (matches("( |^|" ERROR_WORD ")\\+$", name))
        return SHS_COLUMN_PLUS;
    if (matches("( |^|" ERROR_WORD ")(-|−)$", name))
        return SHS_COLUMN_MINUS;
    if (matches("^(" ERROR_WORD "[ ._]*)+$", name))
        return SHS_COLUMN_SYMMETRIC;
    return SHS_COLUMN_Y;
}

bool shs_csv_has_heading_words(const ShsCsvRecord *record)
{
    for (int n = 1; n < record->count; n++)
        if (g_ascii_isalpha(*record->fields[n]) || *record->fields[n] == '$')
            if (shs_csv_column_named(record->fields[n]) != SHS_COLUMN_Y)
                return true;
    return false;
}

static bool is_in_place(const ShsColumn *columns, int n, int count)
{
    ShsColumn before = n > 0 ? columns[n - 1] : SHS_COLUMN_UNUSED;
    ShsColumn after = n + 1 < count ? columns[n + 1] : SHS_COLUMN_UNUSED;
    switch (columns[n]) {
    case SHS_COLUMN_LOW:
        return after == SHS_COLUMN_HIGH;
    case SHS_COLUMN_HIGH:
        return before == SHS_COLUMN_LOW;
    case SHS_COLUMN_PLUS:
        return before == SHS_COLUMN_MINUS || after == SHS_COLUMN_MINUS;
    case SHS_COLUMN_MINUS:
        return before == SHS_COLUMN_PLUS || after == SHS_COLUMN_PLUS;
    default:
        return true;
    }
}

ShsColumn *shs_csv_columns(const ShsCsvRecord *heading, int first_y)
{
    int count = heading->count, last_edge = 0;
    g_autofree ShsColumn *columns = g_new0(ShsColumn, count + 1);
    for (int n = 0; n < count; n++) {
        columns[n] = shs_csv_column_named(heading->fields[n]);
        last_edge = columns[n] == SHS_COLUMN_HIGH ? n : last_edge;
    }
    bool has_y = false, is_valid = true;
    for (int n = 0; n < count; n++) {
        bool is_x = n <= last_edge || (n < first_y && first_y < count);
        if (!is_x && !has_y && columns[n] == SHS_COLUMN_SYMMETRIC)
            columns[n] = SHS_COLUMN_Y; /* a cross section, or a total */
        if (columns[n] == SHS_COLUMN_Y)
            columns[n] = is_x                            ? SHS_COLUMN_X
                         : has_y && !*heading->fields[n] ? SHS_COLUMN_UNUSED
                                                         : SHS_COLUMN_Y;
        has_y |= columns[n] == SHS_COLUMN_Y;
        is_valid &= is_in_place(columns, n, count) && has_y == (columns[n] >= SHS_COLUMN_Y);
    }
    return is_valid && has_y ? g_steal_pointer(&columns) : NULL;
}
