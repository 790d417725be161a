#include "cairo/pen.h"
#include "paint/painter.h"
#include "scene/markup.h"
#include "tests/support/support.h"
#include "views/screen.h"
#include "views/view.h"

#include <pango/pango.h>

static ShsEnsemble *small_ensemble(const ShsSettings *settings)
{
    ShsEnsemble *ensemble = shs_ensemble_new(3, NULL);
    shs_ensemble_add(ensemble, settings);
    shs_ensemble_add_rival(ensemble);
    for (int n = 0; n < ensemble->count; n++) {
        ShsFeed feed = {ensemble->results[n]->settings, {0, ensemble->events, 1}};
        g_assert_true(
            shs_result_fill(ensemble->results[n], &feed, NULL, NULL, &(ShsRunReport){0}, NULL));
    }
    return ensemble;
}

static ShsScene *scene_of(int view, const ShsHistory *history, int step)
{
    ShsViewOptions options = shs_view_options_default();
    options.step = step;
    g_assert_true(shs_view_options_resolve(&options, history, NULL));
    g_autoptr(ShsEnsemble) ensemble =
        shs_views[view].subject == SHS_SUBJECT_ENSEMBLE ? small_ensemble(&history->settings) : NULL;
    options.ensemble = ensemble;
    return shs_view_build(&shs_views[view], history, &options);
}

static int count_marks(const ShsScene *scene, const char *prefix)
{
    int count = 0;
    for (guint n = 0; n < scene->marks->len; n++)
        count += g_str_has_prefix(shs_scene_mark(scene, n)->id, prefix);
    return count;
}

static void assert_markup(const char *markup)
{
    g_autofree char *pango = shs_markup_to_pango(markup ? markup : "");
    g_assert_true(pango_parse_markup(pango, -1, 0, NULL, NULL, NULL, NULL));
    g_assert_null(strstr(pango, "nan"));
    assert_styles_end(markup ? markup : "");
}

static void assert_sound(const ShsScene *scene)
{
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < scene->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(scene, n);
        if (!g_hash_table_add(ids, mark->id))
            g_error("%s has two marks called %s", scene->view, mark->id);
        g_assert_cmpuint(mark->points->len, >, 0);
        for (guint m = 0; m < mark->points->len; m++)
            g_assert_true(isfinite(shs_vector_norm(shs_mark_point(mark, m))));
        assert_markup(mark->label);
        assert_markup(mark->tooltip);
    }
}

static void every_scene_has_unique_ids_and_finite_points(void)
{
    static const char *const extras[] = {"energy=5", "cutoff=60", "energy=1000", "mec=0"};
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int event = 0; event < 12; event++) {
            g_autoptr(ShsHistory) history = history_from(
                "%s %s %s event=%d", *mode, all_processes[event % 3], extras[event % 4], event);
            for (int view = 0; view < SHS_VIEW_COUNT; view++) {
                if (event > 0 && shs_views[view].subject != SHS_SUBJECT_EVENT)
                    continue;
                g_autoptr(ShsScene) scene =
                    scene_of(view, history, event % (shs_history_branchings(history) + 1));
                assert_sound(scene);
            }
        }
    }
}

static void every_step_of_hadrons_is_sound(void)
{
    static const char *const cases[] = {
        "hadrons=on", "hadrons=primary process=hgg", "hadrons=on energy=5 process=hqq",
        "hadrons=on energy=5 process=hgg", "hadrons=on energy=500 sectors=on"};
    for (int event = 0; event < sample_size(50); event++) {
        g_autoptr(ShsHistory) history = history_from("%s event=%d", cases[event % 5], event);
        ShsViewOptions options = shs_view_options_default();
        g_assert_true(shs_view_options_resolve(&options, history, NULL));
        for (; options.step >= shs_history_branchings(history); options.step -= 1 + event / 5) {
            options.hadron_panel = (int)(options.step % 2);
            g_autoptr(ShsScreenContent) content =
                shs_screen_content_new(&shs_screens[0], history, &options);
            for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
                assert_sound(content->scenes[slot]);
            g_assert_cmpuint(strlen(content->caption->sentence), >, 20);
            assert_markup(content->caption->sentence);
        }
    }
}

static void each_parton_is_in_each_picture(void)
{
    g_autoptr(ShsHistory) history = history_from("process=hgg");
    for (int step = 0; step <= shs_history_branchings(history); step++) {
        g_autoptr(ShsScene) event = scene_of(SHS_VIEW_EVENT, history, step);
        g_autoptr(ShsScene) lund = scene_of(SHS_VIEW_LUND, history, step);
        g_autoptr(ShsScene) tree = scene_of(SHS_VIEW_TREE, history, step);
        g_assert_cmpint(count_marks(event, "parton-"), ==, step + 2);
        g_assert_cmpint(count_marks(lund, "point-"), ==, step);
        g_assert_cmpint(count_marks(tree, "node-"), ==, shs_history_branchings(history) + 1);
        for (int id = 0; id < step + 2; id++)
            g_assert_cmpint(shs_scene_edit(tree, "line-%d-%d", id, MAX(id - 1, 0))->parton, ==, id);
        double x = shs_mark_point(shs_scene_edit(tree, "node-%d", step), 0).x;
        g_assert_cmpint(shs_scene_step_at(tree, x), ==, step);
    }
}

static void recoil_arrows_show_who_moved(void)
{
    int global_arrows = 0, others = 0;
    for (int event = 0; event < 20; event++) {
        for (int is_local = 0; is_local <= 1; is_local++) {
            g_autoptr(ShsHistory) history = history_from("shower=%s flavours=0 event=%d",
                                                         is_local ? "vincia" : "apollo", event);
            int last = shs_history_branchings(history);
            g_autoptr(ShsScene) scene = scene_of(SHS_VIEW_EVENT, history, last);
            if (is_local)
                g_assert_cmpint(count_marks(scene, "recoil-"), <=, 2);
            global_arrows += is_local ? 0 : count_marks(scene, "recoil-");
            others += is_local ? 0 : last + 1;
        }
    }
    g_assert_cmpint(global_arrows, >, others / 2);
}

/* Paints the scene, and checks its texts. Returns the ids of those shown, each between spaces. */
static char *shown_texts(const ShsScene *scene, double width, double height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(ShsProjection) projection =
        shs_projection_new(&(ShsViewport){scene, SHS_CAMERA_HOME, width, height}, NULL, 1);
    g_autoptr(GArray) texts = shs_text_layout_paint(projection, shs_pen_of(cr), SHS_THEME_LIGHT);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);

    GString *ids = g_string_new(" ");
    for (guint n = 0; n < texts->len; n++) {
        ShsSides a = g_array_index(texts, ShsPlacedText, n).box;
        g_assert_true(a.left >= 0 && a.top >= 0 && a.right <= width && a.bottom <= height);
        for (guint m = 0; m < n; m++) {
            ShsSides b = g_array_index(texts, ShsPlacedText, m).box;
            g_assert_true(a.right <= b.left || b.right <= a.left || a.bottom <= b.top ||
                          b.bottom <= a.top);
        }
        g_string_append_printf(ids, "%s ", g_array_index(texts, ShsPlacedText, n).mark->id);
    }
    return g_string_free(ids, FALSE);
}

static void labels_never_overlap_and_axes_keep_theirs(void)
{
    static const char *const events[] = {"event=0", "shower=vincia recoil=panglobal",
                                         "energy=1e5 process=hgg"};
    static const double sizes[][2] = {{374, 358}, {470, 400}, {1600, 900}};
    for (size_t n = 0; n < G_N_ELEMENTS(events) * G_N_ELEMENTS(sizes); n++) {
        g_autoptr(ShsHistory) history = history_from("%s", events[n / G_N_ELEMENTS(sizes)]);
        for (int view = 0; view < SHS_VIEW_YIELDS; view++) { /* the last need hadrons */
            g_autoptr(ShsScene) scene = scene_of(view, history, SHS_LAST_STEP);
            const double *size = sizes[n % G_N_ELEMENTS(sizes)];
            g_autofree char *ids = shown_texts(scene, size[0], size[1]);
            assert_contains(ids, " title ");
            if (scene->is_3d || view == SHS_VIEW_LAB_KICKS || view == SHS_VIEW_OVERVIEW ||
                view == SHS_VIEW_HISTORIES || strstr(ids, " notice "))
                continue;
            assert_contains(ids, view == SHS_VIEW_NLL_FITS ? " name-0 "
                                 : view == SHS_VIEW_DIGITS ? " axis-y-title "
                                                           : " axis-x-title ");
            assert_contains(ids, " tick-x");
        }
    }
}

static const ShsProjectedMark *actor_of(const ShsProjection *projection, const char *id)
{
    for (guint n = 0; n < projection->marks->len; n++)
        if (g_str_equal(g_array_index(projection->marks, ShsProjectedMark, n).mark->id, id))
            return &g_array_index(projection->marks, ShsProjectedMark, n);
    g_error("no mark %s", id);
}

static void a_new_parton_grows_out_of_its_emitter(void)
{
    g_autoptr(ShsHistory) history = history_from("process=hgg flavours=0");
    g_autoptr(ShsScene) born = scene_of(SHS_VIEW_EVENT, history, 0);
    g_autoptr(ShsScene) next = scene_of(SHS_VIEW_EVENT, history, 1);
    ShsViewport viewport = {next, SHS_CAMERA_HOME, 500, 500};
    g_autoptr(ShsProjection) start = shs_projection_new(&viewport, born, 0);
    g_autoptr(ShsProjection) end = shs_projection_new(&viewport, born, 1);
    g_autofree char *emitter =
        g_strdup_printf("parton-%d", shs_history_step(history, 1)->branching.emitter);
    assert_near(actor_of(start, "parton-2")->pixels[1].x, actor_of(start, emitter)->pixels[1].x,
                1e-9);
    g_assert_cmpfloat(actor_of(start, "parton-2")->opacity, ==, 0);

    ShsVector tip = actor_of(end, "parton-2")->pixels[1];
    g_assert_cmpint(shs_projection_pick(end, (tip.x + 250) / 2, (tip.y + 262) / 2)->parton, ==, 2);
    g_assert_null(shs_projection_pick(end, 2, 2));
}

static void zoom_keeps_the_point_under_the_pointer(void)
{
    g_autoptr(ShsHistory) history = history_from("event=0");
    g_autoptr(ShsScene) scene = scene_of(SHS_VIEW_LUND, history, 1);
    ShsViewport viewport = {scene, SHS_CAMERA_HOME, 500, 400};
    ShsVector before = shs_viewport_unproject(&viewport, 200, 120);
    viewport.camera = shs_viewport_zoomed(&viewport, 3, 200, 120);
    viewport.camera = shs_viewport_dragged(&viewport, 10, -20);
    assert_near(
        shs_vector_norm(shs_vector_sub(shs_viewport_unproject(&viewport, 210, 100), before)), 0,
        1e-12);
}

static void numbers_are_written_for_people(void)
{
    g_assert_cmpstr(shs_markup_number(91.1876, 3).text, ==, "91.2");
    g_assert_cmpstr(shs_markup_number(-0.012345, 2).text, ==, "−0.012");
    g_assert_cmpstr(shs_markup_number(1.234e-7, 3).text, ==, "1.23 × 10^{−7}");
    g_assert_cmpstr(shs_markup_number(9.9999e-7, 3).text, ==, "10^{−6}");
    g_assert_cmpstr(shs_markup_number(0, 3).text, ==, "0");
    g_assert_cmpstr(shs_markup_energy(1e5).text, ==, "100\u00A0TeV");
}

static double luminance(unsigned rgb)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int n = 0; n < 3; n++) {
        double channel = (rgb >> 8 * n & 0xff) / 255.0;
        sum += weights[n] *
               (channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static void inks_have_wcag_aa_contrast(void)
{
    for (int ink = SHS_INK_TEXT; ink < SHS_INK_SELECTION; ink++) {
        for (int theme = 0; theme < SHS_THEME_COUNT; theme++) {
            double ratio = (luminance(shs_ink_colours[ink].rgb[theme]) + 0.05) /
                           (luminance(shs_ink_colours[SHS_INK_PAPER].rgb[theme]) + 0.05);
            g_assert_cmpfloat(fmax(ratio, 1 / ratio), >=, 4.5);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(every_scene_has_unique_ids_and_finite_points);
    TEST(every_step_of_hadrons_is_sound);
    TEST(each_parton_is_in_each_picture);
    TEST(recoil_arrows_show_who_moved);
    TEST(labels_never_overlap_and_axes_keep_theirs);
    TEST(a_new_parton_grows_out_of_its_emitter);
    TEST(zoom_keeps_the_point_under_the_pointer);
    TEST(numbers_are_written_for_people);
    TEST(inks_have_wcag_aa_contrast);
    return g_test_run();
}
