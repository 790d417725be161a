/* The jets' y_cut and Soft Drop's z_cut, as lines in the Lund plane that can be dragged. */
#pragma once

#include "views/common/lund_plane.h"

/* Adds those that the options turn on. Both are exact only for a soft emission from a jet of Q/2.
 */
void shs_plane_add_cuts(const ShsPlane *plane, const ShsViewOptions *options);
