#include "scene/contour.h"

#include <math.h>

typedef struct {
    int column, row;
} Node;

/* An edge of the grid that the contour crosses: from a node inside, one step in this direction. */
typedef struct {
    Node inside;
    int direction;
} Crossing;

static Node step(Node node, int direction)
{
    static const Node steps[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    return (Node){node.column + steps[direction % 4].column, node.row + steps[direction % 4].row};
}

static double value_at(const ShsField *field, Node node)
{
    bool is_on_grid =
        node.column >= 0 && node.column < field->columns && node.row >= 0 && node.row < field->rows;
    return is_on_grid ? field->values[node.row * field->columns + node.column] : NAN;
}

ShsVector shs_field_point(const ShsField *field, double column, double row)
{
    const ShsSides *extent = &field->extent;
    return (ShsVector){
        extent->left + (extent->right - extent->left) * CLAMP(column / (field->columns - 1), 0, 1),
        extent->bottom + (extent->top - extent->bottom) * CLAMP(row / (field->rows - 1), 0, 1), 0};
}

static ShsVector position(const ShsField *field, double level, Crossing at)
{
    Node outside = step(at.inside, at.direction);
    double from = value_at(field, at.inside),
           part = (from - level) / (from - value_at(field, outside));
    part = isfinite(part) ? part : 0.5;
    return shs_field_point(field, at.inside.column + part * (outside.column - at.inside.column),
                           at.inside.row + part * (outside.row - at.inside.row));
}

/* The contour's next crossing, going with the inside on its left. */
static Crossing next(const ShsField *field, double level, Crossing at)
{
    Node ahead = step(at.inside, at.direction + 1), corner = step(ahead, at.direction);
    if (!(value_at(field, ahead) > level))
        return (Crossing){at.inside, (at.direction + 1) % 4};
    if (!(value_at(field, corner) > level))
        return (Crossing){ahead, at.direction};
    return (Crossing){corner, (at.direction + 3) % 4};
}

static int index_of(const ShsField *field, Crossing at)
{
    return 4 * (at.inside.row * field->columns + at.inside.column) + at.direction;
}

void shs_field_outline(const ShsField *field, double level, ShsMark *mark)
{
    int count = 4 * field->columns * field->rows;
    g_autofree bool *is_traced = g_new0(bool, count);
    ShsVector anchor = shs_field_point(field, 0, 0);
    shs_mark_at(shs_mark_at(shs_mark_at(mark, anchor), anchor), anchor);
    for (int n = 0; n < count; n++) {
        Crossing start = {{n / 4 % field->columns, n / 4 / field->columns}, n % 4};
        if (is_traced[n] || !(value_at(field, start.inside) > level) ||
            value_at(field, step(start.inside, start.direction)) > level)
            continue;
        for (Crossing at = start; !is_traced[index_of(field, at)]; at = next(field, level, at)) {
            is_traced[index_of(field, at)] = true;
            shs_mark_at(mark, position(field, level, at));
        }
        shs_mark_at(shs_mark_at(mark, position(field, level, start)), anchor);
    }
}
