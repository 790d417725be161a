/* Lund declustering: cluster in angle to two jets, then undo each merge, following the branch of
 * larger |p|. The softer branch opens a leaf, which is declustered in the same way. */
#pragma once

#include "kinematics/momentum.h"

#include <glib.h>

typedef struct {
    /* The index of a momentum that names this declustering: of the lowest index in each branch,
     * the higher. It is unique, and in a shower it is normally the emitted parton. */
    int id;
    int soft;   /* the momentum that leads the softer branch */
    int parent; /* the declustering whose leaf this lies on, as an index, or −1 */
    int depth;  /* 0 on the primary plane */
    int side;   /* +1 in the jet that is more along the axis, −1 in the other */
    ShsLundPoint point;
    double z; /* |p_soft| / (|p_soft| + |p_hard|) */
} ShsDeclustering;

/* All count − 2 of them, each after its parent. */
GArray *shs_lund_decluster(const ShsMomentum *momenta, int count, ShsVector axis);

/* Writes the points of the primary ones alone, in the same order, and returns their number. */
int shs_lund_primaries(const ShsMomentum *momenta, int count, ShsLundPoint *points);
