#include "views/explore/tree_lanes.h"

/* In widths of the tree. */
#define TWIG 0.017 /* how far a line goes on after its last branching */
#define GAP 0.005  /* between two lines that follow each other in one lane */

enum { MOST_FULL_LANES = 12 };

/* Writes the ids from the top down. Each new parton is beside its emitter, on the side of the
 * spectator. */
static void put_in_colour_order(const ShsHistory *history, int *order)
{
    g_autoptr(ShsState) born = shs_history_state(history, 0);
    for (int at = 0; at < born->count; at++)
        order[at] = born->partons[at].id;
    for (int number = 1; number <= shs_history_branchings(history); number++) {
        const ShsStep *step = shs_history_step(history, number);
        int at = 0;
        while (order[at] != step->branching.emitter)
            at++;
        at += shs_step_side(step) > 0;
        memmove(order + at + 1, order + at, (size_t)(step->count - 1 - at) * sizeof *order);
        order[at] = step->branching.emitted;
    }
}

static void find_ends(ShsTreeLanes *lanes, const ShsTreeNodes *drawn, int last, int partons)
{
    for (int id = 0; id < partons; id++)
        lanes->ends[id] = lanes->is_crowded && drawn->births[id] > 0 ? 0 : 1;
    for (int number = 1; number <= last; number++) {
        const ShsTreeNode *node = &drawn->nodes[number];
        double end = fmin(node->x + TWIG, 1);
        lanes->ends[node->emitter] = fmax(lanes->ends[node->emitter], end);
        lanes->ends[node->emitted] = fmax(lanes->ends[node->emitted], end);
    }
}

static bool overlap(const ShsTreeLanes *lanes, const ShsTreeNodes *drawn, int a, int b)
{
    return drawn->nodes[drawn->births[a]].x < lanes->ends[b] + GAP &&
           drawn->nodes[drawn->births[b]].x < lanes->ends[a] + GAP;
}

/* How many lanes must lie between each parton and the top, or the bottom. Returns the most. */
static int stack(const ShsTreeLanes *lanes, const ShsTreeNodes *drawn, const int *order,
                 int partons, bool from_bottom, int *depths)
{
    int deepest = 0;
    for (int n = 0; n < partons; n++) {
        int id = order[from_bottom ? partons - 1 - n : n];
        depths[id] = 0;
        for (int m = 0; m < n; m++) {
            int other = order[from_bottom ? partons - 1 - m : m];
            if (overlap(lanes, drawn, id, other))
                depths[id] = MAX(depths[id], depths[other] + 1);
        }
        deepest = MAX(deepest, depths[id]);
    }
    return deepest;
}

void shs_tree_lanes_assign(ShsTreeLanes *lanes, const ShsHistory *history,
                           const ShsTreeNodes *drawn)
{
    int last = shs_history_branchings(history), partons = shs_history_step(history, last)->count;
    int order[SHS_MAX_PARTONS] = {0}, above[SHS_MAX_PARTONS] = {0}, below[SHS_MAX_PARTONS] = {0};
    lanes->is_crowded = partons > MOST_FULL_LANES;
    put_in_colour_order(history, order);
    find_ends(lanes, drawn, last, partons);
    int deepest = stack(lanes, drawn, order, partons, false, above);
    stack(lanes, drawn, order, partons, true, below);
    lanes->count = deepest + 1;
    /* Sharing out the spare room in proportion keeps overlapping lines a lane apart, or more. */
    for (int id = 0; id < partons; id++)
        lanes->lanes[id] = (double)deepest * above[id] / MAX(above[id] + below[id], 1);
}
