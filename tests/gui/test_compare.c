/* Compare, the recoil lab, the sector map and the inspector, by keys and pointer. */
#include "scene/markup.h"
#include "tests/gui/driver.h"

static double number_in(Driver *driver, const char *label)
{
    return g_ascii_strtod(row_value(driver, label), NULL);
}

/* A point of the lab's plane, on the screen. */
static ShsVector lab_point(Driver *driver, double eta, double ratio)
{
    ShsCanvas *canvas = canvas_of(driver, "lab-plane");
    ShsViewport viewport = shs_canvas_viewport(canvas);
    ShsVector pixel =
        shs_viewport_project(&viewport, &(ShsMark){0}, (ShsVector){eta, log(ratio), 0});
    return screen_point(GTK_WIDGET(canvas), pixel.x, pixel.y);
}

WINDOW_TEST(dragging_gluon_2_moves_gluon_1)
{
    click(driver, "lab");
    await(number_in(driver, "Antenna") == 0.505);
    spin(200);
    drag(mark_point(driver, "lab-plane", "gluon-2"), lab_point(driver, -11, 0.5));
    await(number_in(driver, "Antenna") == 1);
    drag(mark_point(driver, "lab-plane", "gluon-2"), lab_point(driver, -3, 0.25));
    await(fabs(number_in(driver, "Dipole") - 0.75) < 0.015);
    g_assert_cmpstr(row_value(driver, "Global"), ==, "1.000");

    /* Half a turn: the kick now adds. */
    ShsVector knob = mark_point(driver, "lab-kicks", "azimuth-antenna");
    drag(knob, (ShsVector){knob.x - 120, knob.y, 0});
    await(fabs(number_in(driver, "Dipole") - 1.25) < 0.015);
    assert_relative(exp(shs_mark_point(mark_of(driver, "lab-plane", "after-dipole"), 0).y),
                    number_in(driver, "Dipole"), 1e-3);
}

WINDOW_TEST(twins_share_their_steps_and_their_camera)
{
    xdotool("key 2 Home Right");
    await(strstr(text_of(driver, "sentence"), "only by a rotation"));
    xdotool("key Right Right");
    await(g_str_has_prefix(row_value(driver, "Global"), "all 4 partons"));
    assert_contains(row_value(driver, "Antenna"), " and ");
    assert_contains(text_of(driver, "sentence"), "have parted by a median");
    g_assert_nonnull(mark_of(driver, "compare-lund", "twin-trail-2"));

    click(driver, "events");
    ShsVector from = mark_point(driver, "leader-event", "decay");
    drag(from, (ShsVector){from.x + 100, from.y, 0});
    await(fabs(shs_canvas_viewport(canvas_of(driver, "follower-event")).camera.yaw - 22) < 1);

    xdotool("key v");
    await(g_str_equal(mark_of(driver, "follower-event", "subtitle")->label,
                      "Apollo · global recoil"));
    xdotool("key a");
    ShsSettings settings = settings_from("event=0");
    int64_t event;
    shs_twins_find_striking(&settings, SHS_RECOIL_ANTENNA, &event, NULL);
    click(driver, "striking");
    await(g_ascii_strtoll(gtk_editable_get_text(GTK_EDITABLE(widget(driver, "event"))), NULL, 10) ==
          event);
    await(!gtk_widget_is_sensitive(widget(driver, "next-step")));
}

WINDOW_TEST(a_twin_that_stops_says_why)
{
    int event = 0;
    for (;; event++) {
        g_autoptr(ShsHistory) leader = history_from("event=%d", event);
        g_autoptr(ShsPair) pair =
            shs_pair_new(leader, SHS_RECOIL_PANGLOBAL, SHS_PAIRING_TWINS, NULL);
        if (pair->stop)
            break;
    }
    xdotool("key 2 End");
    type_into(driver, "event", shs_text_exact(event).text);
    choose(driver, "with", 2);
    await(strstr(text_of(driver, "sentence"), "outside the phase space of panglobal recoil"));
    g_assert_nonnull(mark_of(driver, "compare-event", "stopped"));
}

WINDOW_TEST(sectors_leaves_and_the_inspector_show)
{
    xdotool("key Home Right");
    click(driver, "Sector map");
    await(g_str_equal(row_value(driver, "Without sectors"), "2"));
    await(pixels_of(GTK_WIDGET(canvas_of(driver, "sectors")),
                    shs_ink_colours[SHS_INK_APOLLO].rgb[SHS_THEME_LIGHT]) > 100);
    click(driver, "leaves");
    g_assert_nonnull(mark_of(driver, "leaves", "leaf-2"));

    g_autoptr(ShsHistory) history = history_from("event=0");
    click(driver, "inspector");
    await(widget_named(driver, "denominator"));
    assert_relative(number_in(driver, "Acceptance"),
                    100 * shs_history_step(history, 1)->branching.acceptance, 1e-3);
    g_assert_cmpfloat(number_in(driver, "No-emission probability"), >, 0);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(dragging_gluon_2_moves_gluon_1);
    ADD_WINDOW_TEST(twins_share_their_steps_and_their_camera);
    ADD_WINDOW_TEST(a_twin_that_stops_says_why);
    ADD_WINDOW_TEST(sectors_leaves_and_the_inspector_show);
    return g_test_run();
}
