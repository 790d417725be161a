/* The recoil lab: the two-gluon test of studies/recoil.h, with handles to drag. */
#include "scene/axes.h"
#include "scene/markup.h"
#include "views/builders.h"
#include "views/common/shower_style.h"

#define LOWEST (-2.45) /* the plane's range in ln(k_t / k_t1) */
#define HIGHEST 1.3
#define HIGHEST_RATIO 2.1
#define SHALLOWEST_DIP 0.9
enum { CURVE_POINTS = 260, CIRCLE_POINTS = 48 };

/* The two showers' own schemes carry the showers' names. */
static const char *label_of(int recoil)
{
    return recoil == SHS_RECOIL_GLOBAL    ? "Apollo"
           : recoil == SHS_RECOIL_ANTENNA ? "Vincia"
                                          : shs_schemes[recoil].choice.label;
}

static ShsText key_of(int recoil)
{
    ShsText key = shs_recoil_name(recoil);
    if (recoil <= SHS_RECOIL_ANTENNA)
        g_snprintf(key.text, sizeof key.text, "%s · %s", label_of(recoil),
                   shs_schemes[recoil].choice.name);
    return key;
}

/* Each scheme has a symbol that stays visible on top of the others'. */
static void restyle(ShsMark *mark, int recoil)
{
    static const struct {
        ShsShape shape;
        ShsRole role;
        double scale;
    } symbols[] = {
        {SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, 0.85},
        {SHS_SHAPE_DIAMOND, SHS_ROLE_PRIMARY, 0.85},
        {SHS_SHAPE_CROSS, SHS_ROLE_CURVE, 0.95},
        {SHS_SHAPE_DOT, SHS_ROLE_CURRENT, 0.72},
    };
    size_t row = (size_t)recoil % G_N_ELEMENTS(symbols);
    mark->shape = symbols[row].shape;
    mark->role = symbols[row].role;
    mark->scale = symbols[row].scale;
    mark->ink = shs_scheme_ink(recoil);
}

static ShsMark *add_symbol(ShsScene *scene, int recoil, double x, double y, double ratio)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, "after-%s",
                                  shs_schemes[recoil].choice.name);
    restyle(shs_mark_xy(mark, x, y), recoil);
    mark->tooltip = g_strdup_printf("%s: *k*_{t1} × %.3f", key_of(recoil).text, ratio);
    return mark;
}

/* What both flat pictures share: the η axis, the key, and the band in which gluon 1 takes the
 * recoil. */
static void add_frame(ShsScene *scene, const ShsRecoilTest *test, const char *x_title,
                      double band_top)
{
    double reach = -log(test->kt1) - LOWEST, low, high;
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING, 48};
    scene->world.left = -reach;
    scene->world.right = reach;
    shs_scene_add_axis(scene, SHS_AXIS_X, x_title);
    shs_scene_add_linear_ticks(scene, SHS_AXIS_X, false);
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++)
        restyle(
            shs_scene_add_key(scene, recoil, SHS_SHAPE_DOT, SHS_ROLE_PRIMARY, key_of(recoil).text),
            recoil);

    shs_recoil_edges(test, &low, &high);
    double bottom = scene->world.bottom;
    ShsMark *band = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "band");
    shs_mark_segment(shs_mark_segment(band, low, bottom, high, bottom), high, band_top, low,
                     band_top);
    band->ink = SHS_INK_VINCIA;
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "band-text");
    shs_mark_text(shs_mark_xy(text, (low + high) / 2, bottom), 0.5, 1,
                  "here Vincia pushes gluon 1");
    text->ink = SHS_INK_VINCIA;
    text->dy = -4;
}

static void add_gluon(ShsScene *scene, const char *handle, const char *name, double x, double y,
                      double drop)
{
    ShsMark *ring =
        shs_mark_xy(shs_scene_add(scene, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "%s", handle), x, y);
    ring->handle = handle;
    ring->tooltip = g_strdup_printf("Drag %s", name);
    ShsMark *label = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "%s-name", handle);
    shs_mark_text(shs_mark_xy(label, x, y), drop < 0 ? 0 : 0.5, drop < 0, "%s", name);
    shs_mark_pin(label, SHS_SPACE_WORLD, SHS_SPACE_WORLD, drop < 0 ? 10 : 0, drop);
}

static void add_place_row(ShsScene *scene, const char *series, double eta, double kt)
{
    SHS_ADD_ROW(scene->spreadsheet, {"series", .markup = series}, {"eta", eta},
                {"kt_over_kt1", kt});
}

void shs_view_lab_plane(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                        const ShsViewOptions *options)
{
    const ShsRecoilTest *test = &options->test;
    double size = -log(test->kt1);
    scene->description =
        g_strdup("Lund plane with two gluons, and where each recoil scheme leaves the first.");
    scene->handle = "gluon-2";
    scene->world = (ShsSides){.top = HIGHEST, .bottom = LOWEST};
    shs_scene_add_hint(scene, "drag gluon 2");
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t} / *k*_{t1}");
    shs_scene_add_log_ticks(scene, SHS_AXIS_Y, 1);
    ShsMark *plane = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "plane");
    plane->ink = SHS_INK_MUTED;
    shs_mark_segment(plane, LOWEST - size, LOWEST, size - LOWEST, LOWEST);
    shs_mark_segment(plane, size - HIGHEST, HIGHEST, HIGHEST - size, HIGHEST)->opacity = 0.6;
    add_frame(scene, test, "*η*", 0);

    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        ShsRecoilOutcome outcome = shs_recoil_outcome(test, recoil);
        if (!outcome.exists)
            continue;
        ShsVector to = {outcome.eta, fmax(log(outcome.kt), LOWEST), 0};
        ShsMark *path = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_TRAIL, "path-%d", recoil);
        shs_mark_at(shs_mark_xy(path, test->eta1, 0), to)->ink = shs_scheme_ink(recoil);
        add_symbol(scene, recoil, to.x, to.y, outcome.kt);
        add_place_row(scene, label_of(recoil), outcome.eta, outcome.kt);
    }
    add_place_row(scene, "gluon 1 before", test->eta1, 1);
    add_place_row(scene, "gluon 2", test->eta2, test->ratio);
    add_gluon(scene, "gluon-2", "gluon 2", test->eta2, log(test->ratio), 12);
    add_gluon(scene, "gluon-1", "gluon 1", test->eta1, 0, -8);
}

/* Beside gluon 1, where Apollo's curve is lowest. */
static void explain_dip(ShsScene *scene, const ShsRecoilTest *test, const ShsCurve *curve)
{
    ShsSample furthest = {test->eta1, 1};
    for (guint n = 0; n < curve->samples->len; n++)
        if (shs_curve_sample(curve, n).y < furthest.y)
            furthest = shs_curve_sample(curve, n);
    if (furthest.y > SHALLOWEST_DIP)
        return;
    double y = fmax(furthest.y - 0.03, 0.35);
    ShsMark *arrow = shs_scene_add(scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "dip-arrow");
    ShsMark *text = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "dip");
    shs_mark_segment(arrow, furthest.x, y - 0.12, furthest.x, y)->scale = 0.7;
    shs_mark_text(shs_mark_xy(text, furthest.x, y - 0.12), 0.5, 0, "here gluon 1 is the emitter");
    arrow->ink = text->ink = shs_scheme_ink(SHS_RECOIL_GLOBAL);
}

void shs_view_lab_curves(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                         const ShsViewOptions *options)
{
    const ShsRecoilTest *test = &options->test;
    scene->description = g_strdup(
        "The first gluon's transverse momentum, after over before, against the second's rapidity.");
    scene->handle = "rapidity";
    scene->world = (ShsSides){.top = HIGHEST_RATIO, .bottom = 0};
    g_autofree char *hint =
        g_strdup_printf("*k*_{t2}/*k*_{t1} = %s, Δ*φ* = %s", shs_markup_number(test->ratio, 2).text,
                        shs_markup_angle(test->dphi).text);
    shs_scene_add_hint(scene, hint);
    shs_scene_add_axis(scene, SHS_AXIS_Y, "*k*_{t1} after / before");
    shs_scene_add_linear_ticks(scene, SHS_AXIS_Y, false);
    add_frame(scene, test, "*η*_{2}", HIGHEST_RATIO);

    ShsMark *cursor = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_AXIS, "cursor");
    shs_mark_pin(shs_mark_segment(cursor, test->eta2, 0, test->eta2, 1), SHS_SPACE_WORLD,
                 SHS_SPACE_FRAME, 0, 0);
    g_autoptr(ShsStudy) study = shs_recoil_study(test, 2 * scene->world.right / CURVE_POINTS);
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        const ShsCurve *curve = shs_study_curve(study, (guint)recoil);
        ShsMark *line =
            shs_scene_add(scene, SHS_SHAPE_LINE,
                          recoil <= SHS_RECOIL_ANTENNA ? SHS_ROLE_CURVE : SHS_ROLE_CURVE_DASHED,
                          "curve-%s", curve->name);
        line->ink = shs_scheme_ink(recoil);
        for (guint n = 0; n < curve->samples->len; n++) {
            ShsSample at = shs_curve_sample(curve, n);
            shs_mark_xy(line, at.x, fmin(at.y, HIGHEST_RATIO));
            SHS_ADD_ROW(scene->spreadsheet, {"series", .markup = label_of(recoil)}, {"eta2", at.x},
                        {"kt1_after_over_before", at.y});
        }
    }
    explain_dip(scene, test, shs_study_curve(study, SHS_RECOIL_GLOBAL));
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        ShsRecoilOutcome outcome = shs_recoil_outcome(test, recoil);
        if (outcome.exists)
            add_symbol(scene, recoil, test->eta2, outcome.kt, outcome.kt);
    }
}

/* A mark in a scheme's inset, without points. */
static ShsMark *add_to_inset(ShsScene *scene, int recoil, ShsShape shape, ShsRole role,
                             const char *name)
{
    ShsMark *mark =
        shs_scene_add(scene, shape, role, "%s-%s", name, shs_schemes[recoil].choice.name);
    return shs_mark_pin(mark, SHS_SPACE_INSET, SHS_SPACE_INSET, 0, 0);
}

/* A transverse momentum, in units of k_t1, drawn as large as fits for any azimuth. */
static ShsMark *at_kt(ShsMark *mark, const ShsRecoilTest *test, int recoil, double x, double y)
{
    double unit = fmin(0.9 / test->ratio, 1.7 / (1 + test->ratio) + 0.2);
    return shs_mark_at(mark, (ShsVector){unit * x, unit * y, (recoil + 0.38) / SHS_SCHEME_COUNT});
}

static void add_arrow_row(ShsScene *scene, const char *series, double x, double y)
{
    SHS_ADD_ROW(scene->spreadsheet, {"series", .markup = series}, {"kx_over_kt1", x},
                {"ky_over_kt1", y});
}

static void add_inset(ShsScene *scene, const ShsRecoilTest *test, int recoil)
{
    ShsRecoilOutcome outcome = shs_recoil_outcome(test, recoil);
    double x = test->ratio * cos(test->dphi), y = test->ratio * sin(test->dphi);
    ShsMark *name = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "name-%d", recoil);
    shs_mark_text(shs_mark_xy(name, (recoil + 0.44) / SHS_SCHEME_COUNT, 0), 0.5, 0, "%s",
                  label_of(recoil));
    shs_mark_pin(name, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 2)->ink = shs_scheme_ink(recoil);

    ShsMark *orbit = add_to_inset(scene, recoil, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "orbit");
    for (int n = 0; n <= CIRCLE_POINTS; n++)
        at_kt(orbit, test, recoil, test->ratio * cos(2 * SHS_PI * n / CIRCLE_POINTS),
              test->ratio * sin(2 * SHS_PI * n / CIRCLE_POINTS));
    ShsMark *before = add_to_inset(scene, recoil, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "before");
    at_kt(at_kt(before, test, recoil, 0, 0), test, recoil, 1, 0)->ink = SHS_INK_MUTED;
    before->opacity = 0.3;
    before->scale = 1.7;
    ShsMark *second = add_to_inset(scene, recoil, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "second");
    at_kt(at_kt(second, test, recoil, 0, 0), test, recoil, x, y)->ink = SHS_INK_TEXT;
    if (outcome.exists) {
        ShsMark *after = add_to_inset(scene, recoil, SHS_SHAPE_ARROW, SHS_ROLE_CURVE, "after");
        at_kt(at_kt(after, test, recoil, 0, 0), test, recoil, outcome.along, outcome.aside)->ink =
            shs_scheme_ink(recoil);
        add_arrow_row(scene, label_of(recoil), outcome.along, outcome.aside);
    }
    ShsMark *knob = at_kt(add_to_inset(scene, recoil, SHS_SHAPE_DOT, SHS_ROLE_HANDLE, "azimuth"),
                          test, recoil, x, y);
    knob->scale = 0.7;
    knob->handle = "azimuth";
    knob->tooltip = g_strdup("Drag to turn gluon 2");
}

void shs_view_lab_kicks(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                        const ShsViewOptions *options)
{
    const ShsRecoilTest *test = &options->test;
    scene->description = g_strdup(
        "The two gluons' transverse momenta, seen along the quarks, for each recoil scheme.");
    scene->margins = (ShsSides){SHS_PAD, SHS_PAD, SHS_HEADING - 6, 26};
    scene->world = (ShsSides){0, 1, 1, 0};
    shs_scene_add_hint(scene, "grey: gluon 1 before · ring: turn gluon 2");
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++)
        add_inset(scene, test, recoil);
    add_arrow_row(scene, "gluon 1 before", 1, 0);
    add_arrow_row(scene, "gluon 2", test->ratio * cos(test->dphi), test->ratio * sin(test->dphi));
}
