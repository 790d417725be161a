/* The installed library, against the program. */
#include "api/showerscope.h"
#include "tests/support/support.h"

#include <glib/gstdio.h>

static ShsEvent *event_of(const char *settings, int64_t number)
{
    ShsGenerator *generator = shs_generator_new(settings, NULL);
    ShsEvent *event = shs_generator_shower(generator, number, NULL);
    shs_generator_free(generator);
    return event;
}

static void it_gives_the_programs_event(void)
{
    ShsEvent *event = event_of("shower=vincia&nlo=on", 7);
    const char *argv[] = {g_getenv("SHOWERSCOPE"),
                          "event",
                          "--format=json",
                          "--shower=vincia",
                          "--nlo=on",
                          "--event=7",
                          NULL};
    g_autofree char *printed = NULL, *json = shs_event_json(event);
    g_assert_true(
        g_spawn_sync(NULL, (char **)argv, NULL, 0, NULL, NULL, &printed, NULL, NULL, NULL));
    g_assert_cmpstr(json, ==, printed);
    g_assert_cmpfloat_with_epsilon(shs_event_weight(event), 1 + 0.118 / G_PI, 1e-6);
    shs_event_free(event);
}

static void every_step_can_be_read(void)
{
    ShsEvent *event = event_of("energy=200", 3);
    g_autoptr(ShsHistory) history = history_from("energy=200 event=3");
    int last = shs_event_branchings(event);
    g_assert_cmpint(last, ==, shs_history_branchings(history));
    for (int step = 1; step <= last; step++) {
        double energy = 0;
        ShsEventParton parton;
        for (int id = 0; shs_event_parton(event, step, id, &parton); id++)
            energy += parton.e;
        g_assert_cmpfloat_with_epsilon(energy, 200, 1e-10);
        g_assert_cmpfloat(shs_event_branching(event, step, "t"), ==,
                          shs_history_step(history, step)->branching.t);
        g_assert_cmpfloat(shs_event_branching(event, step, "emitted"), ==, step + 1);
    }
    g_assert_cmpint(shs_event_partons(event, last + 1), ==, 0);
    g_assert_true(isnan(shs_event_branching(event, 0, "t")));
    g_assert_true(isnan(shs_event_branching(event, 1, "tea")));
    g_assert_true(isnan(shs_event_shape(event, "thrust")));
    shs_event_free(event);
}

static void assert_told(bool has_worked, char **error, const char *words)
{
    g_assert_false(has_worked);
    assert_contains(*error, words);
    g_clear_pointer(error, free);
}

static void mistakes_are_told(void)
{
    char *error = NULL;
    assert_told(shs_generator_new("energy=1", &error), &error, "energy: ");
    assert_told(shs_generator_new("enrgy=10", &error), &error, "enrgy");
    g_assert_null(shs_generator_new("recoil=antenna", NULL));
    ShsGenerator *generator = shs_generator_new("", &error);
    assert_told(shs_generator_shower(generator, -1, &error), &error, "event: ");
    ShsEvent *event = shs_generator_shower(generator, 0, &error);
    assert_told(shs_event_render(event, 99, "lund", "a.png", &error), &error, "step: ");
    assert_told(shs_event_render(event, 1, "histogram", "a.png", &error), &error, "one event");
    assert_told(shs_event_render(event, 1, "lund", "a.txt", &error), &error, ".svg");
    shs_event_free(event);
    shs_generator_free(generator);
}

static void it_draws(void)
{
    g_autofree char *path = NULL, *picture = NULL;
    g_close(g_file_open_tmp("showerscope-XXXXXX.svg", &path, NULL), NULL);
    ShsEvent *event = event_of("", 0);
    g_assert_true(shs_event_render(event, 2, "lund", path, NULL));
    g_assert_true(g_file_get_contents(path, &picture, NULL, NULL));
    assert_contains(picture, "</svg>");
    g_remove(path);
    shs_event_free(event);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(it_gives_the_programs_event);
    TEST(every_step_can_be_read);
    TEST(mistakes_are_told);
    TEST(it_draws);
    return g_test_run();
}
