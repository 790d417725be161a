/* The numbers behind a picture, as a table with a row for each point, bin or particle.
 *
 * They are physical values, taken before a picture clamps them to its axes or takes their
 * logarithm. A column's name is plain ASCII and ends in its unit, as in "kt_GeV". */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct ShsSpreadsheet ShsSpreadsheet;

/* A cell holds its number unless it has markup or text. A NaN leaves it empty. */
typedef struct {
    const char *column;
    double number;
    const char *markup; /* written as plain text */
    const char *text;   /* written as it is */
} ShsSpreadsheetCell;

ShsSpreadsheet *shs_spreadsheet_new(void);
void shs_spreadsheet_free(ShsSpreadsheet *spreadsheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsSpreadsheet, shs_spreadsheet_free)

/* Starts a row with these cells, which end with one that has no column. Columns come in the order
 * in which they first get a value. */
void shs_spreadsheet_add_row(ShsSpreadsheet *spreadsheet, const ShsSpreadsheetCell *cells);

/* Adds more cells to the last row. */
void shs_spreadsheet_extend_row(ShsSpreadsheet *spreadsheet, const ShsSpreadsheetCell *cells);

/* The same for cells that are written out. If the spreadsheet is NULL, they are not even evaluated.
 */
#define SHS_ADD_ROW(spreadsheet, ...)                                                              \
    ((spreadsheet)                                                                                 \
         ? shs_spreadsheet_add_row((spreadsheet), (const ShsSpreadsheetCell[]){__VA_ARGS__, {0}})  \
         : (void)0)
#define SHS_ADD_CELLS(spreadsheet, ...)                                                            \
    ((spreadsheet) ? shs_spreadsheet_extend_row((spreadsheet),                                     \
                                                (const ShsSpreadsheetCell[]){__VA_ARGS__, {0}})    \
                   : (void)0)

bool shs_spreadsheet_is_empty(const ShsSpreadsheet *spreadsheet);

/* A line of column names, and then the rows. Unless all of it is ASCII, it starts with a byte-order
 * mark, without which Excel would not read it as UTF-8. */
GBytes *shs_spreadsheet_to_csv(const ShsSpreadsheet *spreadsheet);
