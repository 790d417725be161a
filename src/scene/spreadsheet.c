#include "scene/spreadsheet.h"

#include "base/old_glib.h"
#include "io/csv.h"
#include "scene/markup.h"

#include <math.h>

#define BYTE_ORDER_MARK "\uFEFF"
#define NO_BREAK_SPACE "\u00A0"

struct ShsSpreadsheet {
    GPtrArray *columns; /* their names */
    GPtrArray *rows;    /* each is an array of its cells as CSV, with NULL for an empty one */
};

ShsSpreadsheet *shs_spreadsheet_new(void)
{
    ShsSpreadsheet *spreadsheet = g_new(ShsSpreadsheet, 1);
    *spreadsheet =
        (ShsSpreadsheet){g_ptr_array_new_with_free_func(g_free),
                         g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};
    return spreadsheet;
}

void shs_spreadsheet_free(ShsSpreadsheet *spreadsheet)
{
    if (!spreadsheet)
        return;
    g_ptr_array_unref(spreadsheet->columns);
    g_ptr_array_unref(spreadsheet->rows);
    g_free(spreadsheet);
}

static guint find_or_add_column(ShsSpreadsheet *spreadsheet, const char *name)
{
    guint index = spreadsheet->columns->len;
    if (!g_ptr_array_find_with_equal_func(spreadsheet->columns, name, g_str_equal, &index))
        g_ptr_array_add(spreadsheet->columns, g_strdup(name));
    return index;
}

static char *cell_to_csv(const ShsSpreadsheetCell *cell)
{
    GString *out = g_string_new(NULL);
    if (cell->markup) {
        g_autofree char *text = shs_markup_to_text(cell->markup);
        shs_csv_append_text(out, text);
        g_string_replace(out, NO_BREAK_SPACE, " ", 0);
    } else if (cell->text) {
        shs_csv_append_text(out, cell->text);
    } else {
        shs_csv_append_number(out, cell->number);
    }
    return g_string_free(out, FALSE);
}

void shs_spreadsheet_extend_row(ShsSpreadsheet *spreadsheet, const ShsSpreadsheetCell *cells)
{
    GPtrArray *row = spreadsheet->rows->pdata[spreadsheet->rows->len - 1];
    for (const ShsSpreadsheetCell *cell = cells; cell->column; cell++) {
        if (!cell->markup && !cell->text && !isfinite(cell->number))
            continue;
        guint column = find_or_add_column(spreadsheet, cell->column);
        g_ptr_array_set_size(row, (int)spreadsheet->columns->len);
        g_free(row->pdata[column]);
        row->pdata[column] = cell_to_csv(cell);
    }
}

void shs_spreadsheet_add_row(ShsSpreadsheet *spreadsheet, const ShsSpreadsheetCell *cells)
{
    g_ptr_array_add(spreadsheet->rows, g_ptr_array_new_with_free_func(g_free));
    shs_spreadsheet_extend_row(spreadsheet, cells);
}

bool shs_spreadsheet_is_empty(const ShsSpreadsheet *spreadsheet)
{
    return spreadsheet->rows->len == 0;
}

static void append_line(GString *out, const GPtrArray *cells, guint columns)
{
    for (guint n = 0; n < columns; n++) {
        if (n < cells->len && cells->pdata[n])
            g_string_append(out, cells->pdata[n]);
        g_string_append_c(out, n + 1 < columns ? ',' : '\n');
    }
}

GBytes *shs_spreadsheet_to_csv(const ShsSpreadsheet *spreadsheet)
{
    GString *out = g_string_new(NULL);
    append_line(out, spreadsheet->columns, spreadsheet->columns->len);
    for (guint n = 0; n < spreadsheet->rows->len; n++)
        append_line(out, spreadsheet->rows->pdata[n], spreadsheet->columns->len);
    if (!g_str_is_ascii(out->str))
        g_string_prepend(out, BYTE_ORDER_MARK);
    return g_string_free_to_bytes(out);
}
