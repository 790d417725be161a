/* The branchings that the tree draws. They are the event's own, unless sectors have been turned on:
 * those up to the step are then the one history that a sector shower has for the same partons. */
#pragma once

#include "views/options.h"

typedef struct {
    ShsKind kind;
    int emitter, emitted; /* ids */
    double scale;         /* √t, in GeV */
    double x;        /* that of its scale; or more, since no parton can branch before it is there */
    bool is_changed; /* sectors give the parton another emitter or another scale */
} ShsTreeNode;

typedef struct {
    ShsTreeNode *nodes;          /* by number. Node 0 is the decay, and has the Born's two ids */
    int rewritten;               /* the nodes from 1 to this one are the sector history */
    int births[SHS_MAX_PARTONS]; /* by id: the node that makes the parton */
} ShsTreeNodes;

/* The x of a scale √t in GeV: 0 at the event's energy and 1 at the cutoff. It is linear in ln ln
 * √t, as is the integral of a running coupling, and so has most room where most branchings are. */
double shs_tree_x(const ShsSettings *settings, double scale);

ShsTreeNodes shs_tree_nodes(const ShsHistory *history, const ShsViewOptions *options);
void shs_tree_nodes_clear(ShsTreeNodes *nodes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsTreeNodes, shs_tree_nodes_clear)
