/* How a particle flies through a detector like those at LEP. This is geometry and no simulation:
 * nothing scatters or slows down, and a particle leaves all its energy in one calorimeter. Lengths
 * are in mm, and the beam is the z axis. */
#pragma once

#include "hadrons/hadrons.h"

#define SHS_FIELD 1.5       /* tesla, along the beam and inside the tracker alone */
#define SHS_BEAM_HOLE 200.0 /* the radius of the opening in each end cap */

/* From the inside out. Each is a closed can, a barrel with two end caps, around the one before. */
typedef enum { SHS_TRACKER, SHS_ECAL, SHS_HCAL, SHS_LAYER_COUNT } ShsLayer;

typedef struct {
    double radius, half_length;
} ShsCan;

/* The outer surface of each layer. */
extern const ShsCan shs_layer_cans[SHS_LAYER_COUNT];

typedef enum {
    SHS_FATE_UNSEEN,   /* a neutrino, or a product of a decay beyond the tracker */
    SHS_FATE_DECAYS,   /* inside the tracker */
    SHS_FATE_CURLS,    /* it is still inside the tracker after many turns, and is left there */
    SHS_FATE_ABSORBED, /* by a calorimeter */
    SHS_FATE_ESCAPES,  /* a muon, or a particle that goes through the opening for the beam */
} ShsFate;

typedef struct {
    ShsVector start, direction;
    double bending; /* radians about the beam for each mm of path */
    double length;  /* of the path inside the tracker */
    ShsFate fate;
    ShsLayer layer; /* the calorimeter that absorbs it */
    ShsVector end;  /* where it decays, enters that calorimeter, or leaves the detector */
} ShsFlight;

ShsFlight shs_flight(const ShsHadrons *hadrons, int particle);

/* The point of its helix after a path of this length. */
ShsVector shs_flight_at(const ShsFlight *flight, double length);
