#include "views/hadrons/close_up.h"

#include "hadrons/flavour.h"
#include "hadrons/species.h"
#include "scene/annotations.h"
#include "views/hadrons/tube.h"

/* These are in pixels. */
#define ROW_PITCH 28.0
#define HEIGHT (ROWS * ROW_PITCH + 10)
#define QUARK_RADIUS 11.5
#define DIQUARK_RADIUS 12.5
#define RIM 1.4
#define TUBE_WIDTH 10.0
#define HADRON_WIDTH 29.0

/* These are in widths of the canvas. */
#define MIDDLE 0.665
#define FIRST_REACH 0.14 /* from the middle to an end, in the first row */
#define STRETCH 0.07     /* what each row adds to that */
#define NEW_GAP 0.036    /* from the middle to a quark of the new pair, as it is made */
#define WIDE_GAP 0.068   /* and once the pieces have parted */
#define ARROW 0.05

#define HADRON_PALENESS 0.88
enum { STRETCHING, SNAPPING, PARTING, ROWS };

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    ShsSnap snap;
    int left; /* the side of the snap that is drawn on the left */
} CloseUp;

typedef struct {
    int row, side;
    double reach; /* from the middle */
    bool is_new;
} End;

static double dy_of(int row)
{
    return -HEIGHT + 5 + (row + 0.5) * ROW_PITCH;
}

static double x_of(const CloseUp *close_up, int side, double reach)
{
    return MIDDLE + (side == close_up->left ? -reach : reach);
}

/* The caller frees the id. */
static char *id_of(const CloseUp *close_up, const char *part, int row, int side)
{
    return g_strdup_printf("close-up-%s-%d-%s", part, row,
                           side == close_up->left ? "left" : "right");
}

static void add_words(ShsScene *scene, int row, const char *words)
{
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "close-up-%d", row);
    shs_mark_text(shs_mark_xy(text, 0, 0), 0, 0.5, "%s", words)->scale = 0.92;
    shs_mark_pin(text, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD, dy_of(row));
}

static ShsMark *add_wall(const CloseUp *close_up, int row, int side, double inner, double outer)
{
    g_autofree char *id = id_of(close_up, "tube", row, side);
    ShsMark *wall = shs_tube_add_wall(close_up->scene, id, TUBE_WIDTH);
    shs_mark_segment(wall, x_of(close_up, side, inner), 0, x_of(close_up, side, outer), 0);
    return shs_mark_pin(wall, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, dy_of(row));
}

/* One of the marks of the ball at an end. */
static ShsMark *add_ball_part(const CloseUp *close_up, End end, ShsShape shape, ShsRole role,
                              const char *name)
{
    g_autofree char *part = g_strconcat(end.is_new ? "new-" : "old-", name, NULL);
    g_autofree char *id = id_of(close_up, part, end.row, end.side);
    ShsMark *mark = shs_scene_add(close_up->scene, shape, role, "%s", id);
    mark->ink = end.is_new ? close_up->scene->accent : SHS_INK_QUARK;
    shs_mark_xy(mark, x_of(close_up, end.side, end.reach), 0);
    return shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, dy_of(end.row));
}

static void add_end(const CloseUp *close_up, End end)
{
    int flavour = (end.is_new ? close_up->snap.new_ends : close_up->snap.old_ends)[end.side];
    if (!flavour)
        return;
    bool is_diquark = shs_flavour_is_diquark(flavour);
    double radius = is_diquark ? DIQUARK_RADIUS : QUARK_RADIUS,
           dot = shs_styles[SHS_ROLE_PRIMARY].size;
    add_ball_part(close_up, end, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "rim")->scale = radius / dot;
    ShsMark *inside = add_ball_part(close_up, end, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "inside");
    inside->ink = SHS_INK_PAPER;
    inside->scale = (radius - RIM) / dot;
    ShsMark *name = add_ball_part(close_up, end, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "name");
    name->scale = is_diquark ? 0.82 : 0.92;
    if (is_diquark && flavour < 0) /* a thin space keeps the two bars apart */
        shs_mark_text(name, 0.5, 0.44, "%s\u2009%s", shs_words_flavour(flavour / 1000).text,
                      shs_words_flavour(flavour / 100 % 10).text);
    else
        shs_mark_text(name, 0.5, 0.44, "%s", shs_words_flavour(flavour).text);
}

/* A piece that is light enough swells around its two ends, in its hadron's colour. */
static void make_hadron(const CloseUp *close_up, ShsMark *wall, int particle)
{
    const ShsHadrons *hadrons = close_up->moment->hadrons;
    shs_mark_hadron(wall, hadrons, particle)->scale *= HADRON_WIDTH / TUBE_WIDTH;
    ShsMark *name =
        shs_scene_add(close_up->scene, SHS_SHAPE_TEXT, SHS_ROLE_TITLE, "%s-name", wall->id);
    shs_mark_xy(name, (shs_mark_point(wall, 0).x + shs_mark_point(wall, 1).x) / 2, 0);
    shs_mark_text(name, 0.5, 0.5, "%s", shs_species_name(shs_hadron_at(hadrons, particle)->pdg));
    shs_mark_pin(name, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, wall->dy)->ink = wall->ink;
    name->scale = 0.92;
}

static ShsMark *add_core(const CloseUp *close_up, int row, int side, ShsMark **walls, int count)
{
    g_autofree char *id = id_of(close_up, "core", row, side);
    return shs_tube_add_core(close_up->scene, id, walls, count);
}

static void add_whole_tube(const CloseUp *close_up, int row, double reach)
{
    ShsMark *walls[] = {add_wall(close_up, row, 0, 0, reach), add_wall(close_up, row, 1, 0, reach)};
    add_core(close_up, row, close_up->left, walls, 2);
    for (int side = 0; side < 2; side++)
        add_end(close_up, (End){row, side, reach});
}

static void add_pieces(const CloseUp *close_up, int row, double gap, double reach)
{
    for (int side = 0; side < 2; side++) {
        ShsMark *wall = add_wall(close_up, row, side, gap, reach);
        bool is_hadron = row == PARTING && close_up->snap.hadrons[side] != SHS_NOTHING;
        if (is_hadron)
            make_hadron(close_up, wall, close_up->snap.hadrons[side]);
        ShsMark *core = add_core(close_up, row, side, &wall, 1);
        core->opacity = is_hadron ? HADRON_PALENESS : core->opacity;
        add_end(close_up, (End){row, side, reach});
        add_end(close_up, (End){row, side, gap, .is_new = true});
    }
}

/* The first row's ends fly apart. */
static void add_arrows(const CloseUp *close_up, double reach)
{
    for (int way = -1; way <= 1; way += 2) {
        ShsMark *arrow = shs_scene_add(close_up->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL,
                                       "close-up-arrow-%d", way > 0);
        shs_mark_segment(arrow, MIDDLE + way * reach, 0, MIDDLE + way * (reach + ARROW), 0);
        shs_mark_pin(arrow, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, way * (DIQUARK_RADIUS + 4),
                     dy_of(0))
            ->ink = SHS_INK_MUTED;
        arrow->scale = 0.8;
    }
}

static const char *outcome_of(const ShsSnap *snap)
{
    static const char *const outcomes[] = {"two strings part", "a hadron parts", "hadrons part"};
    if (!snap->old_ends[0])
        return "the loop is open";
    return outcomes[(snap->hadrons[0] != SHS_NOTHING) + (snap->hadrons[1] != SHS_NOTHING)];
}

static void add_break(ShsScene *scene, const ShsHadronMoment *moment)
{

    CloseUp close_up = {scene, moment, shs_moment_snap(moment)};
    close_up.left = shs_snap_left_side(&close_up.snap, shs_moment_axis(moment));
    const char *stages[ROWS] = {"string stretches", "a pair appears", outcome_of(&close_up.snap)};
    for (int row = 0; row < ROWS; row++) {
        g_autofree char *words = g_strdup_printf("%d  %s", row + 1, stages[row]);
        add_words(scene, row, words);
    }
    add_whole_tube(&close_up, STRETCHING, FIRST_REACH);
    add_arrows(&close_up, FIRST_REACH);
    add_pieces(&close_up, SNAPPING, NEW_GAP, FIRST_REACH + STRETCH * SNAPPING);
    add_pieces(&close_up, PARTING, WIDE_GAP, FIRST_REACH + STRETCH * PARTING);
}

/* The ends are those of the first string. A loop has none. */
static void add_stretching(ShsScene *scene, const ShsHadronMoment *moment)
{
    const ShsString *string = shs_string_at(moment->hadrons, 0);
    const ShsBreak *breaks = shs_string_breaks(moment->hadrons, string);
    CloseUp close_up = {scene, moment};
    close_up.left = shs_vector_dot(breaks->place.p, shs_moment_axis(moment)) > 0;
    if (!string->is_loop) {
        close_up.snap.old_ends[0] = breaks[0].flavour;
        close_up.snap.old_ends[1] = -breaks[string->hadrons].flavour;
    }
    double per_fm = (FIRST_REACH + STRETCH * PARTING) / ROWS;
    for (int row = 0; row < ROWS; row++) {
        g_autofree char *words =
            g_strdup_printf("%d fm holds %d GeV", row + 1, (int)((row + 1) * SHS_TENSION));
        add_words(scene, row, words);
        add_whole_tube(&close_up, row, (row + 1) * per_fm);
    }
    add_arrows(&close_up, per_fm);
}

static void make_room(ShsScene *scene)
{
    scene->margins.top -= SHS_PAD;
    scene->margins.bottom = HEIGHT;
    for (guint n = 0; n < scene->marks->len; n++) {
        ShsMark *mark = scene->marks->pdata[n];
        mark->dy -= g_str_has_prefix(mark->id, "note-") ? HEIGHT - 6 : 0;
    }
    ShsMark *paper = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_CELL, "close-up");
    shs_mark_pin(shs_mark_box(paper, 0, -1, 1, 1), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, -HEIGHT)
        ->ink = SHS_INK_PAPER;
    ShsMark *rule = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GRID, "close-up-rule");
    shs_mark_pin(shs_mark_segment(rule, 0, 0, 1, 0), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, -HEIGHT)
        ->scale = 1.5;
}

void shs_scene_add_close_up(ShsScene *scene, const ShsHadronMoment *moment)
{
    make_room(scene);
    if (moment->step.stage == SHS_STAGE_BREAK)
        add_break(scene, moment);
    else
        add_stretching(scene, moment);
}
