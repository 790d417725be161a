#include "views/hadrons/flight.h"

#define GEV_PER_TESLA_MM 2.99792458e-4 /* p_T = this × B × the radius of a unit charge's circle */
#define MOST_TURNS 8
enum { ELECTRON = 11, MUON = 13, LAST_NEUTRINO = 16, PHOTON = 22 };

const ShsCan shs_layer_cans[SHS_LAYER_COUNT] = {{1800, 2300}, {2150, 2650}, {2850, 3350}};

static bool is_inside(ShsCan can, ShsVector at)
{
    return hypot(at.x, at.y) < can.radius && fabs(at.z) < can.half_length;
}

static ShsVector turned(ShsVector way, double angle)
{
    return (ShsVector){way.x * cos(angle) - way.y * sin(angle),
                       way.y * cos(angle) + way.x * sin(angle), way.z};
}

/* The chord of an arc points half way between the arc's first and last direction. */
ShsVector shs_flight_at(const ShsFlight *flight, double length)
{
    double half = flight->bending * length / 2, chord = half != 0 ? sin(half) / half : 1;
    ShsVector way = turned(flight->direction, half);
    return shs_vector_add(
        flight->start, shs_vector_scale((ShsVector){chord * way.x, chord * way.y, way.z}, length));
}

/* The length of the path to a radius from the beam, or infinity if it never gets so far. */
static double length_to_barrel(const ShsFlight *flight, double radius)
{
    ShsVector at = flight->start, way = flight->direction;
    double across = hypot(way.x, way.y);
    if (across == 0)
        return INFINITY;
    if (flight->bending == 0) {
        double outwards = (at.x * way.x + at.y * way.y) / across;
        double room = radius * radius - at.x * at.x - at.y * at.y;
        return (sqrt(fmax(outwards * outwards + room, 0)) - outwards) / across;
    }
    /* The arm leads from the circle's centre to the particle. The particle is at the radius when
     * the angle between that arm and the centre's own direction from the beam has this cosine. */
    ShsVector arm = {way.y / flight->bending, -way.x / flight->bending};
    ShsVector centre = {at.x - arm.x, at.y - arm.y};
    double cosine = (radius * radius - shs_vector_dot(centre, centre) - shs_vector_dot(arm, arm)) /
                    (2 * shs_vector_norm(centre) * shs_vector_norm(arm));
    if (!(cosine < 1))
        return INFINITY;
    double angle = atan2(shs_vector_cross(centre, arm).z, shs_vector_dot(centre, arm));
    double to_farthest = fmod(2 * SHS_PI - copysign(1, flight->bending) * angle, 2 * SHS_PI);
    return (to_farthest - acos(fmax(cosine, -1))) / fabs(flight->bending);
}

static double length_to_wall(const ShsFlight *flight, ShsCan can)
{
    double along = flight->direction.z;
    double to_cap =
        along != 0 ? (copysign(can.half_length, along) - flight->start.z) / along : INFINITY;
    return fmin(to_cap, length_to_barrel(flight, can.radius));
}

/* Beyond the tracker there is no field, and the particle goes straight on. */
static void leave_tracker(ShsFlight *flight, int pdg)
{
    ShsFlight straight = {flight->end, turned(flight->direction, flight->bending * flight->length)};
    flight->layer = pdg == PHOTON || abs(pdg) == ELECTRON ? SHS_ECAL : SHS_HCAL;
    if (flight->layer == SHS_HCAL)
        flight->end = shs_flight_at(&straight, length_to_wall(&straight, shs_layer_cans[SHS_ECAL]));
    bool escapes = abs(pdg) == MUON || hypot(flight->end.x, flight->end.y) < SHS_BEAM_HOLE;
    flight->fate = escapes ? SHS_FATE_ESCAPES : SHS_FATE_ABSORBED;
    if (escapes)
        flight->end = shs_flight_at(&straight, length_to_wall(&straight, shs_layer_cans[SHS_HCAL]));
}

static bool is_neutrino(int pdg)
{
    return abs(pdg) > ELECTRON && abs(pdg) <= LAST_NEUTRINO && pdg % 2 == 0;
}

/* The event has placed each decay at the end of a straight line, so a particle that decays is not
 * bent. Its products then start where it ends. */
ShsFlight shs_flight(const ShsHadrons *hadrons, int particle)
{
    const ShsHadron *one = shs_hadron_at(hadrons, particle);
    ShsFlight flight = {one->origin.p, shs_vector_unit(one->p.p), .end = one->origin.p};
    double momentum = shs_vector_norm(one->p.p);
    if (is_neutrino(one->pdg) || momentum == 0 ||
        !is_inside(shs_layer_cans[SHS_TRACKER], flight.start))
        return flight;
    if (one->children) {
        flight.end = shs_hadron_at(hadrons, one->first_child)->origin.p;
        flight.length = shs_vector_norm(shs_vector_sub(flight.end, flight.start));
        flight.fate = SHS_FATE_DECAYS;
        if (is_inside(shs_layer_cans[SHS_TRACKER], flight.end))
            return flight;
    } else {
        flight.bending = -shs_pdg_charge(one->pdg) / 3.0 * GEV_PER_TESLA_MM * SHS_FIELD / momentum;
    }
    flight.length = length_to_wall(&flight, shs_layer_cans[SHS_TRACKER]);
    bool curls = flight.length * fabs(flight.bending) > 2 * SHS_PI * MOST_TURNS;
    if (curls) {
        flight.length = 2 * SHS_PI * MOST_TURNS / fabs(flight.bending);
        flight.fate = SHS_FATE_CURLS;
    }
    flight.end = shs_flight_at(&flight, flight.length);
    if (!curls)
        leave_tracker(&flight, one->pdg);
    return flight;
}
