/* The Sudakov factor: the chance that the present partons have not branched, against the scale. */
#include "shower/sudakov.h"
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/common/words.h"
#include "views/hand/hand.h"

#define TOP 1.08
#define DICE_MARGIN 0.06 /* of the width */
#define LEAST_WIDTH 0.2  /* in ln √t */
enum {
    STRETCHES = 48,
    EARLIER_STEPS = 4,
    COUNTED_EVENTS = 1000,
    COUNTED_POINTS = 10,
    MOST_COUNTED_PARTONS = 24
};

/* A file may start its shower below the singlet's mass. */
static double start_of(const ShsHistory *history, int step)
{
    double scale = shs_history_scale(history, step);
    return step == 0 && history->source
               ? CLAMP(shs_history_start(history), history->settings.cutoff, scale)
               : scale;
}

static void curve_of(const ShsHistory *history, int step, double lowest, double *values, int count)
{
    ShsModel model = shs_model(shs_history_settings_for(history, step + 1));
    g_autoptr(ShsState) state = shs_history_state(history, step);
    double energy = history->settings.energy;
    shs_sudakov_curve(&model, shs_history_born(history).flavour, state,
                      pow(start_of(history, step) / energy, 2), pow(lowest / energy, 2), values,
                      count);
}

static void add_row(ShsScene *scene, const char *series, int step, ShsVector at)
{
    SHS_ADD_ROW(scene->spreadsheet, {"series", .text = series}, {"step", step},
                {"sqrt_t_GeV", exp(-at.x)}, {"chance_of_no_branching", at.y});
}

/* A step's curve, from its own scale down to `lowest`. Its x is −ln √t, as in the tree. */
static ShsMark *add_curve(ShsScene *scene, const ShsHistory *history, int step, double lowest)
{
    double values[STRETCHES], start = -log(start_of(history, step));
    lowest = fmin(lowest, start_of(history, step)); /* a placed branching may lie above the start */
    curve_of(history, step, lowest, values, STRETCHES);
    ShsMark *line = shs_mark_xy(
        shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "curve-%d", step), start, 1);
    for (int n = 0; n < STRETCHES; n++)
        shs_mark_xy(line, start - (log(lowest) + start) * (n + 1) / STRETCHES,
                    isnan(values[n]) ? 1 : values[n]);
    for (guint n = 0; n < line->points->len; n++)
        add_row(scene, "Sudakov factor", step, shs_mark_point(line, n));
    return line;
}

static void note_first_scale(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    if (trial->verdict == SHS_ACCEPTED && shs_shower_state(shower)->count == 2)
        *(double *)data = sqrt(trial->point.t) * shs_shower_settings(shower)->energy;
}

/* The shares of real showers that are still two partons. */
static void add_counts(ShsScene *scene, const ShsSettings *settings)
{
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    double firsts[COUNTED_EVENTS] = {0};
    for (int event = 0; event < COUNTED_EVENTS; event++)
        shs_shower_run(shower, event, &(ShsObserver){note_first_scale, &firsts[event]}, NULL);
    for (int n = 1; n <= COUNTED_POINTS; n++) {
        double x =
            scene->world.left + (scene->world.right - scene->world.left) * n / COUNTED_POINTS;
        int quiet = 0;
        for (int event = 0; event < COUNTED_EVENTS; event++)
            quiet += firsts[event] < exp(-x);
        ShsMark *dot = shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_DATUM, "count-%d", n);
        shs_mark_xy(dot, x, (double)quiet / COUNTED_EVENTS)->scale = 1.3;
        add_row(scene, "counted in showers", 0, shs_mark_point(dot, 0));
        dot->tooltip = g_strdup_printf("%d of %d showers have not branched above %s", quiet,
                                       COUNTED_EVENTS, shs_markup_energy(exp(-x)).text);
    }
    g_autofree char *text = g_strdup_printf("● counted in %d showers", COUNTED_EVENTS);
    shs_scene_add_footnote(scene, 1, 0, text)->dy += 4;
}

static ShsVector end_of(const ShsMark *line)
{
    return shs_mark_point(line, line->points->len - 1);
}

static ShsText chance_text(double chance)
{
    return chance < 1e-4 ? (ShsText){"under 0.01 %"} : shs_markup_percent(chance);
}

static void name_next(ShsScene *scene, ShsVector at)
{
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "next-text");
    bool is_left = at.x > (scene->world.left + scene->world.right) / 2;
    shs_mark_text(shs_mark_at(text, at), is_left, !is_left || at.y < 0.1, "next branching: %s",
                  chance_text(at.y).text);
    shs_mark_pin(text, SHS_SPACE_WORLD, SHS_SPACE_WORLD, is_left ? -12 : 12, is_left ? 4 : -4);
}

static void name_end(ShsScene *scene, ShsVector at)
{
    g_autofree char *text = g_strdup_printf("none down to the cutoff: %s", chance_text(at.y).text);
    shs_scene_add_subtitle(scene, text);
    shs_mark_at(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_CURRENT, "end"), at)->scale = 0.7;
}

void shs_view_sudakov(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsSettings *settings = &history->settings;
    int number = (int)options->step, last = shs_history_branchings(history);
    scene->margins = (ShsSides){58, SHS_PAD + 6, SHS_HEADING, 48 + SHS_LINE_PITCH};
    scene->world = (ShsSides){-log(settings->energy), -log(settings->cutoff), TOP, 0};
    if (shs_options_roll_dice(options)) { /* the dice need only the scales below the step's */
        double start = fmin(-log(start_of(history, number)), scene->world.right - LEAST_WIDTH);
        scene->world.left = start - DICE_MARGIN * (scene->world.right - start);
    }
    scene->description = g_strdup(
        "The chance that the present partons have not branched, against the falling scale.");
    shs_scene_add_axis(scene, SHS_AXIS_X, "scale √*t* / GeV, falling to the cutoff");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "chance of no branching yet");
    shs_scene_add_log_ticks(scene, SHS_AXIS_X, -1);
    shs_scene_add_linear_ticks(scene, SHS_AXIS_Y, false);
    if (shs_options_roll_dice(options)) {
        scene->world.right += SHS_DICE_ROOM * (scene->world.right - scene->world.left);
        shs_sudakov_add_dice(scene, history, options);
        add_curve(scene, history, number, shs_history_settings_for(history, number + 1)->cutoff);
        return;
    }
    for (int step = MAX(0, number - EARLIER_STEPS); step < number; step++) {
        ShsMark *line = add_curve(scene, history, step, shs_history_scale(history, step + 1));
        ShsVector end = end_of(line);
        line->opacity = 0.35;
        shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "restart-%d", step),
                         end.x, end.y, end.x, 1);
    }
    if (number > 0)
        shs_scene_add_footnote(scene, 0, 0, "faint: earlier steps")->dy += 4;
    ShsMark *line = add_curve(scene, history, number, settings->cutoff);
    if (number < last && !shs_history_step(history, number + 1)->branching.is_placed) {
        double next = shs_history_scale(history, number + 1), chance;
        curve_of(history, number, next, &chance, 1);
        ShsMark *point =
            shs_scene_add(scene, shs_family_point(settings->shower), SHS_ROLE_SECONDARY, "next");
        shs_mark_xy(point, -log(next), chance)->scale = 1.4;
        add_row(scene, "next branching", number, end_of(point));
        point->step = number + 1;
        point->tooltip = g_strdup_printf("The next branching, at %s", shs_markup_energy(next).text);
        name_next(scene, end_of(point));
    }
    name_end(scene, end_of(line));
    if (number == 0 && !history->source && last < MOST_COUNTED_PARTONS)
        add_counts(scene, settings);
}

ShsCaption *shs_caption_sudakov(const ShsHistory *history, const ShsViewOptions *options)
{
    if (shs_options_roll_dice(options))
        return shs_caption_dice(history, options);
    int number = (int)options->step;
    ShsCaption *caption = shs_caption_headed(history, number);
    caption->sentence =
        g_strdup_printf("The curve is the Sudakov factor of these %d partons: the chance that none "
                        "has branched yet, as the scale falls. At each branching it starts again "
                        "from 1, and falls faster, since more partons can radiate.",
                        shs_history_step(history, number)->count);
    return caption;
}
