/* Lessons, presenter mode, and the window by keyboard. */
#include "tests/gui/driver.h"
#include "ui/window_private.h"

static ShsLessonState *lesson_state_of(Driver *driver)
{
    return shs_window_lesson_state(SHS_WINDOW(driver->window));
}

static void await_card(Driver *driver, int number, guint count)
{
    g_autofree char *words = g_strdup_printf("%d of %u", number, count);
    await(g_str_equal(text_of(driver, "card-number"), words));
}

static void answer(Driver *driver, int choice)
{
    GtkWidget *button = gtk_widget_get_first_child(widget(driver, "answers"));
    while (choice-- > 0)
        button = gtk_widget_get_next_sibling(button);
    await(gtk_widget_get_width(button) > 0);
    spin(60);
    click_at(screen_point(button, 10, 8));
    await(gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(button)));
}

static void play_to_the_end(Driver *driver, const ShsLesson *lesson)
{
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        const ShsCard *card = shs_lesson_card(lesson, n);
        await_card(driver, n + 1, lesson->cards->len);
        g_autofree char *query = shs_explorer_query(driver->explorer);
        ShsPlace place = *shs_controller_place(shs_explorer_controller(driver->explorer));
        g_autofree char *started = g_strconcat(query, place.starts ? "&start=on" : "", NULL);
        g_autofree char *reached = shs_place_resolved(started, NULL);
        g_assert_cmpstr(reached, ==, card->place);
        g_assert_true(!widget_named(driver, "Show me") == !card->goal);
        if (card->question >= 0)
            assert_contains(text_of(driver, "outcome"), "You were right");
        if (n + 1 == (int)lesson->cards->len)
            g_assert_true(
                g_regex_match_simple("^You got (\\d) of \\1 ", text_of(driver, "recap"), 0, 0));
        if (card->answers->len > 0)
            answer(driver, card->right);
        xdotool("key Next");
    }
    await(!widget_named(driver, "card-number"));
}

WINDOW_TEST(every_lesson_plays_to_its_end)
{
    g_autoptr(GPtrArray) lessons = shs_lessons_list();
    for (guint n = 0; n < (guint)sample_size((int)lessons->len); n++) {
        const ShsLesson *listed = lessons->pdata[n];
        g_autoptr(ShsLesson) lesson = shs_lessons_get(listed->name, NULL);
        g_autofree char *item = g_strdup_printf("%u. %s", n + 1, listed->title);
        click(driver, "lessons");
        click(driver, item);
        xdotool("mousemove 5 5"); /* or a picture's tooltip would cover the answers */
        play_to_the_end(driver, lesson);
    }
}

WINDOW_TEST(a_lesson_notices_what_the_reader_does)
{
    shs_lesson_state_start(lesson_state_of(driver), shs_lessons_get("recoil", NULL));
    click(driver, "next-card");
    answer(driver, 0);
    click_at(screen_point(widget(driver, "card-text"), 12, 8)); /* its first word is a term */
    await(g_str_has_prefix(text_of(driver, "meaning"), "Vincia\n"));
    xdotool("key Next");
    g_assert_null(widget_named(driver, "goal"));
    xdotool("key v");
    widget(driver, "goal");
    xdotool("key Next");
    await(g_str_has_prefix(text_of(driver, "outcome"),
                           "Not quite. The answer: That dipole's two ends\n"
                           "You chose “Only the nearest parton”. One massless parton"));
    xdotool("key Prior");
    await(!widget_named(driver, "goal") && widget_named(driver, "Show me"));
}

WINDOW_TEST(a_teachers_lesson_stays_text_and_exports)
{
    g_autofree char *bad = g_build_filename(driver->folder, "<b>.lesson", NULL);
    g_autofree char *good = data_path("own-v1.lesson");
    g_autofree char *page = g_build_filename(driver->folder, "own.html", NULL), *html = NULL;
    g_assert_true(g_file_set_contents(bad, "lesson: A\ntell: B\n{nothing}", -1, NULL));
    xdotool("key ctrl+o");
    answer_chooser(driver, bad);
    await(strstr(text_of(driver, "banner-text"), "<b>.lesson:3: number"));
    xdotool("key ctrl+o");
    answer_chooser(driver, good);
    await(g_str_equal(text_of(driver, "card-title"), "<img src=x onerror=alert(1)>"));
    assert_contains(text_of(driver, "card-text"), "<i>this</i>");

    click(driver, "export");
    click(driver, "This Lesson as a Page");
    answer_chooser(driver, page);
    widget(driver, "Saved own.html");
    g_assert_true(g_file_get_contents(page, &html, NULL, NULL));
    assert_contains(html, "<script type=\"importmap\">");
}

static double height_on_screen(GtkWidget *target)
{
    return screen_point(target, 0, 100).y - screen_point(target, 0, 0).y;
}

WINDOW_TEST(presenter_mode_magnifies_and_takes_a_clicker)
{
    xdotool("key F5");
    await(height_on_screen(widget(driver, "caption")) > 105);
    click(driver, "last-step");
    xdotool("key Next");
    g_assert_cmpint(shs_explorer_history(driver->explorer)->settings.event, ==, 1);
    g_assert_cmpint(shs_explorer_options(driver->explorer)->step, ==, 0);
    xdotool("key b");
    int area = gtk_widget_get_width(driver->window) * gtk_widget_get_height(driver->window);
    await(pixels_of(driver->window, 0) > 0.95 * area);
    xdotool("key Escape Escape");
    await(fabs(height_on_screen(widget(driver, "caption")) - 100) < 1);
}

WINDOW_TEST(the_window_leads_its_class)
{
    click(driver, "share");
    g_autofree char *url =
        g_strdup(gtk_link_button_get_uri(GTK_LINK_BUTTON(widget(driver, "link"))));
    click(driver, "invite");
    widget(driver, "start-sharing");
    xdotool("key Escape v shift+Left");
    shs_lesson_state_start(lesson_state_of(driver), shs_lessons_get("sudakov", NULL));
    xdotool("key 4");
    g_autofree char *lead = fetch(url, "/api/v1/class");
    assert_contains(lead, "lesson=sudakov&card=1&cutoff=5&event=23&");
    assert_contains(lead, "screen=ensemble&camera.event=");
    g_autofree char *content = fetch(url, "/api/v1/screen/ensemble?event=23&job=1");
    assert_contains(content, "\"configurations\"");
}

static ShsClassroom *classroom_of(Driver *driver)
{
    return shs_server_classroom(SHS_WINDOW(driver->window)->server);
}

/* Voter n + 1 makes the choice that is the nth digit. */
static void vote(Driver *driver, const char *choices)
{
    g_autoptr(json_object) lead = shs_classroom_follow(classroom_of(driver), 0, 0, NULL);
    json_object *round = json_object_object_get(json_object_object_get(lead, "poll"), "round");
    for (int n = 0; choices[n]; n++) {
        ShsVote ballot = {n + 1, json_object_get_int64(round), choices[n] - '0', ""};
        g_assert_true(shs_classroom_vote(classroom_of(driver), &ballot, NULL));
    }
}

/* The lengths of the bars under a widget, in percent and from the top. */
/* NOLINTNEXTLINE(misc-no-recursion): the widgets are three deep */
static void append_bars(GString *out, GtkWidget *parent)
{
    if (GTK_IS_PROGRESS_BAR(parent))
        g_string_append_printf(out, " %.0f",
                               100 * gtk_progress_bar_get_fraction(GTK_PROGRESS_BAR(parent)));
    for (GtkWidget *child = gtk_widget_get_first_child(parent); child;
         child = gtk_widget_get_next_sibling(child))
        append_bars(out, child);
}

WINDOW_TEST(the_window_asks_its_class_twice)
{
    g_autofree char *path = data_path("poll.lesson");
    xdotool("key j"); /* which starts the server */
    widget(driver, "start-sharing");
    xdotool("key Escape");
    const char *url = shs_server_url(SHS_WINDOW(driver->window)->server);
    shs_lesson_state_start(lesson_state_of(driver), shs_lessons_open(path, NULL));
    shs_lesson_state_turn(lesson_state_of(driver), 1);
    answer(driver, 1);
    g_assert_null(widget_named(driver, "poll-desk")); /* nobody follows yet */
    g_free(fetch(url, "/api/v1/class?voter=1"));
    await(g_str_equal(text_of(driver, "attendance"), "1 following"));

    click(driver, "ask");
    widget(driver, "show");
    g_assert_cmpint(shs_lesson_state_answer_to(lesson_state_of(driver), 1), ==, SHS_NOTHING);
    vote(driver, "0012");
    await(g_str_equal(text_of(driver, "turnout"), "4 answered"));
    click(driver, "ask-again");
    await(g_str_equal(text_of(driver, "turnout"), "0 answered again"));
    g_assert_null(widget_named(driver, "poll-bars"));
    vote(driver, "11110");
    click(driver, "show");
    g_autoptr(GString) bars = g_string_new(NULL);
    append_bars(bars, widget(driver, "poll-bars"));
    g_assert_cmpstr(bars->str, ==, " 50 20 25 80 25 0");
    g_assert_null(widget_named(driver, "answers"));

    xdotool("key Next Next");
    await(strstr(text_of(driver, "poll-outcome"), "at first, and 80"));
    g_assert_null(widget_named(driver, "poll-desk"));
    g_assert_null(widget_named(driver, "poll-bars"));
}

static void tab_to(Driver *driver, GtkWidget *target)
{
    for (int n = 0; gtk_root_get_focus(GTK_ROOT(driver->window)) != target; n++) {
        g_assert_cmpint(n, <, 60);
        xdotool("key Tab");
    }
}

WINDOW_TEST(the_keyboard_works_controls_and_marks)
{
    tab_to(driver, widget(driver, "sectors"));
    xdotool("key space");
    await(shs_explorer_history(driver->explorer)->settings.sectors);
    tab_to(driver, GTK_WIDGET(canvas_of(driver, "event")));
    for (int n = 0; shs_explorer_options(driver->explorer)->select == SHS_NOTHING; n++) {
        g_assert_cmpint(n, <, 30);
        xdotool("key Up Return");
    }
    xdotool("key Tab Tab plus shift+Left");
    g_assert_cmpfloat(shs_canvas_viewport(canvas_of(driver, "event")).camera.yaw, ==,
                      SHS_CAMERA_HOME.yaw);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(a_lesson_notices_what_the_reader_does);
    ADD_WINDOW_TEST(a_teachers_lesson_stays_text_and_exports);
    ADD_WINDOW_TEST(presenter_mode_magnifies_and_takes_a_clicker);
    ADD_WINDOW_TEST(the_window_leads_its_class);
    ADD_WINDOW_TEST(the_window_asks_its_class_twice);
    ADD_WINDOW_TEST(the_keyboard_works_controls_and_marks);
    ADD_WINDOW_TEST(every_lesson_plays_to_its_end);
    return g_test_run();
}
