/* The event's strings in space and time: the laboratory's time against the position along the
 * thrust axis, both in fm. The axes widen as the breaks come later. */
#include "hadrons/species.h"
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/hadrons/moment.h"
#include "views/hadrons/until.h"
#include "views/hadrons/worldsheet.h"

#define FIRST_SPAN 5.0  /* fm: the time axis starts so long, and doubles when it has to */
#define LEAST_SPAN 0.01 /* fm */
#define HEADROOM 1.2    /* the time axis is at least this many times the present time */
#define PAST_SHADE 0.75
#define FUTURE_SHADE 0.27
enum { CURVE_POINTS = 40, SWINGS = 6, MOST_YOYOS = 40 };

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    double now, top; /* ct of the present step, and of the picture's upper edge */
    double scale;    /* of marks, for a crowded picture */
} Diagram;

static const ShsVector ORIGIN = {0};

typedef struct {
    double first, last;
} Times;

static Times times_of(const GArray *points)
{
    Times times = {INFINITY, 0};
    for (guint n = 0; n < points->len; n++) {
        times.first = fmin(times.first, g_array_index(points, ShsVector, n).y);
        times.last = fmax(times.last, g_array_index(points, ShsVector, n).y);
    }
    return times;
}

/* ---- The strings ---- */

static void fill_region(ShsMark *area, const GArray *corners, double end, double opacity)
{
    shs_mark_polygon_until(area, corners, end)->ink = SHS_INK_STRING;
    area->opacity = opacity;
    area->tooltip = g_strdup("Where and when there is string");
}

/* A region's past is darker than its future. Where regions lie over each other in the projection,
 * their shades add up. */
static void add_area(const Diagram *diagram, const ShsWorldsheet *worldsheet, int index)
{
    ShsScene *scene = diagram->scene;
    g_autoptr(GPtrArray) regions = shs_worldsheet_regions(worldsheet);
    for (guint n = 0; n < regions->len; n++) {
        const GArray *corners = regions->pdata[n];
        Times times = times_of(corners);
        bool has_future = fmin(times.last, diagram->top) > fmax(times.first, diagram->now);
        if (has_future)
            fill_region(
                shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_REGION, "string-%d-%u", index, n),
                corners, diagram->top, FUTURE_SHADE);
        if (times.first < diagram->now)
            fill_region(
                shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_REGION, "swept-%d-%u", index, n),
                corners, diagram->now, PAST_SHADE - has_future * FUTURE_SHADE);
    }
}

static void add_kinks(const Diagram *diagram, const ShsWorldsheet *worldsheet)
{
    const ShsParticle *kinks = shs_string_kinks(worldsheet->hadrons, worldsheet->string);
    for (int n = 0; n < worldsheet->string->kinks; n++) {
        bool is_gluon = kinks[n].pdg == SHS_GLUON;
        ShsMark *line =
            shs_scene_add(diagram->scene, SHS_SHAPE_LINE, is_gluon ? SHS_ROLE_STEM : SHS_ROLE_QUARK,
                          "parton-%d", kinks[n].id);
        shs_mark_path_until(line, (ShsVector[]){ORIGIN, shs_worldsheet_kink(worldsheet, n)}, 2,
                            diagram->top)
            ->scale = is_gluon ? 1 : 0.8 * diagram->scale;
        line->parton = kinks[n].id;
        line->tooltip =
            g_strdup(is_gluon ? "A gluon is a kink in the string, and loses 2 GeV in each fm"
                     : kinks[n].mass > 0 ? "A heavy end, drawn as if it moved at the speed of light"
                                         : "An end of the string loses 1 GeV in each fm");
    }
}

static void name_ends(const Diagram *diagram, const ShsWorldsheet *worldsheet)
{
    const ShsString *string = worldsheet->string;
    for (int side = 0; side < 2 && !string->is_loop; side++) {
        const ShsParticle *end =
            &shs_string_kinks(worldsheet->hadrons, string)[side * (string->kinks - 1)];
        ShsVector tip = shs_mark_point(shs_scene_edit(diagram->scene, "parton-%d", end->id), 1);
        if (tip.y < diagram->top / 2)
            continue;
        ShsMark *name =
            shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", end->id);
        shs_mark_text(shs_mark_at(name, shs_vector_scale(tip, 0.6)), tip.x < 0, 0, "%s",
                      shs_particle_symbol(end->pdg))
            ->ink = SHS_INK_QUARK;
        name->dx = tip.x < 0 ? -5 : 5;
    }
}

/* ---- The breaks and the hadrons ---- */

static int step_of_break(const Diagram *diagram, const ShsWorldsheet *worldsheet, int n)
{
    return diagram->moment->story.break_steps[worldsheet->string->first_break + n];
}

/* The path of a quark that a break has made, or of an end once it has turned back. */
static void add_leg(const Diagram *diagram, const ShsWorldsheet *worldsheet, int n, int side)
{
    const ShsHadronMoment *moment = diagram->moment;
    int particle = worldsheet->string->first_hadron + n;
    int step = step_of_break(diagram, worldsheet, n + side);
    if (step > MAX(moment->number, 0))
        return;
    g_autoptr(GArray) path = shs_worldsheet_leg(worldsheet, n, side);
    if (times_of(path).first >= diagram->top)
        return;
    ShsMark *leg =
        shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "leg-%d-%d", particle, side);
    shs_mark_path_until(leg, (ShsVector *)path->data, path->len, diagram->top)->scale =
        diagram->scale;
    leg->ink = SHS_INK_QUARK;
    if (moment->story.births[particle] <= moment->number)
        shs_mark_hadron(leg, moment->hadrons, particle);
    if (step > 0 && step == moment->number) {
        leg->role = SHS_ROLE_CURVE;
        leg->ink = diagram->scene->accent;
        leg->scale = 1.2;
    }
}

static bool is_new_or_selected(const ShsHadronMoment *moment, int particle)
{
    return moment->story.births[particle] == moment->number ||
           (moment->selected != SHS_NOTHING &&
            particle == shs_hadrons_ancestor(moment->hadrons, moment->selected));
}

/* One mark goes up along the path of one quark and back along the other's. */
static ShsMark *add_swings(const Diagram *diagram, const ShsYoyo *yoyo, int particle)
{
    ShsMark *swings =
        shs_scene_add(diagram->scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "yoyo-%d", particle);
    for (int side = 0; side < 2; side++) {
        ShsVector path[2 * SWINGS + 1] = {yoyo->meeting};
        for (int n = 1; n <= 2 * SWINGS; n++)
            path[n] = shs_vector_add(path[n - 1], yoyo->sides[(n + side) % 2]);
        shs_mark_path_until(swings, path, G_N_ELEMENTS(path), diagram->top);
    }
    ShsVector *back = &g_array_index(swings->points, ShsVector, 2 * SWINGS + 1);
    for (int n = 0; n < SWINGS; n++) {
        ShsVector first = back[n];
        back[n] = back[2 * SWINGS - n];
        back[2 * SWINGS - n] = first;
    }
    return swings;
}

/* After its first swings a hadron is only a line. In a crowd it is a line from the start, unless it
 * is new or selected. */
static void add_hadron(const Diagram *diagram, const ShsWorldsheet *worldsheet, int n)
{
    const ShsHadronMoment *moment = diagram->moment;
    int particle = worldsheet->string->first_hadron + n, birth = moment->story.births[particle];
    ShsYoyo yoyo = shs_worldsheet_yoyo(worldsheet, n);
    if (birth > moment->number || yoyo.meeting.y >= diagram->top)
        return;
    bool stands_out = is_new_or_selected(moment, particle);
    double opacity = moment->step.stage == SHS_STAGE_BREAK && !stands_out ? 0.5 : 1;
    ShsVector swing = shs_vector_add(yoyo.sides[0], yoyo.sides[1]), start = yoyo.meeting;
    if (stands_out || moment->story.breaks < MOST_YOYOS) {
        ShsMark *swings = add_swings(diagram, &yoyo, particle);
        shs_mark_hadron(swings, moment->hadrons, particle)->scale = 0.7 * diagram->scale;
        swings->opacity = opacity;
        start = shs_vector_add(start, shs_vector_scale(swing, SWINGS));
    }
    if (start.y >= diagram->top)
        return;
    ShsMark *line =
        shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_TRAIL, "flight-%d", particle);
    shs_mark_at(shs_mark_at(line, start),
                shs_point_at_time(start, shs_vector_add(start, swing), diagram->top));
    shs_mark_hadron(line, moment->hadrons, particle)->scale = 0.7 * diagram->scale;
    line->opacity = opacity;
}

/* The name stands where the hadron leaves the picture. */
static void name_hadron(const Diagram *diagram, const ShsWorldsheet *worldsheet, int n)
{
    int particle = worldsheet->string->first_hadron + n;
    ShsYoyo yoyo = shs_worldsheet_yoyo(worldsheet, n);
    ShsVector next = shs_vector_add(yoyo.meeting, shs_vector_add(yoyo.sides[0], yoyo.sides[1]));
    ShsVector exit = shs_point_at_time(yoyo.meeting, yoyo.meeting.y < diagram->top ? next : ORIGIN,
                                       diagram->top);
    ShsMark *name =
        shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "species-%d", particle);
    shs_mark_text(shs_mark_at(name, exit), 0.5, 1, "%s",
                  shs_species_name(shs_hadron_at(worldsheet->hadrons, particle)->pdg))
        ->ink = shs_hadron_ink(worldsheet->hadrons, particle);
    name->dy = -2;
}

/* The names of the newest and of the selected hadrons come first, so that they find room. */
static void name_hadrons(const Diagram *diagram, const ShsWorldsheet *worldsheet, bool are_first)
{
    const ShsHadronMoment *moment = diagram->moment;
    for (int n = 0; n < worldsheet->string->hadrons; n++) {
        int particle = worldsheet->string->first_hadron + n, birth = moment->story.births[particle];
        if (birth <= moment->number && is_new_or_selected(moment, particle) == are_first &&
            (are_first || moment->story.breaks < MOST_YOYOS))
            name_hadron(diagram, worldsheet, n);
    }
}

static void add_break(const Diagram *diagram, const ShsWorldsheet *worldsheet, int n)
{
    const ShsHadronMoment *moment = diagram->moment;
    int step = step_of_break(diagram, worldsheet, n);
    ShsVector point = shs_worldsheet_break(worldsheet, n);
    if (moment->number <= 0 || point.y > diagram->top)
        return;
    ShsMark *dot = shs_scene_add(diagram->scene, SHS_SHAPE_DOT,
                                 step <= moment->number ? SHS_ROLE_VERTEX : SHS_ROLE_SECONDARY,
                                 "break-%d", step);
    shs_mark_at(dot, point)->scale = step == moment->number ? 1.3 : 0.75 * diagram->scale;
    dot->ink = step == moment->number  ? diagram->scene->accent
               : step < moment->number ? SHS_INK_TEXT
                                       : SHS_INK_MUTED;
    dot->step = shs_history_branchings(moment->history) + 1 + step;
    dot->tooltip = g_strdup_printf(
        "Break %d makes %s, at *ct* = %s fm and *cτ* = %s fm", step,
        shs_words_pair(worldsheet->breaks[n].flavour).text, shs_markup_number(point.y, 2).text,
        shs_markup_number(shs_break_proper_time(&worldsheet->breaks[n]), 2).text);
}

static void name_pair(const Diagram *diagram, const ShsWorldsheet *worldsheet)
{
    const ShsHadronMoment *moment = diagram->moment;
    ShsSnap snap = shs_moment_snap(moment);
    int left = shs_snap_left_side(&snap, worldsheet->axis);
    ShsMark *name =
        shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "pair-%d", moment->number);
    shs_mark_text(shs_mark_at(name, shs_worldsheet_break(worldsheet, moment->step.index)), 0.5, 0,
                  "%s %s", shs_words_flavour(snap.new_ends[left]).text,
                  shs_words_flavour(snap.new_ends[!left]).text)
        ->ink = diagram->scene->accent;
    name->dy = 8;
}

/* ---- The frame ---- */

/* One row of the key, in a corner outside the light cone: 0 is the left and 1 the right. */
static void add_key(ShsScene *scene, int corner, int row, const char *text, ShsInk ink)
{
    ShsMark *words = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d-%d", corner, row);
    shs_mark_text(shs_mark_xy(words, corner, 0), corner, 1, "%s", text)->ink = ink;
    shs_mark_pin(words, SHS_SPACE_FRAME, SHS_SPACE_FRAME, corner ? -4 : 6,
                 -4 - row * (SHS_LINE_PITCH - 2));
}

/* A break's Γ = (κτ)² has the mean (1 + a)/b. */
static void add_hyperbola(const Diagram *diagram)
{
    const ShsStringModel *model = &diagram->moment->history->settings.string;
    double tau = sqrt((1 + model->a) / model->b) / SHS_TENSION;
    if (diagram->moment->number <= 0 || tau >= diagram->top)
        return;
    ShsMark *line = shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "hyperbola");
    for (int n = -CURVE_POINTS; n <= CURVE_POINTS; n++) {
        double rapidity = acosh(diagram->top / tau) * n / CURVE_POINTS;
        shs_mark_xy(line, tau * sinh(rapidity), tau * cosh(rapidity));
    }
    line->opacity = 0.7;
    line->tooltip =
        g_strdup("The typical proper time of a break, for string that lies on the axis");
    g_autofree char *name = g_strdup_printf("– – *cτ* = %s fm", shs_markup_number(tau, 2).text);
    add_key(diagram->scene, 1, 0, name, SHS_INK_MUTED);
}

static void add_now(const Diagram *diagram)
{
    if (diagram->moment->step.stage != SHS_STAGE_BREAK)
        return;
    ShsMark *line = shs_scene_add(diagram->scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "now");
    shs_mark_pin(shs_mark_segment(line, 0, diagram->now, 1, diagram->now), SHS_SPACE_FRAME,
                 SHS_SPACE_WORLD, 0, 0)
        ->ink = diagram->scene->accent;
    ShsMark *name = shs_scene_add(diagram->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "now-name");
    shs_mark_text(shs_mark_xy(name, 1, diagram->now), 1, 1, "now")->ink = line->ink;
    shs_mark_pin(name, SHS_SPACE_FRAME, SHS_SPACE_WORLD, -2, -3);
}

static void add_frame(const Diagram *diagram)
{
    ShsScene *scene = diagram->scene;
    scene->margins = (ShsSides){54, SHS_PAD, SHS_HEADING + 14, 46};
    scene->world = (ShsSides){-diagram->top, diagram->top, diagram->top, 0};
    shs_scene_add_axis(scene, SHS_AXIS_X, "along the thrust axis / fm");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "time *ct* / fm");

    double pitch = shs_round_down(diagram->top / 2); /* so that a phone has room for all labels */
    for (int last = (int)(diagram->top / pitch), n = -last; n <= last; n++)
        shs_scene_add_tick(scene, SHS_AXIS_X, n * pitch, shs_markup_number(n * pitch, 3).text);
    shs_scene_add_linear_ticks(scene, SHS_AXIS_Y, false);
    add_key(scene, 0, 0, "■ string", SHS_INK_STRING);
    add_key(scene, 0, 1, "··· gluon", SHS_INK_GLUON);
    add_key(scene, 0, 2, "— quark", SHS_INK_QUARK);
    if (diagram->moment->number <= 0)
        return;
    add_key(scene, 0, 3, "● break", SHS_INK_TEXT);
    add_key(scene, 1, 1, "◆ hadron", SHS_INK_ROSE);
}

/* Before the first break the picture ends just as that break comes. After the last break it goes
 * back to the time of the earlier half, whose yo-yos are large enough to see. */
static Diagram diagram_of(ShsScene *scene, const ShsHadronMoment *moment)
{
    const ShsStory *story = &moment->story;
    bool is_break = moment->step.stage == SHS_STAGE_BREAK;
    Diagram diagram = {scene, moment, .top = FIRST_SPAN,
                       .scale = shs_crowding_scale(MAX(story->breaks / 2, 1))};
    if (moment->number > 0) {
        double time =
            shs_story_step(story, is_break ? moment->number : (story->breaks + 1) / 2)->time;
        diagram.top *= is_break ? 1 : 2;
        while (diagram.top < HEADROOM * time)
            diagram.top *= 2;
    } else if (story->breaks > 0) {
        diagram.top = fmax(shs_story_step(story, 1)->time, LEAST_SPAN);
    }
    diagram.now = is_break ? moment->step.time : diagram.top;
    return diagram;
}

static void add_string(const Diagram *diagram, const ShsWorldsheet *worldsheet)
{
    add_kinks(diagram, worldsheet);
    for (int n = 0; n < worldsheet->string->hadrons; n++)
        add_hadron(diagram, worldsheet, n);
    for (int n = 0; n < 2 * worldsheet->string->hadrons; n++)
        add_leg(diagram, worldsheet, n / 2, n % 2);
}

void shs_view_spacetime(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    if (shs_hadrons_are_missing(scene, history))
        return;
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    Diagram diagram = diagram_of(scene, &moment);
    int count = (int)moment.hadrons->strings->len;
    ShsVector axis = shs_moment_axis(&moment);
    g_autofree ShsWorldsheet *sheets = g_new0(ShsWorldsheet, count);
    for (int n = 0; n < count; n++)
        sheets[n] = shs_worldsheet(moment.hadrons, n, axis);

    g_autofree char *hint = g_strdup_printf("%d string%s", count, count == 1 ? "" : "s");
    scene->description = g_strdup_printf(
        "Space-time diagram of %s, up to a time of %s fm/c: %d of %d breaks have happened.", hint,
        shs_markup_number(diagram.top, 2).text, CLAMP(moment.number, 0, moment.story.breaks),
        moment.story.breaks);
    g_autofree char *span = g_strdup_printf("The first %.0f fm", diagram.top);
    shs_scene_add_hint(scene, moment.number > moment.story.breaks ? span : hint);
    add_frame(&diagram);
    if (moment.step.stage == SHS_STAGE_BREAK)
        name_pair(&diagram, &sheets[moment.step.string]);
    for (int n = 0; n < count; n++) {
        add_area(&diagram, &sheets[n], n);
        name_hadrons(&diagram, &sheets[n], true);
    }
    add_hyperbola(&diagram);
    add_now(&diagram);
    for (int n = 0; n < count; n++) {
        add_string(&diagram, &sheets[n]);
        name_ends(&diagram, &sheets[n]);
        name_hadrons(&diagram, &sheets[n], false);
    }
    for (int n = 0; n < count; n++) {
        for (int cut = !sheets[n].string->is_loop; cut < sheets[n].string->hadrons; cut++)
            add_break(&diagram, &sheets[n], cut);
        shs_worldsheet_clear(&sheets[n]);
    }
}
