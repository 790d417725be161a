/* The event display: each parton is a ray from the decay, in a frame with the Born along x and the
 * first branching in the xy plane. */
#include "scene/furniture.h"
#include "scene/view.h"
#include "scene/words.h"

#define MARGIN 30.0
#define LONGEST_TURN 0.22    /* radians: the largest recoil is magnified to at most this */
#define SHORTEST_ARROW 0.025 /* in radii */
#define UNMOVED 1e-14        /* radians: rounding, not recoil */
#define BEAM_LENGTH 0.95
enum { RING_POINTS = 72, STRING_POINTS = 16, MOST_COILS = 40, MOST_LABELS = 40, MOST_ARROWS = 40 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    int number;
    const ShsStep *step;
    ShsVector axes[3];
    bool compressed;
    double scale;
} Display;

/* A unit vector normal to `axis`, as near to `wish` as can be. */
static ShsVector normal_towards(ShsVector axis, ShsVector wish)
{
    ShsVector normal = shs_vector_cross(shs_vector_cross(axis, shs_vector_unit(wish)), axis);
    if (shs_vector_norm(normal) < UNMOVED)
        normal =
            shs_vector_cross(axis, fabs(axis.x) < 0.5 ? (ShsVector){.x = 1} : (ShsVector){.y = 1});
    return shs_vector_unit(normal);
}

static void choose_axes(Display *display)
{
    const ShsStep *first =
        shs_history_step(display->history, shs_history_branchings(display->history) > 0);
    ShsVector *axes = display->axes;
    axes[0] = shs_vector_unit(shs_history_step(display->history, 0)->partons[0].p.p);
    axes[1] = normal_towards(axes[0], first->partons[first->count - 1].p.p);
    axes[2] = shs_vector_cross(axes[0], axes[1]);
}

static ShsVector direction(const Display *display, ShsVector p)
{
    const ShsVector *axes = display->axes;
    return shs_vector_unit((ShsVector){shs_vector_dot(p, axes[0]), shs_vector_dot(p, axes[1]),
                                       shs_vector_dot(p, axes[2])});
}

/* 1 for half the event's energy. The logarithm sets in at half the cutoff. */
static double length(const Display *display, double energy)
{
    const ShsSettings *settings = &display->history->settings;
    if (!display->compressed)
        return 2 * energy / settings->energy;
    return log1p(2 * energy / settings->cutoff) / log1p(settings->energy / settings->cutoff);
}

static ShsVector tip(const Display *display, const ShsParticle *parton)
{
    return shs_vector_scale(direction(display, parton->p.p), length(display, parton->p.e));
}

/* The unit vector `angle` away from `start` on the great circle to `goal`. */
static ShsVector turned(ShsVector start, ShsVector goal, double angle)
{
    return shs_vector_add(shs_vector_scale(start, cos(angle)),
                          shs_vector_scale(normal_towards(start, goal), sin(angle)));
}

static void add_ring(const Display *display, int index, double energy)
{
    double radius = length(display, energy);
    ShsMark *ring = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GRID, "ring-%d", index);
    ring->scale = 1.4;
    for (int n = 0; n <= RING_POINTS; n++)
        shs_mark_xy(ring, radius * cos(2 * SHS_PI * n / RING_POINTS),
                    radius * sin(2 * SHS_PI * n / RING_POINTS));
}

/* Circles of equal energy, which are the picture's scale. Returns how many energies it wrote. */
static int ring_energies(const Display *display, double *energies, int room)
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
static ShsVector emptiest_direction(const Display *display)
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
            ShsVector end = tip(display, &last->partons[id]);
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

static void add_beam(const Display *display)
{
    ShsVector end = shs_vector_scale(direction(display, (ShsVector){.z = 1}), BEAM_LENGTH);
    ShsMark *beam = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "beam");
    shs_mark_at(shs_mark_at(beam, end), shs_vector_scale(end, -1));
    beam->tooltip = g_strdup("The e^{+}e^{−} beam line");
    beam->opacity = 0.7;
}

/* An arc from tip to tip. The Born's two dipoles go round opposite ways. */
static void add_string(const Display *display, const ShsParticle *from, const ShsParticle *to)
{
    ShsVector start = direction(display, from->p.p), goal = direction(display, to->p.p);
    double angle = shs_vector_angle(start, goal);
    if (display->step->count == 2)
        goal = (ShsVector){.y = from->id == 0 ? 1 : -1};
    ShsMark *string =
        shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_STRING, "string-%d", from->colour);
    for (int n = 0; n <= STRING_POINTS; n++) {
        double part = (double)n / STRING_POINTS;
        double radius = (1 - part) * length(display, from->p.e) + part * length(display, to->p.e);
        double sag = 1 - 0.3 * (angle / SHS_PI) * sin(SHS_PI * part);
        shs_mark_at(string, shs_vector_scale(turned(start, goal, part * angle), radius * sag));
    }
    string->scale = display->scale;
    string->opacity = display->scale;
    string->tooltip = g_strdup_printf(
        "Colour dipole of %s and %s, with mass %s", shs_words_name(display->step, from->id).text,
        shs_words_name(display->step, to->id).text,
        shs_markup_energy(2 * sqrt(from->p.e * to->p.e) * sin(angle / 2)).text);
}

static void add_strings(const Display *display)
{
    const ShsParticle *partons = display->step->partons;
    for (int from = 0; from < display->step->count; from++)
        for (int to = 0; partons[from].colour && to < display->step->count; to++)
            if (partons[to].anticolour == partons[from].colour)
                add_string(display, &partons[from], &partons[to]);
}

static bool is_new(const Display *display, int id)
{
    return display->number > 0 && id == display->step->branching.emitted;
}

static ShsInk parton_ink(const Display *display, const ShsParticle *parton)
{
    if (is_new(display, parton->id))
        return display->scene->accent;
    return parton->pdg == SHS_GLUON ? SHS_INK_GLUON : SHS_INK_QUARK;
}

static void add_parton(const Display *display, const ShsParticle *parton)
{
    bool is_gluon = parton->pdg == SHS_GLUON, is_fresh = is_new(display, parton->id);
    bool is_plain = display->step->count > MOST_COILS && !is_fresh;
    ShsShape shape = is_plain ? SHS_SHAPE_LINE : is_gluon ? SHS_SHAPE_COIL : SHS_SHAPE_FERMION;
    ShsMark *ray = shs_scene_add(display->scene, shape, is_gluon ? SHS_ROLE_GLUON : SHS_ROLE_QUARK,
                                 "parton-%d", parton->id);
    /* An antiquark's arrow points inwards. */
    ShsVector ends[2] = {{0}, tip(display, parton)};
    shs_mark_at(shs_mark_at(ray, ends[parton->pdg < 0]), ends[parton->pdg > 0]);
    ray->ink = parton_ink(display, parton);
    ray->scale = is_fresh ? 1 : display->scale;
    ray->opacity = is_plain ? 0.7 : 1;
    ray->parton = parton->id;
    ray->tooltip = shs_words_parton(parton);
    int birth = shs_history_birth(display->history, parton->id);
    if (birth > 0)
        ray->from = g_strdup_printf("parton-%d",
                                    shs_history_step(display->history, birth)->branching.emitter);
}

static void add_label(const Display *display, int id)
{
    const ShsParticle *parton = &display->step->partons[id];
    ShsMark *label = shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", id);
    shs_mark_at(shs_mark_xy(label, 0, 0), tip(display, parton));
    shs_mark_text(label, 0.5, 0.5, "%s", shs_words_name(display->step, id).text);
    label->ink = parton_ink(display, parton);
}

/* The two partons of the branching come first, so that they always find room. */
static void add_labels(const Display *display)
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

/* The angle by which the branching turned a parton. The quarks of g → qq̄ are new, not turned. */
static double turn(const Display *display, const ShsStep *before, int id)
{
    const ShsBranching *b = &display->step->branching;
    if (b->kind == SHS_SPLITTING && id == b->emitter)
        return 0;
    double angle = shs_vector_angle(before->partons[id].p.p, display->step->partons[id].p.p);
    return angle > UNMOVED ? angle : 0;
}

static void add_kick(const Display *display, const ShsParticle *old, double angle, double factor)
{
    const ShsParticle *now = &display->step->partons[old->id];
    ShsVector was =
        turned(direction(display, now->p.p), direction(display, old->p.p), factor * angle);
    ShsVector ghost = shs_vector_scale(was, length(display, old->p.e)), end = tip(display, now);
    if (shs_vector_norm(shs_vector_sub(end, ghost)) < SHORTEST_ARROW)
        return;
    ShsMark *line = shs_scene_add(display->scene, SHS_SHAPE_LINE, SHS_ROLE_GHOST, "ghost-%d-%d",
                                  display->number, old->id);
    shs_mark_at(shs_mark_xy(line, 0, 0), ghost)->scale = display->scale;
    ShsMark *arrow = shs_scene_add(display->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "recoil-%d-%d",
                                   display->number, old->id);
    shs_mark_at(shs_mark_at(arrow, ghost), end)->scale = sqrt(display->scale);
    arrow->tooltip =
        g_strdup_printf("Recoil turns %s by %s, and takes it from %s to %s",
                        shs_words_name(display->step, old->id).text, shs_markup_angle(angle).text,
                        shs_markup_energy(old->p.e).text, shs_markup_energy(now->p.e).text);
}

/* Ghosts of the partons before the branching, with arrows to where they are now. */
static void add_recoil(const Display *display)
{
    const ShsStep *before = shs_history_step(display->history, display->number - 1);
    const ShsBranching *b = &display->step->branching;
    double largest = 0;
    for (int id = 0; id < before->count; id++)
        largest = fmax(largest, turn(display, before, id));
    double factor = largest > 0 ? fmax(1, shs_round_down(LONGEST_TURN / largest)) : 1;

    /* In a crowd the oldest partons stand for the rest. */
    for (int id = 0; id < before->count; id++)
        if (id < MOST_ARROWS / 2 || before->count <= MOST_ARROWS || id == b->emitter ||
            id == b->spectator)
            add_kick(display, &before->partons[id], turn(display, before, id), factor);

    g_autofree char *text =
        factor > 1 ? g_strdup_printf("→ recoil, angles × %s", shs_markup_number(factor, 1).text)
                   : g_strdup("→ recoil, true angles");
    shs_scene_add_footnote(display->scene, 0, 1, text)->ink = display->scene->accent;
}

void shs_view_event(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsStep *step = shs_history_step(history, (int)options->step);
    Display display = {
        .scene = scene,
        .history = history,
        .number = (int)options->step,
        .step = step,
        .compressed = options->lengths == SHS_LENGTHS_COMPRESSED,
        .scale = shs_crowding_scale(step->count),
    };
    choose_axes(&display);
    scene->is_3d = true;
    scene->margins = (ShsSides){MARGIN, MARGIN, SHS_HEADING, SHS_PAD};
    scene->description =
        g_strdup_printf("Event display: %d partons fly out from the decay.", step->count);

    shs_scene_add_footnote(scene, 0, 0, "— colour dipoles")->ink = SHS_INK_STRING;
    shs_scene_add_footnote(scene, 1, 0,
                           display.compressed ? "length: log of energy" : "length: energy");
    double energies[6];
    int rings = ring_energies(&display, energies, G_N_ELEMENTS(energies));
    for (int n = 0; n < rings; n++)
        add_ring(&display, n, energies[n]);
    add_beam(&display);
    add_strings(&display);
    for (int id = 0; id < step->count; id++)
        add_parton(&display, &step->partons[id]);
    if (display.number > 0)
        add_recoil(&display);
    shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_VERTEX, "decay"), 0, 0);

    add_labels(&display);
    ShsVector aside = emptiest_direction(&display);
    for (int n = 0; n < rings; n++) {
        ShsMark *label = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "ring-%d-energy", n);
        shs_mark_at(label, shs_vector_scale(aside, length(&display, energies[n])))->scale = 0.92;
        shs_mark_text(label, 0.5, 0.5, "%s", shs_markup_energy(energies[n]).text);
    }
}
