/* The event display once the shower has ended: each string runs through the tips of its partons and
 * comes apart, and each hadron is a ray in the colour of its piece. A close-up below it shows what
 * a break does. */
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/event_display.h"
#include "views/common/shower_style.h"
#include "views/hadrons/close_up.h"
#include "views/hadrons/tube.h"

#define THICK_WIDTH 8.5  /* pixels */
#define THIN_WIDTH 2.0   /* pixels */
#define GAP 0.12         /* of a piece, at each broken end */
#define NEW_GAP 0.12     /* radii, from the present break to each new end */
#define MOST_PARTED 0.45 /* of a side's length may give way to that gap */
#define INWARDS 0.8      /* tilts the new pair's names away from the middle of the picture */
#define EVEN_SHARE 0.45  /* of a break's place that is even spacing, so that every piece shows */
#define FAINT_PARTONS 0.25

#define OLD_HADRONS 0.55 /* their opacity among the decays */
enum { POINTS_PER_DIPOLE = 14, MOST_NAMES = 26, PARTING_TRIES = 24 };

/* How far along the string a break is, counted in kinks. Between two it goes by rapidity. */
static double distance_of(const ShsBreak *cut)
{
    double u = fmax(cut->u, 0), first = floor(u), second = fmax(ceil(cut->v) - 1, first + 1);
    double from_first = -log1p(first - u), from_second = -log(CLAMP(cut->v - second, 1e-12, 1));
    return first + (second - first) * from_first / fmax(from_first + from_second, 1e-12);
}

static double *distances_of(const ShsHadrons *hadrons, const ShsString *string)
{
    const ShsBreak *breaks = shs_string_breaks(hadrons, string);
    double *distances = g_new0(double, string->hadrons + 1);
    double start = string->is_loop ? distance_of(breaks) : 0,
           length = string->kinks - !string->is_loop, reached = 0;
    for (int n = 0; n <= string->hadrons; n++) {
        reached = n == 0                 ? 0
                  : n == string->hadrons ? length
                                         : CLAMP(distance_of(&breaks[n]) - start, reached, length);
        distances[n] =
            start + (1 - EVEN_SHARE) * reached + EVEN_SHARE * length * n / string->hadrons;
    }
    return distances;
}

/* A string as it is laid out in the picture. */
typedef struct {
    const ShsDisplay *display;
    const ShsHadronMoment *moment;
    const ShsString *string;
    double *distances; /* of its breaks */
    double parted[2]; /* how far each side has drawn back from the present break, if that is here */
} Layout;

static ShsVector point_at(const Layout *layout, double distance)
{
    const ShsString *string = layout->string;
    distance += string->is_loop && distance < 0 ? string->kinks : 0;
    int dipole = string->is_loop ? (int)distance : MIN((int)distance, string->kinks - 2);
    const ShsParticle *kinks = shs_string_kinks(layout->moment->hadrons, string),
                      *partons = layout->display->step->partons;
    return shs_display_along(layout->display, &partons[kinks[dipole % string->kinks].id],
                             &partons[kinks[(dipole + 1) % string->kinks].id], distance - dipole);
}

/* How far one side draws back from the present break: until the gap is wide enough to see, or most
 * of that side has gone. */
static double parting_of(const Layout *layout, const ShsSnap *snap, int side)
{
    double at = layout->distances[layout->moment->step.index], way = side ? 1 : -1;
    double length = way * (layout->distances[snap->breaks[side]] - at);
    length = length > 0 ? length : length + layout->string->kinks; /* around a loop */
    double most = MOST_PARTED * (snap->old_ends[side] ? length : length / 2), parted = 0;
    ShsVector cut = point_at(layout, at);
    for (int n = 1; n <= PARTING_TRIES; n++) {
        parted = most * pow((double)n / PARTING_TRIES, 2);
        if (shs_vector_norm(shs_vector_sub(point_at(layout, at + way * parted), cut)) > NEW_GAP)
            break;
    }
    return parted;
}

/* One end of the piece that will be the string's nth hadron. It draws back from a break. */
static double end_of(const Layout *layout, int n, int side)
{
    const ShsHadronMoment *moment = layout->moment;
    const ShsString *string = layout->string;
    int step = moment->story.break_steps[string->first_break + n + side];
    double length = layout->distances[n + 1] - layout->distances[n];
    double gap = step == 0 || step > moment->number ? 0 : GAP * length;
    double end = layout->distances[n + side] + (side ? -gap : gap);
    if (layout->parted[0] == 0)
        return end;
    double beyond = end - layout->distances[moment->step.index];
    beyond = string->is_loop ? remainder(beyond, string->kinks) : beyond;
    return end + copysign(fmax(layout->parted[beyond > 0] - fabs(beyond), 0), beyond);
}

/* Whether the nth piece belongs to what the present break has cut in two. */
static bool is_parting(const Layout *layout, const ShsSnap *snap, int n)
{
    if (snap->string != layout->string)
        return false;
    bool is_after = n >= snap->breaks[0], is_before = n < snap->breaks[1];
    return snap->breaks[0] < snap->breaks[1] ? is_after && is_before : is_after || is_before;
}

static ShsMark *add_piece(const Layout *layout, int n, double width)
{
    const ShsHadronMoment *moment = layout->moment;
    int particle = layout->string->first_hadron + n;
    g_autofree char *id = g_strdup_printf("piece-%d", particle);
    ShsMark *piece = shs_tube_add_wall(layout->display->scene, id, width);
    double from = end_of(layout, n, 0), to = end_of(layout, n, 1);
    int points = 3 + (int)(POINTS_PER_DIPOLE * (layout->distances[n + 1] - layout->distances[n]));
    for (int point = 0; point <= points; point++)
        shs_mark_at(piece, point_at(layout, from + (to - from) * point / points));
    if (moment->story.births[particle] <= moment->number)
        return shs_mark_hadron(piece, moment->hadrons, particle);
    piece->tooltip = g_strdup("String: a tube of colour field, with 1 GeV in each fm");
    return piece;
}

/* The tube that has just snapped is thick, or before the first break every tube. The rest of the
 * string is a line, and what became a hadron at an earlier step has gone. */
static void add_pieces(const Layout *layout, const ShsSnap *snap, bool are_thick)
{
    const ShsHadronMoment *moment = layout->moment;
    const ShsString *string = layout->string;
    double width = layout->display->scale * (are_thick ? THICK_WIDTH : THIN_WIDTH);
    g_autoptr(GPtrArray) walls = g_ptr_array_new();
    for (int count = 0; count < string->hadrons; count++) {
        int n = (count + (snap->string == string ? snap->breaks[0] : 0)) % string->hadrons;
        if (moment->story.births[string->first_hadron + n] >= moment->number &&
            (moment->number == 0 || is_parting(layout, snap, n)) == are_thick)
            g_ptr_array_add(walls, add_piece(layout, n, width));
    }
    if (!are_thick || walls->len == 0)
        return;
    g_autofree char *id = g_strdup_printf("core-%d-%d", moment->number, string->first_hadron);
    shs_tube_add_core(layout->display->scene, id, (ShsMark **)walls->pdata, (int)walls->len);
}

/* The pair sits on the two new ends. */
static void add_pair(const Layout *layout, const ShsSnap *snap)
{
    ShsScene *scene = layout->display->scene;
    int index = layout->moment->step.index, count = layout->string->hadrons;
    int number = layout->moment->number;
    ShsVector ends[2];
    for (int side = 0; side < 2; side++) {
        ends[side] = point_at(layout, end_of(layout, (index + side - 1 + count) % count, !side));
        ShsMark *ball =
            shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "new-end-%d-%d", number, side);
        shs_mark_at(ball, ends[side])->scale = 1.1 * sqrt(layout->display->scale);
        ball->tooltip = g_strdup_printf("The new %s, an end of the string beside it",
                                        shs_words_flavour(snap->new_ends[side]).text);
    }
    for (int side = 0; side < 2; side++) {
        ShsMark *name =
            shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "pair-%d-%d", number, side);
        shs_mark_at(name, shs_vector_scale(ends[!side], INWARDS));
        shs_mark_text(shs_mark_at(name, ends[side]), 0.5, 0.5, "%s",
                      shs_words_flavour(snap->new_ends[side]).text)
            ->ink = scene->accent;
        name->scale = 1.15;
    }
}

static void add_strings(const ShsDisplay *display, const ShsHadronMoment *moment, bool are_thick)
{
    ShsSnap snap = moment->step.stage == SHS_STAGE_BREAK ? shs_moment_snap(moment) : (ShsSnap){0};
    for (int index = 0; index < (int)moment->hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(moment->hadrons, index);
        g_autofree double *distances = distances_of(moment->hadrons, string);
        Layout layout = {display, moment, string, distances};
        for (int side = 0; side < 2 && snap.string == string; side++)
            layout.parted[side] = parting_of(&layout, &snap, side);
        add_pieces(&layout, &snap, are_thick);
        if (are_thick && snap.string == string)
            add_pair(&layout, &snap);
    }
}

static ShsVector tip_of(const ShsDisplay *display, const ShsHadron *one)
{
    return shs_display_tip(display, &(ShsParticle){.p = one->p});
}

static void add_rays(const ShsDisplay *display, const ShsHadronMoment *moment, int count)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n))
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        bool is_new = moment->story.births[n] == moment->number;
        double scale = is_new ? 1.25 : shs_crowding_scale(count / 2);
        ShsMark *ray = shs_scene_add(
            display->scene, SHS_SHAPE_LINE,
            shs_pdg_is_charged(one->pdg) ? SHS_ROLE_CURVE : SHS_ROLE_CURVE_DASHED, "hadron-%d", n);
        shs_mark_at(shs_mark_xy(shs_mark_hadron(ray, moment->hadrons, n), 0, 0),
                    tip_of(display, one))
            ->scale = 0.7 * scale;
        ShsMark *dot = shs_scene_add(display->scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "head-%d", n);
        shs_mark_at(shs_mark_hadron(dot, moment->hadrons, n), tip_of(display, one))->scale =
            scale * (0.35 + 0.35 * fmin(sqrt(one->mass), 1.6));
        ray->opacity = dot->opacity = is_new                                  ? 1
                                      : moment->step.stage == SHS_STAGE_DECAY ? OLD_HADRONS
                                                                              : FAINT_PARTONS;
        if (one->parent != SHS_NO_PARENT) {
            ray->from = g_strdup_printf("hadron-%d", one->parent);
            dot->from = g_strdup_printf("head-%d", one->parent);
        }
    }
}

/* The new ones come first, so that they find room. */
static void add_names(const ShsDisplay *display, const ShsHadronMoment *moment, bool are_new)
{
    for (int n = 0; n < (int)moment->hadrons->particles->len; n++) {
        if (!shs_story_has(&moment->story, moment->number, n) ||
            (moment->story.births[n] == moment->number) != are_new)
            continue;
        const ShsHadron *one = shs_hadron_at(moment->hadrons, n);
        ShsMark *name =
            shs_scene_add(display->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "species-%d", n);
        shs_mark_text(shs_mark_at(shs_mark_xy(name, 0, 0), tip_of(display, one)), 0.5, 0.5, "%s",
                      shs_species_name(one->pdg));
        name->ink = shs_hadron_ink(moment->hadrons, n);
        name->scale = are_new ? 1.1 : 0.9;
    }
}

static void add_partons(const ShsDisplay *display, double opacity)
{
    guint first = display->scene->marks->len;
    shs_display_add_partons(display);
    for (guint n = first; n < display->scene->marks->len; n++)
        ((ShsMark *)display->scene->marks->pdata[n])->opacity *= opacity;
}

void shs_view_strings(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsDisplay display =
        shs_display(scene, history, shs_history_branchings(history), options->lengths);
    display.number = 0; /* no parton is new */
    int count = 0;
    for (int n = 0; n < (int)moment.hadrons->particles->len; n++)
        count += shs_story_has(&moment.story, moment.number, n);
    scene->description =
        g_strdup_printf("Event display: the strings have given %d particles so far.", count);
    shs_scene_add_subtitle(scene, "Lund string")->ink = SHS_INK_STRING;
    shs_display_begin(&display);
    if (moment.step.stage != SHS_STAGE_DECAY)
        add_partons(&display, moment.number == 0 ? 1
                                                 : FAINT_PARTONS * (1 - 0.8 * moment.number /
                                                                            moment.story.breaks));
    shs_scene_add_footnote(scene, 0, 0, count ? "— charged   - - neutral" : "— string")->ink =
        count ? SHS_INK_MUTED : SHS_INK_STRING;
    add_strings(&display, &moment, false);
    add_rays(&display, &moment, count);
    add_strings(&display, &moment, true);
    add_names(&display, &moment, true);
    if (moment.number == 0)
        shs_display_add_labels(&display);
    else if (count <= MOST_NAMES && moment.step.stage == SHS_STAGE_DECAY)
        add_names(&display, &moment, false);
    shs_display_end(&display);
    if (moment.step.stage != SHS_STAGE_DECAY)
        shs_scene_add_close_up(scene, &moment);
}
