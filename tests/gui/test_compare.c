/* Compare, the recoil lab, the sector map and the inspector, by keys and pointer. */
#include "analysis/fork.h"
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
    choose(driver, "pairing", 1);
    await(strstr(text_of(driver, "sentence"), "only by a rotation"));
    xdotool("key Right Right");
    await(g_str_has_prefix(row_value(driver, "Apollo · global"), "all 4 partons"));
    assert_contains(row_value(driver, "Vincia · antenna"), " and ");
    assert_contains(text_of(driver, "sentence"), "have parted by a median");
    g_assert_nonnull(mark_of(driver, "compare-lund", "tie-2"));

    click(driver, "events");
    ShsVector from = mark_point(driver, "leader-event", "decay");
    drag(from, (ShsVector){from.x + 100, from.y, 0});
    await(fabs(shs_canvas_viewport(canvas_of(driver, "follower-event")).camera.yaw - 22) < 1);

    xdotool("key Home v");
    await(g_str_equal(mark_of(driver, "follower-event", "title")->label, "Apollo · global recoil"));
}

WINDOW_TEST(the_tab_opens_on_a_fork_and_finds_a_striking_one)
{
    xdotool("key Right");
    click(driver, "compare");
    await(canvas_of(driver, "kicks"));
    ShsSettings settings = settings_from("event=0");
    int64_t event;
    int step;
    shs_forks_find_striking(&settings, SHS_RECOIL_ANTENNA, &event, &step, NULL);
    click(driver, "striking");
    await(shs_explorer_history(driver->explorer)->settings.event == event);
    g_assert_cmpint(shs_explorer_options(driver->explorer)->step, ==, step);
    assert_contains(mark_of(driver, "kicks", "why-1-2")->label, "kicked");
}

WINDOW_TEST(the_jets_cut_can_be_dragged)
{
    xdotool("key End");
    choose(driver, "jets", 1);
    await(mark_of(driver, "event", "cone-2"));
    ShsVector knob = mark_point(driver, "lund", "ycut");
    drag(knob, (ShsVector){knob.x, knob.y - 60, 0});
    await(mark_of(driver, "event", "cone-1") && !mark_of(driver, "event", "cone-2"));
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
    choose(driver, "pairing", 1);
    await(strstr(text_of(driver, "sentence"), "Vincia (PanGlobal) cannot make branching"));
    g_assert_nonnull(mark_of(driver, "compare-event", "stopped"));
}

WINDOW_TEST(sectors_leaves_and_the_inspector_show)
{
    xdotool("key Home Right");
    choose(driver, "panel", 5);
    await(g_str_equal(row_value(driver, "Without sectors"), "2"));
    await(pixels_of(GTK_WIDGET(canvas_of(driver, "sectors")),
                    shs_ink_colours[SHS_INK_APOLLO].rgb[SHS_THEME_LIGHT]) > 100);
    ShsVector heart = mark_point(driver, "sectors", "region-1-0-0-name");
    xdotool("mousemove %.0f %.0f", heart.x, heart.y);
    await(mark_of(driver, "event", "winner"));
    choose(driver, "panel", -4);
    await(canvas_of(driver, "leaves"));
    g_assert_nonnull(mark_of(driver, "leaves", "leaf-2"));

    g_autoptr(ShsHistory) history = history_from("event=0");
    click(driver, "inspector");
    await(widget_named(driver, "denominator"));
    assert_relative(number_in(driver, "Acceptance"),
                    100 * shs_history_step(history, 1)->branching.acceptance, 1e-3);
    g_assert_cmpfloat(number_in(driver, "No-emission probability"), >, 0);
}

WINDOW_TEST(a_picture_fills_the_window)
{
    xdotool("key Right");
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        GtkWidget *canvas =
            GTK_WIDGET(canvas_of(driver, (const char *[]){"event", "lund", "tree"}[slot]));
        g_autofree char *corner = g_strdup_printf("enlarge-%d", slot);
        g_autofree char *menu = g_strdup_printf("options-%d", slot);
        if (slot != SHS_STRIP)
            click(driver, menu);
        click(driver, corner);
        await(gtk_widget_get_width(canvas) > 1200 && gtk_widget_get_height(canvas) > 520);
        xdotool("key Escape");
        await(gtk_widget_get_height(canvas) < 450 && canvas_of(driver, "event"));
    }
}

WINDOW_TEST(a_changed_setting_resets)
{
    type_into(driver, "energy", "200");
    click(driver, "reset");
    await(shs_explorer_history(driver->explorer)->settings.energy == SHS_Z_MASS);
    await(!widget_named(driver, "reset"));
    xdotool("key Right");
    await(strstr(gtk_label_get_label(GTK_LABEL(widget(driver, "sentence"))), "title='Recoil: "));
}

/* A menu that is no larger than the screen is kept on it by the display. */
WINDOW_TEST(no_menu_or_panel_is_too_large_for_a_narrow_screen)
{
    enum { WIDTH = 390, HEIGHT = 720 };
    static const char *const menus[] = {"labs", "lessons",   "share",
                                        "menu", "options-0", "options-1"};
    shs_explorer_change(driver->explorer, "step=2&jets=durham&soft-drop=on");
    for (size_t n = 0; n < G_N_ELEMENTS(menus); n++) {
        GtkMenuButton *button = GTK_MENU_BUTTON(widget(driver, menus[n]));
        /* The popover's own size includes its shadow. */
        GtkWidget *menu =
            gtk_widget_get_first_child(GTK_WIDGET(gtk_menu_button_get_popover(button)));
        gtk_menu_button_popup(button);
        await(gtk_widget_get_width(menu) > 0);
        g_assert_cmpint(gtk_widget_get_width(menu), <=, WIDTH);
        g_assert_cmpint(gtk_widget_get_height(menu), <=, HEIGHT);
        gtk_menu_button_popdown(button);
        spin(100);
    }
    click(driver, "open-settings");
    for (const int *width = (const int[]){800, 650, WIDTH, 0}; *width; width++) {
        gtk_window_set_default_size(GTK_WINDOW(driver->window), *width, HEIGHT);
        await(gtk_widget_get_width(driver->window) <= *width);
        spin(100);
        GtkWidget *side = widget(driver, "side");
        ShsVector corner =
            screen_point(side, gtk_widget_get_width(side), gtk_widget_get_height(side));
        GtkWidget *window = driver->window;
        ShsVector edge =
            screen_point(window, gtk_widget_get_width(window), gtk_widget_get_height(window));
        g_assert_cmpfloat(corner.x, <=, edge.x);
        g_assert_cmpfloat(corner.y, <=, MIN(edge.y, HEIGHT));
    }
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(dragging_gluon_2_moves_gluon_1);
    ADD_WINDOW_TEST(twins_share_their_steps_and_their_camera);
    ADD_WINDOW_TEST(a_twin_that_stops_says_why);
    ADD_WINDOW_TEST(sectors_leaves_and_the_inspector_show);
    ADD_WINDOW_TEST(the_tab_opens_on_a_fork_and_finds_a_striking_one);
    ADD_WINDOW_TEST(the_jets_cut_can_be_dragged);
    ADD_WINDOW_TEST(a_picture_fills_the_window);
    ADD_WINDOW_TEST(a_changed_setting_resets);
    ADD_WINDOW_TEST(no_menu_or_panel_is_too_large_for_a_narrow_screen);
    return g_test_run();
}
