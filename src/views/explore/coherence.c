/* Angular ordering: the radiation that the newest gluon adds, against the angle from it. */
#include "analysis/coherence.h"
#include "scene/axes.h"
#include "views/builders.h"
#include "views/common/words.h"

#define LOWEST (-0.35)
#define HIGHEST 1.5
#define INSIDE 2.5 /* e-folds of angle that the plot reaches below the opening angle */
#define WIDE 0.8   /* radians */
#define SHORT_OF 0.75
#define DEGREES (180 / SHS_PI)
enum { POINTS = 160 };

static double opening_angle(const ShsStep *step)
{
    return shs_vector_angle(step->partons[step->branching.emitted].p.p,
                            step->partons[shs_step_nearer_end(step)].p.p);
}

/* The logarithm of the degrees at which the plot ends: short of the other colour partner, if there
 * is room, since the gluon's dipole with that one is a second story. */
static double widest_shown(const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    int other = b->emitter + b->spectator - shs_step_nearer_end(step);
    double far = shs_vector_angle(step->partons[b->emitted].p.p, step->partons[other].p.p);
    return log(DEGREES * fmin(SHS_PI, fmax(SHORT_OF * far, opening_angle(step) / SHORT_OF)));
}

static bool has_new_gluon(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    return number > 0 && step->branching.kind == SHS_EMISSION && opening_angle(step) > 0;
}

static ShsMark *add_words(ShsScene *scene, const char *id, ShsVector at, double align_x,
                          const char *text)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_AXIS_TITLE, "%s", id);
    return shs_mark_text(shs_mark_at(mark, at), align_x, 1, "%s", text);
}

void shs_view_coherence(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsStep *step = shs_history_step(history, (int)options->step);
    scene->margins = (ShsSides){58, SHS_PAD, SHS_HEADING, 48};
    scene->description =
        g_strdup("The soft radiation that the newest gluon adds, against the angle from it.");
    if (!has_new_gluon(history, (int)options->step)) {
        shs_scene_add_notice(scene, "Step to a branching that emits a gluon");
        return;
    }
    ShsText gluon = shs_words_name(step, step->branching.emitted);
    double edge = log(DEGREES * opening_angle(step)), left = edge - INSIDE,
           right = widest_shown(step);
    scene->world = (ShsSides){left, right, HIGHEST, LOWEST};
    g_autofree char *x_title = g_strdup_printf("angle from %s / degrees", gluon.text),
                    *y_title = g_strdup_printf("soft radiation that %s adds", gluon.text);
    g_autofree char *partner =
        g_strdup_printf("%s is here", shs_words_name(step, shs_step_nearer_end(step)).text);
    shs_scene_add_hint(scene, "averaged over the azimuth");
    shs_scene_add_axis(scene, SHS_AXIS_X, x_title);
    shs_scene_add_axis(scene, SHS_AXIS_Y, y_title);
    shs_scene_add_log_ticks(scene, SHS_AXIS_X, 1);
    for (int n = 0; n <= 2; n++)
        shs_scene_add_tick(scene, SHS_AXIS_Y, n / 2.0, shs_markup_number(n / 2.0, 2).text);
    shs_mark_box(shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_EVOLVED, "cone"), left, LOWEST,
                 INSIDE, HIGHEST - LOWEST);
    shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CUTOFF, "alone"), left, 1, right,
                     1);
    ShsMark *curve = shs_scene_add(scene, SHS_SHAPE_LINE, SHS_ROLE_CURVE, "added");
    for (int n = 0; n < POINTS; n++) {
        double x = left + (right - left) * (n + 0.5) / POINTS;
        double added = shs_coherence_added(step, exp(x) / DEGREES);
        shs_mark_xy(curve, x, fmin(fmax(added, LOWEST), HIGHEST));
        SHS_ADD_ROW(scene->spreadsheet, {"angle_deg", exp(x)}, {"added_radiation", added});
    }
    add_words(scene, "partner", (ShsVector){edge, 1.33, 0}, 0.5, partner);
    shs_mark_segment(shs_scene_add(scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL, "partner-arrow"), edge,
                     1.32, edge, 1.16)
        ->ink = SHS_INK_TEXT;
    add_words(scene, "alone-text", (ShsVector){right, 1.02, 0}, 1, "if it were alone")->ink =
        SHS_INK_MUTED;
    add_words(scene, "inside", (ShsVector){edge - INSIDE / 2, 0.55, 0}, 0.5, "inside its cone")
        ->ink = scene->accent;
    add_words(scene, "outside", (ShsVector){right, 0.06, 0}, 1, "outside")->ink = scene->accent;
}

ShsCaption *shs_caption_coherence(const ShsHistory *history, const ShsViewOptions *options)
{
    int number = (int)options->step;
    const ShsStep *step = shs_history_step(history, number);
    ShsCaption *caption = shs_caption_headed(history, number);
    if (!has_new_gluon(history, number)) {
        caption->sentence = g_strdup("A new gluon adds radiation of its own, but only at small "
                                     "angles. Step to an emission to see how much.");
        return caption;
    }
    ShsText gluon = shs_words_name(step, step->branching.emitted),
            partner = shs_words_name(step, shs_step_nearer_end(step));
    caption->sentence = g_strdup_printf(
        "%s is %s from its colour partner %s. Averaged over the azimuth, it radiates within that "
        "angle as if it were alone. "
        "From further out, a softer gluon cannot tell the two apart, and sees only the colour that "
        "was there before. That is coherence, and it leads to angular ordering.",
        gluon.text, shs_markup_angle(opening_angle(step)).text, partner.text);
    caption->note = g_strdup(
        opening_angle(step) > WIDE
            ? "That holds for small angles. This one is wide, so the curve follows it only roughly."
            : "The curve is the pattern of the two new dipoles less that of the old one, at "
              "leading colour.");
    return caption;
}
