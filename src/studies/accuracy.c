#include "studies/accuracy.h"

#include "studies/weighted_events.h"

static bool has_shape_with(const ShsPlan *plan, double b)
{
    for (int test = SHS_NLL_FIRST_SHAPE; shs_nll_is_shape(test); test++)
        if (shs_plan_has(plan, test) && shs_nll_tests[test].b == b)
            return true;
    return false;
}

static void add_cells(ShsAccuracy *accuracy, double alphas)
{
    const ShsPlan *plan = &accuracy->plan;
    ShsCell cell = {alphas, shs_plan_deepest_lambda(plan, alphas), .log_weight = NAN};
    if (!shs_plan_has_shapes(plan))
        g_array_append_val(accuracy->cells, cell);
    for (int halves = 0; halves <= 2; halves++) {
        cell.b = halves / 2.0;
        for (int point = 0; has_shape_with(plan, cell.b) && point < SHS_NLL_POINTS; point++) {
            cell.lambda = shs_plan_lambda(plan, point);
            if (cell.lambda / alphas - plan->below > log(SHS_STRIP_DEEPEST))
                g_array_append_val(accuracy->cells, cell);
        }
    }
}

ShsAccuracy *shs_accuracy_new(const ShsPlan *plan)
{
    ShsAccuracy *accuracy = g_new(ShsAccuracy, 1);
    *accuracy = (ShsAccuracy){*plan, g_array_new(FALSE, FALSE, sizeof(ShsCell)),
                              g_array_new(FALSE, FALSE, sizeof(ShsRange))};
    for (int n = 0; n < plan->coupling_count; n++)
        add_cells(accuracy, plan->couplings[n]);
    return accuracy;
}

ShsAccuracy *shs_accuracy_copy(const ShsAccuracy *accuracy)
{
    ShsAccuracy *copy = g_memdup2(accuracy, sizeof *accuracy);
    copy->cells = g_array_copy(accuracy->cells);
    copy->ranges = g_array_copy(accuracy->ranges);
    return copy;
}

void shs_accuracy_free(ShsAccuracy *accuracy)
{
    if (!accuracy)
        return;
    g_array_unref(accuracy->cells);
    g_array_unref(accuracy->ranges);
    g_free(accuracy);
}

void shs_accuracy_add_range(ShsAccuracy *accuracy, ShsRange range)
{
    GArray *ranges = accuracy->ranges;
    ShsRange *last = ranges->len ? &g_array_index(ranges, ShsRange, ranges->len - 1) : NULL;
    if (last && last->first + last->count == range.first)
        last->count += range.count;
    else
        g_array_append_val(ranges, range);
    accuracy->events += range.count;
}

int64_t shs_accuracy_entries(const ShsAccuracy *accuracy, const ShsCell *cell)
{
    if (!shs_plan_has_population(&accuracy->plan, cell->b))
        return accuracy->events;
    int64_t count = 0;
    for (guint n = 0; n < accuracy->ranges->len; n++) {
        ShsRange range = g_array_index(accuracy->ranges, ShsRange, n);
        count += shs_plan_population_at(&accuracy->plan, range.first + range.count) -
                 shs_plan_population_at(&accuracy->plan, range.first);
    }
    return count;
}

void shs_cell_add(ShsCell *cell, const ShsCell *other)
{
    cell->log_weight = isnan(other->log_weight) ? cell->log_weight : other->log_weight;
    for (int n = 0; n < SHS_CELL_SUMS; n++) {
        cell->sums[n] += other->sums[n];
        cell->squares[n] += other->squares[n];
    }
}

bool shs_accuracy_merge(ShsAccuracy *accuracy, const ShsAccuracy *other, GError **error)
{
    if (!shs_plan_equal(&accuracy->plan, &other->plan))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "it has another study, observable, process, shower, colour, seed, "
                        "couplings, strip or population");
    for (guint n = 0; n < accuracy->ranges->len; n++)
        for (guint m = 0; m < other->ranges->len; m++)
            if (shs_range_overlaps(g_array_index(accuracy->ranges, ShsRange, n),
                                   g_array_index(other->ranges, ShsRange, m)))
                return shs_fail(error, SHS_ERROR_FORMAT, NULL, "it has some of the same events");
    for (guint n = 0; n < other->ranges->len; n++)
        shs_accuracy_add_range(accuracy, g_array_index(other->ranges, ShsRange, n));
    for (guint n = 0; n < accuracy->cells->len; n++)
        shs_cell_add(shs_accuracy_cell(accuracy, n), shs_accuracy_cell(other, n));
    accuracy->sharding = accuracy->sharding.shards ? accuracy->sharding : other->sharding;
    accuracy->exceeded += other->exceeded;
    return true;
}
