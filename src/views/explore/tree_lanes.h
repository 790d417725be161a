/* Where the tree draws each parton. Lanes are in colour order, in which no two lines cross.
 *
 * In a small event every parton has a lane of its own as far as the cutoff. In a crowd those lanes
 * would be a smear. A line then ends soon after the parton's last branching, and later partons use
 * the room that it leaves. */
#pragma once

#include "views/explore/tree_nodes.h"

typedef struct {
    bool is_crowded;
    int count;                     /* of lanes */
    double lanes[SHS_MAX_PARTONS]; /* by id: from 0 at the top to `count` − 1 */
    double ends[SHS_MAX_PARTONS];  /* by id: the x at which the line ends */
} ShsTreeLanes;

void shs_tree_lanes_assign(ShsTreeLanes *lanes, const ShsHistory *history,
                           const ShsTreeNodes *drawn);
