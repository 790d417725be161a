/* The branching tree, in the low strip that it has as the timeline. */
#include "paint/painter.h"
#include "tests/support/support.h"
#include "views/place.h"

enum { STRIP_WIDTH = 1250, STRIP_HEIGHT = 90 };

static ShsScene *tree_at(const char *settings, int event)
{
    g_autofree char *query = g_strdup_printf("%s&event=%d&step=-1", settings, event);
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
    return shs_view_build(&shs_views[SHS_VIEW_TREE], history, &place.options);
}

static ShsProjection *in_strip(const ShsScene *scene)
{
    return shs_projection_new(&(ShsViewport){scene, SHS_CAMERA_HOME, STRIP_WIDTH, STRIP_HEIGHT},
                              NULL, 1);
}

static const ShsProjectedMark *line_at(const ShsProjection *projection, guint index)
{
    const ShsProjectedMark *line = &g_array_index(projection->marks, ShsProjectedMark, index);
    return g_str_has_prefix(line->mark->id, "line-") ? line : NULL;
}

static double stroke_width(const ShsProjectedMark *line)
{
    return shs_styles[line->mark->role].width * line->mark->scale;
}

/* The least paper between the lines of two partons that run side by side, in widths of those
 * lines. */
static double narrowest_gap(const ShsProjection *projection)
{
    double gap = INFINITY;
    for (guint n = 0; n < projection->marks->len; n++) {
        for (guint m = 0; m < n && line_at(projection, n); m++) {
            const ShsProjectedMark *a = line_at(projection, n), *b = line_at(projection, m);
            if (b && a->mark->parton != b->mark->parton && a->pixels[0].x < b->pixels[1].x &&
                b->pixels[0].x < a->pixels[1].x)
                gap = fmin(gap, 2 * fabs(a->pixels[0].y - b->pixels[0].y) /
                                        (stroke_width(a) + stroke_width(b)) -
                                    1);
        }
    }
    return gap;
}

static void lines_have_more_paper_than_ink_between_them_up_to_1_tev(void)
{
    for (int event = 0; event < 40; event++) {
        g_autoptr(ShsScene) scene = tree_at(event % 4 ? "energy=1000" : "shower=vincia", event);
        g_autoptr(ShsProjection) projection = in_strip(scene);
        g_assert_cmpfloat(narrowest_gap(projection), >, 1);
    }
}

static int lines_that_reach_the_cutoff(const ShsScene *scene)
{
    double cutoff = shs_mark_point(shs_scene_find(scene, "cutoff"), 0).x;
    int count = 0;
    for (guint n = 0; n < scene->marks->len; n++) {
        const ShsMark *mark = shs_scene_mark(scene, n);
        count += g_str_has_prefix(mark->id, "line-") && shs_mark_point(mark, 1).x == cutoff;
    }
    return count;
}

static void only_a_large_tree_is_pruned_and_it_says_so(void)
{
    g_autoptr(ShsScene) small = tree_at("flavours=0", 2);
    g_assert_cmpint(lines_that_reach_the_cutoff(small), ==, small->stops->len + 1);
    g_assert_cmpstr(shs_scene_find(small, "title")->label, ==, "Branching tree");
    g_autoptr(ShsScene) large = tree_at("flavours=0&energy=1000", 0);
    g_assert_cmpint(lines_that_reach_the_cutoff(large), <, large->stops->len / 2);
    assert_contains(shs_scene_find(large, "title")->label, "pruned");
}

/* On an axis in ln √t, three quarters of them would lie in the last fifth. */
static void branchings_spread_along_the_timeline_at_100_tev(void)
{
    int steps = 0, late = 0;
    for (int event = 0; event < 5; event++) {
        g_autoptr(ShsScene) scene = tree_at("energy=100000", event);
        steps += (int)scene->stops->len;
        late += (int)scene->stops->len - 1 - shs_scene_step_at(scene, 0.8);
    }
    g_assert_cmpfloat((double)late / steps, <, 0.5);
}

static void a_branching_lies_between_the_ticks_that_its_scale_does(void)
{
    g_autoptr(ShsHistory) history = history_from("energy=1000");
    g_autoptr(ShsScene) scene = tree_at("energy=1000", 0);
    int ticks = 0;
    for (guint n = 0; n < scene->marks->len; n++) {
        const ShsMark *tick = shs_scene_mark(scene, n);
        if (!g_str_has_prefix(tick->id, "tick-"))
            continue;
        ticks++;
        for (int step = 1; step <= shs_history_branchings(history); step++)
            g_assert_cmpint(shs_history_scale(history, step) > g_ascii_strtod(tick->label, NULL),
                            ==,
                            shs_mark_point(shs_scene_edit(scene, "node-%d", step), 0).x <
                                shs_mark_point(tick, 0).x);
    }
    g_assert_cmpint(ticks, >=, 6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(lines_have_more_paper_than_ink_between_them_up_to_1_tev);
    TEST(only_a_large_tree_is_pruned_and_it_says_so);
    TEST(branchings_spread_along_the_timeline_at_100_tev);
    TEST(a_branching_lies_between_the_ticks_that_its_scale_does);
    return g_test_run();
}
