/* That Compare's pictures show recoil truthfully, and large enough to be seen. */
#include "analysis/fork.h"
#include "paint/painter.h"
#include "tests/support/support.h"
#include "views/common/event_display.h"
#include "views/place.h"

#define VISIBLE 6.0 /* pixels: an arrow that is longer than its head */

typedef struct {
    ShsPlace place;
    ShsHistory *history;
    int step;
    ShsScene *scene;
} Picture;

static void picture_clear(Picture *picture)
{
    shs_history_free(picture->history);
    shs_scene_unref(picture->scene);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, picture_clear)

/* A fork at one of the event's steps from 2 on, or at its last. */
static Picture picture_of(ShsViewName view, const char *settings, int event)
{
    g_autofree char *query = g_strdup_printf("screen=compare&pairing=fork&%s&event=%d&step=%d",
                                             settings, event, 2 + event % 7);
    Picture picture = {0};
    picture.history = shs_place_open(query, &picture.place, NULL);
    picture.step = (int)picture.place.options.step;
    picture.scene = shs_view_build(&shs_views[view], picture.history, &picture.place.options);
    return picture;
}

static const ShsMark *arrow_of(const Picture *picture, int side, int id)
{
    return shs_scene_edit(picture->scene, "push-%d-%d", side, id);
}

static ShsVector way_of(const ShsMark *arrow)
{
    return shs_vector_sub(shs_mark_point(arrow, 1), shs_mark_point(arrow, 0));
}

static double pixels_of(const Picture *picture, const ShsMark *arrow)
{
    ShsViewport viewport = {picture->scene, SHS_CAMERA_HOME, 620, 480};
    if (!arrow)
        return 0;
    ShsVector tail = shs_viewport_project(&viewport, arrow, shs_mark_point(arrow, 0)),
              head = shs_viewport_project(&viewport, arrow, shs_mark_point(arrow, 1));
    return hypot(head.x - tail.x, head.y - tail.y);
}

static double labelled_magnification(const Picture *picture, int side)
{
    const char *label = shs_scene_edit(picture->scene, "magnification-%d", side)->label;
    return g_ascii_strtod(strstr(label, "×") + strlen("×"), NULL);
}

static void global_recoil_has_a_visible_arrow_on_nearly_everyone(void)
{
    int partons = 0, visible = 0;
    for (int event = 0; event < 200; event++) {
        int side = event % 2;
        g_auto(Picture) picture =
            picture_of(SHS_VIEW_COMPARE_EVENT, side ? "shower=vincia" : "shower=apollo", event);
        assert_contains(shs_scene_edit(picture.scene, "side-name-%d", side)->label, "Apollo");
        assert_contains(shs_scene_edit(picture.scene, "side-name-%d", !side)->label, "Vincia");
        if (picture.step < 2 || shs_scene_find(picture.scene, "refusal"))
            continue;
        assert_contains(shs_scene_edit(picture.scene, "who-%d", side)->label, "everyone");
        assert_contains(shs_scene_edit(picture.scene, "who-%d", !side)->label, "only");
        for (int id = 0; id <= picture.step; id++, partons++)
            visible += pixels_of(&picture, arrow_of(&picture, side, id)) > VISIBLE;
    }
    g_test_message("%d of %d arrows are visible", visible, partons);
    g_assert_cmpfloat((double)visible / partons, >, 0.85);
}

static void an_arrow_is_the_change_of_momentum_times_its_label(void)
{
    static const char *const pairs[] = {"shower=apollo", "shower=vincia&recoil=dipole",
                                        "with=panglobal", "energy=1000&lengths=true"};
    int checked = 0;
    for (int event = 0; event < 80; event++) {
        g_auto(Picture) picture = picture_of(SHS_VIEW_COMPARE_EVENT, pairs[event % 4], event);
        g_auto(ShsFork) fork = shs_fork(picture.history, picture.step, picture.place.options.with);
        ShsRotation frame = shs_display_frame(picture.history);
        for (int n = 0; n < SHS_SIDES * (picture.step + 1); n++) {
            int side = n % SHS_SIDES, id = n / SHS_SIDES;
            const ShsMark *arrow = arrow_of(&picture, side, id);
            if (!arrow || !strstr(arrow->tooltip, "bystander"))
                continue;
            ShsMomentum old = shs_history_step(picture.history, picture.step - 1)->partons[id].p,
                        now = shs_history_step(fork.sides[side], picture.step)->partons[id].p;
            double gev = old.e / shs_vector_norm(shs_mark_point(arrow, 0)) /
                         labelled_magnification(&picture, side);
            ShsVector change = shs_rotation_apply(&frame, shs_vector_sub(now.p, old.p));
            assert_near(
                shs_vector_norm(shs_vector_sub(shs_vector_scale(way_of(arrow), gev), change)), 0,
                1e-9 * old.e);
            checked++;
        }
    }
    g_assert_cmpint(checked, >, 300);
}

/* The exceptions are strong pushes that point at the eye. */
static void the_weaker_recoil_keeps_the_shorter_arrows(void)
{
    int forks = 0, inverted = 0;
    for (int event = 0; event < 100; event++) {
        g_auto(Picture) picture = picture_of(SHS_VIEW_COMPARE_EVENT, "flavours=0", event);
        if (picture.step == 0 || shs_scene_find(picture.scene, "refusal"))
            continue;
        double longest[SHS_SIDES] = {0};
        for (int n = 0; n < SHS_SIDES * (picture.step + 1); n++)
            longest[n % 2] =
                fmax(longest[n % 2], pixels_of(&picture, arrow_of(&picture, n % 2, n / 2)));
        int weaker = longest[1] / labelled_magnification(&picture, 1) <
                     longest[0] / labelled_magnification(&picture, 0);
        inverted += longest[weaker] > longest[!weaker];
        forks++;
    }
    g_test_message("%d of %d forks are inverted", inverted, forks);
    g_assert_cmpint(20 * inverted, <, forks);
}

static bool is_painted(const GArray *texts, const ShsMark *mark)
{
    for (guint n = 0; n < texts->len; n++)
        if (g_array_index(texts, ShsPlacedText, n).mark == mark)
            return true;
    return false;
}

/* With Vincia leading, Apollo often makes a distant gluon the emitter. */
static void every_dip_of_apollos_where_qcd_allows_no_kick_is_explained(void)
{
    int dips = 0;
    for (int event = 0; event < 150; event++) {
        g_auto(Picture) picture = picture_of(SHS_VIEW_KICKS, "shower=vincia", event);
        for (guint n = 0; n < picture.scene->marks->len; n++) {
            const ShsMark *point = shs_scene_mark(picture.scene, n);
            if (!g_str_has_prefix(point->id, "kick-") || point->ink != SHS_INK_APOLLO ||
                shs_mark_point(point, 0).x < SHS_FAR || shs_mark_point(point, 0).y > 0.85)
                continue;
            const ShsMark *why = shs_scene_edit(picture.scene, "why-1-%d", point->parton);
            why = why ? why : shs_scene_edit(picture.scene, "why-0-%d", point->parton);
            g_assert_nonnull(why);
            g_assert_true(strstr(why->label, " emits") || strstr(why->label, "no test"));
            g_autoptr(ShsProjection) projection = shs_projection_new(
                &(ShsViewport){picture.scene, SHS_CAMERA_HOME, 374, 320}, NULL, 1);
            g_autoptr(GArray) texts = shs_text_layout_paint(projection, NULL, SHS_THEME_LIGHT);
            g_assert_true(is_painted(texts, why));
            dips++;
        }
    }
    g_assert_cmpint(dips, >=, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(global_recoil_has_a_visible_arrow_on_nearly_everyone);
    TEST(an_arrow_is_the_change_of_momentum_times_its_label);
    TEST(the_weaker_recoil_keeps_the_shorter_arrows);
    TEST(every_dip_of_apollos_where_qcd_allows_no_kick_is_explained);
    return g_test_run();
}
