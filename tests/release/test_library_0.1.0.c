/* A program of release 0.1.0. It is built twice: with that release's header, to hold the ABI, and
 * with today's, to hold the source. The numbers are what that release printed. */
#include <showerscope.h>

#include <glib.h>
#include <glib/gstdio.h>
#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define ROUNDING 1e-9

_Static_assert(sizeof(ShsEventParton) == 48 && offsetof(ShsEventParton, anticolour) == 8 &&
                   offsetof(ShsEventParton, e) == 16 && offsetof(ShsEventParton, pz) == 40,
               "callers allocate a ShsEventParton, so it cannot change");

static ShsEvent *released_event(void)
{
    char *error = NULL;
    ShsGenerator *generator = shs_generator_new("shower=vincia&sectors=on&nlo=on", &error);
    ShsEvent *event = shs_generator_shower(generator, 17, &error);
    g_assert_null(error);
    shs_generator_free(generator);
    return event;
}

static void the_functions_give_the_released_event(void)
{
    ShsEvent *event = released_event();
    ShsEventParton parton;
    g_assert_cmpint(shs_event_branchings(event), ==, 3);
    g_assert_cmpint(shs_event_partons(event, 2), ==, 4);
    g_assert_true(shs_event_parton(event, 2, 3, &parton));
    g_assert_cmpint(parton.pdg, ==, 21);
    g_assert_cmpint(parton.colour, ==, 503);
    g_assert_cmpint(parton.anticolour, ==, 501);
    g_assert_cmpfloat_with_epsilon(parton.e, 37.718894244, ROUNDING);
    g_assert_cmpfloat_with_epsilon(parton.px, 26.111994197, ROUNDING);
    g_assert_cmpfloat_with_epsilon(parton.py, 14.981454478, ROUNDING);
    g_assert_cmpfloat_with_epsilon(parton.pz, 22.7252010722, ROUNDING);
    g_assert_cmpfloat_with_epsilon(shs_event_weight(event), 1.03756056657, ROUNDING);
    g_assert_cmpfloat_with_epsilon(shs_event_branching(event, 1, "kt"), 2.07689612775, ROUNDING);
    g_assert_cmpfloat_with_epsilon(shs_event_shape(event, "c_parameter"), 0.00604095752298,
                                   ROUNDING);
    shs_event_free(event);
}

static void texts_and_pictures_come_as_before(void)
{
    ShsEvent *event = released_event();
    char *json = shs_event_json(event), *error = NULL;
    g_assert_nonnull(strstr(json, "\"showerscope-event\""));
    free(json);
    g_assert_true(g_ascii_isdigit(shs_version()[0]));

    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "lund.svg", NULL);
    g_assert_true(shs_event_render(event, 1, "lund", path, &error));
    g_assert_cmpint(g_remove(path), ==, 0);
    g_rmdir(folder);
    shs_event_free(event);
}

static void failures_are_told_as_before(void)
{
    char *error = NULL;
    g_assert_null(shs_generator_new("energy=1", &error));
    g_assert_nonnull(strstr(error, "energy"));
    free(error);
    ShsEvent *event = released_event();
    ShsEventParton parton;
    g_assert_false(shs_event_parton(event, 0, 2, &parton));
    g_assert_cmpint(shs_event_partons(event, 1000), ==, 0);
    g_assert_true(isnan(shs_event_shape(event, "none")));
    g_assert_true(isnan(shs_event_branching(event, 1, "none")));
    shs_event_free(event);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/the_functions_give_the_released_event",
                    the_functions_give_the_released_event);
    g_test_add_func("/texts_and_pictures_come_as_before", texts_and_pictures_come_as_before);
    g_test_add_func("/failures_are_told_as_before", failures_are_told_as_before);
    return g_test_run();
}
