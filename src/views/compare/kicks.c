/* The paper's criterion: each earlier gluon's k_t, after a branching over before, against its
 * distance in rapidity from the new parton. Far away, it must stay at 1. */
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/words.h"
#include "views/compare/sides.h"

#define HIGHEST 2.25
#define LEAST_REACH 4.0
#define APART 4.0 /* pixels by which each side's symbol stands off its gluon's place */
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

static void add_key_entry(const Chart *chart, int column, int row, ShsRole role, const char *text)
{
    bool names_side = column == 0;
    double x = column == 2 ? 0.68 : 0.42 * column, left = column ? 0 : SHS_PAD,
           drop = -SHS_LINE_PITCH * (1.8 - row);
    ShsMark *symbol = shs_scene_add(chart->scene,
                                    names_side    ? chart->styles[row].point
                                    : column == 2 ? SHS_SHAPE_CROSS
                                                  : SHS_SHAPE_DOT,
                                    role, "key-%d-%d", column, row);
    shs_mark_pin(shs_mark_xy(symbol, x, 0), SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, left + 6, drop);
    symbol->ink = names_side ? chart->styles[row].ink : SHS_INK_MUTED;
    symbol->scale = role == SHS_ROLE_SECONDARY ? 1.1 : 0.9;
    ShsMark *words =
        shs_scene_add(chart->scene, SHS_SHAPE_TEXT, names_side ? SHS_ROLE_SUBTITLE : SHS_ROLE_NOTE,
                      "key-%d-%d-text", column, row);
    shs_mark_text(shs_mark_xy(words, x, 0), 0, 0.5, "%s", text)->ink = symbol->ink;
    shs_mark_pin(words, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, left + 18, drop);
}

static void add_kick(const Chart *chart, const ShsKick *kick, int side)
{
    const ShsSideStyle *style = &chart->styles[side];
    bool is_present = kick->step == chart->step;
    double y = fmin(kick->ratios[side], HIGHEST), offset = is_present ? APART * (2 * side - 1) : 0;
    if (is_present) {
        ShsMark *stem = shs_scene_add(chart->scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "stem-%d-%d-%d",
                                      kick->step, side, kick->id);
        shs_mark_segment(stem, kick->delta_eta, 1, kick->delta_eta, y)->ink = style->ink;
        stem->dx = offset;
    }
    ShsMark *point = shs_scene_add(chart->scene, style->point,
                                   kick->is_own_loss[side] ? SHS_ROLE_SECONDARY : SHS_ROLE_PRIMARY,
                                   "kick-%d-%d-%d", kick->step, side, kick->id);
    shs_mark_xy(point, kick->delta_eta, y)->ink = style->ink;
    point->dx = offset;
    if (!kick->is_soft && !kick->is_own_loss[side]) {
        point->shape = SHS_SHAPE_CROSS;
        point->role = SHS_ROLE_CURVE;
    }
    point->scale = (is_present ? 1.15 : 0.55) * (kick->is_own_loss[side] ? 1.3 : 1);
    point->opacity = is_present ? 1 : 0.35;
    point->parton = is_present ? kick->id : SHS_NOTHING;
    point->step = is_present ? SHS_NOTHING : kick->step;
    point->tooltip = g_strdup_printf(
        "%s, branching %d: %s takes the *k*_{t} of %s to %.2f of itself", style->name.text,
        kick->step, kick->is_own_loss[side] ? "its own loss" : "a kick",
        shs_words_name(shs_history_step(chart->history, kick->step), kick->id).text,
        kick->ratios[side]);
}

/* The gluon's name stands at the symbol that is further from 1. */
static void add_name(const Chart *chart, const ShsKick *kick)
{
    int side = fabs(kick->ratios[SHS_FOLLOWER] - 1) > fabs(kick->ratios[SHS_LEADER] - 1);
    double ratio = kick->ratios[side];
    ShsText name = shs_words_name(shs_history_step(chart->history, kick->step), kick->id);
    ShsMark *text =
        shs_scene_add(chart->scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "name-%d", kick->id);
    bool is_notable = fabs(ratio - 1) > SHS_NOTABLE_KICK;
    shs_mark_pin(shs_mark_xy(text, kick->delta_eta, fmin(ratio, HIGHEST)), SHS_SPACE_WORLD,
                 SHS_SPACE_WORLD, is_notable ? 15 : 0, is_notable ? 0 : -9);
    if (is_notable && kick->is_own_loss[side])
        shs_mark_text(text, 0, 0, "%s emits, and pays", name.text)->ink = SHS_INK_MUTED;
    else if (is_notable && !kick->is_soft)
        shs_mark_text(text, 0, 0.5, "%s: not soft, so no test", name.text)->ink = SHS_INK_MUTED;
    else if (is_notable)
        shs_mark_text(text, 0, ratio > 0.9 * HIGHEST ? 0 : 0.5, "%s %s × %.2f", name.text,
                      kick->delta_eta > SHS_FAR ? "kicked:" : "is near:", ratio)
            ->ink = chart->styles[side].ink;
    else
        shs_mark_text(text, 0.5, 1, "%s", name.text);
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

/* Returns how many gluons it added. */
static int add_kicks(const Chart *chart, const GArray *kicks, bool is_present)
{
    int count = 0;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if ((kick->step == chart->step) != is_present)
            continue;
        for (int side = 0; side < SHS_SIDES && isfinite(kick->ratios[side]); side++)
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
    for (int side = 0; side < SHS_SIDES; side++)
        add_key_entry(&chart, 0, side, SHS_ROLE_PRIMARY, chart.styles[side].name.text);
    add_key_entry(&chart, 1, 0, SHS_ROLE_PRIMARY, "a kick");
    add_key_entry(&chart, 1, 1, SHS_ROLE_SECONDARY, "the emitter's own loss");
    for (guint n = 0; n < kicks->len && !shs_scene_find(scene, "key-2-0"); n++)
        if (!shs_kick_at(kicks, n)->is_soft)
            add_key_entry(&chart, 2, 0, SHS_ROLE_CURVE, "not soft");
    if (add_kicks(&chart, kicks, false) > 0)
        shs_scene_add_hint(scene, "faint: other steps");
    if (add_kicks(&chart, kicks, true) == 0)
        shs_scene_add_notice(scene, "No earlier gluon at this step");
    int side;
    const ShsKick *worst = shs_kicks_worst(kicks, &side);
    if (worst && worst->step != chart.step)
        point_out(&chart, worst, side);
}
