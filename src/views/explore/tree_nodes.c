#include "views/explore/tree_nodes.h"

#include "analysis/histories.h"
#include "views/hand/hand.h"

#define SAME_SCALE 0.05 /* as a logarithm */
#define POLE 0.3        /* of the cutoff: the scale that the axis would put infinitely far right */

double shs_tree_x(const ShsSettings *settings, double scale)
{
    double pole = POLE * settings->cutoff, start = log(settings->energy / pole);
    double x = log(start / log(fmax(scale, settings->cutoff) / pole)) / log(start / log(1 / POLE));
    return scale >= settings->energy ? 0 : CLAMP(x, 0, 1);
}

static ShsTreeNode as_made(const ShsHistory *history, int number)
{
    const ShsBranching *b = &shs_history_step(history, number)->branching;
    return (ShsTreeNode){b->kind, b->emitter, b->emitted, shs_history_scale(history, number)};
}

static bool differs_from_made(const ShsHistory *history, const ShsTreeNode *node)
{
    int birth = shs_history_birth(history, node->emitted);
    ShsTreeNode made = as_made(history, birth);
    return birth == 0 || made.emitter != node->emitter ||
           fabs(log(made.scale / node->scale)) > SAME_SCALE;
}

static void rewrite(ShsTreeNodes *tree, const ShsHistory *history, int step)
{
    g_autoptr(GArray) kept = shs_histories_kept(history, step);
    if ((int)kept->len != step)
        return;
    tree->rewritten = step;
    for (int number = 1; number <= step; number++) {
        const ShsUndone *undone = &g_array_index(kept, ShsUndone, step - number);
        ShsTreeNode *node = &tree->nodes[number];
        *node = (ShsTreeNode){undone->clustering.kind, undone->clustering.emitter,
                              undone->clustering.emitted, undone->scale};
        node->is_changed = differs_from_made(history, node);
    }
    const ShsClustering *first = &g_array_index(kept, ShsUndone, step - 1).clustering;
    tree->nodes[0].emitter = first->emitter;
    tree->nodes[0].emitted = first->spectator;
}

ShsTreeNodes shs_tree_nodes(const ShsHistory *history, const ShsViewOptions *options)
{
    int last = shs_history_branchings(history);
    ShsTreeNodes tree = {g_new0(ShsTreeNode, last + 1)};
    tree.nodes[0] = (ShsTreeNode){.emitted = 1};
    for (int number = 1; number <= last; number++)
        tree.nodes[number] = as_made(history, number);
    if (options->step <= last && shs_options_review_sectors(options, history))
        rewrite(&tree, history, (int)options->step);
    for (int number = 1; number <= last; number++) {
        ShsTreeNode *node = &tree.nodes[number];
        node->x = fmax(shs_tree_x(&history->settings, node->scale),
                       tree.nodes[tree.births[node->emitter]].x);
        tree.births[node->emitted] = number;
    }
    return tree;
}

void shs_tree_nodes_clear(ShsTreeNodes *nodes)
{
    g_clear_pointer(&nodes->nodes, g_free);
}
