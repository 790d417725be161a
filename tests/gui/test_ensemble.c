/* The Ensemble screen, and Les Houches files, by keys and pointer. */
#include "tests/gui/driver.h"

static bool title_starts(Driver *driver, const char *start)
{
    return g_str_has_prefix(text_of(driver, "step-title"), start);
}

static const ShsEnsemble *ensemble_of(Driver *driver)
{
    return shs_explorer_filled_options(driver->explorer).ensemble;
}

static void fill_a_few(Driver *driver)
{
    xdotool("key 4");
    type_into(driver, "events", "500");
    await(g_str_equal(row_value(driver, "Events"), "500") && title_starts(driver, "Done"));
}

WINDOW_TEST(a_bin_opens_its_event)
{
    fill_a_few(driver);
    click_at(mark_point(driver, "overview", "tile-multiplicity"));
    await(g_str_equal(text_of(driver, "headline"), "Multiplicity"));
    click_at(mark_point(driver, "histogram", "bin-5-1"));
    await(title_starts(driver, "Branching 3 of 3"));
    g_assert_cmpstr(row_value(driver, "Partons now"), ==, "5");
    g_assert_cmpint(shs_explorer_history(driver->explorer)->settings.shower, ==, SHS_VINCIA);

    const ShsEnsemble *before = ensemble_of(driver);
    xdotool("key 4");
    await(title_starts(driver, "Done"));
    g_assert_true(ensemble_of(driver) == before);
}

WINDOW_TEST(pins_add_curves_and_stop_stops)
{
    fill_a_few(driver);
    click(driver, "pin");
    xdotool("key s");
    click(driver, "pin");
    xdotool("key v");
    await(ensemble_of(driver)->count == 3 && mark_of(driver, "histogram", "curve-2"));
    type_into(driver, "events", "50000000");
    await(mark_of(driver, "overview", "progress"));
    click(driver, "stop");
    await(title_starts(driver, "Stopped"));
    g_assert_cmpint(ensemble_of(driver)->results[0]->events, >, 0);
}

WINDOW_TEST(data_is_opened_and_assigned)
{
    g_autofree char *path = data_path("thrust-2.yoda");
    fill_a_few(driver);
    click(driver, "data");
    answer_chooser(driver, path);
    await(shs_explorer_tables(driver->explorer)->len > 0);
    choose(driver, "table", 1);
    await(mark_of(driver, "histogram", "datum-0-2"));
    assert_contains(mark_of(driver, "histogram", "note-0-0")->label, "data are hadrons");
}

WINDOW_TEST(a_les_houches_file_is_showered)
{
    g_autofree char *path = data_path("hard.lhe");
    xdotool("key ctrl+o");
    answer_chooser(driver, path);
    await(g_str_equal(row_value(driver, "Weight"), "1.5"));
    xdotool("key comma");
    await(widget_named(driver, "cutoff") && !widget_named(driver, "energy"));
    xdotool("key comma v n");
    type_into(driver, "singlet", "2");
    await(g_str_equal(row_value(driver, "Colour singlet"), "2 of 2"));
    assert_contains(mark_of(driver, "event", "subtitle")->label, "Vincia");
    xdotool("key 4 comma");
    await(widget_named(driver, "energy"));
    xdotool("key 1 comma");
    await(g_str_equal(row_value(driver, "Weight"), "2.5"));
    xdotool("key n n n");
    await(widget_named(driver, "banner-text") &&
          strstr(text_of(driver, "banner-text"), "has 4 events"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(a_bin_opens_its_event);
    ADD_WINDOW_TEST(pins_add_curves_and_stop_stops);
    ADD_WINDOW_TEST(data_is_opened_and_assigned);
    ADD_WINDOW_TEST(a_les_houches_file_is_showered);
    return g_test_run();
}
