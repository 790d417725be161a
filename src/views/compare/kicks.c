/* The paper's criterion: each earlier gluon's k_t, after a branching over before, against its
 * distance in rapidity from the new parton. Far away, it must stay at 1. */
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

#define HIGHEST 2.25
#define LEAST_REACH 4.0
#define APART 4.0 /* pixels by which each side's symbol stands off its gluon's place */
#define UNTESTED_OPACITY 0.4
enum { MOST_NAMES = 12 };

typedef struct {
    ShsScene *scene;
    const ShsHistory *history;
    ShsSideStyle styles[SHS_SIDES];
    int step;
} Chart;

static void add_words(const Chart *chart, const char *id, double x, const char *text)
{
    ShsMark *mark = shs_scene_add(chart->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "%s", id);
    shs_mark_text(shs_mark_xy(mark, x, 0), 0.5, 1, "%s", text);
    mark->dy = -4;
    mark->ink = x > SHS_FAR ? SHS_INK_GLUON : SHS_INK_MUTED;
}

static void add_backdrop(const Chart *chart, double reach)
{
    ShsScene *scene = chart->scene;
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING, 48 + 2 * SHS_LINE_PITCH};
    scene->world = (ShsSides){-0.04 * reach, reach, HIGHEST, 0};
    shs_scene_add_axis(scene, SHS_AXIS_X, "distance Δ*η* from the new parton");
    shs_scene_add_axis(scene, SHS_AXIS_Y,
                       shs_history_step(chart->history, 0)->partons[0].pdg == SHS_GLUON
                           ? "*k*_{t} to the Born, after / before"
                           : "*k*_{t} to the quarks, after / before");
    for (int n = 0; n <= (int)reach; n += (int)ceil(reach / 10))
        shs_scene_add_tick(scene, SHS_AXIS_X, n, shs_markup_number(n, 3).text);
    for (int n = 0; n <= 2 * HIGHEST; n++)
        shs_scene_add_tick(scene, SHS_AXIS_Y, n / 2.0, shs_markup_number(n / 2.0, 2).text);
    ShsMark *far = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "far");
    shs_mark_box(far, SHS_FAR, 0, reach - SHS_FAR, HIGHEST)->ink = SHS_INK_GLUON;
    far->opacity = 0.6;
    shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "unmoved"), 0, 1, SHS_FAR,
                     1);
    shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_FRONT, "qcd"), SHS_FAR, 1, reach,
                     1)
        ->ink = SHS_INK_GLUON;
    add_words(chart, "far-text", (SHS_FAR + reach) / 2, "far: QCD allows no kick");
    add_words(chart, "near-text", SHS_FAR / 2, "near");
}

/* The first row of the key names the sides, and the second the symbols that are no kicks. */
static ShsMark *add_key_entry(const Chart *chart, int row, int column, ShsShape shape, ShsRole role,
                              ShsInk ink, const char *text)
{
    double x = 0.5 * column, left = column ? 0 : SHS_PAD, drop = -SHS_LINE_PITCH * (1.8 - row);
    ShsMark *words =
        shs_scene_add(chart->scene, SHS_SHAPE_TEXT, row == 0 ? SHS_ROLE_SUBTITLE : SHS_ROLE_NOTE,
                      "key-%d-%d-text", row, column);
    shs_mark_text(shs_mark_xy(words, x, 0), 0, 0.5, "%s", text)->ink = ink;
    shs_mark_pin(words, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, left + 18, drop);
    ShsMark *symbol = shs_scene_add(chart->scene, shape, role, "key-%d-%d", row, column);
    symbol->ink = ink;
    return shs_mark_pin(shs_mark_xy(symbol, x, 0), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, left + 6,
                        drop);
}

static void add_key(const Chart *chart, const GArray *kicks)
{
    bool has_loss = false, has_hard = false;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        has_loss |= kick->step == chart->step &&
                    (kick->is_own_loss[SHS_LEADER] || kick->is_own_loss[SHS_FOLLOWER]);
        has_hard |= kick->step == chart->step && !kick->is_soft;
    }
    for (int side = 0; side < SHS_SIDES; side++) {
        const ShsSideStyle *style = &chart->styles[side];
        add_key_entry(chart, 0, side, style->point, SHS_ROLE_PRIMARY, style->ink,
                      style->short_name.text);
    }
    if (has_loss)
        add_key_entry(chart, 1, 0, SHS_SHAPE_DOT, SHS_ROLE_SECONDARY, SHS_INK_MUTED,
                      "hollow: the emitter pays");
    if (has_hard)
        add_key_entry(chart, 1, 1, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, SHS_INK_MUTED,
                      "pale: not soft, so no test")
            ->opacity = UNTESTED_OPACITY;
}

/* Whether QCD's independence says that this ratio must be 1, should the gluon be far. */
static bool is_test(const ShsKick *kick, int side)
{
    return kick->is_soft && !kick->is_own_loss[side];
}

static void add_kick(const Chart *chart, const ShsKick *kick, int side)
{
    const ShsSideStyle *style = &chart->styles[side];
    bool is_present = kick->step == chart->step;
    double y = fmin(kick->ratios[side], HIGHEST), offset = is_present ? APART * (2 * side - 1) : 0;
    if (is_present) {
        ShsMark *stem = shs_scene_add(chart->scene, SHS_SHAPE_LINE,
                                      is_test(kick, side) ? SHS_ROLE_CURVE : SHS_ROLE_STEM,
                                      "stem-%d-%d-%d", kick->step, side, kick->id);
        shs_mark_segment(stem, kick->delta_eta, 1, kick->delta_eta, y)->ink = style->ink;
        stem->dx = offset;
    }
    ShsMark *point = shs_scene_add(chart->scene, style->point,
                                   kick->is_own_loss[side] ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY,
                                   "kick-%d-%d-%d", kick->step, side, kick->id);
    shs_mark_xy(point, kick->delta_eta, y)->ink = style->ink;
    SHS_ADD_ROW(chart->scene->spreadsheet, {"series", .markup = style->name.text},
                {"step", kick->step}, {"id", kick->id}, {"delta_eta", kick->delta_eta},
                {"kt_after_over_before", kick->ratios[side]},
                {"is_own_loss", kick->is_own_loss[side]}, {"is_soft", kick->is_soft});
    point->dx = offset;
    point->scale = (is_present ? 1.15 : 0.55) * (kick->is_own_loss[side] ? 1.3 : 1);
    point->opacity = !is_present                                ? 0.35
                     : kick->is_soft || kick->is_own_loss[side] ? 1
                                                                : UNTESTED_OPACITY;
    point->parton = is_present ? kick->id : SHS_NOTHING;
    point->step = is_present ? SHS_NOTHING : kick->step;
    point->tooltip = g_strdup_printf(
        "%s, branching %d: %s takes the *k*_{t} of %s to %.2f of itself", style->actor.text,
        kick->step, kick->is_own_loss[side] ? "its own loss" : "a kick",
        shs_words_name(shs_history_step(chart->history, kick->step), kick->id).text,
        kick->ratios[side]);
}

/* Says beside a symbol that is well away from 1 why it is there. Returns false for any other. */
static bool explain(const Chart *chart, const ShsKick *kick, int side)
{
    double ratio = kick->ratios[side];
    if (!(fabs(ratio - 1) > SHS_NOTABLE_KICK))
        return false;
    ShsText name = shs_words_name(shs_history_step(chart->history, kick->step), kick->id);
    ShsMark *text =
        shs_scene_add(chart->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "why-%d-%d", side, kick->id);
    shs_mark_pin(shs_mark_xy(text, kick->delta_eta, fmin(ratio, HIGHEST)), SHS_SPACE_WORLD,
                 SHS_SPACE_WORLD, 15, 0);
    text->ink = chart->styles[side].ink;
    text->scale = is_test(kick, side) ? 1 : 0.9;
    /* Away from the line at 1, which has the other gluons' names. */
    double above = ratio > 1 && ratio < 0.9 * HIGHEST ? 0.9 : ratio < 0.15 ? 1 : 0.1;
    if (kick->is_own_loss[side])
        shs_mark_text(text, 0, above, "%s emits%s", name.text,
                      shs_kick_keeps_angle(kick, side) ? " and pays: no kick"
                                                       : ": mostly its own loss");
    else if (!kick->is_soft)
        shs_mark_text(text, 0, above, "%s: not soft, so no test", name.text);
    else
        shs_mark_text(text, 0, above, "%s %s × %.2f", name.text,
                      kick->delta_eta > SHS_FAR ? "kicked:" : "is near:", ratio);
    return true;
}

static void add_name(const Chart *chart, const ShsKick *kick)
{
    int further = fabs(kick->ratios[SHS_FOLLOWER] - 1) > fabs(kick->ratios[SHS_LEADER] - 1);
    if (explain(chart, kick, further)) {
        /* Where the same words hold for both sides, once is enough. */
        if (kick->is_own_loss[further] != kick->is_own_loss[!further] ||
            (kick->is_own_loss[further] &&
             shs_kick_keeps_angle(kick, further) != shs_kick_keeps_angle(kick, !further)))
            explain(chart, kick, !further);
        return;
    }
    ShsMark *text =
        shs_scene_add(chart->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", kick->id);
    shs_mark_pin(shs_mark_xy(text, kick->delta_eta, kick->ratios[further]), SHS_SPACE_WORLD,
                 SHS_SPACE_WORLD, 0, -9);
    shs_mark_text(text, 0.5, 1, "%s",
                  shs_words_name(shs_history_step(chart->history, kick->step), kick->id).text);
}

/* Even at a quiet step, the event's worst kick stands out. */
static void point_out(const Chart *chart, const ShsKick *kick, int side)
{
    ShsMark *point = shs_scene_edit(chart->scene, "kick-%d-%d-%d", kick->step, side, kick->id);
    point->opacity = 1;
    point->scale = 0.8;
    ShsMark *text = shs_scene_add(chart->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "worst");
    shs_mark_text(shs_mark_at(text, shs_mark_point(point, 0)), 1, 0.5, "step %d: kicked",
                  kick->step)
        ->ink = point->ink;
    text->dx = -10;
}

static int by_change(const void *a, const void *b)
{
    double changes[2];
    for (int n = 0; n < 2; n++) {
        const ShsKick *kick = n ? b : a;
        changes[n] = fmax(fabs(kick->ratios[0] - 1), fabs(kick->ratios[1] - 1));
    }
    return (changes[0] < changes[1]) - (changes[0] > changes[1]);
}

/* Of the other steps only the tests are drawn, since there is no room to explain the rest. Returns
 * how many gluons there are. */
static int add_kicks(const Chart *chart, const GArray *kicks, bool is_present)
{
    int count = 0;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if ((kick->step == chart->step) != is_present)
            continue;
        for (int side = 0; side < SHS_SIDES && isfinite(kick->ratios[side]); side++)
            if (is_present || is_test(kick, side))
                add_kick(chart, kick, side);
        if (count++ < MOST_NAMES && is_present)
            add_name(chart, kick);
    }
    return count;
}

void shs_view_kicks(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    Chart chart = {scene,
                   history,
                   {shs_side_style(history, options, SHS_LEADER),
                    shs_side_style(history, options, SHS_FOLLOWER)},
                   (int)options->step};
    g_autoptr(GArray) kicks = shs_options_kicks(options, history);
    g_array_sort(kicks, by_change); /* so that the largest find room for their names */
    double reach = LEAST_REACH;
    for (guint n = 0; n < kicks->len; n++)
        reach = fmax(reach, ceil(shs_kick_at(kicks, n)->delta_eta + 0.5));
    scene->description =
        g_strdup("Each earlier gluon's transverse momentum, after this branching over before, "
                 "against its distance in rapidity from the new parton.");
    shs_scene_retitle(scene, "Do earlier gluons feel it?");
    add_backdrop(&chart, reach);
    add_key(&chart, kicks);
    if (add_kicks(&chart, kicks, false) > 0)
        shs_scene_add_hint(scene, "small: other steps");
    if (add_kicks(&chart, kicks, true) == 0)
        shs_scene_add_notice(scene, "No earlier gluon at this step");
    int side;
    const ShsKick *worst = shs_kicks_worst(kicks, &side);
    if (worst && worst->step != chart.step)
        point_out(&chart, worst, side);
}
