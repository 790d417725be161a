/* Soft Drop for e⁺e⁻ (Larkoski, Marzani, Soyez and Thaler, arXiv:1402.2657), on the two jets that
 * the Lund plane declusters. From the widest angle in, it drops each softer branch until one has
 * z > z_cut (1 − cos θ)^(β/2), with z its share of the pair's energy. */
#pragma once

#include "kinematics/momentum.h"

#include <stdbool.h>

typedef struct {
    double z_cut, beta;
} ShsSoftDrop;

/* The z that a branch must pass at this angle. */
double shs_soft_drop_threshold(ShsSoftDrop rule, double angle);

/* Writes for each momentum whether it is dropped, and returns how many are. */
int shs_soft_drop(ShsSoftDrop rule, const ShsMomentum *momenta, int count, bool *is_dropped);
