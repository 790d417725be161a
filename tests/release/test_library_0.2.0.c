/* A program that uses what release 0.2.0 added to the library. It is built twice: with that
 * release's header, to hold the ABI, and with today's, to hold the source. The numbers are what
 * that release printed. */
#include <showerscope.h>

#include <glib.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define ROUNDING 1e-8

_Static_assert(sizeof(ShsEventHadron) == 88 && offsetof(ShsEventHadron, mass) == 16 &&
                   sizeof(ShsOrder) == 32 && sizeof(ShsEventMeasures) == 72 &&
                   sizeof(ShsEventEmission) == 40,
               "callers allocate these structs, so they cannot change");

static void an_event_has_the_released_hadrons(void)
{
    ShsGenerator *generator = shs_generator_new("preset=lep&spin=on&quark=c", NULL);
    ShsEvent *event = shs_generator_shower(generator, 5, NULL);
    ShsEventHadron hadron;
    g_assert_cmpint(shs_event_hadrons(event), ==, 56);
    g_assert_false(shs_event_hadron(event, 56, &hadron));
    g_assert_true(shs_event_hadron(event, 55, &hadron));
    g_assert_cmpint(hadron.pdg, ==, -211);
    g_assert_cmpint(hadron.parent, ==, 53);
    g_assert_cmpint(hadron.children, ==, 0);
    g_assert_cmpfloat_with_epsilon(hadron.mass, 0.13957, ROUNDING);
    g_assert_cmpfloat_with_epsilon(hadron.e, 1.79648674936, ROUNDING);
    g_assert_cmpfloat_with_epsilon(hadron.z, -561.028690903, 561 * ROUNDING);
    shs_event_free(event);
    shs_generator_free(generator);
}

static void many_events_have_the_released_partons_and_observables(void)
{
    enum { EVENTS = 3, PARTONS = 22 };
    ShsGenerator *generator = shs_generator_new("shower=vincia&masses=on", NULL);
    ShsEvents *events = shs_generator_generate(generator, &(ShsOrder){7, EVENTS, 1}, NULL);
    g_assert_cmpint(events->count, ==, EVENTS);
    g_assert_cmpint(events->offsets[EVENTS], ==, PARTONS);
    g_assert_cmpfloat(events->weight, ==, 1);
    g_assert_cmpfloat_with_epsilon(events->partons[events->offsets[2]].pz, -7.00443355288,
                                   ROUNDING);

    ShsEventMeasures measures[EVENTS];
    shs_events_measure(events, measures);
    g_assert_cmpfloat_with_epsilon(measures[2].c_parameter, 0.0963417548703, ROUNDING);
    g_assert_cmpfloat_with_epsilon(measures[0].y34, 0.000331623358653, ROUNDING);

    ShsEventEmission emissions[PARTONS - 2 * EVENTS];
    shs_events_decluster(events, emissions);
    g_assert_cmpint(emissions[5].event, ==, 0);
    g_assert_cmpint(emissions[5].depth, ==, 1);
    g_assert_cmpfloat_with_epsilon(emissions[5].eta, 1.7177414701, ROUNDING);
    g_assert_cmpfloat_with_epsilon(emissions[5].kt, 0.669390875025, ROUNDING);
    g_assert_cmpfloat_with_epsilon(emissions[5].z, 0.21471873806, ROUNDING);
    shs_events_free(events);
    shs_generator_free(generator);
}

/* The caller frees each text with free(). */
static void assert_text_has(char *text, const char *part)
{
    g_assert_nonnull(text);
    g_assert_nonnull(strstr(text, part));
    free(text);
}

static void texts_come_as_before(void)
{
    ShsGenerator *generator = shs_generator_new("energy=10", NULL);
    ShsEvent *event = shs_generator_shower(generator, 0, NULL);
    assert_text_has(shs_settings_json(), "\"lund-a\"");
    assert_text_has(shs_generator_analyse(generator, &(ShsOrder){0, 10, 1}, NULL),
                    "\"showerscope-analysis\"");
    assert_text_has(shs_event_html(event, "step=0", NULL), "<title>Showerscope</title>");
    g_test_message("this build %s the site", shs_has_site() ? "has" : "lacks");
    shs_event_free(event);
    shs_generator_free(generator);
}

static void a_stopped_order_fails_with_a_message(void)
{
    const int is_stopped = 1;
    char *error = NULL;
    ShsGenerator *generator = shs_generator_new("", NULL);
    g_assert_null(
        shs_generator_analyse(generator, &(ShsOrder){0, 100000000, 1, &is_stopped}, &error));
    g_assert_nonnull(error);
    free(error);
    shs_generator_free(generator);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/an_event_has_the_released_hadrons", an_event_has_the_released_hadrons);
    g_test_add_func("/many_events_have_the_released_partons_and_observables",
                    many_events_have_the_released_partons_and_observables);
    g_test_add_func("/texts_come_as_before", texts_come_as_before);
    g_test_add_func("/a_stopped_order_fails_with_a_message", a_stopped_order_fails_with_a_message);
    return g_test_run();
}
