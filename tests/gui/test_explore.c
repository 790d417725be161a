/* The Explore screen, by keys and pointer. */
#include "io/events/event_json.h"
#include "scene/markup.h"
#include "tests/gui/driver.h"

/* Waits until the window shows this step of the event that these settings give. */
static void await_event(Driver *driver, const char *settings, int step)
{
    g_autoptr(ShsHistory) history = history_from("%s", settings);
    int last = shs_history_branchings(history);
    step = step == SHS_LAST_STEP ? last : step;
    g_autofree char *title = g_strdup_printf("Branching %d of %d", step, last);
    g_autofree char *newest = g_strdup_printf("parton-%d", step + 1);
    g_autofree char *unborn = g_strdup_printf("parton-%d", step + 2);
    await(g_str_equal(text_of(driver, "step-title"), title) &&
          g_str_equal(row_value(driver, "Scale √t"),
                      shs_markup_energy(shs_history_scale(history, step)).text));
    g_assert_nonnull(mark_of(driver, "event", newest));
    g_assert_null(mark_of(driver, "event", unborn));
}

static int ink_in(Driver *driver, const char *view, ShsInk ink, ShsTheme theme)
{
    return pixels_of(GTK_WIDGET(canvas_of(driver, view)), shs_ink_colours[ink].rgb[theme]);
}

WINDOW_TEST(keys_and_buttons_step)
{
    xdotool("key Home");
    await(g_str_equal(text_of(driver, "step-title"), "Before the shower"));
    xdotool("key Right Right Right Left");
    await_event(driver, "event=0", 2);
    click(driver, "next-step");
    await_event(driver, "event=0", 3);
    assert_contains(text_of(driver, "sentence"), "share");
    xdotool("key End");
    await_event(driver, "event=0", SHS_LAST_STEP);
    g_assert_false(gtk_widget_is_sensitive(widget(driver, "last-step")));
    xdotool("key n n p");
    await_event(driver, "event=1", SHS_LAST_STEP);
}

WINDOW_TEST(space_plays_to_the_end)
{
    xdotool("key End Left Left space");
    await_event(driver, "event=0", SHS_LAST_STEP);
    g_assert_cmpstr(gtk_button_get_icon_name(GTK_BUTTON(widget(driver, "play"))), ==,
                    "media-playback-start-symbolic");
}

WINDOW_TEST(at_the_born_the_switches_choose_the_shower)
{
    await(ink_in(driver, "lund", SHS_INK_APOLLO, SHS_THEME_LIGHT) > 50);
    click(driver, "vincia");
    xdotool("key Right");
    await_event(driver, "shower=vincia", 1);
    await(ink_in(driver, "lund", SHS_INK_VINCIA, SHS_THEME_LIGHT) > 50);
    await(ink_in(driver, "lund", SHS_INK_APOLLO, SHS_THEME_LIGHT) == 0);
    xdotool("key Home");
    click(driver, "sectors");
    xdotool("key Right");
    await_event(driver, "shower=vincia sectors=on", 1);
    g_assert_cmpstr(mark_of(driver, "lund", "subtitle")->label, ==,
                    "Vincia · antenna recoil · sectors");
    xdotool("key Home a s Right");
    await_event(driver, "event=0", 1);
    g_assert_false(gtk_switch_get_active(GTK_SWITCH(widget(driver, "sectors"))));
}

WINDOW_TEST(settings_change_the_event_or_are_refused_beside_their_field)
{
    xdotool("key v");
    choose(driver, "recoil", 1);
    click(driver, "sectors");
    await(strstr(text_of(driver, "banner-text"), "no useful bound"));
    await(!gtk_switch_get_active(GTK_SWITCH(widget(driver, "sectors"))));

    type_into(driver, "energy", "200");
    type_into(driver, "energy", "nan");
    await(strstr(text_of(driver, "complaint"), "Energy: 'nan' is not valid"));
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(widget(driver, "energy"))), ==, "200");
    xdotool("key End comma");
    await_event(driver, "shower=vincia recoil=dipole energy=200", SHS_LAST_STEP);

    type_into(driver, "alphas", "0.236");
    click(driver, "remedy");
    await(strstr(text_of(driver, "outlook"), "mean number of partons"));
}

WINDOW_TEST(a_gluon_is_dragged_into_the_plane_and_undone)
{
    ShsVector cue = mark_point(driver, "lund", "cue"), to = {cue.x - 60, cue.y + 30, 0};
    drag(cue, to);
    await(strstr(text_of(driver, "note"), "placed by hand"));
    ShsVector landed = mark_point(driver, "lund", "point-2");
    g_assert_cmpfloat(hypot(landed.x - to.x, landed.y - to.y), <, 2);
    xdotool("key e Up Return");
    await(strstr(text_of(driver, "step-title"), "Branching 2 of"));
    click(driver, "undo");
    await(strstr(text_of(driver, "step-title"), "Branching 1 of"));
    click(driver, "original");
    await(!shs_explorer_history(driver->explorer)->edits);
}

WINDOW_TEST(a_click_selects_in_every_picture)
{
    xdotool("key Right i");
    int plain[3];
    static const char *const views[] = {"event", "lund", "tree"};
    spin(600);
    for (int n = 0; n < 3; n++)
        plain[n] = ink_in(driver, views[n], SHS_INK_PAPER, SHS_THEME_LIGHT);
    click_at(mark_point(driver, "lund", "point-2"));
    await(g_str_equal(row_value(driver, "Made in"), "branching 1"));
    await(ink_in(driver, "event", SHS_INK_PAPER, SHS_THEME_LIGHT) < plain[0] - 100);
    await(ink_in(driver, "tree", SHS_INK_PAPER, SHS_THEME_LIGHT) < plain[2] - 100);
    xdotool("key Escape");
    await(!*row_value(driver, "Made in"));
}

WINDOW_TEST(dragging_turns_and_scrubs_and_the_wheel_zooms)
{
    xdotool("key End");
    ShsVector from = mark_point(driver, "event", "decay");
    drag(from, (ShsVector){from.x + 100, from.y, 0});
    ShsCanvas *event = canvas_of(driver, "event");
    await(fabs(shs_canvas_viewport(event).camera.yaw - (SHS_CAMERA_HOME.yaw + 40)) < 1);
    xdotool("click 4");
    await(shs_canvas_viewport(event).camera.zoom > 1.1);
    xdotool("key 0");
    await(shs_canvas_viewport(event).camera.zoom == 1);

    ShsVector first = mark_point(driver, "tree", "node-1"),
              second = mark_point(driver, "tree", "node-2");
    drag(second, (ShsVector){(first.x + second.x) / 2, second.y, 0});
    await_event(driver, "event=0", 1);
}

/* X11 gives GTK only wheel clicks, so a touchpad's pixels cannot be sent from here. */
static void a_touchpads_pixels_zoom_far_less_than_a_wheels_clicks(void)
{
    double click = shs_canvas_scroll_zoom(-1, GDK_SCROLL_UNIT_WHEEL);
    g_assert_cmpfloat(click, >, 1.1);
    g_assert_cmpfloat(shs_canvas_scroll_zoom(-3, GDK_SCROLL_UNIT_SURFACE), <, 1.01);
    assert_relative(pow(shs_canvas_scroll_zoom(-5, GDK_SCROLL_UNIT_SURFACE), 10), click, 1e-12);
}

WINDOW_TEST(the_menu_gives_a_dark_theme)
{
    click(driver, "menu");
    click(driver, "Dark");
    await(ink_in(driver, "event", SHS_INK_PAPER, SHS_THEME_DARK) > 10000);
}

static char *contents_of(const char *path)
{
    char *text = NULL;
    await(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

WINDOW_TEST(window_command_line_and_server_give_the_same_event)
{
    xdotool("key v s n ctrl+s");
    g_autofree char *path = g_build_filename(driver->folder, "saved.json", NULL);
    answer_chooser(driver, path);
    g_autofree char *saved = contents_of(path);

    const char *argv[] = {
        g_getenv("SHOWERSCOPE"), "event", "--shower=vincia", "--sectors=on", "--event=1",
        "--format=json",         NULL};
    g_autofree char *printed = NULL;
    g_assert_true(
        g_spawn_sync(NULL, (char **)argv, NULL, 0, NULL, NULL, &printed, NULL, NULL, NULL));
    g_assert_cmpstr(saved, ==, printed);

    click(driver, "share");
    const char *url = gtk_link_button_get_uri(GTK_LINK_BUTTON(widget(driver, "link")));
    assert_contains(url, "?shower=vincia&sectors=on&event=1&step=");
    g_autofree char *served = fetch(url, "/api/v1/event?shower=vincia&sectors=on&event=1");
    g_assert_cmpstr(saved, ==, served);
}

WINDOW_TEST(files_open_or_are_refused)
{
    g_autofree char *good = g_build_filename(driver->folder, "<b>&.json", NULL);
    g_autofree char *bad = g_build_filename(driver->folder, "bad.json", NULL);
    g_autoptr(ShsHistory) history = history_from("process=hgg event=5");
    g_assert_true(shs_event_save(history, good, NULL));
    g_assert_true(
        g_file_set_contents(bad, "{\"format\": \"showerscope-event\",\n\"steps\": [", -1, NULL));

    xdotool("key ctrl+o");
    answer_chooser(driver, good);
    await(widget_named(driver, "<b>&.json"));
    xdotool("key End ctrl+o");
    answer_chooser(driver, bad);
    await(strstr(text_of(driver, "banner-text"), "bad.json:2: the file ends too soon"));
    await_event(driver, "process=hgg event=5", SHS_LAST_STEP);
}

WINDOW_TEST(a_picture_is_exported)
{
    click(driver, "share");
    click(driver, "Whole screen");
    click(driver, "PDF");
    g_autofree char *path = g_build_filename(driver->folder, "picture.pdf", NULL);
    answer_chooser(driver, path);
    g_autofree char *picture = contents_of(path);
    g_assert_true(g_str_has_prefix(picture, "%PDF"));
}

WINDOW_TEST(a_table_of_events_is_exported)
{
    click(driver, "share");
    click(driver, "Table of 10,000 Events");
    g_autofree char *path = g_build_filename(driver->folder, "events.csv", NULL);
    answer_chooser(driver, path);
    g_autofree char *table = contents_of(path);
    g_assert_true(g_str_has_prefix(table, "event,weight,one_minus_thrust,"));
    g_assert_nonnull(strstr(table, "\n9999,1,"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(keys_and_buttons_step);
    ADD_WINDOW_TEST(space_plays_to_the_end);
    ADD_WINDOW_TEST(at_the_born_the_switches_choose_the_shower);
    ADD_WINDOW_TEST(settings_change_the_event_or_are_refused_beside_their_field);
    ADD_WINDOW_TEST(a_gluon_is_dragged_into_the_plane_and_undone);
    ADD_WINDOW_TEST(a_click_selects_in_every_picture);
    ADD_WINDOW_TEST(dragging_turns_and_scrubs_and_the_wheel_zooms);
    TEST(a_touchpads_pixels_zoom_far_less_than_a_wheels_clicks);
    ADD_WINDOW_TEST(the_menu_gives_a_dark_theme);
    ADD_WINDOW_TEST(window_command_line_and_server_give_the_same_event);
    ADD_WINDOW_TEST(files_open_or_are_refused);
    ADD_WINDOW_TEST(a_picture_is_exported);
    ADD_WINDOW_TEST(a_table_of_events_is_exported);
    return g_test_run();
}
