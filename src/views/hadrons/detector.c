/* The finished event in a detector like LEP's, seen along the beam. It is a drawing and no
 * simulation: tracks are helices, and each particle leaves all its energy in one calorimeter.
 * Distances from the beam are in mm, and a fish-eye makes the small ones show. */
#include "analysis/jets.h"
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/explore/jet_colours.h"
#include "views/hadrons/moment.h"

#define BEND 2224.0 /* mm of radius for each GeV across a field of 1.5 T */
#define TRACKER 1800.0
#define TRACKER_END 2200.0 /* along the beam */
#define LONGEST_PATH 1e5   /* a particle at rest would never leave */
#define FISH_EYE 0.6       /* the power of the radius */
#define DISPLACED 0.3      /* a decay this far from the collision gets a mark */
#define DEPTH 0.5          /* of the tracker's half length, in the picture */
enum {
    RING_POINTS = 96,
    TRACK_POINTS = 28,
    CURL_POINTS = 80,
    CELLS = 72,
    MOST_JETS = 8,
    MOST_NAMED_DECAYS = 6,
    MUON = 13,
    ELECTRON = 11,
    PHOTON = 22
};

/* Radii in the picture. */
static const struct {
    const char *name, *tooltip;
    double inner, outer;
    ShsInk ink;
} layers[] = {
    {"tracker", "Tracker, in a field of 1.5 T along the beam", 0.075, 0.66, SHS_INK_MUTED},
    {"ecal", "Electromagnetic calorimeter: it stops photons and electrons", 0.675, 0.79,
     SHS_INK_STRING},
    {"hcal", "Hadronic calorimeter", 0.805, 0.96, SHS_INK_TEAL},
};
enum { INNER, ECAL, HCAL };

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    double cells[3][CELLS]; /* GeV, by layer */
    int *jet_of;            /* by particle */
} Detector;

/* Turns the beam towards the camera as it stands at first. */
static ShsVector facing(double radius, double phi, double z)
{
    double yaw = SHS_CAMERA_HOME.yaw * SHS_PI / 180, pitch = SHS_CAMERA_HOME.pitch * SHS_PI / 180;
    double x = radius * cos(phi), y = radius * sin(phi), depth = z * cos(pitch) - y * sin(pitch);
    return (ShsVector){x * cos(yaw) - depth * sin(yaw), y * cos(pitch) + z * sin(pitch),
                       depth * cos(yaw) + x * sin(yaw)};
}

static ShsVector drawn(ShsVector at)
{
    double across = hypot(at.x, at.y),
           radius = layers[INNER].outer * pow(across / TRACKER, FISH_EYE);
    return facing(radius, atan2(at.y, at.x),
                  DEPTH * copysign(pow(fabs(at.z) / TRACKER_END, FISH_EYE), at.z) *
                      (1 - across / TRACKER * 0.5));
}

static ShsMark *add_arc(ShsMark *mark, double radius, double from, double to, int points)
{
    for (int n = 0; n <= points; n++)
        shs_mark_at(mark, facing(radius, from + (to - from) * n / points, 0));
    return mark;
}

static void add_layers(ShsScene *scene)
{
    for (size_t n = 0; n < G_N_ELEMENTS(layers); n++) {
        ShsMark *body = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "%s", layers[n].name);
        add_arc(add_arc(body, layers[n].outer, 0, 2 * SHS_PI, RING_POINTS), layers[n].inner,
                2 * SHS_PI, 0, RING_POINTS);
        body->ink = layers[n].ink;
        body->opacity = n == INNER ? 0.3 : 0.6;
        body->tooltip = g_strdup(layers[n].tooltip);
        for (int side = 0; side < 2; side++) {
            ShsMark *edge = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "%s-edge-%d",
                                          layers[n].name, side);
            add_arc(edge, side ? layers[n].outer : layers[n].inner, 0, 2 * SHS_PI, RING_POINTS)
                ->ink = layers[n].ink;
            edge->opacity = 0.6;
        }
        for (int wall = 0; n != INNER && wall < CELLS / 3; wall++) {
            ShsMark *line = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GRID, "%s-wall-%d",
                                          layers[n].name, wall);
            double phi = 2 * SHS_PI * 3 * wall / CELLS;
            shs_mark_at(shs_mark_at(line, facing(layers[n].inner, phi, 0)),
                        facing(layers[n].outer, phi, 0));
        }
    }
}

/* Where it is after so many mm. The field leaves its decay where a straight line puts it. */
static ShsVector flown(const ShsHadron *one, double length)
{
    ShsVector way = shs_vector_unit(one->p.p);
    double turn = one->children ? 0
                                : -shs_pdg_charge(one->pdg) / 3.0 * length /
                                      (BEND * shs_vector_norm(one->p.p));
    double ahead = turn != 0 ? sin(turn) / turn : 1, aside = turn != 0 ? (1 - cos(turn)) / turn : 0;
    ShsVector step = {way.x * ahead - way.y * aside, way.y * ahead + way.x * aside, way.z};
    return shs_vector_add(one->origin.p, shs_vector_scale(step, length));
}

static bool is_inside(ShsVector at)
{
    return hypot(at.x, at.y) < TRACKER && fabs(at.z) < TRACKER_END;
}

/* Until it decays, leaves the tracker or has curled round once. */
static double path_length(const ShsHadrons *hadrons, const ShsHadron *one)
{
    double longest = one->children
                         ? shs_vector_norm(shs_vector_sub(
                               shs_hadron_at(hadrons, one->first_child)->origin.p, one->origin.p))
                     : shs_pdg_is_charged(one->pdg) ? 2 * SHS_PI * BEND * shs_vector_norm(one->p.p)
                                                    : INFINITY;
    longest = fmin(longest, LONGEST_PATH);
    double length = 0;
    for (int digit = 0; digit < 3; digit++)
        for (double step = 100 * pow(0.1, digit);
             length < longest && is_inside(flown(one, length + step));)
            length += step;
    return fmin(length, longest);
}

static bool is_neutrino(int pdg)
{
    return abs(pdg) > ELECTRON && abs(pdg) < 17 && pdg % 2 == 0;
}

static void add_track(Detector *detector, int index)
{
    const ShsHadrons *hadrons = detector->moment->hadrons;
    const ShsHadron *one = shs_hadron_at(hadrons, index);
    double length = is_neutrino(one->pdg) ? 0 : path_length(hadrons, one);
    if (length < DISPLACED)
        return;
    bool is_charged = shs_pdg_is_charged(one->pdg);
    ShsMark *track = shs_scene_add(detector->scene, SHS_SHAPE_LINE,
                                   is_charged ? SHS_ROLE_CURVE : SHS_ROLE_GHOST, "track-%d", index);
    int points =
        is_charged && length > BEND * shs_vector_norm(one->p.p) * 1.5 ? CURL_POINTS : TRACK_POINTS;
    for (int n = 0; n <= points; n++)
        shs_mark_at(track, drawn(flown(one, length * pow((double)n / points, 1 / FISH_EYE))));
    shs_mark_hadron(track, hadrons, index);
    track->ink = is_charged      ? shs_jet_ink(detector->jet_of[index])
                 : one->children ? SHS_INK_TEXT
                                 : SHS_INK_MUTED;
    track->scale = is_charged ? 0.55 + 0.1 * fmin(log1p(one->p.e), 3) : one->children ? 1 : 0.7;
    track->opacity = is_charged || one->children ? 1 : 0.6;

    ShsVector end = flown(one, length);
    double phi = atan2(end.y, end.x);
    if (one->children || is_inside(flown(one, length + 2)))
        return;
    if (abs(one->pdg) == MUON)
        shs_mark_at(track, facing(1, phi, 0));
    else
        detector->cells[one->pdg == PHOTON || abs(one->pdg) == ELECTRON ? ECAL : HCAL]
                       [(int)(CELLS * (1 + phi / (2 * SHS_PI))) % CELLS] += one->p.e;
}

static void add_deposits(const Detector *detector, int layer)
{
    double full = detector->moment->history->settings.energy / 6;
    for (int cell = 0; cell < CELLS; cell++) {
        double energy = detector->cells[layer][cell], from = 2 * SHS_PI * (cell + 0.08) / CELLS,
               to = 2 * SHS_PI * (cell + 0.92) / CELLS;
        if (energy == 0)
            continue;
        double top = layers[layer].inner +
                     (layers[layer].outer - layers[layer].inner) * fmin(sqrt(energy / full), 1);
        ShsMark *bar = shs_scene_add(detector->scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "%s-%d",
                                     layers[layer].name, cell);
        add_arc(add_arc(bar, layers[layer].inner, from, to, 1), top, to, from, 1)->ink =
            layers[layer].ink;
        bar->tooltip = g_strdup_printf("%s of %s", shs_markup_energy(energy).text,
                                       layer == ECAL ? "photons and electrons" : "hadrons");
    }
}

static void add_decays(const Detector *detector)
{
    const ShsHadrons *hadrons = detector->moment->hadrons;
    for (int n = 0, named = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        ShsVector at =
            one->children ? shs_hadron_at(hadrons, one->first_child)->origin.p : one->origin.p;
        if (shs_vector_norm(shs_vector_sub(at, one->origin.p)) < DISPLACED || !is_inside(at))
            continue;
        ShsMark *dot =
            shs_scene_add(detector->scene, SHS_SHAPE_DOT, SHS_ROLE_SECONDARY, "vertex-%d", n);
        shs_mark_at(dot, drawn(at))->ink = SHS_INK_TEXT;
        dot->scale = 0.6;
        dot->parton = SHS_FIRST_HADRON_ID + n;
        g_autofree char *decay = shs_words_decay(hadrons, n);
        dot->tooltip = g_strdup_printf("%s, %s from the collision", decay,
                                       shs_words_length(shs_vector_norm(at)).text);
        if (named++ >= MOST_NAMED_DECAYS)
            continue;
        ShsMark *name =
            shs_scene_add(detector->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "vertex-name-%d", n);
        shs_mark_pin(
            shs_mark_text(shs_mark_at(name, drawn(at)), 0, 1, "%s", shs_species_name(one->pdg)),
            SHS_SPACE_WORLD, SHS_SPACE_WORLD, 5, -5)
            ->scale = 0.9;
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

static void add_jet(ShsScene *scene, int index, ShsMomentum jet)
{
    double phi = atan2(jet.p.y, jet.p.x);
    ShsMark *arc = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "jet-%d", index);
    add_arc(arc, 0.99, phi - 0.16, phi + 0.16, 8)->ink = shs_jet_ink(index);
    arc->scale = 2;
    arc->tooltip =
        g_strdup_printf("A jet of %s, at %s to the beam", shs_markup_energy(jet.e).text,
                        shs_markup_angle(shs_vector_angle(jet.p, (ShsVector){.z = 1})).text);
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "jet-name-%d", index);
    shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), facing(1.04, phi, 0)), 0.5, 0.5, "%.*f",
                  jet.e < 10, jet.e)
        ->ink = arc->ink;
}

void shs_view_detector(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    if (shs_hadrons_are_missing(scene, history))
        return;
    ShsViewOptions last = *options;
    last.step = shs_view_last_step(history);
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, &last);
    g_autofree int *jet_of = g_new0(int, moment.hadrons->particles->len);
    Detector detector = {scene, &moment, .jet_of = jet_of};
    g_autoptr(GArray) jets = find_jets(&detector, options);

    scene->is_3d = true;
    scene->camera = "detector";
    scene->margins = (ShsSides){SHS_PAD, SHS_PAD, SHS_HEADING + 4, SHS_PAD + 8};
    scene->description =
        g_strdup_printf("The event in a detector, seen along the beam: %u jets.", jets->len);
    shs_scene_retitle(scene, "In a detector");
    shs_scene_add_hint(scene, history->source ? "One singlet, at rest" : "Along the beam");
    g_autofree char *count =
        g_strdup_printf("%u jet%s, in GeV", jets->len, jets->len == 1 ? "" : "s");
    shs_scene_add_footnote(scene, 0, 0, count)->role = SHS_ROLE_TITLE;
    shs_scene_edit(scene, "note-0-0")->ink = SHS_INK_TEXT;
    shs_scene_add_footnote(scene, 1, 0, "fish-eye view");
    add_layers(scene);
    for (int is_charged = 0; is_charged < 2; is_charged++)
        for (int n = 0; n < (int)moment.hadrons->particles->len; n++)
            if (shs_pdg_is_charged(shs_hadron_at(moment.hadrons, n)->pdg) == is_charged)
                add_track(&detector, n);
    add_deposits(&detector, ECAL);
    add_deposits(&detector, HCAL);
    for (int n = 0; n < (int)jets->len && jets->len <= MOST_JETS; n++)
        add_jet(scene, n, g_array_index(jets, ShsMomentum, n));
    add_decays(&detector);
}
