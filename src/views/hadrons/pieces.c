#include "views/hadrons/pieces.h"

#include "views/hadrons/tube.h"

#define THICK_WIDTH 8.5  /* pixels */
#define THIN_WIDTH 2.0   /* pixels */
#define GAP 0.12         /* of a piece, at each broken end */
#define NEW_GAP 0.12     /* radii, from the present break to each new end */
#define MOST_PARTED 0.45 /* of a side's length may give way to that gap */
#define INWARDS 0.8      /* tilts the new pair's names away from the middle of the picture */
#define EVEN_SHARE 0.45  /* of a break's place that is even spacing, so that every piece shows */
enum { POINTS_PER_DIPOLE = 14, PARTING_TRIES = 24 };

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
    double *distances;   /* of its breaks */
    const ShsSnap *snap; /* the present break, if it is on this string; else NULL */
    ShsVector shifts[2]; /* what moves a side that is too short to draw back far enough */
    double parted[2];    /* how far each side has drawn back from that break */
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
static double parting_of(const Layout *layout, int side)
{
    const ShsSnap *snap = layout->snap;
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

static void part_sides(Layout *layout)
{
    double at = layout->distances[layout->moment->step.index];
    ShsVector ends[2];
    for (int side = 0; side < 2; side++) {
        layout->parted[side] = parting_of(layout, side);
        ends[side] = point_at(layout, at + (side ? 1 : -1) * layout->parted[side]);
    }
    for (int side = 0; side < 2 && layout->snap->old_ends[side]; side++) {
        double gap = shs_vector_norm(shs_vector_sub(ends[side], point_at(layout, at)));
        layout->shifts[side] = shs_vector_scale(
            shs_vector_unit(shs_vector_sub(ends[side], ends[!side])), fmax(NEW_GAP - gap, 0));
    }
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
    if (!layout->snap)
        return end;
    double beyond = end - layout->distances[moment->step.index];
    beyond = string->is_loop ? remainder(beyond, string->kinks) : beyond;
    return end + copysign(fmax(layout->parted[beyond > 0] - fabs(beyond), 0), beyond);
}

/* The side of the present break that the nth piece is part of, or SHS_NOTHING. */
static int side_of(const Layout *layout, int n)
{
    int index = layout->moment->step.index;
    for (int side = 0; side < 2 && layout->snap; side++) {
        int from = side ? index : layout->snap->breaks[0],
            to = side ? layout->snap->breaks[1] : index;
        if (from < to ? n >= from && n < to : n >= from || n < to)
            return side;
    }
    return SHS_NOTHING;
}

static ShsMark *add_piece(const Layout *layout, int n, double width)
{
    const ShsHadronMoment *moment = layout->moment;
    int particle = layout->string->first_hadron + n;
    g_autofree char *id = g_strdup_printf("piece-%d", particle);
    ShsMark *piece = shs_tube_add_wall(layout->display->scene, id, width);
    double from = end_of(layout, n, 0), to = end_of(layout, n, 1);
    int points = 3 + (int)(POINTS_PER_DIPOLE * (layout->distances[n + 1] - layout->distances[n]));
    int side = side_of(layout, n);
    ShsVector shift = side == SHS_NOTHING ? (ShsVector){0} : layout->shifts[side];
    for (int point = 0; point <= points; point++)
        shs_mark_at(piece,
                    shs_vector_add(point_at(layout, from + (to - from) * point / points), shift));
    if (moment->story.births[particle] <= moment->number)
        return shs_mark_hadron(piece, moment->hadrons, particle);
    piece->tooltip = g_strdup("String: a tube of colour field, with 1 GeV in each fm");
    return piece;
}

/* The tube that has just snapped is thick, or before the first break every tube. The rest of the
 * string is a line, and what became a hadron at an earlier step has gone. */
static void add_pieces(const Layout *layout, bool are_thick)
{
    const ShsHadronMoment *moment = layout->moment;
    const ShsString *string = layout->string;
    double width = layout->display->scale * (are_thick ? THICK_WIDTH : THIN_WIDTH);
    g_autoptr(GPtrArray) walls = g_ptr_array_new();
    for (int count = 0; count < string->hadrons; count++) {
        int n = (count + (layout->snap ? layout->snap->breaks[0] : 0)) % string->hadrons;
        if (moment->story.births[string->first_hadron + n] >= moment->number &&
            (moment->number == 0 || side_of(layout, n) != SHS_NOTHING) == are_thick)
            g_ptr_array_add(walls, add_piece(layout, n, width));
    }
    if (!are_thick || walls->len == 0)
        return;
    g_autofree char *id = g_strdup_printf("core-%d-%d", moment->number, string->first_hadron);
    shs_tube_add_core(layout->display->scene, id, (ShsMark **)walls->pdata, (int)walls->len);
}

/* The pair sits on the two new ends. */
static void add_pair(const Layout *layout)
{
    const ShsSnap *snap = layout->snap;
    ShsScene *scene = layout->display->scene;
    int index = layout->moment->step.index, count = layout->string->hadrons;
    int number = layout->moment->number;
    ShsVector ends[2];
    for (int side = 0; side < 2; side++) {
        int beside = (index + side - 1 + count) % count;
        ends[side] =
            shs_vector_add(point_at(layout, end_of(layout, beside, !side)), layout->shifts[side]);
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

void shs_display_add_tubes(const ShsDisplay *display, const ShsHadronMoment *moment, bool are_thick)
{
    ShsSnap snap = moment->step.stage == SHS_STAGE_BREAK ? shs_moment_snap(moment) : (ShsSnap){0};
    for (int index = 0; index < (int)moment->hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(moment->hadrons, index);
        g_autofree double *distances = distances_of(moment->hadrons, string);
        bool is_snapping = moment->step.stage == SHS_STAGE_BREAK && moment->step.string == index;
        Layout layout = {display, moment, string, distances, is_snapping ? &snap : NULL};
        if (layout.snap)
            part_sides(&layout);
        add_pieces(&layout, are_thick);
        if (are_thick && layout.snap)
            add_pair(&layout);
    }
}
