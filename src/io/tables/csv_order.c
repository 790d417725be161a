#include "io/tables/csv_order.h"

#include "analysis/table.h"
#include "io/tables/csv_columns.h"

#include <string.h>

/* These are matched against shs_heading_essence(). */
#define AXIS_NAME "^(X|T|1-T|THRUST|1-THRUST|(BIN|X)?(CENTRE|CENTER|MID|MIDDLE))$"
#define VALUE_NAME "^(VALUES?|DATA|MEAN.*)$|D.*/D"
#define VALUE_OR_ERROR_NAME "^(SIGMA|TOTAL|TOT)$"
#define EDGE_ENDING "(LOW|HIGH|MIN|MAX)$"

enum { NONE = -1 };

typedef struct {
    ShsColumn kind;
    char *essence;
    bool is_energy;
    int owner; /* for an error: the column of its y */
    bool is_placed;
} Column;

typedef struct {
    Column *columns;
    int count;
    int low, high; /* the edges' columns, or NONE */
    char *stem;    /* the essence of the edges' name without its ending, or NULL */
    int *order;
    int placed;
} Heading;

static bool is_named(const Column *column, const char *pattern)
{
    return g_regex_match_simple(pattern, column->essence, G_REGEX_RAW, 0);
}

static bool is_error(const Column *column)
{
    return column->kind > SHS_COLUMN_Y && column->kind != SHS_COLUMN_UNUSED;
}

/* The first column of this kind from `start` on, or NONE. */
static int find(const Heading *heading, ShsColumn kind, int start)
{
    for (int n = start; n < heading->count; n++)
        if (heading->columns[n].kind == kind)
            return n;
    return NONE;
}

static int count_of(const Heading *heading, ShsColumn kind)
{
    int count = 0;
    for (int n = 0; n < heading->count; n++)
        count += heading->columns[n].kind == kind;
    return count;
}

static bool names_the_edges(const Heading *heading, const Column *column)
{
    return heading->stem && *heading->stem && g_str_equal(column->essence, heading->stem);
}

static bool names_an_axis(const Heading *heading, const Column *column)
{
    return names_the_edges(heading, column) || column->is_energy || is_named(column, AXIS_NAME);
}

/* Without edges the first variable is x, unless the names say that another is. */
static void find_x_without_edges(Heading *heading, int first_y)
{
    int first = find(heading, SHS_COLUMN_Y, 0), x = first;
    bool has_two = count_of(heading, SHS_COLUMN_Y) == 2;
    if (first == NONE)
        return;
    for (int n = heading->count - 1; n > first; n--) {
        const Column *column = &heading->columns[n];
        bool is_axis = names_an_axis(heading, column) && (has_two || !column->is_energy);
        bool is_likelier = is_named(&heading->columns[first], VALUE_NAME) &&
                           !is_named(column, VALUE_NAME) && has_two;
        if (column->kind == SHS_COLUMN_Y && (is_axis || is_likelier) &&
            !names_an_axis(heading, &heading->columns[first]))
            x = n;
    }
    heading->columns[x].kind = SHS_COLUMN_X;
    for (int n = x + 1; x == 0 && n < first_y && first_y < heading->count; n++)
        if (heading->columns[n].kind == SHS_COLUMN_Y)
            heading->columns[n].kind = SHS_COLUMN_X;
}

/* A lone "sigma" or "total" after the edges is a cross section or a sum, and no error. */
static bool has_value_named_as_error(const Heading *heading)
{
    for (int n = MAX(heading->low, heading->high) + 1; n < heading->count; n++)
        if (is_named(&heading->columns[n], VALUE_OR_ERROR_NAME))
            return true;
    return false;
}

/* A variable is x if it is named as an axis. One whose name tells nothing is x if it stands before
 * the edges, unless it is the only one left to be y. */
static void find_x_with_edges(Heading *heading, int first_y)
{
    int unnamed = NONE, unnamed_count = 0;
    int end = MAX(MAX(heading->low, heading->high), first_y < heading->count ? first_y : 0);
    for (int n = 0; n < heading->count; n++) {
        Column *column = &heading->columns[n];
        bool is_axis = names_an_axis(heading, column);
        if (column->kind != SHS_COLUMN_Y ||
            (!is_axis && (n >= end || is_named(column, VALUE_NAME))))
            continue;
        column->kind = SHS_COLUMN_X;
        unnamed = is_axis ? unnamed : n;
        unnamed_count += !is_axis;
    }
    if (unnamed_count == 1 && count_of(heading, SHS_COLUMN_Y) == 0 &&
        (!has_value_named_as_error(heading) || is_named(&heading->columns[unnamed], "^Y$")))
        heading->columns[unnamed].kind = SHS_COLUMN_Y;
}

/* "sigma" and "total" are values if they come before any other, and none is named as a value. */
static void find_value_named_as_error(Heading *heading)
{
    int first = find(heading, SHS_COLUMN_Y, 0);
    for (int n = 0; n < heading->count; n++)
        if (heading->columns[n].kind == SHS_COLUMN_Y &&
            is_named(&heading->columns[n], "^Y$|" VALUE_NAME))
            return;
    for (int n = 0; n < (first == NONE ? heading->count : first); n++) {
        if (is_named(&heading->columns[n], VALUE_OR_ERROR_NAME)) {
            heading->columns[n].kind = SHS_COLUMN_Y;
            return;
        }
    }
}

/* An error belongs to the y before it. It may come before its y only if there is no other y, and no
 * other error of its name, which would make it the error of x. */
static bool find_owners(Heading *heading)
{
    int first = find(heading, SHS_COLUMN_Y, 0), owner = first;
    for (int n = 0; n < heading->count; n++) {
        Column *column = &heading->columns[n];
        owner = column->kind == SHS_COLUMN_Y ? n : owner;
        column->owner = is_error(column) ? owner : NONE;
        if (!is_error(column) || n > first)
            continue;
        if (count_of(heading, SHS_COLUMN_Y) > 1)
            return false;
        for (int other = first; other < heading->count; other++)
            if (heading->columns[other].kind == column->kind &&
                g_str_equal(heading->columns[other].essence, column->essence))
                return false;
    }
    return first != NONE;
}

static void place(Heading *heading, int column)
{
    if (column == NONE || heading->columns[column].is_placed)
        return;
    heading->columns[column].is_placed = true;
    heading->order[heading->placed++] = column;
}

/* The other side of an asymmetric error: the one of the same name, or else the next. */
static int other_side(const Heading *heading, const Column *error)
{
    ShsColumn wanted = error->kind == SHS_COLUMN_PLUS ? SHS_COLUMN_MINUS : SHS_COLUMN_PLUS;
    int next = NONE;
    for (int n = heading->count - 1; n >= 0; n--) {
        const Column *column = &heading->columns[n];
        if (column->kind != wanted || column->owner != error->owner || column->is_placed)
            continue;
        bool has_match =
            next != NONE && g_str_equal(heading->columns[next].essence, error->essence);
        next = !has_match || g_str_equal(column->essence, error->essence) ? n : next;
    }
    return next;
}

/* The x that the edges belong to comes last, so that they follow it. */
static void place_axes(Heading *heading)
{
    int centre = NONE, best = 0;
    for (int n = 0; n < heading->count && heading->low != NONE; n++) {
        const Column *column = &heading->columns[n];
        int rank = names_the_edges(heading, column) ? 3 : column->is_energy ? 1 : 2;
        if (column->kind == SHS_COLUMN_X && rank >= best) {
            centre = n;
            best = rank;
        }
    }
    for (int n = 0; n < heading->count; n++)
        if (heading->columns[n].kind == SHS_COLUMN_X && n != centre)
            place(heading, n);
    place(heading, centre);
    place(heading, heading->low);
    place(heading, heading->high);
}

static void place_values(Heading *heading)
{
    for (int y = NONE; (y = find(heading, SHS_COLUMN_Y, y + 1)) != NONE;) {
        place(heading, y);
        for (int n = 0; n < heading->count; n++) {
            const Column *column = &heading->columns[n];
            if (column->owner != y || column->is_placed)
                continue;
            place(heading, n);
            if (column->kind != SHS_COLUMN_SYMMETRIC)
                place(heading, other_side(heading, column));
        }
    }
}

static Column describe(const char *name, bool is_first)
{
    Column column = {*name || is_first ? shs_csv_column_named(name) : SHS_COLUMN_UNUSED,
                     shs_heading_essence(name), shs_heading_energy_unit(name) > 0, NONE};
    if (column.kind == SHS_COLUMN_MINUS && g_str_has_suffix(column.essence, "-"))
        column.essence[strlen(column.essence) - 1] = '\0'; /* as the + of the other side is gone */
    return column;
}

static void arrange(Heading *heading, int first_y)
{
    int edges = count_of(heading, SHS_COLUMN_LOW);
    if (edges > 1 || count_of(heading, SHS_COLUMN_HIGH) != edges)
        return;
    heading->low = find(heading, SHS_COLUMN_LOW, 0);
    heading->high = find(heading, SHS_COLUMN_HIGH, 0);
    if (edges > 0) {
        g_autoptr(GRegex) ending = g_regex_new(EDGE_ENDING, G_REGEX_RAW, 0, NULL);
        heading->stem =
            g_regex_replace(ending, heading->columns[heading->low].essence, -1, 0, "", 0, NULL);
    }
    (edges > 0 ? find_x_with_edges : find_x_without_edges)(heading, first_y);
    find_value_named_as_error(heading);
    if (!find_owners(heading))
        return;
    place_axes(heading);
    place_values(heading);
}

int *shs_csv_order(const ShsCsvRecord *record, int first_y)
{
    g_autofree Column *columns = g_new0(Column, record->count + 1);
    Heading heading = {columns, record->count, .order = g_new0(int, record->count + 1)};
    for (int n = 0; n < record->count; n++)
        columns[n] = describe(record->fields[n], n == 0);
    arrange(&heading, first_y);
    for (int n = 0; n < record->count; n++) {
        place(&heading, n);
        g_free(columns[n].essence);
    }
    g_free(heading.stem);
    return heading.order;
}
