/* The finished event in a detector like those at LEP: tracks, decays in flight, the energy in the
 * calorimeters, and the jets. flight.h has the particles' paths, and barrel.h the detector's body.
 */
#include "analysis/jets.h"
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/explore/jet_colours.h"
#include "views/hadrons/barrel.h"
#include "views/hadrons/moment.h"

#define DISPLACED 0.3 /* mm: a particle that flies so far has a track, and its decay a ring */
#define NAMED_DISTANCE 500.0 /* mm from the collision: a nearer decay has no room for a name */
#define TURN_PER_POINT 0.17  /* radians of a helix */
#define FULL_TOWER 0.125     /* of the event's energy goes right through a calorimeter */
#define JET_ARROW 600.0      /* mm */
#define FARTHEST_TIP 4250.0  /* mm: a longer arrow would leave the picture */
enum { MOST_JETS = 8, MOST_NAMED_DECAYS = 3, MUON = 13 };

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    ShsFlight *flights; /* by particle */
    int *jet_of;        /* by particle */
    int count;          /* of particles */
} Detector;

static void add_track(const Detector *detector, int particle)
{
    const ShsHadrons *hadrons = detector->moment->hadrons;
    const ShsHadron *one = shs_hadron_at(hadrons, particle);
    const ShsFlight *flight = &detector->flights[particle];
    bool is_charged = shs_pdg_is_charged(one->pdg);
    ShsMark *track =
        shs_scene_add(detector->scene, SHS_SHAPE_LINE, is_charged ? SHS_ROLE_CURVE : SHS_ROLE_GHOST,
                      "track-%d", particle);
    double turn = fabs(flight->bending) * flight->length;
    int points = turn > 0 ? 3 + (int)(turn / TURN_PER_POINT) : 1;
    for (int n = 0; n <= points; n++)
        shs_mark_at(track, shs_barrel_point(shs_flight_at(flight, flight->length * n / points)));
    shs_mark_hadron(track, hadrons, particle);
    track->ink = is_charged      ? shs_jet_ink(detector->jet_of[particle])
                 : one->children ? SHS_INK_TEXT
                                 : SHS_INK_MUTED;
    /* Slow particles curl for many turns, and would hide the jets if they were as strong. */
    track->scale = is_charged ? 0.4 + 0.16 * fmin(log1p(2 * one->p.e), 3) : one->children ? 1 : 0.7;
    track->opacity = is_charged ? CLAMP(sqrt(SHS_PI / 2 / turn), 0.3, 1) : one->children ? 1 : 0.6;
}

/* The straight path from the tracker's wall to a hadron's calorimeter, or out of the detector. */
static void add_sequel(const Detector *detector, int particle)
{
    const ShsFlight *flight = &detector->flights[particle];
    bool escapes = flight->fate == SHS_FATE_ESCAPES;
    if (!escapes && (flight->fate != SHS_FATE_ABSORBED || flight->layer != SHS_HCAL))
        return;
    const ShsMark *track = detector->scene->marks->pdata[detector->scene->marks->len - 1];
    ShsMark *line =
        shs_scene_add(detector->scene, SHS_SHAPE_LINE, track->role, "sequel-%d", particle);
    shs_mark_at(shs_mark_at(line, shs_mark_point(track, track->points->len - 1)),
                shs_barrel_point(flight->end));
    shs_mark_hadron(line, detector->moment->hadrons, particle)->ink = track->ink;
    line->scale = track->scale;
    line->opacity = track->opacity * (escapes ? 1 : 0.35);
}

static void add_tracks(const Detector *detector, bool are_charged)
{
    for (int n = 0; n < detector->count; n++) {
        if (detector->flights[n].length < DISPLACED ||
            shs_pdg_is_charged(shs_hadron_at(detector->moment->hadrons, n)->pdg) != are_charged)
            continue;
        add_track(detector, n);
        add_sequel(detector, n);
    }
}

static void add_deposits(const Detector *detector, ShsLayer layer)
{
    double energies[SHS_CELLS] = {0};
    for (int n = 0; n < detector->count; n++) {
        const ShsFlight *flight = &detector->flights[n];
        if (flight->fate == SHS_FATE_ABSORBED && flight->layer == layer)
            energies[shs_barrel_cell(layer, flight->end)] +=
                shs_hadron_at(detector->moment->hadrons, n)->p.e;
    }
    double full = FULL_TOWER * detector->moment->history->settings.energy;
    for (int cell = 0; cell < SHS_CELLS; cell++) {
        if (energies[cell] == 0)
            continue;
        g_autofree char *tooltip =
            g_strdup_printf("%s of %s", shs_markup_energy(energies[cell]).text,
                            layer == SHS_ECAL ? "photons and electrons" : "hadrons");
        shs_barrel_add_tower(detector->scene, layer, cell, fmin(sqrt(energies[cell] / full), 1),
                             tooltip);
    }
}

/* The name stands beyond the end of the particle's flight. */
static void add_name(const Detector *detector, int particle)
{
    ShsMark *name =
        shs_scene_add(detector->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "species-%d", particle);
    shs_mark_at(shs_mark_xy(name, 0, 0), shs_barrel_point(detector->flights[particle].end));
    shs_mark_text(name, 0.5, 0.5, "%s",
                  shs_species_name(shs_hadron_at(detector->moment->hadrons, particle)->pdg))
        ->scale = 0.9;
}

static void add_decay(const Detector *detector, int particle)
{
    ShsVector at = detector->flights[particle].end;
    ShsMark *ring =
        shs_scene_add(detector->scene, SHS_SHAPE_DOT, SHS_ROLE_SECONDARY, "vertex-%d", particle);
    shs_mark_at(ring, shs_barrel_point(at))->ink = SHS_INK_TEXT;
    ring->scale = 0.6;
    ring->parton = SHS_FIRST_HADRON_ID + particle;
    g_autofree char *decay = shs_words_decay(detector->moment->hadrons, particle);
    ring->tooltip = g_strdup_printf("%s, %s from the collision", decay,
                                    shs_words_length(shs_vector_norm(at)).text);
}

/* Names go to the selected particle, to muons and to the first few decays that are far out. */
static void add_decays_and_names(const Detector *detector)
{
    for (int n = 0, named = 0; n < detector->count; n++) {
        const ShsFlight *flight = &detector->flights[n];
        if (flight->length < DISPLACED)
            continue;
        bool decays = flight->fate == SHS_FATE_DECAYS;
        if (decays)
            add_decay(detector, n);
        bool is_far = decays && shs_vector_norm(flight->end) > NAMED_DISTANCE;
        bool is_muon = abs(shs_hadron_at(detector->moment->hadrons, n)->pdg) == MUON;
        if (n == detector->moment->selected || is_muon || (is_far && named++ < MOST_NAMED_DECAYS))
            add_name(detector, n);
    }
}

/* Each particle takes the jet that it is in; or with jets of partons, the nearest. */
static GArray *find_jets(Detector *detector, const ShsViewOptions *options)
{
    const ShsHadrons *hadrons = detector->moment->hadrons;
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) momenta = shs_moment_momenta(detector->moment, options->level, members);
    g_autofree int *jet_of = g_new0(int, momenta->len + 1);
    const ShsMomentum *p = (ShsMomentum *)momenta->data;
    int count = shs_jets_find(options->jets == SHS_JETS_CAMBRIDGE ? SHS_CAMBRIDGE : SHS_DURHAM, p,
                              (int)momenta->len, options->y_cut, jet_of);
    GArray *sums = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(ShsMomentum)), (guint)count);
    ShsMomentum *jets = (ShsMomentum *)sums->data;
    for (guint n = 0; n < momenta->len; n++)
        jets[jet_of[n]] = shs_momentum_add(jets[jet_of[n]], p[n]);
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        ShsVector way = shs_hadron_at(hadrons, n)->p.p;
        for (int jet = 1; jet < count; jet++)
            if (shs_vector_angle(way, jets[jet].p) <
                shs_vector_angle(way, jets[detector->jet_of[n]].p))
                detector->jet_of[n] = jet;
    }
    for (guint n = 0; n < members->len; n++)
        detector->jet_of[g_array_index(members, int, n)] = jet_of[n];
    return sums;
}

/* An arrow along the jet's axis, from where that axis leaves the detector. */
static void add_jet(ShsScene *scene, int index, ShsMomentum jet)
{
    ShsCan can = shs_layer_cans[SHS_HCAL];
    ShsVector way = shs_vector_unit(jet.p);
    if (shs_vector_norm(way) == 0)
        return;
    double distance = fmin(can.radius / hypot(way.x, way.y), can.half_length / fabs(way.z));
    ShsVector tip =
        shs_barrel_point(shs_vector_scale(way, fmin(distance + JET_ARROW, FARTHEST_TIP)));
    ShsMark *arrow = shs_scene_add(scene, SHS_SHAPE_ARROW, SHS_ROLE_CURVE, "jet-%d", index);
    shs_mark_at(arrow, shs_vector_sub(tip, shs_barrel_point(shs_vector_scale(way, JET_ARROW))));
    shs_mark_at(arrow, tip)->ink = shs_jet_ink(index);
    arrow->scale = 1.3;
    arrow->tooltip =
        g_strdup_printf("A jet of %s, at %s to the beam", shs_markup_energy(jet.e).text,
                        shs_markup_angle(shs_vector_angle(jet.p, (ShsVector){.z = 1})).text);
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "jet-name-%d", index);
    shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), tip), 0.5, 0.5, "%.*f GeV", jet.e < 10,
                  jet.e)
        ->ink = arrow->ink;
}

/* It stands in the top left corner, which the barrel leaves free. */
static void add_key(ShsScene *scene, bool has_jets)
{
    static const char *const rows[] = {"— charged", "- - neutral", "→ jet"};
    for (int row = 0; row < 2 + has_jets; row++) {
        ShsMark *words = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d", row);
        shs_mark_text(shs_mark_xy(words, 0, 1), 0, 0, "%s", rows[row]);
        shs_mark_pin(words, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD,
                     SHS_HEADING - 4 + row * (SHS_LINE_PITCH - 2));
    }
}

void shs_view_detector(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    if (shs_hadrons_are_missing(scene, history))
        return;
    ShsViewOptions last = *options;
    last.step = shs_view_last_step(history);
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, &last);
    int count = (int)moment.hadrons->particles->len;
    g_autofree int *jet_of = g_new0(int, count);
    g_autofree ShsFlight *flights = g_new0(ShsFlight, count);
    for (int n = 0; n < count; n++)
        flights[n] = shs_flight(moment.hadrons, n);
    Detector detector = {scene, &moment, flights, jet_of, count};
    g_autoptr(GArray) jets = find_jets(&detector, options);

    scene->is_3d = true;
    scene->camera = "detector";
    scene->margins = (ShsSides){SHS_PAD, SHS_PAD, SHS_HEADING - 8, SHS_PAD + 8};
    g_autofree char *hint = g_strdup_printf("%u jet%s", jets->len, jets->len == 1 ? "" : "s");
    scene->description = g_strdup_printf(
        "The event in a detector, a barrel with two end caps that is cut open: %s.", hint);
    shs_scene_retitle(scene, "In a detector");
    shs_scene_add_hint(scene, history->source ? "One singlet, at rest" : hint);
    add_key(scene, jets->len <= MOST_JETS);
    shs_barrel_add_key(scene);
    shs_barrel_add_body(scene);
    add_tracks(&detector, false);
    add_deposits(&detector, SHS_ECAL);
    add_deposits(&detector, SHS_HCAL);
    add_tracks(&detector, true);
    for (int n = 0; n < (int)jets->len && jets->len <= MOST_JETS; n++)
        add_jet(scene, n, g_array_index(jets, ShsMomentum, n));
    add_decays_and_names(&detector);
    shs_barrel_add_names(scene);
}
