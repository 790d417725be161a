#include "views/compare/pushes.h"

#include "scene/annotations.h"
#include "views/common/words.h"

/* Lengths are in radii of the display. */
#define STRONGER_LENGTH                                                                            \
    0.42 /* the stronger recoil is magnified until its longest arrow has this                      \
          */
#define WEAKER_LENGTH 0.27
#define LONGEST_TRUE 0.8 /* a longer arrow is drawn smaller than it is */
#define SHORTEST_ARROW 0.012
#define LEAST_SEEN 0.5  /* of an arrow's length counts, even if it points at the eye */
#define ROOM_ALONG 1.17 /* how far an arrow may reach along the Born's axis, and across it */
#define ROOM_ACROSS 1.04

#define A_LITTLE 0.15 /* of a parton's energy */
#define LARGEST_MAGNIFICATION 1e9
#define SMALLEST_MAGNIFICATION 1e-9
#define KEY_PITCH 16.0 /* pixels */
enum { MOST_ARROWS = 40 };

ShsPushes shs_fork_pushes(const ShsFork *fork, const ShsViewOptions *options, int side)
{
    return (ShsPushes){fork->sides[side], shs_fork_is_made(fork, side) ? fork->step : 0, side,
                       shs_side_style(fork->sides[SHS_LEADER], options, side), 1};
}

static const ShsStep *before(const ShsPushes *pushes)
{
    return shs_history_step(pushes->history, pushes->step - 1);
}

static const ShsStep *after(const ShsPushes *pushes)
{
    return shs_history_step(pushes->history, pushes->step);
}

static bool is_emitter(const ShsPushes *pushes, int id)
{
    return id == shs_fork_emitter(&(ShsFork){pushes->step, {pushes->history}}, SHS_LEADER);
}

ShsVector shs_pushes_of(const ShsPushes *pushes, int id)
{
    const ShsBranching *b = &after(pushes)->branching;
    ShsMomentum old = before(pushes)->partons[id].p, now = after(pushes)->partons[id].p;
    bool splits = b->kind == SHS_SPLITTING && id == b->emitter;
    if (splits || !shs_history_recoils(pushes->history, pushes->step, id))
        return (ShsVector){0};
    if (is_emitter(pushes, id))
        now.p = shs_vector_scale(shs_vector_unit(now.p), shs_vector_norm(old.p));
    return shs_vector_scale(shs_vector_sub(now.p, old.p), 1 / old.e);
}

static double strongest(const ShsPushes *pushes)
{
    double largest = 0;
    for (int id = 0; pushes->step > 0 && id < before(pushes)->count; id++)
        largest = fmax(largest, shs_vector_norm(shs_pushes_of(pushes, id)));
    return largest;
}

char *shs_pushes_who(const ShsPushes *pushes)
{
    const ShsStep *partons = before(pushes);
    const ShsBranching *b = &after(pushes)->branching;
    if (partons->count == 2)
        return g_strdup("both partons");
    int movers = 0;
    for (int id = 0; id < partons->count; id++)
        movers += shs_history_recoils(pushes->history, pushes->step, id);
    if (movers <= 2)
        return g_strdup_printf("only %s and %s", shs_words_name(partons, b->emitter).text,
                               shs_words_name(partons, b->spectator).text);
    return g_strdup(strongest(pushes) < A_LITTLE ? "everyone, a little" : "everyone");
}

bool shs_pushes_draws(const ShsPushes *pushes, int id)
{
    if (pushes->step == 0 || id >= before(pushes)->count)
        return false;
    const ShsBranching *b = &after(pushes)->branching;
    return (id < MOST_ARROWS || id == b->emitter || id == b->spectator) &&
           shs_history_recoils(pushes->history, pushes->step, id);
}

static ShsVector tail_of(const ShsDisplay *display, int id)
{
    return shs_display_tip(display, &display->step->partons[id]);
}

/* The arrow in the display, before it is magnified. */
static ShsVector arrow_of(const ShsPushes *pushes, const ShsDisplay *display, int id)
{
    return shs_vector_scale(shs_rotation_apply(&display->frame, shs_pushes_of(pushes, id)),
                            shs_vector_norm(tail_of(display, id)));
}

/* The length of the longest arrow, as the camera sees it before anyone has turned the event. */
static double longest_seen(const ShsPushes *pushes, const ShsDisplay *display)
{
    double yaw = SHS_CAMERA_HOME.yaw * SHS_PI / 180, pitch = SHS_CAMERA_HOME.pitch * SHS_PI / 180;
    ShsVector to_eye = {-sin(yaw) * cos(pitch), sin(pitch), cos(yaw) * cos(pitch)};
    double longest = 0;
    for (int id = 0; id < display->step->count; id++) {
        if (!shs_pushes_draws(pushes, id))
            continue;
        ShsVector arrow = arrow_of(pushes, display, id);
        longest = fmax(longest, fmax(shs_vector_norm(shs_vector_cross(arrow, to_eye)),
                                     LEAST_SEEN * shs_vector_norm(arrow)));
    }
    return longest;
}

static bool arrows_fit(const ShsPushes *pushes, const ShsDisplay *display, double magnification)
{
    for (int id = 0; id < display->step->count; id++) {
        if (!shs_pushes_draws(pushes, id))
            continue;
        ShsVector head = shs_vector_add(
            tail_of(display, id), shs_vector_scale(arrow_of(pushes, display, id), magnification));
        if (hypot(head.x / ROOM_ALONG, hypot(head.y, head.z) / ROOM_ACROSS) > 1)
            return false;
    }
    return true;
}

/* The largest of 1, 1.5, 2, 3, 5 and 7 times a power of ten that is not above `value`. */
static double round_factor(double value)
{
    static const double leads[] = {7, 5, 3, 2, 1.5, 1};
    double decade = pow(10, floor(log10(value)));
    size_t n = 0;
    while (n + 1 < G_N_ELEMENTS(leads) && leads[n] * decade > value)
        n++;
    return leads[n] * decade;
}

/* The largest round factor up to `wish` that keeps the arrows in the picture. */
static double fitting_factor(const ShsPushes *pushes, const ShsDisplay *display, double wish)
{
    double factor = round_factor(CLAMP(wish, SMALLEST_MAGNIFICATION, LARGEST_MAGNIFICATION));
    while (factor > SMALLEST_MAGNIFICATION && !arrows_fit(pushes, display, factor))
        factor = round_factor(0.99 * factor);
    return factor;
}

void shs_pushes_magnify(ShsPushes pushes[SHS_SIDES], const ShsDisplay displays[SHS_SIDES])
{
    double lengths[SHS_SIDES];
    for (int side = 0; side < SHS_SIDES; side++)
        lengths[side] = longest_seen(&pushes[side], &displays[side]);
    int stronger = lengths[SHS_FOLLOWER] > lengths[SHS_LEADER], weaker = !stronger;
    if (lengths[stronger] == 0)
        return;

    /* True size is worth more than a somewhat longer arrow. */
    double wish = STRONGER_LENGTH / lengths[stronger];
    if (wish < 2)
        wish = fmin(1, LONGEST_TRUE / lengths[stronger]);
    double common = fitting_factor(&pushes[stronger], &displays[stronger], wish);
    pushes[stronger].magnification = common;
    if (lengths[weaker] == 0)
        return;

    /* So is one factor for both. */
    wish = fmin(WEAKER_LENGTH, common * lengths[stronger]) / lengths[weaker];
    pushes[weaker].magnification =
        fitting_factor(&pushes[weaker], &displays[weaker], wish < 2 * common ? common : wish);
}

/* The sides' arrows differ in weight as well as in colour. */
static double arrow_weight(const ShsPushes *pushes)
{
    return pushes->style.point == SHS_SHAPE_DIAMOND ? 1.65 : 1;
}

static char *describe(const ShsPushes *pushes, int id)
{
    ShsMomentum old = before(pushes)->partons[id].p, now = after(pushes)->partons[id].p;
    return g_strdup_printf(
        "%s turns the %s %s by %s, and takes it from %s to %s", pushes->style.actor.text,
        is_emitter(pushes, id) ? "emitter" : "bystander", shs_words_name(before(pushes), id).text,
        shs_markup_angle(shs_vector_angle(old.p, now.p)).text, shs_markup_energy(old.e).text,
        shs_markup_energy(now.e).text);
}

void shs_pushes_add_arrows(const ShsPushes *pushes, const ShsDisplay *display)
{
    for (int id = 0; id < display->step->count; id++) {
        if (!shs_pushes_draws(pushes, id))
            continue;
        ShsVector tail = tail_of(display, id),
                  way = shs_vector_scale(arrow_of(pushes, display, id), pushes->magnification);
        if (shs_vector_norm(way) < SHORTEST_ARROW)
            continue;
        ShsMark *arrow = shs_scene_add(display->scene, SHS_SHAPE_ARROW, SHS_ROLE_RECOIL,
                                       "push-%d-%d", pushes->side, id);
        shs_mark_at(shs_mark_at(arrow, tail), shs_vector_add(tail, way))->ink = pushes->style.ink;
        /* A short arrow of full weight would be a blob. */
        arrow->scale =
            fmin(arrow_weight(pushes) * sqrt(display->scale), 0.7 + 8 * shs_vector_norm(way));
        arrow->parton = id;
        arrow->tooltip = describe(pushes, id);
    }
}

static ShsMark *add_key_line(const ShsPushes *pushes, ShsScene *scene, int corner, int row,
                             const char *id, const char *text)
{
    ShsMark *line = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "%s-%d", id, pushes->side);
    shs_mark_text(shs_mark_xy(line, corner, 1), corner, 0, "%s", text)->ink = pushes->style.ink;
    return shs_mark_pin(line, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, corner ? -SHS_PAD : SHS_PAD,
                        SHS_HEADING - 4 + row * KEY_PITCH);
}

void shs_pushes_add_key(const ShsPushes *pushes, ShsScene *scene, int corner, bool with_name)
{
    int row = 0;
    if (with_name) {
        g_autofree char *name =
            g_strdup_printf("%s %s", pushes->style.point == SHS_SHAPE_DIAMOND ? "◆" : "●",
                            pushes->style.short_name.text);
        add_key_line(pushes, scene, corner, row++, "side-name", name)->role = SHS_ROLE_SUBTITLE;
    }
    if (pushes->step == 0)
        return;
    g_autofree char *who = shs_pushes_who(pushes);
    add_key_line(pushes, scene, corner, row++, "who", who)->scale = 1.08;
    if (strongest(pushes) == 0)
        return;
    g_autofree char *size =
        g_strdup_printf("by up to %s", shs_markup_percent(strongest(pushes)).text);
    add_key_line(pushes, scene, corner, row++, "size", size)->ink = SHS_INK_MUTED;
    g_autofree char *factor =
        g_strdup_printf("arrows × %s", shs_markup_number(pushes->magnification, 2).text);
    add_key_line(pushes, scene, corner, row, "magnification", factor)->ink = SHS_INK_MUTED;
}
