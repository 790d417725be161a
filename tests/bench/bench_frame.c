/* The time to build a step's scenes and caption and to paint them, half way through a tween, at the
 * sizes that they have in a 1280 × 720 window. One 60 Hz frame is 16.7 ms. */
#include "cairo/pen.h"
#include "control/controller.h"
#include "paint/painter.h"
#include "tests/support/support.h"
#include "views/place.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

enum { PANEL_WIDTH = 628, PANELS_HEIGHT = 400, TIMELINE_WIDTH = 1264, TIMELINE_HEIGHT = 120 };

enum { HAND_EVENTS = 20, HAND_FRAMES = 120 };

static void paint(const ShsScene *scene, const ShsScene *before, int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(ShsProjection) projection =
        shs_projection_new(&(ShsViewport){scene, SHS_CAMERA_HOME, width, height}, before, 0.5);
    shs_projection_paint(projection, shs_pen_of(cr), SHS_THEME_LIGHT);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void paint_all(const ShsScreenContent *content, const ShsScreenContent *before)
{
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        paint(content->scenes[slot], before ? before->scenes[slot] : NULL,
              slot == SHS_STRIP ? TIMELINE_WIDTH : PANEL_WIDTH,
              slot == SHS_STRIP ? TIMELINE_HEIGHT : PANELS_HEIGHT);
}

/* Replaces `*shown` with the next step's content, and returns the milliseconds taken. */
static double frame(ShsScreenContent **shown, const ShsScreen *screen, const ShsHistory *history,
                    const ShsViewOptions *options)
{
    gint64 start = g_get_monotonic_time();
    g_autoptr(ShsScreenContent) before = *shown;
    ShsScreenContent *content = *shown = shs_screen_content_new(screen, history, options);
    paint_all(content, screen->subject == SHS_SUBJECT_EVENT ? before : NULL);
    return (double)(g_get_monotonic_time() - start) / 1000;
}

static void report(const char *name, GArray *times)
{
    double *data = &g_array_index(times, double, 0);
    gsl_sort(data, 1, times->len);
    g_print("%-44s %5u frames: median %5.1f ms, 99 %% %5.1f ms, worst %5.1f ms\n", name, times->len,
            gsl_stats_median_from_sorted_data(data, 1, times->len),
            gsl_stats_quantile_from_sorted_data(data, 1, times->len, 0.99), data[times->len - 1]);
}

/* Every step of some events. The first frame of each is left out: it has no tween. */
static void measure_steps(const char *address, int events)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    for (int event = 0; event < events; event++) {
        g_autofree char *query = g_strdup_printf("%s&event=%d", address, event);
        ShsPlace place;
        g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
        g_autoptr(ShsScreenContent) shown = NULL;
        ShsViewOptions options = place.options;
        for (options.step = 0; options.step <= shs_view_last_step(history); options.step++) {
            double time = frame(&shown, place.screen, history, &options);
            g_array_append_vals(times, &time, options.step > 0);
        }
    }
    report(address, times);
}

/* Gluon 2 goes across the plane and back. */
static void measure_drag(void)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(ShsHistory) history = history_from("event=0");
    g_autoptr(ShsScreenContent) shown = NULL;
    ShsViewOptions options = shs_view_options_default();
    for (int n = 0; n < 600; n++) {
        options.grab = SHS_GRAB_GLUON_2;
        options.grab_x = 12 * sin(n / 50.0);
        options.grab_y = -1 + cos(n / 30.0);
        shs_view_options_clamp(&options, history);
        double time = frame(&shown, shs_screen_find("lab", NULL), history, &options);
        g_array_append_val(times, time);
    }
    report("lab: a drag", times);
}

/* The pointer's path, in loops that leave phase space now and then. */
static ShsSight pointer_at(const char *handle, int frame)
{
    double turn = frame / 9.0;
    ShsVector at = g_str_equal(handle, SHS_HANDLE_EMIT)
                       ? (ShsVector){3 * sin(turn), 1.5 + 1.5 * cos(turn / 1.7), 0}
                       : (ShsVector){0.7 * sin(turn), 0.7 * cos(turn / 1.7), 0};
    return (ShsSight){at, shs_vector_add(at, (ShsVector){.z = 1})};
}

/* A new gluon is dragged at some step of each event, through the controller as in the window. The
 * first frame of each drag counts too, and works out the shading. */
static void measure_hand(const char *name, const char *address, const char *handle)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    ShsMemo *memo = shs_memo_new();
    for (int event = 0; event < HAND_EVENTS; event++) {
        ShsSettings settings = shs_settings_default();
        g_autoptr(ShsController) controller = shs_controller_new(&settings, NULL, memo, NULL);
        g_autofree char *place = g_strdup_printf("%s&event=%d&step=%d", address, event, event % 10);
        g_assert_true(
            shs_controller_take(controller, &(ShsInput){SHS_INPUT_OPEN, place}, NULL, NULL));
        for (int n = 0; n < HAND_FRAMES; n++) {
            gint64 start = g_get_monotonic_time();
            int parton = g_str_equal(handle, SHS_HANDLE_EMIT) ? SHS_NOTHING : 0;
            ShsInput input = {SHS_INPUT_DRAG, NULL,        handle,
                              parton,         SHS_NOTHING, pointer_at(handle, n)};
            g_assert_true(shs_controller_take(controller, &input, NULL, NULL));
            g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
            g_assert_true(shs_controller_offers(controller, "drop"));
            paint_all(content, NULL);
            double time = (double)(g_get_monotonic_time() - start) / 1000;
            g_array_append_val(times, time);
        }
    }
    shs_memo_free(memo);
    report(name, times);
}

int main(void)
{
    measure_steps("shower=apollo", 100);
    measure_steps("shower=vincia&sectors=on", 100);
    measure_steps("energy=100000", 3);
    measure_steps("hadrons=on", 30);
    measure_steps("hadrons=on&process=hgg&energy=1000", 2);
    measure_steps("panel=sectors", 20);
    measure_steps("panel=sectors&energy=100000", 1);
    measure_steps("screen=compare", 100);
    measure_steps("screen=compare&pairing=fork", 30);
    measure_steps("screen=compare&pairing=fork&energy=100000", 1);
    measure_drag();
    measure_hand("a gluon dragged in the plane", "shower=apollo", SHS_HANDLE_EMIT);
    measure_hand("the same, Vincia with sectors", "shower=vincia&sectors=on", SHS_HANDLE_EMIT);
    measure_hand("a gluon pulled out of a quark", "shower=apollo", SHS_HANDLE_PULL);
    measure_hand("the same, in Compare", "screen=compare&pairing=fork", SHS_HANDLE_PULL);
    return 0;
}
