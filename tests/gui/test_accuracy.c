/* The Accuracy and Matching screens, in the window. */
#include "studies/accuracy_verdict.h"
#include "tests/gui/driver.h"

static const ShsAccuracyJob *accuracy_job_of(Driver *driver)
{
    return shs_explorer_filled_options(driver->explorer).accuracy_job;
}

static bool antenna_differs(Driver *driver)
{
    ShsLimit limit = shs_accuracy_limit(accuracy_job_of(driver)->entries[1], SHS_NLL_DPSI);
    return shs_limit_verdict(&limit).outcome == SHS_NLL_DIFFERS;
}

WINDOW_TEST(the_curves_fill_stop_go_on_and_are_saved)
{
    click(driver, "accuracy");
    await(accuracy_job_of(driver) && mark_of(driver, "nll-second", "limit-band-0-0"));
    g_assert_null(widget_named(driver, "energy"));
    if (sample_size(1000) == 1000)
        await(antenna_differs(driver));
    click(driver, "stop");
    await(g_str_has_prefix(text_of(driver, "step-title"), "Stopped"));
    int64_t events = accuracy_job_of(driver)->entries[0]->events;

    g_autofree char *path = g_build_filename(driver->folder, "numbers.csv", NULL), *text = NULL;
    click(driver, "numbers");
    answer_chooser(driver, path);
    await(g_file_get_contents(path, &text, NULL, NULL));
    assert_contains(text, "\nantenna,off,dpsi,limit,");

    click(driver, "continue");
    await(accuracy_job_of(driver)->entries[0]->events > events);
    xdotool("key s");
    await(accuracy_job_of(driver)->entries[1]->plan.sectors);
}

WINDOW_TEST(a_typical_event_opens_in_compare)
{
    xdotool("key 5");
    click(driver, "typical");
    await(canvas_of(driver, "kicks"));
    assert_contains(text_of(driver, "step-title"), "Branching 2 of");
}

WINDOW_TEST(the_digits_climb_towards_the_limit)
{
    xdotool("key 6 i");
    await(g_str_equal(text_of(driver, "verdict"), "2 digits agree"));
    xdotool("key Right Right Right Right Right Right");
    await(g_str_equal(text_of(driver, "verdict"), "5 digits agree"));
    ShsVector from = mark_point(driver, "mec-before", "first-gluon");
    drag(from, (ShsVector){from.x - 60, from.y + 40});
    await(shs_explorer_options(driver->explorer)->first_eta < 0);
    click(driver, "weights");
    await(canvas_of(driver, "weights"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(the_curves_fill_stop_go_on_and_are_saved);
    ADD_WINDOW_TEST(a_typical_event_opens_in_compare);
    ADD_WINDOW_TEST(the_digits_climb_towards_the_limit);
    return g_test_run();
}
