/* The branching tree, which is also the timeline: the scale √t falls to the right, and each parton
 * has a lane. It is made to be read in a strip of 90 pixels. */
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/explore/jet_colours.h"
#include "views/explore/tree_lanes.h"
#include "views/hadrons/timeline.h"

#define BEND 0.009            /* of the width: how soon a new parton reaches its lane */
#define SLACK 0.6             /* in lanes, above the first and below the last */
#define ROOMY_LANES 8.0       /* up to here the marks have their full size */
#define DETAILED_SCALES 100.0 /* in cutoffs: up to here the axis also marks 2 and 5 */
#define THINNEST 0.4
#define HEADING_SIZE 12.0 /* of the font above the tree */
#define RIGHT_MARGIN 56.0 /* pixels, for the partons' names and the button in the corner */
#define TEXT_ROW 19.0     /* pixels, above the tree and below it */
enum { BEND_POINTS = 8, MOST_COILS = 7 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    const ShsTreeNodes *drawn;
    int number, last;
    ShsTreeLanes layout;
    double now; /* the present state lasts until here */
    double scale;
} Tree;

static double x_of(const Tree *tree, int number)
{
    return number > tree->last ? 1 : tree->drawn->nodes[number].x;
}

/* Where the event itself made a branching, whatever history is drawn. */
static double x_as_made(const Tree *tree, int number)
{
    return shs_tree_x(&tree->history->settings, shs_history_scale(tree->history, number));
}

static double y_of(const Tree *tree, int id)
{
    return -tree->layout.lanes[id];
}

/* A stretch of a parton's life in one flavour: steps `first` to `end`, without the latter. */
typedef struct {
    int id, first, end;
    bool is_gluon, follows_split;
    double start; /* its x in its own lane */
} Life;

/* A life keeps its marks' ids in whichever history it is drawn, so that the tween moves them. */
static ShsMark *add_part(const Tree *tree, const Life *life, ShsShape shape, ShsRole role,
                         const char *part)
{
    return shs_scene_add(tree->scene, shape, role, "%s-%d-%d", part, life->id,
                         life->follows_split ? -1 : shs_history_birth(tree->history, life->id));
}

static ShsMark *add_present(const Tree *tree, const Life *life, ShsShape shape, const char *part)
{
    int step = tree->drawn->rewritten ? tree->number : MIN(tree->number, life->end - 1);
    ShsMark *mark =
        add_part(tree, life, shape, life->is_gluon ? SHS_ROLE_GLUON : SHS_ROLE_QUARK, part);
    mark->scale = (life->is_gluon ? 0.95 : 0.75 * sqrt(tree->scale)) * tree->scale;
    mark->parton = life->id;
    mark->tooltip = shs_words_parton(&shs_history_step(tree->history, step)->partons[life->id]);
    return mark;
}

/* A quarter ellipse from (x, y) into the life's lane. */
static void bend(const Tree *tree, ShsMark *mark, const Life *life, double x, double y)
{
    for (int n = 0; n <= BEND_POINTS; n++) {
        double angle = SHS_PI / 2 * n / BEND_POINTS;
        shs_mark_xy(mark, x + (life->start - x) * (1 - cos(angle)),
                    y + (y_of(tree, life->id) - y) * sin(angle));
    }
}

/* `from_y` is the lane that it comes out of. */
static void add_life(const Tree *tree, Life life, double from_y)
{
    double x = x_of(tree, life.first), y = y_of(tree, life.id),
           end = fmin(x_of(tree, life.end), tree->layout.ends[life.id]);
    life.start = from_y == y ? x : fmin(x + BEND, end);
    bool has_begun = life.first <= tree->number;
    double reached = has_begun ? CLAMP(tree->now, life.start, end) : life.start;

    ShsMark *future =
        add_part(tree, &life, SHS_SHAPE_LINE, SHS_ROLE_FUTURE, has_begun ? "rest" : "future");
    future->scale = tree->scale;
    future->opacity = 0.9;
    if (!has_begun)
        bend(tree, future, &life, x, from_y);
    shs_mark_segment(future, reached, y, end, y);
    if (!has_begun)
        return;

    bend(tree, add_present(tree, &life, SHS_SHAPE_LINE, "bend"), &life, x, from_y);
    bool is_coil = life.is_gluon && !tree->layout.is_crowded &&
                   shs_history_step(tree->history, tree->number)->count <= MOST_COILS;
    ShsMark *line = add_present(tree, &life, is_coil ? SHS_SHAPE_COIL : SHS_SHAPE_LINE, "line");
    shs_mark_segment(line, life.start, y, reached, y)->scale *= is_coil ? 0.7 * tree->scale : 1;
}

/* The step in which a gluon splits, or one past the last. */
static int end_of_flavour(const Tree *tree, int id, int first)
{
    for (int number = first + 1; number <= tree->last; number++) {
        const ShsTreeNode *node = &tree->drawn->nodes[number];
        if (node->kind == SHS_SPLITTING && node->emitter == id)
            return number;
    }
    return tree->last + 1;
}

static double node_y(const Tree *tree, int number)
{
    const ShsTreeNode *node = &tree->drawn->nodes[number];
    return number == 0 ? (y_of(tree, node->emitter) + y_of(tree, node->emitted)) / 2
                       : y_of(tree, node->emitter);
}

static void add_parton(const Tree *tree, int id)
{
    int birth = tree->drawn->births[id], split = end_of_flavour(tree, id, birth);
    bool is_gluon = split <= tree->last ||
                    shs_history_step(tree->history, tree->last)->partons[id].pdg == SHS_GLUON;
    add_life(tree, (Life){id, birth, split, is_gluon}, node_y(tree, birth));
    if (split <= tree->last)
        add_life(tree, (Life){id, split, tree->last + 1, .follows_split = true}, y_of(tree, id));
    if ((tree->layout.is_crowded && birth > 0) || birth > tree->number || tree->history->hadrons)
        return;
    const ShsStep *step = shs_history_step(tree->history, tree->number);
    ShsMark *name = shs_scene_add(tree->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "name-%d", id);
    shs_mark_text(shs_mark_xy(name, 1, y_of(tree, id)), 0, 0.55, "%s",
                  shs_words_name(step, id).text);
    shs_mark_pin(name, SHS_SPACE_FRAME, SHS_SPACE_WORLD, 11, 0);
    name->ink = step->partons[id].pdg == SHS_GLUON ? SHS_INK_GLUON : SHS_INK_QUARK;
    name->scale = 0.92;
}

/* A branching of the sector history, and a ghost where the event made the same parton. */
static void add_rewritten_node(const Tree *tree, int number)
{
    const ShsTreeNode *drawn = &tree->drawn->nodes[number];
    const ShsStep *step = shs_history_step(tree->history, tree->number);
    int birth = shs_history_birth(tree->history, drawn->emitted);
    ShsMark *node = shs_scene_add(tree->scene, shs_family_point(tree->history->settings.shower),
                                  SHS_ROLE_PRIMARY, "node-%d", birth ? birth : -number);
    shs_mark_xy(node, drawn->x, node_y(tree, number))->parton = drawn->emitted;
    node->scale = tree->scale * (drawn->is_changed ? 1 : 0.75);
    node->tooltip = g_strdup_printf("With sectors, branching %d makes %s from %s at %s", number,
                                    shs_words_name(step, drawn->emitted).text,
                                    shs_words_name(step, drawn->emitter).text,
                                    shs_markup_energy(drawn->scale).text);
    if (!drawn->is_changed)
        return;
    node->ink = SHS_INK_ROSE;
    if (birth == 0)
        return;
    double x = x_as_made(tree, birth);
    double y = y_of(tree, shs_history_step(tree->history, birth)->branching.emitter);
    ShsMark *way = shs_scene_add(tree->scene, SHS_SHAPE_LINE, SHS_ROLE_GHOST, "change-%d", birth);
    shs_mark_segment(way, x, y, drawn->x, node_y(tree, number))->ink = SHS_INK_ROSE;
    ShsMark *ghost = shs_scene_add(tree->scene, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "made-%d", birth);
    shs_mark_xy(ghost, x, y)->tooltip =
        g_strdup_printf("Where the event made %s", shs_words_name(step, drawn->emitted).text);
}

static void add_node(const Tree *tree, int number)
{
    if (number > 0 && number <= tree->drawn->rewritten) {
        add_rewritten_node(tree, number);
        return;
    }
    ShsRole role = number == 0              ? SHS_ROLE_VERTEX
                   : number <= tree->number ? SHS_ROLE_PRIMARY
                                            : SHS_ROLE_FUTURE;
    ShsShape shape = number
                         ? shs_family_point(shs_history_settings_for(tree->history, number)->shower)
                         : SHS_SHAPE_DOT;
    ShsMark *node = shs_scene_add(tree->scene, shape, role, "node-%d", number);
    shs_mark_xy(node, x_of(tree, number), node_y(tree, number));
    node->scale = tree->scale * (role == SHS_ROLE_PRIMARY ? 0.75 : 1);
    node->step = number;
    if (number == 0) {
        node->tooltip = g_strdup("The decay");
        return;
    }
    g_autofree char *reaction = shs_words_reaction(tree->history, number);
    node->parton = shs_history_step(tree->history, number)->branching.emitted;
    node->tooltip = g_strdup_printf(
        "Branching %d: %s at %s%s", number, reaction,
        shs_markup_energy(shs_history_scale(tree->history, number)).text,
        shs_history_step(tree->history, number)->branching.is_placed ? ", placed by hand" : "");
}

/* The powers of ten come first, since later ticks give way. Only the low decades have room for
 * more.
 */
static void add_ticks(const Tree *tree)
{
    static const int multiples[] = {1, 5, 2};
    const ShsSettings *settings = &tree->history->settings;
    for (size_t n = 0; n < G_N_ELEMENTS(multiples); n++) {
        for (int decade = (int)floor(log10(settings->cutoff)); decade < log10(settings->energy);
             decade++) {
            double value = multiples[n] * pow(10, decade);
            if (value <= settings->cutoff || value >= settings->energy ||
                (n > 0 && value > DETAILED_SCALES * settings->cutoff))
                continue;
            g_autofree char *power = g_strdup_printf("10^{%d}", decade);
            shs_scene_add_tick(tree->scene, SHS_AXIS_X, shs_tree_x(settings, value),
                               n == 0 && decade >= 3 ? power : shs_markup_number(value, 1).text);
        }
    }
}

static void add_axis(const Tree *tree)
{
    ShsScene *scene = tree->scene;
    shs_scene_add_axis(scene, SHS_AXIS_X, NULL);
    ShsMark *title = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "axis-x-title");
    shs_mark_text(shs_mark_xy(title, 0, 0), 0, 0, "√*t* / GeV")->scale = 0.89;
    shs_mark_pin(title, SHS_SPACE_CANVAS, SHS_SPACE_FRAME, SHS_PAD, 6);

    double end = x_of(tree, tree->last + 1);
    ShsMark *cutoff = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "cutoff");
    shs_mark_segment(cutoff, end, 0, end, 1);
    shs_mark_pin(cutoff, SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 0);
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "cutoff-text");
    shs_mark_text(shs_mark_xy(text, end, 0), 0.8, 0, "cutoff");
    shs_mark_pin(text, SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 6);
    add_ticks(tree);

    ShsMark *boson = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "boson");
    shs_mark_text(shs_mark_xy(boson, x_of(tree, 0), node_y(tree, 0)), 1, 0.5, "%s",
                  shs_words_boson(tree->history));
    boson->dx = -12;
}

static void add_front(const Tree *tree, double x)
{
    double left = tree->scene->world.left;
    ShsMark *past = shs_scene_add(tree->scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "evolved");
    shs_mark_segment(shs_mark_segment(past, left, 0, x, 0), x, 1, left, 1)->opacity = 0.55;
    shs_mark_pin(past, SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 0);
    ShsMark *front = shs_scene_add(tree->scene, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "front");
    shs_mark_pin(shs_mark_segment(front, x, 0, x, 1), SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 0);
}

static void name_sector_history(const Tree *tree)
{
    bool is_changed = false;
    for (int number = 1; number <= tree->drawn->rewritten; number++)
        is_changed |= tree->drawn->nodes[number].is_changed;
    shs_scene_retitle(tree->scene, "The one tree that sectors allow");
    if (is_changed)
        shs_scene_add_subtitle(tree->scene, "✕ as your event made it  ╌  ● with sectors")->ink =
            SHS_INK_ROSE;
}

/* Makes the heading one low row of small words, and says in it why the lines of a crowd end. */
static void finish_heading(const Tree *tree)
{
    if (tree->layout.is_crowded) {
        if (!tree->drawn->rewritten)
            shs_scene_retitle(tree->scene, "Branching tree, pruned");
        ShsMark *note = shs_scene_add(tree->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "twigs");
        shs_mark_text(shs_mark_xy(note, 0.5, 1), 0.5, 0.5,
                      "each line stops after its last branching, but the parton flies on");
        shs_mark_pin(note, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, 0, TEXT_ROW / 2);
    }
    for (const char *const *id = (const char *const[]){"title", "subtitle", NULL}; *id; id++) {
        ShsMark *words = shs_scene_edit(tree->scene, "%s", *id);
        if (!words)
            continue;
        words->scale = HEADING_SIZE / shs_styles[words->role].size;
        words->dy = TEXT_ROW / 2;
    }
}

void shs_view_tree(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    int last = shs_history_branchings(history), partons = shs_history_step(history, last)->count;
    g_auto(ShsTreeNodes) drawn = shs_tree_nodes(history, options);
    Tree tree = {
        .scene = scene,
        .drawn = &drawn,
        .history = history,
        .number = (int)MIN(options->step, last),
        .last = last,
    };
    shs_tree_lanes_assign(&tree.layout, history, &drawn);
    tree.scale = CLAMP(sqrt(ROOMY_LANES / tree.layout.count), THINNEST, 1);
    double slack = SLACK + 0.02 * tree.layout.count;
    scene->margins = (ShsSides){SHS_PAD + 22, RIGHT_MARGIN, TEXT_ROW, TEXT_ROW};
    scene->world = (ShsSides){0, history->hadrons ? 1 + SHS_HADRON_TIMELINE : 1, slack,
                              1 - tree.layout.count - slack};
    scene->description =
        g_strdup_printf("Branching tree: %d of %d branchings have happened.", tree.number, last);
    if (drawn.rewritten)
        name_sector_history(&tree);
    else
        shs_scene_name_shower_of(scene, history);
    finish_heading(&tree);
    tree.now = x_of(&tree, tree.number + 1);
    for (int number = 1; number <= tree.number; number++)
        tree.now = fmax(tree.now, x_of(&tree, number));

    add_axis(&tree);
    bool is_showering = options->step <= last;
    if (is_showering)
        add_front(&tree,
                  drawn.rewritten ? x_of(&tree, tree.number) : x_as_made(&tree, tree.number));
    for (int id = 0; id < partons; id++)
        add_parton(&tree, id);
    if (is_showering && !drawn.rewritten)
        shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "current"),
                    x_of(&tree, tree.number), node_y(&tree, tree.number))
            ->scale = 0.8;
    double stop = scene->world.left;
    for (int number = 0; number <= last; number++) {
        stop = fmax(stop, x_as_made(&tree, number)); /* a hand may break the order */
        g_array_append_val(scene->stops, stop);
        add_node(&tree, number);
    }
    double x = history->hadrons
                   ? shs_timeline_add_hadrons(scene, history, options, x_of(&tree, last + 1))
                   : 0;
    if (!is_showering) {
        add_front(&tree, x);
        return;
    }
    ShsJetColours colours = shs_jet_colours(history, options);
    shs_jet_colours_apply(&colours, scene, NULL);
}
