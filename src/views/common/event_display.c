#include "views/common/event_display.h"

#include "scene/axes.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

#define MARGIN 30.0
#define LONGEST_TURN 0.22 /* radians: the largest recoil is magnified to at most this */
#define PARALLEL 1e-14    /* the sine of an angle that is only rounding */
#define BEAM_LENGTH 0.95
#define ARROW_REACH 0.85 /* of the way from one tip to another */
enum { RING_POINTS = 72, STRING_POINTS = 16, CONE_FACES = 28 };
enum { MOST_RINGS = 6, MOST_COILS = 40, MOST_LABELS = 20, MOST_ARROWS = 40 };

/* A unit vector normal to `axis`, as near to `wish` as can be. */
static ShsVector normal_towards(ShsVector axis, ShsVector wish)
{
    ShsVector normal = shs_vector_cross(shs_vector_cross(axis, shs_vector_unit(wish)), axis);
    if (shs_vector_norm(normal) < PARALLEL)
        normal =
            shs_vector_cross(axis, fabs(axis.x) < 0.5 ? (ShsVector){.x = 1} : (ShsVector){.y = 1});
    return shs_vector_unit(normal);
}

ShsRotation shs_display_frame(const ShsHistory *history)
{
    ShsVector x = shs_vector_unit(shs_history_step(history, 0)->partons[0].p.p);
    ShsVector y = normal_towards(x, shs_history_first_emission(history));
    return (ShsRotation){{x, y, shs_vector_cross(x, y)}};
}

double shs_display_magnification(const ShsHistory *history, int number)
{
    double largest = 0;
    for (int id = 0; number > 0 && id < shs_history_step(history, number - 1)->count; id++)
        largest = fmax(largest, shs_history_turn(history, number, id));
    return largest > 0 ? fmax(1, shs_round_down(LONGEST_TURN / largest)) : 1;
}

ShsDisplay shs_display(ShsScene *scene, const ShsHistory *history, int number, ShsLengths lengths)
{
    const ShsStep *step = shs_history_step(history, number);
    return (ShsDisplay){
        .scene = scene,
        .history = history,
        .number = number,
        .step = step,
        .frame = shs_display_frame(history),
        .compressed = lengths == SHS_LENGTHS_COMPRESSED,
        .scale = shs_crowding_scale(step->count),
        .magnification = shs_display_magnification(history, number),
        .prefix = "",
        .accent = scene ? scene->accent : SHS_INK_TEXT,
    };
}

static ShsVector direction(const ShsDisplay *display, ShsVector p)
{
    return shs_vector_unit(shs_rotation_apply(&display->frame, p));
}

/* 1 for half the event's energy. The logarithm sets in at half the cutoff. */
static double length(const ShsDisplay *display, double energy)
{
    const ShsSettings *settings = &display->history->settings;
    if (!display->compressed)
        return 2 * energy / settings->energy;
    return log1p(2 * energy / settings->cutoff) / log1p(settings->energy / settings->cutoff);
}

ShsVector shs_display_tip(const ShsDisplay *display, const ShsParticle *parton)
{
    return shs_vector_scale(direction(display, parton->p.p), length(display, parton->p.e));
}

ShsMomentum shs_display_momentum_at(const ShsDisplay *display, ShsVector tip)
{
    const ShsSettings *settings = &display->history->settings;
    double radius = shs_vector_norm(tip);
    double energy =
        display->compressed
            ? settings->cutoff / 2 * expm1(radius * log1p(settings->energy / settings->cutoff))
            : settings->energy / 2 * radius;
    const ShsVector *axes = display->frame.rows;
    ShsVector way = shs_vector_add(
        shs_vector_add(shs_vector_scale(axes[0], tip.x), shs_vector_scale(axes[1], tip.y)),
        shs_vector_scale(axes[2], tip.z));
    return (ShsMomentum){.e = energy, .p = shs_vector_scale(way, radius > 0 ? energy / radius : 0)};
}

/* The unit vector `angle` away from `start` on the great circle to `goal`. */
static ShsVector turned(ShsVector start, ShsVector goal, double angle)
{
    return shs_vector_add(shs_vector_scale(start, cos(angle)),
                          shs_vector_scale(normal_towards(start, goal), sin(angle)));
}

static void add_ring(const ShsDisplay *display, int index, double energy)
{
    double radius = length(display, energy);
    ShsMark *ring = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GRID, "ring-%d", index);
    ring->scale = 1.4;
    for (int n = 0; n <= RING_POINTS; n++)
        shs_mark_xy(ring, radius * cos(2 * SHS_PI * n / RING_POINTS),
                    radius * sin(2 * SHS_PI * n / RING_POINTS));
}

/* Circles of equal energy, which are the picture's scale. Returns how many energies it wrote. */
static int ring_energies(const ShsDisplay *display, double *energies, int room)
{
    const ShsSettings *settings = &display->history->settings;
    int count = 0;
    energies[count++] = settings->energy / 2;
    for (double decade = pow(10, floor(log10(settings->energy / 2)));
         count < room && length(display, decade) > 0.2; decade /= 10)
        if (length(display, energies[count - 1]) - length(display, decade) > 0.16)
            energies[count++] = decade;
    return count;
}

/* Where to write the rings' energies: up or down, wherever the finished event leaves most room. */
static ShsVector emptiest_direction(const ShsDisplay *display)
{
    static const ShsVector choices[] = {
        {0, -1, 0}, {0.6, -0.8, 0}, {-0.6, -0.8, 0}, {0.6, 0.8, 0}, {-0.6, 0.8, 0}};
    const ShsStep *last =
        shs_history_step(display->history, shs_history_branchings(display->history));
    double least = INFINITY;
    ShsVector best = choices[0];
    for (size_t n = 0; n < G_N_ELEMENTS(choices); n++) {
        double crowding = 0;
        for (int id = 0; id < last->count; id++) {
            ShsVector end = shs_display_tip(display, &last->partons[id]);
            end.z = 0;
            crowding +=
                shs_vector_norm(end) * exp(-pow(shs_vector_angle(end, choices[n]) / 0.5, 2));
        }
        if (crowding < least) {
            least = crowding;
            best = choices[n];
        }
    }
    return best;
}

static void add_beam(const ShsDisplay *display)
{
    ShsVector end = shs_vector_scale(direction(display, (ShsVector){.z = 1}), BEAM_LENGTH);
    ShsMark *beam = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "beam");
    shs_mark_at(shs_mark_at(beam, end), shs_vector_scale(end, -1));
    beam->tooltip = g_strdup("The e^{+}e^{−} beam line");
    beam->opacity = 0.7;
}

/* The Born's two dipoles go round opposite ways. */
ShsVector shs_display_along(const ShsDisplay *display, const ShsParticle *from,
                            const ShsParticle *to, double part)
{
    ShsVector start = direction(display, from->p.p), goal = direction(display, to->p.p);
    double angle = shs_vector_angle(start, goal);
    if (display->step->count == 2)
        goal = (ShsVector){.y = from->id == 0 ? 1 : -1};
    double radius = (1 - part) * length(display, from->p.e) + part * length(display, to->p.e);
    double sag = 1 - 0.3 * (angle / SHS_PI) * sin(SHS_PI * part);
    return shs_vector_scale(turned(start, goal, part * angle), radius * sag);
}

void shs_display_add_string(const ShsDisplay *display, const ShsParticle *from,
                            const ShsParticle *to)
{
    double angle = shs_vector_angle(from->p.p, to->p.p);
    double mass = from->mass + to->mass > 0
                      ? sqrt(shs_momentum_mass2(shs_momentum_add(from->p, to->p)))
                      : 2 * sqrt(from->p.e * to->p.e) * sin(angle / 2);
    ShsMark *string =
        shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_STRING, "string-%d", from->colour);
    for (int n = 0; n <= STRING_POINTS; n++)
        shs_mark_at(string, shs_display_along(display, from, to, (double)n / STRING_POINTS));
    string->scale = display->scale;
    string->opacity = display->scale;
    string->tooltip = g_strdup_printf(
        "Colour dipole of %s and %s, with mass %s", shs_words_name(display->step, from->id).text,
        shs_words_name(display->step, to->id).text, shs_markup_energy(mass).text);
}

void shs_display_add_strings(const ShsDisplay *display)
{
    shs_scene_add_footnote(display->scene, 0, 0, "— colour dipoles")->ink = SHS_INK_STRING;
    const ShsParticle *partons = display->step->partons;
    for (int from = 0; from < display->step->count; from++)
        for (int to = 0; partons[from].colour && to < display->step->count; to++)
            if (partons[to].anticolour == partons[from].colour)
                shs_display_add_string(display, &partons[from], &partons[to]);
}

static bool is_new(const ShsDisplay *display, int id)
{
    return display->number > 0 && id == display->step->branching.emitted;
}

static ShsInk parton_ink(const ShsDisplay *display, const ShsParticle *parton)
{
    if (display->is_one_colour || is_new(display, parton->id))
        return display->accent;
    return parton->pdg == SHS_GLUON ? SHS_INK_GLUON : SHS_INK_QUARK;
}

static ShsMark *add_ray(const ShsDisplay *display, const ShsParticle *parton)
{
    bool is_gluon = parton->pdg == SHS_GLUON, is_fresh = is_new(display, parton->id);
    bool is_plain = display->is_outline || (display->step->count > MOST_COILS && !is_fresh);
    ShsShape shape = is_plain ? SHS_SHAPE_LINE : is_gluon ? SHS_SHAPE_COIL : SHS_SHAPE_FERMION;
    ShsRole role = display->is_outline ? SHS_ROLE_TWIN : is_gluon ? SHS_ROLE_GLUON : SHS_ROLE_QUARK;
    ShsMark *ray =
        shs_scene_add(display->scene, shape, role, "%sparton-%d", display->prefix, parton->id);
    /* An antiquark's arrow points inwards. */
    ShsVector ends[2] = {{0}, shs_display_tip(display, parton)};
    shs_mark_at(shs_mark_at(ray, ends[parton->pdg < 0]), ends[parton->pdg > 0]);
    ray->scale = is_fresh ? 1 : display->scale;
    ray->opacity = is_plain ? 0.7 : 1;
    return ray;
}

void shs_display_add_partons(const ShsDisplay *display)
{
    for (int id = 0; id < display->step->count; id++) {
        const ShsParticle *parton = &display->step->partons[id];
        ShsMark *ray = add_ray(display, parton);
        ray->ink = parton_ink(display, parton);
        ray->parton = id;
        ray->tooltip = shs_words_parton(parton);
        int birth = shs_history_birth(display->history, id);
        if (birth > 0)
            ray->from =
                g_strdup_printf("%sparton-%d", display->prefix,
                                shs_history_step(display->history, birth)->branching.emitter);
    }
}

static void add_label(const ShsDisplay *display, int id)
{
    const ShsParticle *parton = &display->step->partons[id];
    ShsMark *label = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", id);
    shs_mark_at(shs_mark_xy(label, 0, 0), shs_display_tip(display, parton));
    shs_mark_text(label, 0.5, 0.5, "%s", shs_words_name(display->step, id).text);
    label->ink = parton_ink(display, parton);
}

/* The two partons of the branching come first, so that they always find room. */
void shs_display_add_labels(const ShsDisplay *display)
{
    const ShsBranching *b = &display->step->branching;
    int named = display->step->count <= MOST_LABELS ? display->step->count : 2;
    if (display->number > 0) {
        add_label(display, b->emitted);
        add_label(display, b->emitter);
    }
    for (int id = 0; id < named; id++)
        if (display->number == 0 || (id != b->emitted && id != b->emitter))
            add_label(display, id);
}

void shs_display_add_cone(const ShsDisplay *display, ShsMomentum axis, double angle, ShsInk ink,
                          const char *id)
{
    ShsVector along = direction(display, axis.p), x = normal_towards(along, (ShsVector){.y = 1});
    ShsVector y = shs_vector_cross(along, x), rim[CONE_FACES + 1];
    ShsMark *edge = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "%s", id);
    edge->ink = ink;
    edge->opacity = 0.55;
    for (int n = 0; n <= CONE_FACES; n++) {
        double phi = 2 * SHS_PI * n / CONE_FACES;
        ShsVector across =
            shs_vector_add(shs_vector_scale(x, cos(phi)), shs_vector_scale(y, sin(phi)));
        rim[n] = shs_vector_scale(turned(along, across, angle), fmin(length(display, axis.e), 1));
        shs_mark_at(edge, rim[n]);
    }
    for (int n = 0; n < CONE_FACES; n++) {
        ShsMark *face =
            shs_scene_add(display->scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "%s-%d", id, n);
        shs_mark_at(shs_mark_at(shs_mark_xy(face, 0, 0), rim[n]), rim[n + 1])->ink = ink;
    }
}

static void add_merge_arrow(const ShsDisplay *display, int from, int to, ShsInk ink)
{
    ShsVector start = shs_display_tip(display, &display->step->partons[from]);
    ShsVector way = shs_vector_sub(shs_display_tip(display, &display->step->partons[to]), start);
    ShsMark *arrow =
        shs_scene_add(display->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "merge-%d-%d", from, to);
    shs_mark_at(shs_mark_at(arrow, start),
                shs_vector_add(start, shs_vector_scale(way, ARROW_REACH)))
        ->ink = ink;
}

void shs_display_add_clustering(const ShsDisplay *display, const ShsClustering *clustering,
                                ShsFamily family, ShsInk ink)
{
    ShsMark *ring = shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "winner");
    shs_mark_at(ring, shs_display_tip(display, &display->step->partons[clustering->emitted]))->ink =
        ink;
    add_merge_arrow(display, clustering->emitted, clustering->emitter, ink);
    if (family == SHS_VINCIA && clustering->kind == SHS_EMISSION)
        add_merge_arrow(display, clustering->emitted, clustering->spectator, ink);
}

static void add_kick(const ShsDisplay *display, const ShsParticle *old, double angle, double factor)
{
    const ShsParticle *now = &display->step->partons[old->id];
    ShsVector was =
        turned(direction(display, now->p.p), direction(display, old->p.p), factor * angle);
    ShsVector ghost = shs_vector_scale(was, length(display, old->p.e)),
              end = shs_display_tip(display, now);
    if (shs_vector_norm(shs_vector_sub(end, ghost)) < SHS_SHORTEST_ARROW)
        return;
    ShsMark *line = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GHOST, "%sghost-%d-%d",
                                  display->prefix, display->number, old->id);
    shs_mark_at(shs_mark_xy(line, 0, 0), ghost)->scale = display->scale;
    line->opacity = display->is_one_colour ? 0 : 1; /* two sets of ghosts would be a thicket */
    ShsMark *arrow = shs_scene_add(display->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL,
                                   "%srecoil-%d-%d", display->prefix, display->number, old->id);
    shs_mark_at(shs_mark_at(arrow, ghost), end)->scale = sqrt(display->scale);
    arrow->ink = display->accent;
    arrow->tooltip =
        g_strdup_printf("Recoil turns %s by %s, and takes it from %s to %s",
                        shs_words_name(display->step, old->id).text, shs_markup_angle(angle).text,
                        shs_markup_energy(old->p.e).text, shs_markup_energy(now->p.e).text);
}

void shs_display_add_recoil(const ShsDisplay *display, int row, const char *name)
{
    if (display->number == 0)
        return;
    const ShsStep *before = shs_history_step(display->history, display->number - 1);
    const ShsBranching *b = &display->step->branching;
    double factor = display->magnification;

    /* In a crowd the oldest partons stand for the rest. */
    for (int id = 0; id < before->count; id++)
        if (id < MOST_ARROWS / 2 || before->count <= MOST_ARROWS || id == b->emitter ||
            id == b->spectator)
            add_kick(display, &before->partons[id],
                     shs_history_turn(display->history, display->number, id), factor);

    g_autofree char *text =
        factor > 1 ? g_strdup_printf("→ %s, angles × %s", name, shs_markup_number(factor, 1).text)
                   : g_strdup_printf("→ %s, true angles", name);
    shs_scene_add_footnote(display->scene, 0, row, text)->ink = display->accent;
}

void shs_display_begin(const ShsDisplay *display)
{
    ShsScene *scene = display->scene;
    scene->is_3d = true;
    scene->camera = "event";
    scene->margins = (ShsSides){MARGIN, MARGIN, SHS_HEADING, SHS_PAD};
    shs_scene_add_footnote(scene, 1, 0,
                           display->compressed ? "length: log of energy" : "length: energy");
    double energies[MOST_RINGS];
    for (int n = 0; n < ring_energies(display, energies, MOST_RINGS); n++)
        add_ring(display, n, energies[n]);
    add_beam(display);
}

void shs_display_end(const ShsDisplay *display)
{
    shs_mark_xy(shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_VERTEX, "decay"), 0, 0);
    ShsVector aside = emptiest_direction(display);
    double energies[MOST_RINGS];
    for (int n = 0; n < ring_energies(display, energies, MOST_RINGS); n++) {
        ShsMark *label =
            shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "ring-%d-energy", n);
        shs_mark_at(label, shs_vector_scale(aside, length(display, energies[n])))->scale = 0.92;
        shs_mark_text(label, 0.5, 0.5, "%s", shs_markup_energy(energies[n]).text);
    }
}
