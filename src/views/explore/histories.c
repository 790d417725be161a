/* The histories that compete for the present partons, as small trees side by side. Each has the
 * same lanes, in colour order, and the hardest branching on the left. */
#include "analysis/histories.h"
#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"

/* Parts of a cell. */
#define LEFT 0.05
#define RIGHT 0.85
#define CELL_GAP 0.02
#define WIDEST_LANES 0.12 /* of the picture's height */
#define STRUCK_OPACITY 0.5
enum { COLUMNS = 2, MOST_NUMBERED = 3, MOST_COILS = 6, MOST_NAMES = 16 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    const ShsStep *step;
    int lanes[SHS_MAX_PARTONS]; /* by id */
    int rows;
    /* The tree at hand. */
    const ShsCandidate *candidate;
    int index;
    double opacity;
} Forest;

static int most_trees(int partons)
{
    return partons <= 5 ? 6 : partons <= 9 ? 4 : 2;
}

/* Adds a point, with x and y from the top left of the tree's cell. */
static ShsMark *in_cell(const Forest *forest, ShsMark *mark, double x, double y)
{
    int row = forest->index / COLUMNS;
    return shs_mark_xy(mark, forest->index % COLUMNS + x, forest->rows - row - y);
}

static double lane_y(const Forest *forest, int id)
{
    double top = 0.05 * forest->rows, bottom = 1 - 0.085 * forest->rows - 0.04;
    double spare = fmax(0, bottom - top - WIDEST_LANES * forest->rows * (forest->step->count - 1));
    top += spare / 2;
    bottom -= spare / 2;
    return top + (bottom - top) * forest->lanes[id] / (forest->step->count - 1);
}

/* Level 0 is the last branching. */
static double level_x(const Forest *forest, int level)
{
    return RIGHT - (RIGHT - LEFT) * (level + 1) / (forest->step->count - 1);
}

static ShsMark *add(const Forest *forest, ShsShape shape, ShsRole role, const char *name,
                    int number)
{
    ShsMark *mark =
        shs_scene_add(forest->scene, shape, role, "%s-%d-%d", name, forest->index, number);
    mark->opacity = forest->opacity;
    return mark;
}

static ShsMark *add_line(const Forest *forest, bool is_gluon, bool is_lane, const char *name,
                         int number)
{
    bool is_coil = is_gluon && is_lane && forest->step->count <= MOST_COILS;
    ShsMark *line = add(forest, is_coil ? SHS_SHAPE_COIL : SHS_SHAPE_LINE,
                        is_gluon ? SHS_ROLE_GLUON : SHS_ROLE_QUARK, name, number);
    line->scale = 0.65 * shs_crowding_scale(forest->step->count);
    return line;
}

/* One stretch of a parton's lane. */
static void add_stretch(const Forest *forest, int id, bool is_gluon, double from, double to,
                        int number)
{
    ShsMark *line = add_line(forest, is_gluon, true, "lane", number);
    in_cell(forest, in_cell(forest, line, from, lane_y(forest, id)), to, lane_y(forest, id))
        ->parton = id;
}

static void add_vertex(const Forest *forest, int level)
{
    const ShsClustering *clustering = shs_candidate_clustering(forest->candidate, level);
    ShsFamily family = forest->history->settings.shower;
    bool is_antenna = family == SHS_VINCIA && clustering->kind == SHS_EMISSION;
    double x = level_x(forest, level),
           y = lane_y(forest, is_antenna ? clustering->emitted : clustering->emitter);
    ShsMark *link = add_line(forest, clustering->kind == SHS_EMISSION, false, "link", level);
    in_cell(forest, link, x, lane_y(forest, clustering->emitter));
    in_cell(forest, link, x,
            lane_y(forest, is_antenna ? clustering->spectator : clustering->emitted));
    link->ink = is_antenna ? SHS_INK_STRING : link->ink;
    ShsMark *node = in_cell(
        forest, add(forest, shs_family_point(family), SHS_ROLE_PRIMARY, "vertex", level), x, y);
    node->scale = 0.65 * shs_crowding_scale(forest->step->count);
    g_autofree char *words = shs_words_clustering(clustering, forest->step, family);
    node->tooltip = g_strdup_printf("%s, with *k*_{t} = %s", words,
                                    shs_markup_energy(sqrt(clustering->resolution)).text);
    if (forest->step->count - 2 > MOST_NUMBERED && level != MAX(forest->candidate->lost_at, 0))
        return;
    ShsMark *number = add(forest, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "kt", level);
    shs_mark_text(in_cell(forest, number, x, lane_y(forest, clustering->emitted)), 1, 0.5, "%s",
                  shs_markup_number(sqrt(clustering->resolution), 2).text)
        ->dx = -7;
    number->ink = SHS_INK_TEXT;
    number->opacity = 1;
}

/* From the right: each clustering ends the lane of the parton that it removes. */
static void add_tree(const Forest *forest)
{
    int count = forest->step->count, stretches = 0;
    double ends[SHS_MAX_PARTONS] = {0}; /* by id; 0 once it is gone */
    bool is_gluon[SHS_MAX_PARTONS] = {false};
    for (int id = 0; id < count; id++) {
        ends[id] = RIGHT;
        is_gluon[id] = forest->step->partons[id].pdg == SHS_GLUON;
    }
    for (int level = 0; level < count - 2; level++) {
        const ShsClustering *clustering = shs_candidate_clustering(forest->candidate, level);
        int j = clustering->emitted, i = clustering->emitter;
        add_stretch(forest, j, is_gluon[j], level_x(forest, level), ends[j], stretches++);
        ends[j] = 0;
        if (clustering->kind == SHS_SPLITTING) {
            add_stretch(forest, i, false, level_x(forest, level), ends[i], stretches++);
            ends[i] = level_x(forest, level);
            is_gluon[i] = true;
        }
    }
    ShsMark *born = add(forest, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "born", 0);
    for (int id = 0; id < count; id++) {
        if (ends[id] == 0)
            continue;
        add_stretch(forest, id, is_gluon[id], LEFT, ends[id], stretches++);
        in_cell(forest, born, LEFT, lane_y(forest, id));
    }
    for (int level = 0; level < count - 2; level++)
        add_vertex(forest, level);
    for (int id = 0; id < count && count <= MOST_NAMES; id++) {
        ShsMark *name = add(forest, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "parton", id);
        shs_mark_text(in_cell(forest, name, RIGHT, lane_y(forest, id)), 0, 0.55, "%s",
                      shs_words_name(forest->step, id).text)
            ->dx = 5;
        name->ink = forest->step->partons[id].pdg == SHS_GLUON ? SHS_INK_GLUON : SHS_INK_QUARK;
        name->scale = 0.92;
        name->opacity = 1;
    }
}

/* How the partons of a file came about is not known. */
static bool is_as_made(const Forest *forest)
{
    return forest->candidate->is_made && shs_history_step(forest->history, 0)->count == 2;
}

static char *fate_of(const Forest *forest)
{
    const ShsCandidate *candidate = forest->candidate;
    if (!forest->history->settings.sectors)
        return g_strdup(is_as_made(forest)       ? "as this event was made"
                        : candidate->lost_at < 0 ? "sectors would keep this one"
                                                 : "just as possible");
    if (candidate->lost_at < 0)
        return g_strdup("✓ the lowest *k*_{t} comes last");
    const ShsClustering *own = shs_candidate_clustering(candidate, candidate->lost_at),
                        *winner = &candidate->winner;
    bool has_one_emitter =
        forest->history->settings.shower == SHS_APOLLO && winner->kind == SHS_EMISSION;
    g_autofree char *source =
        has_one_emitter
            ? g_strconcat("from ", shs_words_name(forest->step, winner->emitter).text, NULL)
            : g_strdup("last");
    return g_strdup_printf("✕ %s %s is lower: %s < %s",
                           shs_words_name(forest->step, winner->emitted).text, source,
                           shs_markup_number(sqrt(winner->resolution), 2).text,
                           shs_markup_number(sqrt(own->resolution), 2).text);
}

/* A row for each of the history's branchings, from the first. */
static void add_rows(const Forest *forest, const char *fate)
{
    int count = (int)forest->candidate->clusterings->len;
    for (int n = 1; n <= count; n++) {
        const ShsClustering *clustering = shs_candidate_clustering(forest->candidate, count - n);
        SHS_ADD_ROW(forest->scene->spreadsheet, {"history", forest->index + 1}, {"step", n},
                    {"emitter", clustering->emitter}, {"emitted", clustering->emitted},
                    {"spectator", clustering->spectator}, {"kt_GeV", sqrt(clustering->resolution)},
                    {"verdict", .markup = fate});
    }
}

static void add_cell(Forest *forest)
{
    bool has_sectors = forest->history->settings.sectors,
         is_struck = has_sectors && forest->candidate->lost_at >= 0;
    bool stands_out = has_sectors ? !is_struck : is_as_made(forest);
    double gap = CELL_GAP * forest->rows / 2;
    forest->opacity = 1;
    ShsMark *card =
        add(forest, SHS_SHAPE_AREA, stands_out ? SHS_ROLE_CURRENT : SHS_ROLE_PLANE, "history", 0);
    in_cell(forest, in_cell(forest, card, CELL_GAP / 2, gap), 1 - CELL_GAP / 2, gap);
    in_cell(forest, in_cell(forest, card, 1 - CELL_GAP / 2, 1 - gap), CELL_GAP / 2, 1 - gap)
        ->opacity = 0.5;
    g_autofree char *fate = fate_of(forest);
    card->tooltip = g_strdup(fate);
    add_rows(forest, fate);
    ShsMark *words = add(forest, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "fate", 0);
    shs_mark_text(in_cell(forest, words, 0.5, 1 - gap), 0.5, 1, "%s", fate)->dy = -3;
    words->scale = 0.95;
    words->ink = is_struck ? SHS_INK_ROSE : stands_out ? forest->scene->accent : SHS_INK_MUTED;
    forest->opacity = is_struck ? STRUCK_OPACITY : 1;
    add_tree(forest);
    if (!is_struck)
        return;
    ShsMark *strike = add(forest, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "strike", 0);
    in_cell(forest, in_cell(forest, strike, CELL_GAP, 1 - 2 * gap), 1 - CELL_GAP, 2 * gap)->ink =
        SHS_INK_ROSE;
}

void shs_view_histories(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    Forest forest = {scene, history, shs_history_step(history, number)};
    g_autoptr(GArray) candidates =
        shs_histories_list(history, number, most_trees(forest.step->count));
    forest.rows = MAX(1, ((int)candidates->len + COLUMNS - 1) / COLUMNS);
    scene->margins = (ShsSides){SHS_PAD / 2, SHS_PAD / 2, SHS_HEADING - 4, 1.6 * SHS_LINE_PITCH};
    scene->world = (ShsSides){0, COLUMNS, forest.rows, 0};
    scene->description = g_strdup_printf(
        "%u histories that lead to the same partons, as small trees.", candidates->len);
    if (candidates->len == 0) {
        shs_scene_add_notice(scene, "Step forward: the Born has no history");
        return;
    }
    double all = round(exp(shs_histories_log_count(history, number)));
    g_autofree char *count =
        all > candidates->len
            ? g_strdup_printf("%u of %s", candidates->len,
                              isfinite(all) ? shs_markup_number(all, all < 1e6 ? 6 : 2).text
                                            : "very many")
            : g_strdup_printf("%u", candidates->len);
    g_autofree char *hint =
        g_strdup_printf("%s way%s to the same partons", count, all == 1 ? "" : "s");
    shs_scene_add_hint(scene, hint);
    shs_scene_add_footnote(scene, 0, 0, "first → last")->dy += 3;
    shs_scene_add_footnote(scene, 1, 0, "numbers: each branching's *k*_{t} in GeV")->dy += 3;
    g_autoptr(ShsState) state = shs_history_state(history, number);
    for (int at = 0; at < state->count; at++)
        forest.lanes[state->partons[at].id] = at;
    for (forest.index = 0; forest.index < (int)candidates->len; forest.index++) {
        forest.candidate = shs_candidate_at(candidates, (guint)forest.index);
        add_cell(&forest);
    }
}
