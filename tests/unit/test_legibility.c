/* Paints every screen for 50 events, as large as a projector and a phone have its pictures, in both
 * themes, and looks at the pixels. */
#include "cairo/pen.h"
#include "paint/painter.h"
#include "tests/support/support.h"
#include "views/place.h"

#define LEAST_CONTRAST 2.0 /* between a label's ink and a pixel that touches its letters */
#define MOST_HIDDEN 0.04   /* of those pixels may have less */
#define SLACK 1.0          /* pixels */
enum { EVENTS = 50 };

/* The pictures, and the strip, of the page at 1280×720 and at 390 px. */
static const int sizes[][2][2] = {{{470, 410}, {1264, 165}}, {{374, 358}, {374, 220}}};

static double luminance(unsigned rgb)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0.05;
    for (int n = 0; n < 3; n++)
        sum += weights[n] * pow((rgb >> 8 * n & 0xff) / 255.0, 2.2);
    return sum;
}

static double contrast(unsigned a, unsigned b)
{
    return exp(fabs(log(luminance(a) / luminance(b))));
}

static unsigned pixel_at(cairo_surface_t *surface, int x, int y)
{
    const unsigned char *row =
        cairo_image_surface_get_data(surface) + y * cairo_image_surface_get_stride(surface);
    return ((const uint32_t *)(const void *)row)[x] & 0xffffff;
}

static cairo_surface_t *painted(const ShsProjection *projection, ShsTheme theme, bool has_marks)
{
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)projection->viewport.width, (int)projection->viewport.height);
    cairo_t *cr = cairo_create(surface);
    if (has_marks) {
        shs_projection_paint(projection, shs_pen_of(cr), theme);
    } else {
        shs_cairo_use_colour(cr, shs_rgba(theme, SHS_INK_PAPER, 1));
        cairo_paint(cr);
        g_array_unref(shs_text_layout_paint(projection, shs_pen_of(cr), theme));
    }
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    return surface;
}

/* Paper that is painted on paper differs from it by rounding. */
static bool is_inked(cairo_surface_t *surface, int x, int y, unsigned paper)
{
    return abs((int)(pixel_at(surface, x, y) & 0xff00) - (int)(paper & 0xff00)) > 8 << 8;
}

/* Of the blank pixels that touch its letters, the share in which marks come too near its ink. */
static double hidden_share(const ShsPlacedText *text, cairo_surface_t *all,
                           cairo_surface_t *letters, ShsTheme theme)
{
    unsigned paper = shs_ink_colours[SHS_INK_PAPER].rgb[theme],
             ink = shs_ink_colours[text->mark->ink].rgb[theme];
    int touching = 1, hidden = 0;
    for (int y = (int)text->box.top; y < (int)text->box.bottom; y++) {
        for (int x = (int)text->box.left; x < (int)text->box.right; x++) {
            bool touches = is_inked(letters, x - 1, y, paper) ||
                           is_inked(letters, x + 1, y, paper) ||
                           is_inked(letters, x, y - 1, paper) || is_inked(letters, x, y + 1, paper);
            if (is_inked(letters, x, y, paper) || !touches)
                continue;
            touching++;
            hidden += contrast(pixel_at(all, x, y), ink) < LEAST_CONTRAST;
        }
    }
    return (double)hidden / touching;
}

static void fault(const char *query, const ShsScene *scene, const ShsMark *mark, const char *what)
{
    g_test_message("%s, in %s: %s %s", query, scene->view, mark->id, what);
    g_test_fail();
}

static void check_labels(const char *query, const ShsProjection *projection, ShsTheme theme)
{
    g_autoptr(GArray) texts = shs_text_layout_paint(projection, NULL, theme);
    cairo_surface_t *all = painted(projection, theme, true),
                    *letters = painted(projection, theme, false);
    for (guint n = 0; n < texts->len; n++) {
        const ShsPlacedText *text = &g_array_index(texts, ShsPlacedText, n);
        for (guint m = 0; m < n; m++) {
            ShsSides a = text->box, b = g_array_index(texts, ShsPlacedText, m).box;
            if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
                fault(query, projection->viewport.scene, text->mark, "covers a label");
        }
        if (hidden_share(text, all, letters, theme) > MOST_HIDDEN)
            fault(query, projection->viewport.scene, text->mark, "is hidden by a line");
    }
    cairo_surface_destroy(all);
    cairo_surface_destroy(letters);
}

static void check_marks(const char *query, const ShsProjection *projection)
{
    const ShsViewport *viewport = &projection->viewport;
    ShsSides frame = viewport->scene->is_3d ? (ShsSides){0, viewport->width, 0, viewport->height}
                                            : shs_viewport_frame(viewport);
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        const ShsMark *mark = projected->mark;
        bool is_outside = false;
        for (guint m = 0; m < projected->count && mark->shape != SHS_SHAPE_TEXT; m++) {
            double x = projected->pixels[m].x - mark->dx, y = projected->pixels[m].y - mark->dy;
            is_outside |= mark->x_space == SHS_SPACE_WORLD &&
                          !(x > frame.left - SLACK && x < frame.right + SLACK);
            is_outside |= mark->y_space == SHS_SPACE_WORLD &&
                          !(y > frame.top - SLACK && y < frame.bottom + SLACK);
        }
        if (is_outside)
            fault(query, viewport->scene, mark, "is outside its axes");
    }
}

static void check_screen(const char *query, const ShsEnsemble *ensemble, const ShsAccuracyJob *job)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
    place.options.ensemble = ensemble;
    place.options.accuracy_job = job;
    g_autoptr(ShsScreenContent) content =
        shs_screen_content_new(place.screen, history, &place.options);
    for (int n = 0; n < 2 * SHS_SLOT_COUNT; n++) {
        const int *size = sizes[n % 2][n / 2 == SHS_STRIP];
        g_autoptr(ShsProjection) projection = shs_projection_new(
            &(ShsViewport){content->scenes[n / 2], SHS_CAMERA_HOME, size[0], size[1]}, NULL, 1);
        check_marks(query, projection);
        for (ShsTheme theme = 0; theme < SHS_THEME_COUNT; theme++)
            check_labels(query, projection, theme);
    }
}

static void check_events(const char *const *variants, int count)
{
    for (int event = 0; event < EVENTS; event++) {
        g_autofree char *query =
            g_strdup_printf("%s&event=%d&step=%d&%s&%s", variants[event % count], event,
                            event ? 1 + event * 5 % 13 : 10, all_modes[event / count % 6],
                            all_processes[event / 7 % 3]);
        check_screen(g_strdelimit(query, " ", '&'), NULL, NULL);
    }
}

static void explore_is_legible(void)
{
    static const char *const planes[] = {"coordinates=tree", "coordinates=declustered",
                                         "coordinates=emitted", "jets=durham",
                                         "jets=cambridge&soft-drop=on&beta=1"};
    static const char *const panels[] = {"panel=sectors",   "panel=histories",
                                         "panel=leaves",    "panel=sudakov",
                                         "panel=coherence", "panel=sectors&probe-scale=1"};
    check_events(planes, G_N_ELEMENTS(planes));
    check_events(panels, G_N_ELEMENTS(panels));
}

static void hadrons_are_legible(void)
{
    for (int event = 0; event < 24; event++) {
        g_autoptr(ShsHistory) history =
            history_from("hadrons=on event=%d %s", event, all_processes[event % 3]);
        int first = shs_history_branchings(history) + 1, last = shs_view_last_step(history);
        g_autofree char *query = g_strdup_printf(
            "hadrons=on&event=%d&%s&step=%d&hadron-panel=%s", event, all_processes[event % 3],
            first + (last - first) * (event % 4) / 3, event % 5 ? "spacetime" : "lund");
        check_screen(query, NULL, NULL);
    }
}

static void dead_cones_are_legible(void)
{
    for (int event = 0; event < 20; event++) {
        g_autofree char *query =
            g_strdup_printf("%s quark=b bottom-mass=%d event=%d %s", massive_modes[event % 5],
                            2 + 2 * event, event, event % 4 ? "step=-1" : "screen=compare");
        check_screen(g_strdelimit(query, " ", '&'), NULL, NULL);
    }
}

static void compare_is_legible(void)
{
    static const char *const variants[] = {"screen=compare&pairing=fork",
                                           "screen=compare",
                                           "screen=compare&pairing=fork&layout=planes",
                                           "screen=compare&layout=planes",
                                           "screen=compare&pairing=fork&layout=events",
                                           "screen=compare&layout=events",
                                           "screen=compare&pairing=independent"};
    check_events(variants, G_N_ELEMENTS(variants));
}

static void *finished(const ShsTask *task, void *work)
{
    ShsJob *job = shs_job_new(task, work, 1);
    while (shs_job_is_running(job))
        g_usleep(G_USEC_PER_SEC / 100);
    work = shs_job_copy_work(job, task);
    shs_job_free(job);
    return work;
}

/* These show no single event. */
static void the_other_screens_are_legible(void)
{
    static const char *const queries[] = {
        "screen=lab",
        "screen=lab&ratio=1&dphi=3.14&eta2=4",
        "screen=lab&kt1=1e-30&eta1=-20",
        "screen=matching",
        "screen=matching&shower=vincia&right-map=weights&first-kt=0.01&depth=7",
        "screen=ensemble",
        "screen=ensemble&observable=y34&map=b-over-a",
        "screen=ensemble&observable=multiplicity&map=jet-rates",
        "screen=accuracy",
    };
    ShsSettings settings = shs_settings_default();
    ShsEnsemble *empty = shs_ensemble_new(2000, NULL);
    shs_ensemble_add(empty, &settings);
    shs_ensemble_add_rival(empty);
    g_autoptr(ShsEnsemble) ensemble = finished(&shs_ensemble_task, empty);
    ShsAccuracyJob *unrun = shs_accuracy_job_new(&settings, &(ShsQuestion){0}, 2000);
    g_autoptr(ShsAccuracyJob) job = finished(&shs_accuracy_job_task, unrun);
    for (size_t n = 0; n < G_N_ELEMENTS(queries); n++)
        check_screen(queries[n], ensemble, job);
}

/* Against the paper or against each other, they are told apart by their outlines. */
static void sectors_have_outlines_that_show_in_both_themes(void)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open("shower=vincia&step=3", &place, NULL);
    g_autoptr(ShsScene) scene =
        shs_view_build(&shs_views[SHS_VIEW_SECTORS], history, &place.options);
    g_autoptr(ShsProjection) projection =
        shs_projection_new(&(ShsViewport){scene, SHS_CAMERA_HOME, 470, 410}, NULL, 1);
    for (ShsTheme theme = 0; theme < SHS_THEME_COUNT; theme++) {
        cairo_surface_t *surface = painted(projection, theme, true);
        int regions = 0;
        for (guint n = 0; n < projection->marks->len; n++) {
            const ShsProjectedMark *region = &g_array_index(projection->marks, ShsProjectedMark, n);
            if (region->mark->role != SHS_ROLE_SECTOR || region->count < 20)
                continue;
            double sum = 0;
            for (guint m = 0; m < region->count; m++)
                sum +=
                    contrast(pixel_at(surface, (int)region->pixels[m].x, (int)region->pixels[m].y),
                             shs_ink_colours[SHS_INK_PAPER].rgb[theme]);
            g_assert_cmpfloat(sum / region->count, >, 1.7);
            regions++;
        }
        g_assert_cmpint(regions, >=, 3);
        cairo_surface_destroy(surface);
    }
}

/* Whether the box meets the square round a dot, a diamond or a cross. */
static bool covers_point(ShsSides box, const ShsProjectedMark *point)
{
    const ShsMark *mark = point->mark;
    double radius = shs_styles[mark->role].size * mark->scale;
    ShsVector at = point->pixels[0];
    return point->count == 1 && mark->shape != SHS_SHAPE_TEXT && mark->parton != SHS_NOTHING &&
           at.x + radius > box.left && at.x - radius < box.right && at.y + radius > box.top &&
           at.y - radius < box.bottom;
}

static void the_labels_of_scales_keep_off_the_points(void)
{
    for (int n = 0; n < 240; n++) {
        g_autofree char *query =
            g_strdup_printf("event=%d&step=%d&energy=%d&coordinates=%s", n, 1 + n % 23,
                            n % 4 ? 91 : 1000, n % 3 ? "tree" : "declustered");
        ShsPlace place;
        g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
        g_autoptr(ShsScene) scene =
            shs_view_build(&shs_views[SHS_VIEW_LUND], history, &place.options);
        const int *size = sizes[n / 12 % 2][0];
        g_autoptr(ShsProjection) projection =
            shs_projection_new(&(ShsViewport){scene, SHS_CAMERA_HOME, size[0], size[1]}, NULL, 1);
        g_autoptr(GArray) texts = shs_text_layout_paint(projection, NULL, SHS_THEME_LIGHT);
        int labels = 0;
        for (const ShsPlacedText *text = &g_array_index(texts, ShsPlacedText, 0);
             text < &g_array_index(texts, ShsPlacedText, texts->len); text++) {
            if (!g_strv_contains((const char *const[]){"front-text", "cutoff-text", NULL},
                                 text->mark->id))
                continue;
            labels++;
            for (guint m = 0; m < projection->marks->len; m++)
                if (covers_point(text->box, &g_array_index(projection->marks, ShsProjectedMark, m)))
                    fault(query, scene, text->mark, "covers a point");
        }
        g_assert_cmpint(labels, ==, 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(explore_is_legible);
    TEST(hadrons_are_legible);
    TEST(dead_cones_are_legible);
    TEST(compare_is_legible);
    TEST(the_other_screens_are_legible);
    TEST(the_labels_of_scales_keep_off_the_points);
    TEST(sectors_have_outlines_that_show_in_both_themes);
    return g_test_run();
}
