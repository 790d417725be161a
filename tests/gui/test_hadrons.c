/* On from the last branching to hadrons, by keys and pointer. */
#include "tests/gui/driver.h"

static bool title_starts(Driver *driver, const char *start)
{
    return g_str_has_prefix(text_of(driver, "step-title"), start);
}

static void go_on_to_hadrons(Driver *driver)
{
    xdotool("key End");
    click(driver, "hadronise");
    await(canvas_of(driver, "spacetime"));
}

WINDOW_TEST(the_timeline_runs_on_to_the_detector)
{
    go_on_to_hadrons(driver);
    xdotool("key Right");
    await(title_starts(driver, "Break 1 of"));
    xdotool("key End");
    await(mark_of(driver, "event", "tracker"));
    xdotool("key Home");
    await(canvas_of(driver, "lund") && !widget_named(driver, "hadronise"));
}

/* The mirror is a port that is bound here and does not listen. */
WINDOW_TEST(a_failed_download_is_told_and_leaves_the_curves)
{
    go_on_to_hadrons(driver);
    xdotool("key 4");
    type_into(driver, "events", "300");
    await(title_starts(driver, "Done") && mark_of(driver, "histogram", "curve-1"));
    click(driver, "lep");
    await(widget_named(driver, "banner-text") && strstr(text_of(driver, "banner-text"), "by hand"));
    g_assert_nonnull(mark_of(driver, "histogram", "curve-1"));
}

int main(int argc, char **argv)
{
    g_autoptr(GSocket) socket = g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, 0, NULL);
    g_autoptr(GSocketAddress) any_port = g_inet_socket_address_new_from_string("127.0.0.1", 0);
    g_assert_true(g_socket_bind(socket, any_port, FALSE, NULL));
    g_autoptr(GSocketAddress) bound = g_socket_get_local_address(socket, NULL);
    g_autofree char *mirror = g_strdup_printf(
        "http://127.0.0.1:%d", g_inet_socket_address_get_port(G_INET_SOCKET_ADDRESS(bound)));
    g_setenv("SHOWERSCOPE_HEPDATA", mirror, TRUE);
    g_setenv("no_proxy", "*", TRUE);
    driver_init(&argc, &argv);
    ADD_WINDOW_TEST(the_timeline_runs_on_to_the_detector);
    ADD_WINDOW_TEST(a_failed_download_is_told_and_leaves_the_curves);
    return g_test_run();
}
