/* Observables of massless partons that keep their digits in a pencil-like event.
 *
 * They are exact for any event at rest with unit energy. If it lies along z, as in the shower's
 * frame, they stay exact down to 10⁻¹⁴⁰: nothing subtracts a momentum from an energy or a cosine
 * from 1, and no product has more than two small factors. */
#pragma once

#include "kinematics/momentum.h"

#include <stdbool.h>

typedef struct {
    const ShsMomentum *momenta; /* borrowed */
    int count;
    ShsVector axis; /* of thrust */
} ShsPencil;

ShsPencil shs_pencil(const ShsMomentum *momenta, int count);

/* These four are defined in shapes.h. */
double shs_pencil_one_minus_thrust(const ShsPencil *event);
double shs_pencil_heavy_jet_mass(const ShsPencil *event);
double shs_pencil_total_broadening(const ShsPencil *event);
double shs_pencil_wide_broadening(const ShsPencil *event);

/* FC_x = Σ_{i≠j} E_i E_j |sin θ_ij|^x (1 − |cos θ_ij|)^(1−x), over pairs in one hemisphere. */
double shs_pencil_correlator(const ShsPencil *event, double x);

/* √y₂₃ of the Cambridge algorithm: of the merges in order of angle that leave two jets, the largest
 * min(E_a, E_b) √(2 (1 − cos θ)). */
double shs_pencil_cambridge(const ShsPencil *event);

/* The two primary Lund declusterings of largest k_t, in either jet. */
typedef struct {
    double kt[2];
    double dpsi; /* from 0 to π: the azimuth between them, about the axis of the two jets */
} ShsLeadingPair;

/* Returns false if there are fewer than two. */
bool shs_pencil_leading_pair(const ShsMomentum *momenta, int count, ShsLeadingPair *pair);
