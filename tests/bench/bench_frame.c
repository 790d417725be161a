/* The time to build a step's scenes and caption and to paint them, half way through a tween, at the
 * sizes that they have in a 1280 × 720 window. One 60 Hz frame is 16.7 ms. */
#include "scene/painter.h"
#include "scene/screen.h"
#include "tests/support/support.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

enum { PANEL_WIDTH = 480, PANELS_HEIGHT = 410, TIMELINE_WIDTH = 1264, TIMELINE_HEIGHT = 165 };

static void paint(const ShsScene *scene, const ShsScene *before, int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(ShsStage) stage =
        shs_stage_new(&(ShsViewport){scene, SHS_CAMERA_HOME, width, height}, before, 0.5);
    shs_stage_paint(stage, cr, SHS_THEME_LIGHT, SHS_NOTHING);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

/* Replaces `*shown` with the next board, and returns the milliseconds taken. */
static double frame(ShsBoard **shown, const ShsScreen *screen, const ShsHistory *history,
                    const ShsViewOptions *options)
{
    gint64 start = g_get_monotonic_time();
    g_autoptr(ShsBoard) before = *shown;
    ShsBoard *board = *shown = shs_board_new(screen, history, options);
    for (int n = 0; n < board->panel_count; n++)
        paint(board->panels[n], before ? before->panels[n] : NULL, PANEL_WIDTH,
              PANELS_HEIGHT / ((board->panel_count + 1) / 2));
    if (board->timeline)
        paint(board->timeline, before ? before->timeline : NULL, TIMELINE_WIDTH, TIMELINE_HEIGHT);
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
static void measure_steps(const char *settings, int events)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    for (int event = 0; event < events; event++) {
        g_autoptr(ShsHistory) history = history_from("%s event=%d", settings, event);
        g_autoptr(ShsBoard) shown = NULL;
        ShsViewOptions options = shs_view_options_default();
        for (options.step = 0; options.step <= shs_history_branchings(history); options.step++) {
            double time = frame(&shown, &shs_screens[0], history, &options);
            g_array_append_vals(times, &time, options.step > 0);
        }
    }
    report(settings, times);
}

int main(void)
{
    measure_steps("shower=apollo", 100);
    measure_steps("shower=vincia sectors=on", 100);
    measure_steps("energy=100000", 3);
    return 0;
}
