/* Charts of curves with errors, alone or in a grid that shares its axes.
 * The scene's world is the unit square, and each chart has a part of it. */
#pragma once

#include "base/sample.h"
#include "scene/scene.h"

typedef struct {
    ShsScene *scene;
    int index, columns, rows;        /* its place in the grid, from the top left */
    ShsSides range;                  /* of its own coordinates */
    const char *x_column, *y_column; /* what the scene's spreadsheet calls those */
} ShsChart;

/* Sets the world and the margins, which leave room for a key of so many entries, and names the
 * axes. */
void shs_charts_begin(ShsScene *scene, const char *x_title, const char *y_title, int key_entries);

/* Its two axes, and a name above it unless that is NULL. */
void shs_chart_add_frame(const ShsChart *chart, const char *name);

/* A grid line. Only the outermost charts label it. */
void shs_chart_add_x_tick(const ShsChart *chart, double x, const char *label);
void shs_chart_add_y_ticks(const ShsChart *chart, double pitch);

/* The mark's id is the name and number, made unique to the chart. */
ShsMark *shs_chart_add(const ShsChart *chart, ShsShape shape, ShsRole role, ShsInk ink,
                       const char *name, int number);

/* Adds a point to a mark, at the frame's edge if it lies beyond. */
ShsMark *shs_chart_at(const ShsChart *chart, ShsMark *mark, double x, double y);

/* How a curve looks. */
typedef struct {
    const char *name;  /* for ids */
    const char *label; /* markup, for the key and tooltips */
    ShsInk ink;
    ShsRole line;   /* SHS_ROLE_COUNT for none */
    ShsShape point; /* SHS_SHAPE_COUNT for none */
    double scale, opacity;
    bool has_band; /* for its errors, which else are bars at its points */
} ShsCurveLook;

/* Samples without a finite y are left out. The others also go into the scene's spreadsheet. */
void shs_chart_add_curve(const ShsChart *chart, const ShsCurveLook *pen, const ShsSample *samples,
                         int count);

/* One entry of the key under the charts. */
void shs_charts_add_key(ShsScene *scene, const ShsCurveLook *pen, int entry, int entries);

/* A line of text in the middle of the chart. */
void shs_chart_add_notice(const ShsChart *chart, const char *text);
