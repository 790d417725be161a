/* How far twins have parted. Twins of three partons differ only by a rotation, so every measure
 * here is taken after the rotation that fits them best. */
#pragma once

#include "history/history.h"

typedef struct {
    ShsVector rows[3];
} ShsRotation;

#define SHS_ROTATION_NONE ((ShsRotation){{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}})

ShsVector shs_rotation_apply(const ShsRotation *rotation, ShsVector a);

/* The R that minimises Σ |p − R p′|², for the leader's p and the follower's p′. */
ShsRotation shs_twins_fit_rotation(const ShsStep *leader, const ShsStep *follower);

/* The difference between a parton and its twin. */
typedef struct {
    double angle;
    double energy; /* |E − E′| over their mean */
} ShsGap;

typedef struct {
    double distance; /* √Σ |p − R p′|² over Q */
    ShsGap median;   /* over the partons that the shower made */
    int furthest;    /* the id with the largest |p − R p′| over its mean energy */
} ShsTwinDistance;

/* The steps must have the same partons. */
ShsTwinDistance shs_twin_distance(const ShsStep *leader, const ShsStep *follower);
