/* An ensemble's configurations as the pictures show them: their names, looks and curves. */
#pragma once

#include "views/options.h"

/* "A", "B", … */
static inline char shs_series_letter(int index)
{
    return (char)('A' + index);
}

/* A configuration's name as markup, with whatever settings tell it from the others. The caller
 * frees it. */
char *shs_series_name(const ShsEnsemble *ensemble, int index);

/* The same after its letter, as in a key: "A: Apollo". */
char *shs_series_label(const ShsEnsemble *ensemble, int index);

/* Starts a row of the scene's spreadsheet, if it has one, with that label. */
void shs_series_add_row(ShsScene *scene, const ShsEnsemble *ensemble, int index);

/* Its shower's, unless an earlier one has that. */
ShsInk shs_series_ink(const ShsEnsemble *ensemble, int index);

/* The query that opens a bin's example in Explore, or NULL. The caller frees it. */
char *shs_series_link(const ShsResult *result, const ShsBin *bin);

/* "Z → qq̄ at 91.2 GeV" if they all are that, and else "". The caller frees it. */
char *shs_series_common(const ShsEnsemble *ensemble);

/* If there is nothing to draw yet, says so in the scene. */
bool shs_series_are_missing(ShsScene *scene, const ShsEnsemble *ensemble);

/* A line in a configuration's ink and dashes. */
ShsMark *shs_series_add_line(ShsScene *scene, const ShsEnsemble *ensemble, int index,
                             const char *name);

/* A row for a cell of a configuration's Lund map, with its value in the column `quantity`. */
void shs_series_add_cell_row(ShsScene *scene, const ShsEnsemble *ensemble, int index, int row,
                             int column, const char *quantity, ShsEstimate y);

/* One observable, in the coordinates in which it is drawn. */
typedef struct {
    const ShsEnsemble *ensemble;
    int observable;
    const ShsHistogram *bins;
    const ShsTable *table; /* or NULL */
    int first, end;        /* the bins worth showing */
    bool is_log_x, is_log_y;
    double left, right; /* in x, or ln x */
    double bottom, top; /* in y, or ln y */
} ShsPlot;

ShsPlot shs_plot(const ShsEnsemble *ensemble, int observable);

/* The edge of a bin, from 0 to 1 across the plot. `side` is 0 for its lower and 1 for its upper. */
double shs_plot_x(const ShsPlot *plot, int bin, double side);

/* A value's height in the plot, from 0 to 1 and clamped to that. */
double shs_plot_y(const ShsPlot *plot, double value);

/* A configuration's value, for each unit of the x that is drawn. */
ShsEstimate shs_plot_value(const ShsPlot *plot, int index, int bin);

/* The lower or the upper edge of its band: its variations, or without any its error. */
double shs_plot_band(const ShsPlot *plot, int index, int bin, bool is_upper);

ShsDatum shs_plot_datum(const ShsPlot *plot, int bin);

/* What the ratio panel divides by: the data, or else the first configuration. */
double shs_plot_reference(const ShsPlot *plot, int bin);

/* What the values are, as markup: "(1/N) dN / d C". The caller frees it. */
char *shs_plot_quantity(const ShsPlot *plot);

/* Adds a row to the scene's spreadsheet, if it has one, for each bin of each configuration and of
 * the data. */
void shs_plot_add_rows(const ShsPlot *plot, ShsScene *scene);
