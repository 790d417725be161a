/* The dice in the pictures: trials on the Sudakov curve and in the Lund plane, and the futures that
 * pile up in both. */
#include "scene/annotations.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/hand/hand.h"
#include "views/hand/rolls.h"

#define LOWEST_SHOWN 0.004 /* of a trial's curve */
enum { BINS = 12, MOST_SINGLE_FUTURES = 40 };

static ShsMark *add_text(ShsScene *scene, ShsRole role, const char *id, double x, double y)
{
    return shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_TEXT, role, "%s", id), x, y);
}

/* The Lund plane. */

static void add_trials_to_plane(const ShsPlane *plane, const GArray *points, const ShsRolls *rolls)
{
    const ShsStep *step = shs_history_step(plane->history, plane->number);
    shs_scene_add_key(plane->scene, 0, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "vetoed trial")->scale =
        1.4;
    for (int n = 0; n < (int)rolls->trials->len; n++) {
        const ShsRoll *roll = shs_roll_at(rolls->trials, n);
        if (roll->ends_shower)
            return;
        bool is_open = roll == rolls->latest && !rolls->is_judged;
        double y = log(roll->branching.t) / 2;
        if (roll == rolls->latest)
            shs_mark_segment(
                shs_scene_add(plane->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE_DASHED, "trial-scale"),
                y - plane->top, y, plane->top - y, y)
                ->ink = SHS_INK_TEXT;
        if (isnan(roll->branching.z))
            continue;
        ShsDeclustering point =
            shs_lund_of_trial(plane->history, plane->number, points, &roll->branching);
        point.point.eta = roll->eta;
        bool is_vetoed = !is_open && roll->branching.verdict != SHS_ACCEPTED;
        ShsMark *mark = shs_scene_add(plane->scene, is_vetoed ? SHS_SHAPE_CROSS : SHS_SHAPE_DOT,
                                      is_vetoed ? SHS_ROLE_TRIAL
                                      : is_open ? SHS_ROLE_HANDLE
                                                : SHS_ROLE_PRIMARY,
                                      "roll-%d", n);
        shs_mark_at(mark, shs_plane_position(&point))->scale = is_open ? 0.8 : 1.4;
        shs_spreadsheet_add_emission(plane->scene->spreadsheet,
                                     is_vetoed ? "vetoed trial" : "trial", &point);
        if (is_vetoed)
            mark->tooltip =
                shs_words_trial(step, &roll->branching, plane->history->settings.shower);
    }
}

static void add_scatter(ShsScene *scene, const char *id, const ShsSpot *spots, int count,
                        ShsInk ink, double scale, double opacity)
{
    ShsMark *mark = NULL;
    for (int n = 0; n < count; n++) {
        double x = spots[n].x, y = spots[n].y;
        if (isnan(y))
            continue;
        SHS_ADD_ROW(scene->spreadsheet, {"series", .text = id}, {"eta", x}, {"kt_GeV", exp(y)});
        if (!mark)
            mark = shs_scene_add(scene, SHS_SHAPE_SCATTER, SHS_ROLE_PRIMARY, "%s", id);
        shs_mark_xy(mark, round(100 * x) / 100, round(100 * y) / 100)->ink = ink;
        mark->scale = scale;
        mark->opacity = opacity;
    }
}

static void add_futures_to_plane(const ShsPlane *plane, const ShsFutures *futures, int shown)
{
    ShsScene *scene = plane->scene;
    bool are_few = shown <= MOST_SINGLE_FUTURES;
    shs_scene_add_key(scene, 0, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "a future's next branching")
        ->scale = 0.7;
    ShsMark *key = shs_scene_add_key(scene, 1, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "its later ones");
    key->ink = SHS_INK_GLUON;
    key->scale = 0.4;
    add_scatter(scene, "later-branchings", futures->later,
                shown > 0 ? futures->later_counts[shown - 1] : 0, SHS_INK_GLUON,
                are_few ? 0.4 : 0.2, are_few ? 0.8 : 0.5);
    if (!are_few)
        add_scatter(scene, "next-branchings", futures->next, shown, scene->accent, 0.33, 0.8);
    for (int n = 0; are_few && n < shown; n++) {
        if (isnan(futures->next[n].y))
            continue;
        ShsMark *dot = shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "future-%d", n);
        shs_mark_xy(dot, futures->next[n].x, futures->next[n].y)->scale = 0.8;
        SHS_ADD_ROW(scene->spreadsheet, {"series", .text = "next-branchings"},
                    {"eta", futures->next[n].x}, {"kt_GeV", exp((double)futures->next[n].y)});
        dot->link = g_strdup_printf("future=%d", n);
        dot->tooltip = g_strdup_printf("This future branches at %s. Click to follow it",
                                       shs_markup_energy(exp((double)futures->next[n].y)).text);
    }
}

void shs_plane_add_dice(const ShsPlane *plane, const GArray *points, const ShsViewOptions *options)
{
    if (options->futures > 0) {
        int shown;
        g_autoptr(GBytes) futures = shs_options_futures(options, plane->history, &shown);
        add_futures_to_plane(plane, shs_futures_in(futures), shown);
        return;
    }
    g_auto(ShsRolls) rolls = shs_options_rolls(options, plane->history);
    add_trials_to_plane(plane, points, &rolls);
}

/* The Sudakov picture, whose x is −ln √t. Beyond the cutoff it has a column for the second number,
 * or for the futures that never branch. */

typedef struct {
    ShsScene *scene;
    double start, cutoff; /* the x of the step's scale, and of the cutoff */
    double column, width; /* that column's left edge and width */
} Chart;

static void add_trial_curve(const Chart *chart, const ShsRoll *roll, int index, bool is_latest)
{
    ShsMark *line =
        shs_scene_add(chart->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE_DASHED, "trial-curve-%d", index);
    line->ink = SHS_INK_TEXT;
    line->opacity = is_latest ? 0.9 : 0.25;
    double lowest = is_latest ? fmin(LOWEST_SHOWN, roll->scale_number) : roll->scale_number;
    for (guint n = 0; n < roll->curve->len; n++) {
        ShsVector point = g_array_index(roll->curve, ShsVector, n);
        if (n > 0 && point.y < lowest && !is_latest)
            break;
        shs_mark_xy(line, -log(point.x), point.y);
        SHS_ADD_ROW(chart->scene->spreadsheet, {"series", .text = "trials' curve"},
                    {"trial", index + 1}, {"sqrt_t_GeV", point.x},
                    {"chance_of_no_branching", point.y});
        if (point.y < lowest)
            break;
    }
    if (is_latest)
        return;
    double x = -log(roll->branching.t) / 2;
    shs_mark_xy(line, x, roll->scale_number);
    shs_mark_xy(shs_scene_add(chart->scene, SHS_SHAPE_CROSS, SHS_ROLE_TRIAL, "trial-%d", index), x,
                roll->scale_number)
        ->scale = 1.4;
}

/* From the number on the vertical axis across to the curve, and down to the scale. */
static void add_first_number(const Chart *chart, const ShsRoll *roll)
{
    ShsScene *scene = chart->scene;
    double x = roll->ends_shower ? chart->cutoff : -log(roll->branching.t) / 2,
           y = roll->scale_number;
    ShsMark *across = shs_scene_add(scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "first-number");
    shs_mark_segment(across, scene->world.left, y, x, y)->ink = SHS_INK_STRING;
    ShsMark *number = add_text(scene, SHS_ROLE_SUBTITLE, "first-number-text", scene->world.left, y);
    shs_mark_text(number, 0, y < 0.9, "⚄ %.3f", y)->ink = SHS_INK_STRING;
    shs_mark_pin(number, SHS_SPACE_WORLD, SHS_SPACE_WORLD, 6, y < 0.9 ? -3 : 3);
    if (roll->ends_shower)
        return;
    ShsMark *down = shs_scene_add(scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "trial-scale");
    shs_mark_segment(down, x, y, x, 0)->ink = SHS_INK_STRING;
    ShsMark *scale = add_text(scene, SHS_ROLE_LABEL, "trial-scale-text", x, 0);
    shs_mark_text(scale, 0, 1, "%s", shs_markup_energy(sqrt(roll->branching.t)).text)->ink =
        SHS_INK_STRING;
    shs_mark_pin(scale, SHS_SPACE_WORLD, SHS_SPACE_WORLD, 8, -4);
}

static void add_gauge(const Chart *chart, const ShsRoll *roll, bool is_judged)
{
    ShsScene *scene = chart->scene;
    double middle = chart->column + chart->width / 2, number = roll->acceptance_number;
    if (is_judged && roll->chance > 0) {
        ShsMark *text = add_text(scene, SHS_ROLE_SUBTITLE, "second-number-text", middle, number);
        shs_mark_text(text, 0.5, number < 0.9, "⚄ %.3f", number)->ink = SHS_INK_STRING;
        text->dy = number < 0.9 ? -3 : 3;
    }
    shs_mark_box(shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_PLANE, "bound"), chart->column, 0,
                 chart->width, 1);
    shs_mark_text(add_text(scene, SHS_ROLE_NOTE, "bound-text", middle, 1), 0.5, 1.1, "bound");
    shs_mark_box(shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_REGION, "kernel"), chart->column, 0,
                 chart->width, roll->chance);
    ShsMark *name = add_text(scene, SHS_ROLE_NOTE, "kernel-text", middle, 0);
    shs_mark_text(name, 0.5, -0.4, "kernel")->ink = scene->accent;
    if (!is_judged || roll->chance == 0)
        return;
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "second-number");
    shs_mark_segment(line, middle - 0.7 * chart->width, number, middle + 0.7 * chart->width, number)
        ->ink = SHS_INK_STRING;
}

static void add_trials_to_chart(const Chart *chart, const ShsRolls *rolls)
{
    if (!rolls->latest)
        return;
    add_first_number(chart, rolls->latest);
    if (!rolls->latest->ends_shower)
        add_gauge(chart, rolls->latest, rolls->is_judged);
    for (int n = 0; n < (int)rolls->trials->len; n++)
        add_trial_curve(chart, shs_roll_at(rolls->trials, n), n, n + 1 == (int)rolls->trials->len);
    shs_scene_add_footnote(chart->scene, 0, 0, "— the shower's curve")->ink = chart->scene->accent;
    shs_scene_add_footnote(chart->scene, 1, 0, "╌ the trials' curve")->ink = SHS_INK_TEXT;
}

static void add_bar(const Chart *chart, int bin, double left, double width, int count, int all)
{
    ShsMark *bar = shs_scene_add(chart->scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "bar-%d", bin);
    shs_mark_box(bar, left, 0, width, (double)count / all)->ink = SHS_INK_STRING;
    bar->scale = 0.6;
    bar->tooltip = bin == BINS ? g_strdup_printf("%d of %d futures never branch", count, all)
                               : g_strdup_printf("%d of %d futures branch next between %s and %s",
                                                 count, all, shs_markup_energy(exp(-left)).text,
                                                 shs_markup_energy(exp(-left - width)).text);
}

static void add_futures_to_chart(const Chart *chart, const ShsFutures *futures, int shown)
{
    double pitch = (chart->cutoff - chart->start) / BINS;
    if (shown == 0 || !(pitch > 0))
        return;
    int counts[BINS + 1] = {0}, quiet = shown;
    for (int n = 0; n < shown; n++) {
        double place = (-futures->next[n].y - chart->start) / pitch;
        counts[isnan(place) ? BINS : (int)CLAMP(place, 0, BINS - 1)]++;
    }
    for (int bin = 0; bin < BINS; bin++)
        add_bar(chart, bin, chart->start + bin * pitch, pitch, counts[bin], shown);
    add_bar(chart, BINS, chart->column, chart->width, counts[BINS], shown);
    shs_mark_text(
        add_text(chart->scene, SHS_ROLE_NOTE, "never", chart->column + chart->width / 2, 0), 0.5,
        -0.4, "never");
    for (int bin = 0; bin < BINS; bin++) {
        quiet -= counts[bin];
        double x = chart->start + (bin + 1) * pitch;
        ShsMark *dot = shs_scene_add(chart->scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "quiet-%d", bin);
        shs_mark_xy(dot, x, (double)quiet / shown)->scale = 1.3;
        SHS_ADD_ROW(chart->scene->spreadsheet, {"series", .text = "counted in futures"},
                    {"sqrt_t_GeV", exp(-x)}, {"chance_of_no_branching", (double)quiet / shown},
                    {"share_since_last_row", (double)counts[bin] / shown});
        dot->tooltip = g_strdup_printf("%d of %d futures have not branched above %s", quiet, shown,
                                       shs_markup_energy(exp(-x)).text);
    }
    shs_scene_add_footnote(chart->scene, 0, 0, "▮ share that branches here")->ink = SHS_INK_STRING;
    shs_scene_add_footnote(chart->scene, 1, 0, "● share not branched yet")->ink = SHS_INK_TEXT;
}

void shs_sudakov_add_dice(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    int step = (int)options->step;
    double room = scene->world.right + log(history->settings.cutoff);
    Chart chart = {scene, -log(shs_history_scale(history, step)),
                   -log(shs_history_settings_for(history, step + 1)->cutoff),
                   scene->world.right - 0.68 * room, 0.46 * room};
    if (options->futures > 0) {
        int shown;
        g_autoptr(GBytes) futures = shs_options_futures(options, history, &shown);
        add_futures_to_chart(&chart, shs_futures_in(futures), shown);
        return;
    }
    g_auto(ShsRolls) rolls = shs_options_rolls(options, history);
    add_trials_to_chart(&chart, &rolls);
}
