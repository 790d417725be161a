/* The branchings that the tree draws. They are the event's own, unless sectors have been turned on:
 * those up to the step are then the one history that a sector shower has for the same partons. */
#pragma once

#include "views/options.h"

typedef struct {
    ShsKind kind;
    int emitter, emitted; /* ids */
    double scale;         /* √t, in GeV */
    double x;             /* −ln √t; or more, since no parton can branch before it is there */
    bool is_changed;      /* sectors give the parton another emitter or another scale */
} ShsTreeNode;

typedef struct {
    ShsTreeNode *nodes;          /* by number. Node 0 is the decay, and has the Born's two ids */
    int rewritten;               /* the nodes from 1 to this one are the sector history */
    int births[SHS_MAX_PARTONS]; /* by id: the node that makes the parton */
} ShsTreeNodes;

ShsTreeNodes shs_tree_nodes(const ShsHistory *history, const ShsViewOptions *options);
void shs_tree_nodes_clear(ShsTreeNodes *nodes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsTreeNodes, shs_tree_nodes_clear)
