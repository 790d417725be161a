/* One string in space and time, straightened out: its breaks keep their Γ and its hadrons their
 * transverse masses, which fixes the rapidity from each break to the next. A long string would
 * leave its middle too small to see, so each light-cone coordinate is drawn to a power below 1.
 * That keeps light rays and hyperbolas as they are. */
#include "hadrons/species.h"
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/hadrons/moment.h"

#define WIDEST 3.0       /* rapidity from end to end, in the picture */
#define LEAST_GAMMA 0.01 /* GeV² */
#define HEADROOM 1.55    /* of the ends' height: room for the hadrons' yo-yos */
enum { CURVE_POINTS = 40, MOST_SWINGS = 14, MOST_NAMES = 30 };

typedef struct {
    double plus, minus; /* t + z and t − z, in fm */
} Point;

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    const ShsString *string;
    Point *breaks;
    double power;
} Diagram;

static void straighten(Diagram *diagram)
{
    const ShsString *string = diagram->string;
    const ShsBreak *cuts = shs_string_breaks(diagram->moment->hadrons, string);
    Point *at = diagram->breaks;
    for (int n = 0; n <= string->hadrons; n++) {
        bool is_end = !string->is_loop && (n == 0 || n == string->hadrons);
        double tau2 = is_end ? 0 : fmax(shs_momentum_mass2(cuts[n].place), LEAST_GAMMA);
        if (n == 0) {
            at[0] = (Point){1, tau2};
            continue;
        }
        /* (Δplus)(Δminus) = m_T²/κ², for the share w of `plus` that is left. */
        double mass = shs_hadron_at(diagram->moment->hadrons, string->first_hadron + n - 1)->mass /
                      SHS_TENSION;
        double area = fmax(-shs_momentum_mass2(shs_momentum_sub(cuts[n].place, cuts[n - 1].place)),
                           mass * mass);
        double before = at[n - 1].plus * at[n - 1].minus, sum = area + before + tau2;
        double big = (sum + sqrt(fmax(sum * sum - 4 * before * tau2, 0))) / 2;
        at[n] = (Point){at[n - 1].plus * tau2 / big, big / at[n - 1].plus};
    }
    double boost = sqrt(at[string->hadrons].minus / at[0].plus);
    for (int n = 0; n <= string->hadrons; n++)
        at[n] = (Point){at[n].plus * boost, at[n].minus / boost};
    diagram->power = fmin(1, WIDEST / 2 / log(fmax(at[0].plus, 2) / 1.6));
}

static ShsMark *at(const Diagram *diagram, ShsMark *mark, double plus, double minus)
{
    plus = pow(plus, diagram->power);
    minus = pow(minus, diagram->power);
    return shs_mark_xy(mark, (plus - minus) / 2, (plus + minus) / 2);
}

static void add_area(const Diagram *diagram)
{
    const Point *breaks = diagram->breaks;
    int last = diagram->string->hadrons;
    ShsMark *area = shs_scene_add(diagram->scene, SHS_SHAPE_AREA, SHS_ROLE_BAND, "string");
    at(diagram, at(diagram, area, 0, 0), breaks[0].plus, 0);
    for (int n = 0; n < last; n++)
        at(diagram, at(diagram, area, breaks[n].plus, breaks[n + 1].minus), breaks[n + 1].plus,
           breaks[n + 1].minus);
    at(diagram, area, 0, breaks[last].minus)->ink = SHS_INK_STRING;
    area->tooltip = g_strdup("Where and when there is string");
    for (int side = 0; side < 2 && !diagram->string->is_loop; side++) {
        const ShsParticle *end = &shs_string_kinks(
            diagram->moment->hadrons, diagram->string)[side * (diagram->string->kinks - 1)];
        Point far = breaks[side * last];
        ShsMark *line =
            shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_QUARK, "end-%d", side);
        at(diagram, at(diagram, line, 0, 0), far.plus, far.minus)->scale = 0.8;
        line->parton = end->id;
        line->tooltip =
            g_strdup("An end moves at the speed of light, until the string has taken its momentum");
        ShsMark *name =
            shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "end-name-%d", side);
        shs_mark_text(at(diagram, name, far.plus / 4, far.minus / 4), side, 0, "%s",
                      shs_particle_symbol(end->pdg))
            ->ink = SHS_INK_QUARK;
        name->dx = side ? -5 : 5;
    }
}

static void add_hyperbola(const Diagram *diagram)
{
    const ShsStringModel *model = &diagram->moment->history->settings.string;
    double tau = sqrt((1 + model->a) / model->b) / SHS_TENSION;
    double reach =
        asinh(0.98 * diagram->scene->world.right / pow(tau, diagram->power)) / diagram->power;
    ShsMark *line = shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "hyperbola");
    for (int n = -CURVE_POINTS; n <= CURVE_POINTS; n++)
        at(diagram, line, tau * exp(reach * n / CURVE_POINTS),
           tau * exp(-reach * n / CURVE_POINTS));
    g_autofree char *words = g_strdup_printf("- - *τ* = %s fm/*c*", shs_markup_number(tau, 2).text);
    line->tooltip = g_strdup("The typical proper time of a break");
    ShsMark *name = shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "hyperbola-name");
    shs_mark_pin(shs_mark_text(shs_mark_xy(name, 0, 0), 0, 1, "%s", words), SHS_SPACE_FRAME,
                 SHS_SPACE_FRAME, 6, -5);
}

/* Its two quarks meet, part and meet again: each swing is a rectangle whose area is m_T². */
static void add_yoyo(const Diagram *diagram, int n)
{
    int particle = diagram->string->first_hadron + n;
    Point right = diagram->breaks[n], left = diagram->breaks[n + 1];
    ShsMark *legs =
        shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "legs-%d", particle);
    at(diagram, at(diagram, at(diagram, legs, right.plus, right.minus), right.plus, left.minus),
       left.plus, left.minus);
    shs_mark_hadron(legs, diagram->moment->hadrons, particle);

    /* The picture's power would shrink each swing more than the last, so they repeat the first. */
    ShsVector a = shs_mark_point(legs, 0), meeting = shs_mark_point(legs, 1),
              b = shs_mark_point(legs, 2);
    ShsVector to_left = shs_vector_sub(meeting, a), to_right = shs_vector_sub(meeting, b),
              swing = shs_vector_add(to_left, to_right);
    const ShsSides *world = &diagram->scene->world;
    int swings = 0;
    for (ShsVector top = shs_vector_add(meeting, swing);
         swings < MOST_SWINGS && top.y < world->top && fabs(top.x) + swing.y / 2 < world->right;
         swings++) {
        ShsMark *box = shs_scene_add(diagram->scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "swing-%d-%d",
                                     particle, swings);
        shs_mark_at(
            shs_mark_at(shs_mark_at(shs_mark_at(box, meeting), shs_vector_add(meeting, to_right)),
                        top),
            shs_vector_add(meeting, to_left));
        shs_mark_hadron(box, diagram->moment->hadrons, particle)->scale = 0.8;
        box->opacity = pow(0.88, swings);
        meeting = top;
        top = shs_vector_add(top, swing);
    }
}

static void add_name(const Diagram *diagram, int n)
{
    int particle = diagram->string->first_hadron + n;
    Point right = diagram->breaks[n], left = diagram->breaks[n + 1];
    ShsMark *name =
        shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "species-%d", particle);
    shs_mark_text(at(diagram, name, right.plus, left.minus), 0.5, 1, "%s",
                  shs_species_name(shs_hadron_at(diagram->moment->hadrons, particle)->pdg));
    name->dy = -10;
    name->scale = 0.9;
}

static void add_break(const Diagram *diagram, int n)
{
    const ShsHadronMoment *moment = diagram->moment;
    int step = moment->story.break_steps[diagram->string->first_break + n];
    Point point = diagram->breaks[n];
    if (step == 0)
        return;
    if (step == moment->number)
        at(diagram, shs_scene_add(diagram->scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "current-%d", n),
           point.plus, point.minus)
            ->ink = SHS_INK_TEXT;
    ShsMark *dot =
        shs_scene_add(diagram->scene, SHS_SHAPE_DOT,
                      step <= moment->number ? SHS_ROLE_VERTEX : SHS_ROLE_FUTURE, "break-%d", n);
    at(diagram, dot, point.plus, point.minus)->scale =
        diagram->string->hadrons > MOST_NAMES ? 0.45 : 0.75;
    dot->step = shs_history_branchings(moment->history) + 1 + step;
    dot->tooltip = g_strdup_printf(
        "%s at *τ* = %s fm/*c*",
        shs_words_pair(shs_string_breaks(moment->hadrons, diagram->string)[n].flavour).text,
        shs_markup_number(sqrt(point.plus * point.minus), 2).text);
}

/* That of the selection, or of the break at hand; and else the one with most hadrons. */
static int shown_string(const ShsHadronMoment *moment)
{
    if (moment->selected != SHS_NOTHING)
        return shs_hadron_at(moment->hadrons, moment->selected)->string;
    int longest = 0;
    for (int n = 0; n < (int)moment->hadrons->strings->len; n++)
        longest = shs_string_at(moment->hadrons, n)->hadrons >
                          shs_string_at(moment->hadrons, longest)->hadrons
                      ? n
                      : longest;
    return moment->step.stage == SHS_STAGE_BREAK ? moment->step.string : longest;
}

void shs_view_spacetime(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    if (shs_hadrons_are_missing(scene, history))
        return;
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    int index = shown_string(&moment);
    const ShsString *string = shs_string_at(moment.hadrons, index);
    g_autofree Point *breaks = g_new0(Point, string->hadrons + 1);
    Diagram diagram = {scene, &moment, string, breaks};
    straighten(&diagram);

    double half = pow(breaks[0].plus, diagram.power) / 2, top = 2 * half;
    for (int n = 0; n < string->hadrons; n++)
        top = fmax(
            top,
            HEADROOM *
                (pow(breaks[n].plus, diagram.power) + pow(breaks[n + 1].minus, diagram.power)) / 2);
    scene->margins = (ShsSides){36, SHS_PAD, SHS_HEADING, 34};
    scene->world = (ShsSides){-0.6 * top, 0.6 * top, top, 0};
    scene->description =
        g_strdup_printf("Space-time diagram: a string breaks into %d hadrons, around a hyperbola.",
                        string->hadrons);
    g_autofree char *hint =
        moment.hadrons->strings->len > 1
            ? g_strdup_printf("String %d of %u", index + 1, moment.hadrons->strings->len)
            : g_strdup("Straightened out");
    shs_scene_add_hint(scene, hint);
    shs_scene_add_axis(scene, SHS_AXIS_X, NULL);
    shs_scene_add_axis(scene, SHS_AXIS_Y, "time");
    g_autofree char *axis = diagram.power < 1
                                ? g_strdup_printf("along the string, with rapidity ÷ %s",
                                                  shs_markup_number(1 / diagram.power, 2).text)
                                : g_strdup("along the string");
    shs_scene_add_axis_title(scene, SHS_AXIS_X, axis);
    add_area(&diagram);
    add_hyperbola(&diagram);
    for (int n = 0; n < string->hadrons; n++) {
        if (moment.story.births[string->first_hadron + n] > moment.number)
            continue;
        add_yoyo(&diagram, n);
        if (moment.story.births[string->first_hadron + n] == moment.number ||
            string->first_hadron + n == moment.selected)
            add_name(&diagram, n);
    }
    for (int n = 0; n <= string->hadrons; n++)
        add_break(&diagram, n);
}
